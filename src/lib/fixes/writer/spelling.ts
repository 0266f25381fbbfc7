// How a file names one of a library's functions, with an import if it needs one.
import type { TSESTree } from '@typescript-eslint/utils';
import type * as ts from '../../compiler';
import { bindingOf } from '../../compiler/symbols';
import { referenceText } from '../../compiler/syntax';
import { isSource, operatorFor, type Role } from '../../dialects/model';
import { structural } from '../../dialects/structural';
import { isTrack } from '../../flow/roles';
import { findVariable, kindOf } from '../../host/estree';
import type { LintedFile } from '../../host/linted-file';
import type { OperatorCall } from '../../recognition/calls';
import {
  functionExportedBy,
  functionIn,
  mayProvide,
  moduleLoadedBy,
  specifiersFor,
} from '../../recognition/library-exports';
import type { Library, ResultType } from '../../recognition/results';
import { addImport, importAsValue, importsOf, isValue } from '../text/imports';
import type { Edit } from '../text/style';

/** A way to write a function's name, and the edits that make it valid. */
export interface Spelling {
  readonly code: string;
  /** The same for a message, without the alias that a new import may need. */
  readonly name: string;
  readonly edits: readonly Edit[];
  readonly symbol: ts.Symbol;
}

function inScope(file: LintedFile, at: TSESTree.Node, library: Library, name: string): Spelling | undefined {
  const scope = file.source.getScope(at);
  const top = file.source.scopeManager?.scopes.find((one) => kindOf(one) === 'module');
  const found = (top?.variables ?? []).filter(isValue).flatMap((variable) => {
    const [identifier] = variable.identifiers;
    const holder =
      identifier && findVariable(scope, variable.name) === variable
        ? bindingOf(file.project, file.ts(identifier))
        : undefined;
    const { symbol, isMember } = (holder && functionIn(file.project, holder, library, name)) ?? {};
    const code = isMember ? `${variable.name}.${name}` : variable.name;
    return symbol ? [{ symbol, isMember, code, name: code, edits: [] }] : [];
  });
  return found.find(({ isMember }) => !isMember) ?? found[0];
}

function imported(file: LintedFile, at: TSESTree.Node, library: Library, name: string): Spelling | undefined {
  const { project, source } = file;
  const existing = importsOf(file).map(({ source: from }) => ({
    specifier: from.value,
    module: bindingOf(project, file.ts(from)),
  }));
  const entry = name === 'pipe' ? library.dialect.pipeModule : library.carrier.entry?.module;
  const fresh = specifiersFor(
    project,
    library,
    entry,
    existing.map(({ specifier }) => specifier),
  );
  // Each module that is tried is a question to the compiler, so the library's own come first.
  const candidates = [
    ...existing.filter(({ specifier }) => fresh.includes(specifier)),
    ...existing.filter(({ specifier }) => !fresh.includes(specifier)),
    ...fresh.map((specifier) => ({
      specifier,
      module: moduleLoadedBy(project, specifier, file.ts(at).getSourceFile()),
    })),
  ];
  for (const { specifier, module } of candidates) {
    const found = module && functionExportedBy(project, module, library, name);
    if (!found) continue;
    const { exportName, isMember, symbol } = found;
    const isTaken = (local: string): boolean =>
      !!findVariable(source.getScope(at), local) ||
      !!source.scopeManager?.globalScope?.through.some(({ identifier }) => identifier.name === local);
    const member = isMember ? `.${name}` : '';
    const asValue = importAsValue(file, at, specifier, exportName);
    if (asValue) return { symbol, code: exportName + member, name: exportName + member, edits: [asValue] };
    let local = exportName;
    for (let count = 2; isTaken(local); count += 1) local = `${exportName}${count}`;
    const edit = addImport(file, local === exportName ? local : `${exportName} as ${local}`, specifier);
    return edit && { symbol, code: local + member, name: exportName + member, edits: [edit] };
  }
  return undefined;
}

/** How to call one of the library's functions at a place in this file. Nothing if the installed version lacks it. */
export function spell(
  file: LintedFile,
  at: TSESTree.Node,
  library: Library,
  name: string | undefined,
): Spelling | undefined {
  if (name === undefined || !mayProvide(library, name)) return undefined;
  return inScope(file, at, library, name) ?? imported(file, at, library, name);
}

/** The function that fills a role. A home-made Result may have any of the conventional names. */
export function spellRole(file: LintedFile, at: ts.Node, library: Library, role: Role): Spelling | undefined {
  // An async Result without constructors of its own is built with those of the eager one.
  const isBorrowed = isTrack(role) && !operatorFor(library.carrier, role);
  const carrier = (isBorrowed && library.dialect.carriers.find(({ timing }) => timing === 'eager')) || library.carrier;
  const names = operatorFor(carrier, role)?.names ?? [];
  for (const name of library.dialect === structural ? names : names.slice(0, 1)) {
    const spelling = spell(file, file.es(at), { ...library, carrier }, name);
    if (spelling) return spelling;
  }
  return undefined;
}

/** The operator as this call writes it: `map`, `E.map` or `Effect.map`. */
export function calledAs({ callee, name, receiver }: OperatorCall): string {
  return receiver ? name : (referenceText(callee) ?? name);
}

/** Another function of the library, with the same qualifier as this call: `Effect.tryPromise` for `Effect.promise`. */
export function siblingName(call: OperatorCall, name = ''): string {
  return calledAs(call).replace(/[^.]+$/, name);
}

/** What to type for a role: `andThen`, `TE.flatMap` or `Effect.fail`. */
export function nameOfRole(
  file: LintedFile,
  at: ts.Node,
  library: Library | ResultType,
  role: Role,
): string | undefined {
  const { carrier, dialect } = library;
  const operator = operatorFor(carrier, role);
  // `or` and `and` take a Result, not a callback that makes one.
  if ((role === 'recover' || role === 'flat-map') && operator?.args?.[0] === 'data') return undefined;
  const isMethod = (name: string): boolean => 'members' in library && !!library.members[0]?.getProperty(name);
  const word = dialect === structural ? operator?.names.find(isMethod) : operator?.names[0];
  if (word && !isSource(role) && (carrier.style ?? 'method') === 'method') return word;
  const spelling = spellRole(file, at, library, role);
  const holder = carrier.entry?.namespace;
  return spelling?.name ?? (word && holder ? `${holder}.${word}` : word);
}

// Calls to a library's operators, written in its own words.
import * as ts from '../compiler';
import { referenceText } from '../compiler/syntax';
import { callSignaturesOf, membersOf, propertyType, symbolType, typeOf } from '../compiler/types';
import { argumentsOf, operatorFor, type Role, type Track } from '../dialects/model';
import { structural } from '../dialects/structural';
import type { LintedFile } from '../host/linted-file';
import type { OperatorCall } from '../recognition/calls';
import { methodType, operatorOfSymbol } from '../recognition/operators';
import type { Library } from '../recognition/results';
import { spell, type Spelling } from './names';
import { insertAt, replace, type Edit } from './style';

/** A suggestion, apart from its message. */
export interface Proposal {
  /** The name that the message mentions. */
  readonly word: string;
  readonly edits: readonly Edit[];
}

export function prefixWithYield(file: LintedFile, node: ts.Node): Proposal {
  return { word: 'yield*', edits: [insertAt(file.es(node).range[0], 'yield* ')] };
}

/** The function that fills a role. A home-made Result may have any of the conventional names. */
export function spellRole(file: LintedFile, at: ts.Node, library: Library, role: Role): Spelling | undefined {
  const names = operatorFor(library.carrier, role)?.names ?? [];
  for (const name of library.dialect === structural ? names : names.slice(0, 1)) {
    const spelling = spell(file, file.es(at), library, name);
    if (spelling) return spelling;
  }
  return undefined;
}

/** `ok` or `err`. An async Result without its own is built from the eager one's. */
export function spellConstructor(
  file: LintedFile,
  at: ts.Node,
  library: Library,
  track: Track,
): (Spelling & { arity: number }) | undefined {
  const carrier = operatorFor(library.carrier, track)
    ? library.carrier
    : library.dialect.carriers.find(({ timing }) => timing === 'eager');
  const operator = carrier && operatorFor(carrier, track);
  const spelling = carrier && spellRole(file, at, { ...library, carrier }, track);
  return operator && spelling && { ...spelling, arity: argumentsOf(operator).length };
}

/** A swap of one operator for another. */
export interface Renaming extends Proposal {
  /** The types of the new operator, one for each variant of a receiver that has its own. */
  readonly types: readonly ts.Type[];
}

/** Swaps `X.a` for the first of `X.b`, `X.c` and so on that exists. */
export function siblingOperator(
  file: LintedFile,
  { callee, receiver }: OperatorCall,
  names: readonly string[],
): Renaming | undefined {
  if (!ts.isPropertyAccessExpression(callee)) return undefined;
  const { project } = file;
  const name = names.find((one) => one !== callee.name.text && methodType(project, callee.expression, one));
  if (name === undefined) return undefined;
  const holder = receiver ? undefined : referenceText(callee.expression);
  const variants = membersOf(project, typeOf(project, callee.expression));
  return {
    word: holder ? `${holder}.${name}` : name,
    edits: [replace(file.es(callee.name), name)],
    types: variants.flatMap((variant) => propertyType(project, variant, name) ?? []),
  };
}

function freeOperator(file: LintedFile, call: OperatorCall, name: string, library: Library): Renaming | undefined {
  const { project } = file;
  const spelling = spell(file, file.es(call.callee), library, name);
  if (!spelling) return undefined;
  // A team's own operator is not called in the same way as the library's.
  const other = operatorOfSymbol(project, spelling.symbol);
  const isAlike = other
    ? other.isConventional === call.isConventional && other.dataLast === call.dataLast
    : !call.isConventional;
  const edits = [...spelling.edits, replace(file.es(call.callee), spelling.code)];
  return isAlike ? { word: spelling.code, edits, types: [symbolType(project, spelling.symbol)] } : undefined;
}

/**
 * Makes a call use another of the library's operators, if the installed version has it and it can be called in the same
 * style. `added` is how many more arguments the call will get.
 */
export function renameOperator(
  file: LintedFile,
  call: OperatorCall,
  name: string | undefined,
  library: Library = call,
  added = 0,
): Renaming | undefined {
  const { project } = file;
  const { node, receiver, subject, args } = call;
  if (!name || !file.has(call.callee) || (ts.isCallExpression(node) && node.typeArguments)) return undefined;
  const renamed =
    siblingOperator(file, call, [name]) ?? (receiver ? undefined : freeOperator(file, call, name, library));
  if (!renamed || receiver || !subject) return renamed;
  // Some functions of a library take their Result in the same call, and others only in a second one.
  const signatures = renamed.types.flatMap((type) => callSignaturesOf(project, type));
  return signatures.some(({ parameters }) => parameters.length > args.length + added) ? renamed : undefined;
}

// Calls to a library's operators, written in its own words.
import * as ts from '../compiler';
import { pathOf } from '../compiler/syntax';
import { argumentsOf, operatorFor, type Role, type Track } from '../dialects/model';
import { structural } from '../dialects/structural';
import type { LintedFile } from '../host/linted-file';
import type { OperatorCall } from '../recognition/calls';
import { methodType, operatorOfSymbol } from '../recognition/operators';
import type { Library } from '../recognition/results';
import { spell, type Spelling } from './names';
import { replace, type Edit } from './style';

/** A suggestion, apart from its message. */
export interface Proposal {
  /** The name that the message mentions. */
  readonly word: string;
  readonly edits: readonly Edit[];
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

/** Swaps `X.a` for the first of `X.b`, `X.c` and so on that exists. */
export function siblingOperator(
  file: LintedFile,
  { callee, receiver }: OperatorCall,
  names: readonly string[],
): Proposal | undefined {
  if (!ts.isPropertyAccessExpression(callee)) return undefined;
  const name = names.find((one) => one !== callee.name.text && methodType(file.project, callee.expression, one));
  if (name === undefined) return undefined;
  const holder = receiver ? undefined : pathOf(callee.expression);
  return { word: holder ? `${holder}.${name}` : name, edits: [replace(file.es(callee.name), name)] };
}

/** Makes a call use another of the library's operators, if the installed version has it. */
export function renameOperator(
  file: LintedFile,
  call: OperatorCall,
  name: string | undefined,
  library: Library = call,
): Proposal | undefined {
  const { project } = file;
  const { callee, receiver } = call;
  if (!name || (ts.isCallExpression(call.node) && call.node.typeArguments)) return undefined;
  const sibling = siblingOperator(file, call, [name]);
  if (sibling || receiver) return sibling;
  const spelling = spell(file, file.es(callee), library, name);
  // A team's own operator is not called in the same way as the library's.
  const other = spelling && operatorOfSymbol(project, spelling.symbol);
  const isAlike = spelling && other?.isConventional === call.isConventional && other.dataLast === call.dataLast;
  return isAlike
    ? { word: spelling.code, edits: [...spelling.edits, replace(file.es(callee), spelling.code)] }
    : undefined;
}

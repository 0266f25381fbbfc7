// Tells a data-first call, `map(result, f)`, from a data-last one, `map(f)`, by the signatures of the function.
import * as ts from '../compiler';
import { declaredSignaturesOf } from '../compiler/declared-types';
import { overloadsFor } from '../compiler/overloads';
import { isFunction, skipWrappers } from '../compiler/syntax';
import { callSignaturesOf, parameterType } from '../compiler/types';
import { cached, type Project } from './project';
import { eventualResult, eventualResultAt } from './values';

/**
 * Whether the signature returns a function that still waits for the Result. A function type that is declared as an
 * interface, such as fp-ts's `Task`, is a value. Returns `undefined` if the return type depends on the arguments.
 */
const isCurried = cached((project, signature: ts.Signature): boolean | undefined => {
  const returned = signature.getReturnType();
  if (returned.flags & ts.TypeFlags.Conditional) return undefined;
  const isInterface = !!returned.symbol && !!(returned.symbol.flags & ts.SymbolFlags.Interface);
  return !isInterface && callSignaturesOf(project, returned).some(({ parameters }) => parameters.length > 0);
});

function startsWithResult(project: Project, signature: ts.Signature): boolean {
  const first = parameterType(project, signature, 0);
  return !!first && !!eventualResult(project, first);
}

/** The argument that holds the Result which a function acts on. A data-last call has none. */
export function subjectArgumentOf(
  project: Project,
  call: ts.CallExpression,
  isLast: boolean,
): ts.Expression | undefined {
  const [candidate, next] = isLast ? call.arguments.toReversed() : call.arguments;
  const node = candidate && skipWrappers(candidate);
  if (!node || isFunction(node) || ts.isLiteralExpression(node) || ts.isArrayLiteralExpression(node)) return undefined;

  const declared = declaredSignaturesOf(project, call.expression);
  const overloads = overloadsFor(call, declared);
  if (overloads.every((one) => isCurried(project, one) === false)) return candidate;
  if (overloads.every((one) => isCurried(project, one)) || !eventualResultAt(project, node)) return undefined;
  // In `zip(other, options)` the first argument is a Result too, so only the second shows which overload is meant.
  const needsTwo = !!next && overloads.some((one) => isCurried(project, one) && startsWithResult(project, one));
  return !needsTwo || eventualResultAt(project, next) ? candidate : undefined;
}

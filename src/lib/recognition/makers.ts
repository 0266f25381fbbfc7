// Some types are Results only where a call has just made the value: `User | Error`, and the `Response` of `fetch`.
// The same type on a parameter, a field or an element of a collection is plain data.
import * as ts from '../compiler';
import { declaredSignaturesOf } from '../compiler/declared-types';
import { passedThroughArgumentsOf } from '../compiler/pass-through';
import { symbolOf } from '../compiler/symbols';
import { isFunction, nameOf, returningFunctionOf, skipWrappers } from '../compiler/syntax';
import { isErrorObject, membersOf, promisedType, returnTypeOf, unionParts } from '../compiler/types';
import { vocabulary } from '../dialects/structural';
import { placesOf, returnedBy, syntaxSourcesOf } from '../flow/syntax/backward';
import { builtInAt } from '../flow/syntax/built-ins';
import { search } from '../flow/syntax/search';
import { isBuiltInCallee } from './operators';
import type { Project } from './project';
import type { ResultType } from './results';

/** Whether the function itself is declared to return an Error beside its value, and does not just hand back a `T`. */
function declaresError(project: Project, callee: ts.Node): boolean {
  if (vocabulary.errorFunctions.test(nameOf(skipWrappers(callee)) ?? '') || isBuiltInCallee(project, callee))
    return false;
  return declaredSignaturesOf(project, callee).some(({ declaration }) => {
    const returned = declaration && returnTypeOf(project, declaration);
    const awaited = (returned ? unionParts(returned) : []).map((one) => promisedType(project, one) ?? one);
    return awaited.flatMap((one) => membersOf(project, one)).some(isErrorObject);
  });
}

function isMaker(project: Project, callee: ts.Node, { madeBy }: ResultType): boolean {
  return madeBy ? (symbolOf(project, callee)?.name ?? nameOf(callee)) === madeBy : declaresError(project, callee);
}

/** Whether a value of this Result's type is that Result at this place. */
export function countsAt(project: Project, node: ts.Node, result: ResultType, inArray = false): boolean {
  if (!result.isValueOrError && !result.madeBy) return true;
  return !!search(placesOf(node, inArray ? ['list'] : []), (at) => {
    const isWhole = at.path.every((layer) => layer === 'function');
    if (at.path[0] === 'function' && !isFunction(at.node))
      return at.path.length === 1 && isMaker(project, at.node, result);
    // `load().catch((cause) => new Offline(cause))` makes a value or an Error too.
    if (ts.isNewExpression(at.node)) return !result.madeBy && isWhole && !!returningFunctionOf(at.node);
    if (!ts.isCallExpression(at.node) || builtInAt(project, at.node)) return syntaxSourcesOf(project, at) ?? false;
    if (isWhole && isMaker(project, at.node.expression, result)) return true;
    return (
      passedThroughArgumentsOf(project, at.node)?.callbacks.map((callback) => returnedBy(callback, at.path)) ?? false
    );
  });
}

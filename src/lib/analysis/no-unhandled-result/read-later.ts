// Whether a Result that is passed to a call reaches the project's code again: in a listener, or from what the call returns.
import * as ts from '../../compiler';
import type { Invocation } from '../../compiler/overloads';
import { memberValueOf } from '../../compiler/patterns';
import { callOfCallee, isFunction, keyOf } from '../../compiler/syntax';
import { isUntyped, returnTypesOf, typeOf } from '../../compiler/types';
import { containsResult, receivesResult } from '../../flow/failures/listeners';
import { readsOf } from '../../flow/syntax/variables';
import { someUse } from '../../flow/uses';
import type { Project } from '../../recognition/project';
import type { ResultType } from '../../recognition/results';

/** A listener receives the Result as `any` where the compiler has not inferred its type. */
function readsUntypedArgument(project: Project, node: ts.Node): boolean {
  const isRead = (one: ts.ParameterDeclaration): boolean => readsOf(project, one.name).length > 0;
  return isFunction(node) && node.parameters.some((one) => isRead(one) && isUntyped(typeOf(project, one)));
}

/** `source` is the argument or option by which the Result goes in. */
export function isReadLater(project: Project, call: Invocation, source: ts.Node, result: ResultType): boolean {
  const givesResult = (node: ts.Node): boolean => {
    const type = typeOf(project, node);
    return [type, ...returnTypesOf(project, type)].some((one) => containsResult(project, one, result));
  };
  if (call.arguments?.some((one) => receivesResult(project, one, result, source)) || givesResult(call)) return true;
  return someUse(project, { node: call, path: [] }, ({ kind, node }) => {
    if (kind !== 'member' && kind !== 'whole') return kind === 'moved' && undefined;
    const method = callOfCallee(node);
    const listens = (one: ts.Node): boolean =>
      receivesResult(project, one, result) || readsUntypedArgument(project, one);
    const part = kind === 'member' ? memberValueOf(node) : method;
    if (!part) return false;
    return !!method?.arguments.some(listens) || givesResult(part) || [{ node: part, path: [] }];
  });
}

/** Whether the object that a call returns leaves its function as a whole, so that other code can read from it. */
export function escapesFunction(project: Project, call: Invocation): boolean {
  return someUse(project, { node: call, path: [] }, ({ kind }) =>
    kind === 'moved' ? undefined : kind === 'whole' || kind === 'returned' || kind === 'escaped',
  );
}

/** Whether an option is given to the call, or to a method of what it returns, as in `mutation.mutate(id, { onSuccess })`. */
export function isGivenOption(project: Project, call: Invocation, options: ts.Node, key: string): boolean {
  const hasOption = (node: ts.Node): boolean =>
    ts.isObjectLiteralExpression(node) && node.properties.some((one) => keyOf(one) === key);
  return (
    hasOption(options) ||
    someUse(project, { node: call, path: [] }, ({ kind, node }) => {
      if (callOfCallee(node)?.arguments.some(hasOption)) return true;
      return kind === 'member' && ts.isBindingElement(node)
        ? [{ node: node.name, path: [] }]
        : kind === 'moved' && undefined;
    })
  );
}

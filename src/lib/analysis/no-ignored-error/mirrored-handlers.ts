// Error handlers that do only what a success does too, such as hiding a spinner.
import * as ts from '../../compiler';
import { skipWrappers, isDiscarded, isFunction, type FunctionNode } from '../../compiler/syntax';
import type { OperatorCall } from '../../recognition/calls';
import { lastOperator } from '../../recognition/chains';
import type { Project } from '../../recognition/project';
import { ignoresArgument } from '../../flow/failures/callbacks';

/** The text of each statement of a function that is an expression, and `undefined` for the others. */
function actionsOf({ body }: FunctionNode): (string | undefined)[] {
  const actions = ts.isBlock(body)
    ? body.statements.map((one) => (ts.isExpressionStatement(one) ? one.expression : undefined))
    : [body];
  return actions.map((one) => one?.getText().replace(/\s+/g, ' '));
}

/** The other handler of a match, or the callback of the step just before. */
function successCallbackOf(project: Project, call: OperatorCall): ts.Node | undefined {
  const own = call.operator.role === 'match' ? call : call.subject && lastOperator(project, skipWrappers(call.subject));
  return own?.callbacks.find(({ slot }) => slot === 'value')?.node;
}

/** Only a call whose value is discarded can be judged by what its handlers do, and not by what they return. */
export function mirrorsSuccess(project: Project, call: OperatorCall, handler: ts.Node): boolean {
  if (!isDiscarded(call.node) || !isFunction(handler) || !ignoresArgument(project, handler)) return false;
  const success = successCallbackOf(project, call);
  const shared = success && isFunction(success) ? actionsOf(success) : [];
  const actions = actionsOf(handler);
  return actions.length > 0 && actions.every((action) => action !== undefined && shared.includes(action));
}

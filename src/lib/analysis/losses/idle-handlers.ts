// Handlers that take every error and leave no trace of it.
import * as ts from '../../compiler';
import { functionOf, isInProject, declarationOf } from '../../compiler/symbols';
import {
  skipWrappers,
  callOfArgument,
  callOfCallee,
  isDiscarded,
  isFunction,
  isNullishLiteral,
  nameOf,
  skipAwait,
  outermostWrapper,
  type FunctionNode,
} from '../../compiler/syntax';
import { callSignaturesOf, contextualTypeOf, parameterType } from '../../compiler/types';
import type { Operator } from '../../dialects/model';
import { mayCall, operatorCallAt, type OperatorCall } from '../../recognition/calls';
import { linkAt, nextLinkOf, type Link } from '../../recognition/chains';
import type { Project } from '../../recognition/project';
import { canFail, type ResultType } from '../../recognition/results';
import { eventualResult, eventualResultAt } from '../../recognition/values';
import type { Search } from './fate';
import { fateAfter } from './fate-so-far';
import type { Reach } from '../no-ignored-error/ignored-failures';
import { mirrorsSuccess } from './mirrored-handlers';
import { isWork } from './outcomes';
import { isValueTested, readsOfName } from './value-is-tested';
import { isWaived } from './waivers';

export interface IdleHandler {
  readonly call: OperatorCall;
  readonly handler: ts.Node;
  /** It gives nothing, or does only what a success does. */
  readonly how: 'idleHandler' | 'mirroredHandler';
  readonly result: ResultType;
}

/** The names of a package's constants and functions for "nothing": `Effect.void`, `none`, `constNull`, `noop`. */
const NOTHING = /^(const|succeed)?(void|unit|none|nothing|null|undefined|noop)$/i;

function namesNothing(project: Project, node: ts.Node): boolean {
  const declaration = NOTHING.test(nameOf(node) ?? '') ? declarationOf(project, node) : undefined;
  return !!declaration && !isInProject(project, declaration);
}

/** Nothing, null or none, bare or as a success. */
function isEmptyValue(project: Project, expression: ts.Node): boolean {
  const node = skipAwait(expression);
  if (ts.isVoidExpression(node)) return ts.isLiteralExpression(node.expression);
  if (!ts.isCallExpression(node)) return isNullishLiteral(node) || namesNothing(project, node);
  if (!node.arguments.every((one) => isEmptyValue(project, one))) return false;
  const wraps =
    /^(of|resolve)$/.test(nameOf(node.expression) ?? '') || operatorCallAt(project, node)?.operator.role === 'ok';
  return wraps || namesNothing(project, node.expression);
}

function givesNothing(project: Project, { body }: FunctionNode): boolean {
  if (!ts.isBlock(body)) return isEmptyValue(project, body);
  const [first] = body.statements;
  return !first || (ts.isReturnStatement(first) && (!first.expression || isEmptyValue(project, first.expression)));
}

function idlenessOf(search: Search, call: OperatorCall, handler: ts.Node): IdleHandler['how'] | undefined {
  const { project } = search;
  const fn = functionOf(project, handler);
  if (!fn) return namesNothing(project, handler) ? 'idleHandler' : undefined;
  const how = givesNothing(project, fn) ? 'idleHandler' : mirrorsSuccess(project, call, handler) && 'mirroredHandler';
  return how && !isWaived(search, { idle: fn }) ? how : undefined;
}

/** The chain up to the operator, and the Result that comes out of it. */
function inputOf(project: Project, call: OperatorCall): (Link & { result: ResultType | undefined }) | undefined {
  const { subject, node } = call;
  if (subject) return { input: subject, steps: [], result: eventualResultAt(project, subject) };
  const end = callOfArgument(node) ?? callOfCallee(node);
  const link = end && linkAt(project, end);
  const index = link?.steps.findIndex((step) => step.node === node) ?? -1;
  if (!link || index < 0) return undefined;
  const expected = index > 0 ? contextualTypeOf(project, node) : undefined;
  const [signature] = expected ? callSignaturesOf(project, expected) : [];
  const given = signature && parameterType(project, signature, 0);
  const result = index > 0 ? given && eventualResult(project, given) : eventualResultAt(project, link.input);
  return { input: link.input, steps: link.steps.slice(0, index), result };
}

const takesEveryError = ({ role, partial }: Operator): boolean =>
  !partial && (role === 'recover' || role === 'match' || role === 'map-error');

/** A shortcut: whether, by syntax alone, an argument could be or hold an idle handler. */
function mayBeIdle(argument: ts.Node): boolean {
  const node = skipWrappers(argument);
  if (ts.isObjectLiteralExpression(node))
    return node.properties.some((one) => mayBeIdle(ts.isPropertyAssignment(one) ? one.initializer : one));
  if (!isFunction(node)) return nameOf(node) !== undefined || ts.isShorthandPropertyAssignment(node);
  return !ts.isBlock(node.body) || node.body.statements.length < 2;
}

function isDroppedAsVoid(project: Project, node: ts.CallExpression): boolean {
  const after = isDiscarded(node) ? eventualResultAt(project, node) : undefined;
  return !!after && !canFail(after);
}

/** Whether the code goes on to ask if it got nothing, in the next step or once the chain is run, and so tells a failure. */
function isAnswerTested(search: Search, node: ts.Node): boolean {
  const onward = nextLinkOf(search.project, node);
  const next = onward?.steps[0]?.call?.callbacks.find(({ slot }) => slot === 'value')?.node;
  const parameter = next && isFunction(next) ? next.parameters[0]?.name : undefined;
  if (parameter) return readsOfName(search, parameter).some((read) => isValueTested(search, read));
  const end = outermostWrapper(onward?.steps.length === 0 ? onward.end : node);
  const isMatch = operatorCallAt(search.project, node)?.operator.role === 'match';
  if (ts.isYieldExpression(end.parent)) return isValueTested(search, end.parent);
  return isMatch && isValueTested(search, end);
}

export function idleHandlerOf(search: Search, node: ts.CallExpression, { checkSync }: Reach): IdleHandler | undefined {
  const { project } = search;
  const isCandidate = (node.arguments.some(mayBeIdle) || isDiscarded(node)) && mayCall(project, node, takesEveryError);
  const call = isCandidate ? operatorCallAt(project, node) : undefined;
  if (!call || call.isPartial || !takesEveryError(call.operator)) return undefined;
  const handler = call.callbacks.find(({ slot }) => slot === 'error')?.node;
  const how = handler && idlenessOf(search, call, handler);
  if (!how || isAnswerTested(search, node)) return undefined;
  // An error that is mapped to nothing is still a failure, unless the Result is then dropped as one that says nothing.
  if (call.operator.role === 'map-error' && !isDroppedAsVoid(project, node)) return undefined;

  const link = inputOf(project, call);
  const result = link?.result;
  if (!result || !canFail(result)) return undefined;
  const isJudged = checkSync || result.carrier.timing !== 'eager' || isWork(project, link.input);
  return isJudged && fateAfter(search, link) === 'lost' ? { call, handler, how, result } : undefined;
}

// Catching wrappers that are given the work as their error mapper. Libraries disagree on which of the two comes first.
import * as ts from '../../compiler';
import { functionOf } from '../../compiler/symbols';
import { type FunctionNode, isFunction, returnValuesOf, skipAwait, skipWrappers } from '../../compiler/syntax';
import { isErrorObject, membersOf, returnTypesOf, typeOf } from '../../compiler/types';
import { type OperatorCall, operatorCallWhere } from '../../recognition/calls';
import type { Project } from '../../recognition/project';

export interface SwappedArguments {
  readonly call: OperatorCall;
  /** The arguments in the places of the work and of the error mapper. */
  readonly body: ts.Node;
  readonly mapper: ts.Node;
}

/** What a function returns, if that is all that it does. */
function onlyValueOf(fn: FunctionNode | undefined): ts.Node | undefined {
  const [value] = fn && (!ts.isBlock(fn.body) || fn.body.statements.length === 1) ? returnValuesOf(fn) : [];
  return value && skipAwait(value);
}

/** A literal could also be a value that is meant, so it counts only beside a mapper that ignores what was thrown. */
function onlyBuildsError(project: Project, body: ts.Node, mapper: ts.Node): boolean {
  const value = onlyValueOf(functionOf(project, body));
  if (ts.isNewExpression(value)) return isErrorObject(typeOf(project, value));
  const isText = (node: ts.Node | undefined): boolean => !!node && ts.isStringLiteralLike(skipWrappers(node));
  const isTagged =
    ts.isObjectLiteralExpression(value) &&
    value.properties.length > 0 &&
    value.properties.every((one) => ts.isPropertyAssignment(one) && isText(one.initializer));
  const isWork = isFunction(mapper) && mapper.parameters.length === 0 && ts.isCallExpression(onlyValueOf(mapper));
  return (isText(value) || isTagged) && isWork;
}

/** A mapper that gives `unknown` passes on what was thrown. */
function mayBuildError(project: Project, mapper: ts.Node): boolean {
  const returned = returnTypesOf(project, typeOf(project, mapper)).flatMap((type) => membersOf(project, type));
  return returned.length === 0 || returned.some((type) => isErrorObject(type) || type.flags & ts.TypeFlags.Unknown);
}

export function swappedArgumentsAt(project: Project, node: ts.CallExpression): SwappedArguments | undefined {
  const call = node.arguments.length === 2 ? operatorCallWhere(project, node, ({ role }) => role === 'try') : undefined;
  const [body, mapper] = ['body', 'mapper'].map((slot) => {
    const callback = call?.callbacks.find((one) => one.slot === slot)?.node;
    return node.arguments.map(skipWrappers).find((argument) => argument === callback);
  });
  const isSwapped = call && body && mapper && onlyBuildsError(project, body, mapper) && !mayBuildError(project, mapper);
  return isSwapped ? { call, body, mapper } : undefined;
}

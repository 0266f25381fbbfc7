// What is lost when a value that must be used goes nowhere, if it is no Result that the rules know.
import * as ts from '../../compiler';
import { declaredSignaturesOf, exactTypeOf, isOpenType, mayHaveType } from '../../compiler/declared-types';
import type { Invocation } from '../../compiler/overloads';
import { symbolOf } from '../../compiler/symbols';
import { isFunction, memberOf } from '../../compiler/syntax';
import { typeOf } from '../../compiler/types';
import { structural } from '../../dialects/structural';
import type { LossContext } from '../../flow/failures/context';
import { returnsStoredReceiver } from '../../flow/failures/returned-again';
import { isWaivedCallee } from '../../flow/failures/waivers';
import { syntaxSourcesOf } from '../../flow/syntax/backward';
import { builtInAt } from '../../flow/syntax/built-ins';
import { search, type Tracked } from '../../flow/syntax/search';
import { hasMustUseTags, type MustUse, mustUseOfCallee, mustUseOfType } from '../../recognition/must-use';
import { isBuiltInCallee } from '../../recognition/operators';
import type { Project } from '../../recognition/project';
import { containedResultsAt, containedResultsOfType, contentsOf } from '../../recognition/values';
import type { Loss } from './dropped-values';

/** Whether the call gives such a value that is new, and that no callback of the call can have looked at. */
function mustUseOfCall(project: Project, call: Invocation): MustUse | undefined {
  const mayBeOne = mayHaveType(
    project,
    call,
    (type) =>
      hasMustUseTags(project) ||
      !!mustUseOfType(project, type) ||
      contentsOf(project, type).some(({ inner }) => isOpenType(inner)),
  );
  const isCandidate = mayBeOne && containedResultsAt(project, call).length === 0;
  const found = isCandidate ? mustUseOfType(project, exactTypeOf(project, call)) : undefined;
  if (!found) return undefined;
  if (isBuiltInCallee(project, call.expression) || returnsStoredReceiver(project, call)) return undefined;
  const isGiven = (node: ts.Node | undefined): boolean => !!node && !!mustUseOfType(project, typeOf(project, node));
  const operands = [memberOf(call.expression)?.object, ...(call.arguments ?? [])];
  return found.note === undefined &&
    operands.some((one) => isGiven(one) && !symbolOf(project, one as ts.Node)?.declarations?.some(ts.isClassLike))
    ? undefined
    : found;
}

/** `start` is the place of the dropped value, and `node` is where to report it. */
export function mustUseLossAt(context: LossContext, node: ts.Node, start: Tracked): Loss | undefined {
  const { project } = context;
  let found: MustUse | undefined;
  search([start], (at) => {
    const isName = at.path[0] === 'function' && !isFunction(at.node);
    const call = !isName && (ts.isCallExpression(at.node) || ts.isNewExpression(at.node)) ? at.node : undefined;
    const isPassedOn = isFunction(at.node) || ts.isArrayLiteralExpression(at.node) || !!builtInAt(project, call);
    if (!isName && (!call || isPassedOn)) return (isPassedOn && syntaxSourcesOf(project, at)) || false;
    const callee = call?.expression ?? at.node;
    const byType = (): MustUse | undefined =>
      call
        ? mustUseOfCall(project, call)
        : declaredSignaturesOf(project, callee)
            .map((one) => one.getReturnType())
            .filter((type) => containedResultsOfType(project, type).length === 0)
            .map((type) => mustUseOfType(project, type))
            .find(Boolean);
    found = mustUseOfCallee(project, callee) ?? byType();
    if (found && isWaivedCallee(context, callee)) found = undefined;
    return !!found;
  });
  if (!found) return undefined;
  const carrier = { name: 'value', timing: 'eager', operators: [] } as const;
  const result = {
    dialect: structural,
    carrier,
    file: undefined,
    type: typeOf(project, node),
    members: [],
    tracks: [],
    isWhole: true,
    values: [],
    errors: [],
  };
  return { node, kind: 'mustUse', mustUse: found, result, inPromise: false, inArray: false };
}

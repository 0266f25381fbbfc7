// Calls whose failure is handled by the object that they are made on: by an option, a listener or a state of its own.
import * as ts from '../../compiler';
import { isBindingName } from '../../compiler/patterns';
import { definitionOf, symbolOf, variableOf } from '../../compiler/symbols';
import { memberOf, nameOf, skipWrappers } from '../../compiler/syntax';
import { configurationHandlesFailure } from '../../recognition/client-options';
import { isHandledThroughVariable } from '../../recognition/clients';
import { listedOptions } from '../../recognition/listed-callers';
import type { Project } from '../../recognition/project';
import type { ResultType } from '../../recognition/results';
import { placesOf, syntaxSourcesOf } from '../syntax/backward';
import { search, type Tracked } from '../syntax/search';
import { calleeCanFail } from './callee-can-fail';
import type { LossContext } from './context';
import { receivesResult } from './listeners';

/** What a value was made by or taken from: a callee, an object, or the definition of a name in any file. */
function makersOf(project: Project, at: Tracked): readonly Tracked[] {
  const { node } = at;
  if (ts.isCallExpression(node)) return placesOf(node.expression);
  if (isBindingName(node))
    return ts.isBindingElement(node.parent)
      ? [{ node: node.parent.parent, path: [] }]
      : (syntaxSourcesOf(project, at) ?? []);
  const variable = variableOf(project, node);
  if (variable) return [{ node: variable, path: [] }];
  const symbol = symbolOf(project, node);
  const declaration = symbol?.valueDeclaration;
  if (ts.isBindingElement(declaration)) return [{ node: declaration.name, path: [] }];
  const maker = definitionOf(project, symbol) ?? memberOf(node)?.object;
  return maker ? placesOf(maker) : [];
}

/** Whether this call sets up a listed caller, such as a mutation, whose callback cannot fail or whose listener reads the Result. */
function setsUpHandledCaller(
  { project, readCallees }: LossContext,
  { arguments: args }: ts.CallExpression,
  result: ResultType,
): boolean {
  return args.some((options) => {
    const [listed] = ts.isObjectLiteralExpression(options) ? listedOptions(project, options) : [];
    if (!listed) return false;
    return (
      receivesResult(project, options, result, listed.callback) ||
      (readCallees && !calleeCanFail(project, listed.callback))
    );
  });
}

export function isHandledByCallee(context: LossContext, expression: ts.Node, result: ResultType): boolean {
  const { project } = context;
  const { client } = result.carrier;
  const makers: ts.Node[] = [];
  // Throwing that is turned on before such a method does not reach the client that the method makes.
  const throwing = (): readonly string[] | undefined =>
    makers.some((node) => client?.resetBy?.includes(memberOf(node)?.name ?? '')) ? [] : client?.throwing;
  const isHandled = ({ node }: Tracked): boolean => {
    makers.push(node);
    if (ts.isCallExpression(node))
      return (
        !!throwing()?.includes(nameOf(skipWrappers(node.expression)) ?? '') ||
        setsUpHandledCaller(context, node, result)
      );
    const isVariable = ts.isIdentifier(node) && isBindingName(node);
    return !!client && isVariable && isHandledThroughVariable(project, node, { ...client, throwing: throwing() });
  };
  const isFound = search(placesOf(expression), (at) => isHandled(at) || makersOf(project, at)) ?? true;
  return isFound || (!!client && configurationHandlesFailure(project, makers, client));
}

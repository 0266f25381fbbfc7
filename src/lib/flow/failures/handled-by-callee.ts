// Calls whose failure is handled by the object that they are made on: by an option, a listener or a state of its own.
import * as ts from '../../compiler';
import { isBindingName } from '../../compiler/patterns';
import { definitionOf, symbolOf, variableOf } from '../../compiler/symbols';
import { memberOf } from '../../compiler/syntax';
import { configurationHandlesFailure } from '../../recognition/client-options';
import { isHandledThroughVariable } from '../../recognition/clients';
import { listedOption } from '../../recognition/listed-callers';
import type { Project } from '../../recognition/project';
import type { ResultType } from '../../recognition/results';
import { placesOf, syntaxSourcesOf } from '../syntax/backward';
import { search, type Tracked } from '../syntax/search';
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

/** Whether this call sets up a listed caller, such as a mutation, with a listener that reads the Result. */
function addsListener(project: Project, { arguments: args }: ts.CallExpression, result: ResultType): boolean {
  return args.some((options) => {
    const listed = ts.isObjectLiteralExpression(options) ? listedOption(project, options) : undefined;
    return !!listed && receivesResult(project, options, result, listed.callback);
  });
}

export function isHandledByCallee(project: Project, expression: ts.Node, result: ResultType): boolean {
  const { client } = result.carrier;
  const makers: ts.Node[] = [];
  const isHandled = ({ node }: Tracked): boolean => {
    makers.push(node);
    if (ts.isCallExpression(node)) return addsListener(project, node, result);
    return !!client && ts.isIdentifier(node) && isBindingName(node) && isHandledThroughVariable(project, node, client);
  };
  const isFound = search(placesOf(expression), (at) => isHandled(at) || makersOf(project, at)) ?? true;
  return isFound || (!!client && configurationHandlesFailure(project, makers, client));
}

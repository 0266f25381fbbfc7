// One step back, from a value to its sources, through the syntax and the built-ins of the language.
import * as ts from '../../compiler';
import type { Compilation } from '../../compiler/compilation';
import { accessOf, isBindingName, keyOfBinding } from '../../compiler/patterns';
import { variableOf } from '../../compiler/symbols';
import { callOfArgument, isFunction, possibleValuesOf, returnValuesOf } from '../../compiler/syntax';
import { builtInAt, type BuiltInCall } from './built-ins';
import { insideList, isListLayer, search, type Layer, type Path, type Tracked } from './search';
import { assignedValuesOf, pushOnto, readsOf } from './variables';

/** The places that an expression takes its value from: inside its casts and awaits, and each branch of a `?:`. */
export function placesOf(expression: ts.Node, path: Path = [], isAwaited = false): Tracked[] {
  const isAwait = (one: ts.Node): boolean | 'quit' => (one === expression.parent ? 'quit' : ts.isAwaitExpression(one));
  return possibleValuesOf(expression).map((node) => ({
    node,
    path,
    isAwaited: isAwaited || !!ts.findAncestor(node.parent, isAwait),
  }));
}

/** The place for the values that a callback returns. */
export const returnedBy = (callback: ts.Node, path: Path): Tracked => ({ node: callback, path: ['function', ...path] });

/** The layer that reading this key takes off. */
function layerOfKey(key: string | undefined): Layer | undefined {
  if (key === 'value') return 'settled';
  return key !== undefined && /^\d+$/.test(key) ? Number(key) : undefined;
}

function sourcesOfParameter(
  project: Compilation,
  parameter: ts.ParameterDeclaration,
  path: Path,
): Tracked[] | undefined {
  const fn = parameter.parent;
  const builtIn = isFunction(fn) ? builtInAt(project, callOfArgument(fn)) : undefined;
  if (builtIn?.callbacks[0] !== fn || fn.parameters[builtIn.parameter ?? -1] !== parameter) return undefined;
  return builtIn.takesList ? placesOf(builtIn.input, ['list', ...path]) : placesOf(builtIn.input, path, true);
}

function sourcesOfBinding(project: Compilation, { node, path }: Tracked): Tracked[] | undefined {
  const declaration = node.parent;
  if (ts.isParameter(declaration)) return sourcesOfParameter(project, declaration, path);
  if (ts.isBindingElement(declaration)) {
    const layer = layerOfKey(keyOfBinding(declaration));
    return layer === undefined ? undefined : [{ node: declaration.parent, path: [layer, ...path] }];
  }
  const loop = declaration.parent.parent;
  if (ts.isForOfStatement(loop)) return placesOf(loop.expression, ['list', ...path], !!loop.awaitModifier);
  const assigned = assignedValuesOf(project, node);
  const isList = isListLayer(path[0]) || assigned?.some(ts.isArrayLiteralExpression);
  const pushed = isList ? readsOf(project, node).flatMap((read) => [...(pushOnto(read)?.arguments ?? [])]) : [];
  return (
    assigned && [
      ...assigned.flatMap((value) => placesOf(value, path)),
      ...pushed.flatMap((value) => placesOf(value, insideList(path))),
    ]
  );
}

function sourcesOfBuiltIn({ takesList, keeps, returns, input, callbacks }: BuiltInCall, path: Path): Tracked[] {
  // A caller that knows only the type may leave out the layers of lists, so each is taken off only if it is there.
  const inside = (layers: readonly unknown[]): Path =>
    layers.reduce((rest: Path) => (isListLayer(rest[0]) || rest[0] === 'settled' ? rest.slice(1) : rest), path);
  const [first] = path;
  const index = keeps?.[0] === 'index' && typeof first === 'number' ? first : 'list';
  return [
    ...(keeps ? placesOf(input, takesList ? [index, ...inside(keeps)] : path) : []),
    ...(returns ? callbacks.map((one) => returnedBy(one, inside(returns === 'flat' ? ['list'] : returns))) : []),
  ];
}

/**
 * The places that the value comes from, or `undefined` where it is made or comes from outside: a call, a literal, a
 * parameter, a field or an import. A function is entered only if it is written at this place.
 */
export function syntaxSourcesOf(project: Compilation, at: Tracked): Tracked[] | undefined {
  const { node, path } = at;
  const [layer] = path;
  if (layer === 'function')
    return isFunction(node) && !node.asteriskToken
      ? returnValuesOf(node).flatMap((value) => placesOf(value, path.slice(1)))
      : undefined;
  if (isBindingName(node)) return sourcesOfBinding(project, at);
  if (ts.isIdentifier(node)) {
    const variable = variableOf(project, node);
    return variable && [{ node: variable, path }];
  }
  if (ts.isSpreadElement(node)) return placesOf(node.expression, ['list', ...path]);
  if (ts.isArrayLiteralExpression(node)) {
    const isExact = typeof layer === 'number' && !node.elements.some(ts.isSpreadElement);
    const elements = isExact ? node.elements.slice(layer, layer + 1) : node.elements;
    return elements.flatMap((element) => placesOf(element, insideList(path)));
  }
  if (ts.isElementAccessExpression(node) || ts.isPropertyAccessExpression(node)) {
    const access = accessOf(node);
    const outer = access ? layerOfKey(access.key) : 'list';
    return outer === undefined ? undefined : placesOf(node.expression, [outer, ...path]);
  }
  const builtIn = builtInAt(project, node);
  return builtIn && sourcesOfBuiltIn(builtIn, path);
}

/** `sources`, marked as awaited if the place that they lead to is. */
export function inheritAwait(at: Tracked, sources: readonly Tracked[]): readonly Tracked[] {
  return at.isAwaited ? sources.map((source) => ({ ...source, isAwaited: true })) : sources;
}

/** One step back that also goes from a property to the object that it is read from, by an access or by a pattern. */
function ownerOrSourcesOf(project: Compilation, at: Tracked): Tracked[] {
  const { node } = at;
  if (ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node)) return placesOf(node.expression);
  if (ts.isBindingElement(node.parent) && isBindingName(node)) return [{ node: node.parent.parent, path: [] }];
  return syntaxSourcesOf(project, at) ?? [];
}

/** A value and everything that it is read from: `error.code`, `error`, `result.error`, `result` and `save()`. */
export function ownersOf(project: Compilation, value: ts.Node): ts.Node[] {
  const owners = [value];
  search(placesOf(value), (at) => at.path.length === 0 && !!owners.push(at.node) && ownerOrSourcesOf(project, at));
  return owners;
}

/** Whether a value is what some async work resolved to, or a part of that. It may be a pattern. */
export function isAwaitedValue(project: Compilation, value: ts.Node): boolean {
  return !!search(placesOf(value), (at) => !!at.isAwaited || ownerOrSourcesOf(project, at));
}

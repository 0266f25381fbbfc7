// One step forward, from a value to its next uses, through the syntax and the built-ins of the language.
import * as ts from '../../compiler';
import type { Compilation } from '../../compiler/compilation';
import { passedThroughArgumentsOf } from '../../compiler/pass-through';
import { accessOf, elementsOf, isBindingName, keyOfBinding } from '../../compiler/patterns';
import { variableOf } from '../../compiler/symbols';
import {
  callOfCallee,
  enclosingFunction,
  isBinary,
  isFunction,
  memberOf,
  outermostValueParent,
  outermostWrapper,
  skipWrappers,
} from '../../compiler/syntax';
import { builtInAt, builtInNamedAt, type BuiltInCall } from './built-ins';
import { insideList, isListLayer, type Path, type Tracked } from './search';
import { isReadElsewhere, readsOf } from './variables';

/**
 * One thing that the code does with the value at a place.
 * - `moved`, `returned`: the value goes on to the places in `next`.
 * - `member`: a property of the value is read. `node` is the member access, or the element of a pattern.
 * - `whole`: the value is used in some other way, such as an argument or an operand.
 * - `container`: only something around the value is read, such as the length of its list.
 * - `discarded`: the value ends in a statement, or in a variable that is never read.
 * - `waived`: it goes to `void`, or to a name that starts with an underscore.
 * - `escaped`: it goes where the search cannot follow.
 */
export interface SyntaxUse extends Tracked {
  readonly kind: 'moved' | 'returned' | 'member' | 'whole' | 'container' | 'discarded' | 'waived' | 'escaped';
  readonly next: readonly Tracked[];
  /** The property that is read, for `member` and `container`. */
  readonly key?: string;
  /** The built-in that moves the value. */
  readonly builtIn?: BuiltInCall;
}

export const useOf = (kind: SyntaxUse['kind'], at: Tracked, next: readonly Tracked[] = []): SyntaxUse => ({
  ...at,
  kind,
  next,
});
export const movedTo = (at: Tracked, node: ts.Node, path = at.path): SyntaxUse => useOf('moved', at, [{ node, path }]);

/** The use of a value with this path by the parameter of a callback. Only an inline callback can be followed. */
export function useByCallback(callback: ts.Node, path: Path, index = 0): SyntaxUse {
  const at = { node: callback, path };
  const parameters = isFunction(callback) ? callback.parameters : undefined;
  // The parameter after the index is the whole list.
  if (!parameters || parameters.length > index + 2 || parameters.some(({ dotDotDotToken }) => dotDotDotToken))
    return useOf('escaped', at);
  return parameters[index] ? movedTo(at, parameters[index].name) : useOf('container', at);
}

/** `part` is a member access or an element of a pattern, and `target` is the place that has its value. */
function useOfPart(path: Path, part: ts.Node, target: ts.Node, key: string | undefined): SyntaxUse {
  const at = { node: part, path };
  const [layer, ...rest] = path;
  if (key === undefined) return useOf('escaped', at);
  if (layer === undefined) return { ...useOf('member', at), key };
  const isIndex = isListLayer(layer) && /^\d+$/.test(key);
  if (layer === 'settled' ? key === 'value' : isIndex && (layer === 'list' || `${layer}` === key))
    return movedTo(at, target, rest);
  const isContainer = layer === 'settled' || isIndex || key === 'length' || key === 'push';
  return { ...useOf(isContainer ? 'container' : 'escaped', at), key };
}

function usesOfBinding(project: Compilation, at: Tracked): SyntaxUse[] {
  const { node, path } = at;
  if (isReadElsewhere(node.parent)) return [useOf('escaped', at)];
  if (!ts.isIdentifier(node))
    return [
      useOf('container', at),
      ...elementsOf(node).map((element) => useOfPart(path, element, element.name, keyOfBinding(element))),
    ];
  if (node.text.startsWith('_') && path[0] !== 'function') return [useOf('waived', at)];
  const reads = readsOf(project, node).map((read) => ({ node: read, path }));
  return [useOf(reads.length > 0 ? 'moved' : 'discarded', at, reads)];
}

/** The value is in the input of a built-in. */
function usesByBuiltIn(at: Tracked, builtIn: BuiltInCall): SyntaxUse[] {
  const { takesList, parameter, keeps, callbacks, node } = builtIn;
  const [index = 'list'] = at.path;
  const inner = takesList ? at.path.slice(1) : at.path;
  const kept = keeps && { node, path: [...keeps.map((layer) => (layer === 'index' ? index : layer)), ...inner] };
  const uses = [
    ...(parameter !== undefined && callbacks[0] ? [useByCallback(callbacks[0], inner, parameter)] : []),
    useOf(kept ? 'moved' : 'container', at, kept ? [kept] : []),
  ];
  return uses.map((use) => ({ ...use, builtIn }));
}

/** The value is what this callback returns. */
function useAsCallbackOf(project: Compilation, at: Tracked, call: ts.CallExpression): SyntaxUse {
  const returned = at.path.slice(1);
  const builtIn = builtInAt(project, call);
  if (!builtIn?.callbacks.includes(skipWrappers(at.node))) {
    const isPassedThrough = passedThroughArgumentsOf(project, call)?.callbacks.includes(skipWrappers(at.node));
    return isPassedThrough ? movedTo(at, call, returned) : useOf('escaped', at);
  }
  const { returns, name } = builtIn;
  if (returns)
    return movedTo(at, call, returns === 'flat' ? ['list', ...insideList(returned)] : [...returns, ...returned]);
  return { ...useOf(name === 'forEach' ? 'discarded' : 'escaped', at), builtIn };
}

function usesAsArgument(project: Compilation, at: Tracked, call: ts.CallExpression): SyntaxUse[] | undefined {
  const { node, path } = at;
  if (path[0] === 'function') return [useAsCallbackOf(project, at, call)];
  const builtIn = builtInNamedAt(call);
  if (builtIn?.input === outermostWrapper(node) && (!builtIn.takesList || isListLayer(path[0])))
    return usesByBuiltIn(at, builtIn);
  const method = memberOf(call.expression);
  const list = method?.name === 'push' ? variableOf(project, method.object) : undefined;
  return list && ts.isVariableDeclaration(list.parent) ? [movedTo(at, list, ['list', ...path])] : undefined;
}

function usesOfExpression(project: Compilation, at: Tracked): SyntaxUse[] | undefined {
  const { path } = at;
  const node = outermostWrapper(at.node);
  const { parent } = node;
  // `await`, a branch of `?:`, `??` and the like.
  if (outermostValueParent(node) !== node) return [movedTo(at, parent)];
  if (ts.isExpressionStatement(parent)) return [useOf('discarded', at)];
  if (ts.isVoidExpression(parent)) return [useOf('waived', at)];
  if (ts.isVariableDeclaration(parent)) return [movedTo(at, parent.name)];
  if (isBinary(parent, ts.SyntaxKind.EqualsToken) && parent.right === node) {
    const variable = variableOf(project, parent.left);
    const isStatement = ts.isExpressionStatement(parent.parent);
    return variable && [movedTo(at, variable), ...(isStatement ? [] : [movedTo(at, parent)])];
  }
  if (ts.isReturnStatement(parent) || (ts.isArrowFunction(parent) && parent.body === node)) {
    const fn = enclosingFunction(node);
    return fn && [useOf('returned', at, [{ node: fn, path: ['function', ...path] }])];
  }
  if (ts.isArrayLiteralExpression(parent)) {
    const index = parent.elements.some(ts.isSpreadElement) ? 'list' : parent.elements.indexOf(node as ts.Expression);
    return [movedTo(at, parent, [index, ...path])];
  }
  if (ts.isCallExpression(parent)) {
    if (parent.expression !== node) return usesAsArgument(project, at, parent);
    return path[0] === 'function' ? [movedTo(at, parent, path.slice(1))] : undefined;
  }
  const access = accessOf(parent);
  if (access?.object === node) {
    const builtIn = builtInNamedAt(callOfCallee(parent));
    // A Result can have its own `catch`, so without a layer only `then` is certain to be a promise's.
    const isInput = builtIn?.takesList ? isListLayer(path[0]) : path.length > 0 || access.key === 'then';
    return builtIn && isInput ? usesByBuiltIn(at, builtIn) : [useOfPart(path, parent, parent, access.key)];
  }

  if (!isListLayer(path[0])) return undefined;
  if (ts.isElementAccessExpression(parent) && parent.expression === node) return [movedTo(at, parent, path.slice(1))];
  if (ts.isSpreadElement(parent) && ts.isArrayLiteralExpression(parent.parent))
    return [movedTo(at, parent.parent, ['list', ...path.slice(1)])];
  const loop = ts.isForOfStatement(parent) ? parent.initializer : undefined;
  const element = ts.isVariableDeclarationList(loop) ? loop.declarations[0] : undefined;
  return element && [useOf('container', at), movedTo(at, element.name, path.slice(1))];
}

export function syntaxUsesOf(project: Compilation, at: Tracked): SyntaxUse[] {
  const { node, path } = at;
  if (isBindingName(node)) return usesOfBinding(project, at);
  if (ts.isFunctionDeclaration(node)) return [node.name ? movedTo(at, node.name) : useOf('escaped', at)];
  const uses = ts.isExpression(node) ? usesOfExpression(project, at) : undefined;
  return uses ?? [useOf(path.length === 0 ? 'whole' : 'escaped', at)];
}

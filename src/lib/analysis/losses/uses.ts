// Where a Result goes from here: the search runs forward through variables, patterns, promises and lists. It needs no types.
import * as ts from '../../compiler';
import { isExported, isWritten, referencesTo, variableOf } from '../../compiler/symbols';
import { skipWrappers, callOfCallee, outermostValueParent, isBinary, isFunction } from '../../compiler/syntax';
import { accessOf, keyOfBinding } from '../../recognition/fields';
import { entering, type Search } from './fate';
import { isWaived } from './waivers';

/** What stands around the Result: a list, one slot of a tuple, or the record that `allSettled` makes. */
export type Layer = 'list' | 'settled' | number;

export type Use =
  /** Only what stands around the Result is read, the Result goes out of sight, it is waived, or it is used as a `whole`. */
  | { readonly kind: 'blind' | 'handed' | 'waived' | 'whole'; readonly node: ts.Node }
  /** A member is read, by a member expression or by an element of a pattern. */
  | { readonly kind: 'part'; readonly node: ts.Node; readonly key: string };

/** How many variables and callbacks a Result is followed through. Past that it is out of sight. */
const MAX_DEPTH = 6;

/** The methods of a list that give each element to a callback, and what they give back. */
export const LIST_METHODS: ReadonlyMap<string, 'list' | 'element' | 'answer'> = new Map([
  ['filter', 'list'],
  ['find', 'element'],
  ['findLast', 'element'],
  ...['map', 'flatMap', 'forEach', 'some', 'every', 'findIndex'].map((name) => [name, 'answer'] as const),
]);

export const isPattern = (node: ts.Node): node is ts.BindingElement['parent'] =>
  ts.isObjectBindingPattern(node) || ts.isArrayBindingPattern(node);

/** The elements of a pattern, without its holes. */
export function elementsOf(name: ts.Node): ts.BindingElement[] {
  const elements: readonly ts.Node[] = isPattern(name) ? name.elements : [];
  return elements.filter((one): one is ts.BindingElement => !ts.isOmittedExpression(one));
}

/** The places that read a variable's value. A mention in a type reads nothing. */
export function readsOf({ project }: Search, variable: ts.Identifier): ts.Identifier[] {
  return referencesTo(project, variable).filter((one) => !isWritten(one) && !ts.findAncestor(one, ts.isTypeQueryNode));
}

/** The layers that are left after reading a member, `blind` if the Result is not in it, or nothing if that is unknown. */
function layersUnder([layer, ...rest]: readonly Layer[], key: string): readonly Layer[] | 'blind' | undefined {
  if (layer === 'settled') return key === 'value' ? rest : 'blind';
  if (!/^\d+$/.test(key)) return key === 'length' || key === 'push' ? 'blind' : undefined;
  return layer === 'list' || `${layer}` === key ? rest : 'blind';
}

/** Whether code that the compiler does not show here can read what is declared: another module, or a Vue template. */
function isReadElsewhere(declaration: ts.Node): boolean {
  const isTopLevel = (): boolean => !ts.findAncestor(declaration, ts.isFunctionLike);
  return isExported(declaration) || (/\.vue(\.\w+)?$/.test(declaration.getSourceFile().fileName) && isTopLevel());
}

/** The uses of the Result that a variable, a parameter or a pattern takes. */
export function usesOfName(search: Search, name: ts.Node, layers: readonly Layer[] = []): Use[] {
  if (search.depth > MAX_DEPTH || isReadElsewhere(name.parent)) return [{ kind: 'handed', node: name }];
  if (ts.isIdentifier(name)) {
    if (isWaived(search, { name: name.text })) return [{ kind: 'waived', node: name }];
    const inner = entering(search, name);
    return inner ? readsOf(search, name).flatMap((read) => usesOfValue(inner, read, layers)) : [];
  }
  const uses = elementsOf(name).flatMap((node): Use[] => {
    const key = keyOfBinding(node);
    if (key !== undefined && layers.length === 0) return [{ kind: 'part', node, key }];
    const under = key === undefined ? undefined : layersUnder(layers, key);
    if (!under) return [{ kind: 'handed', node }];
    return under === 'blind' ? [] : usesOfName(search, node.name, under);
  });
  return [{ kind: 'blind', node: name }, ...uses];
}

function usesInCallback(search: Search, call: ts.CallExpression, layers: readonly Layer[], index = 0): Use[] {
  const callback = call.arguments[0] && skipWrappers(call.arguments[0]);
  const parameters = callback && isFunction(callback) ? callback.parameters : undefined;
  if (!parameters || parameters.length > index + 2 || parameters.some(({ dotDotDotToken }) => dotDotDotToken))
    return [{ kind: 'handed', node: call }];
  return parameters[index] ? usesOfName(search, parameters[index].name, layers) : [];
}

function usesOfMember(search: Search, node: ts.Node, key: string, layers: readonly Layer[]): Use[] {
  const call = callOfCallee(node);
  if (call && key === 'then') return usesInCallback(search, call, layers);
  if (layers.length === 0) return [{ kind: 'part', node, key }];
  if (call && (key === 'catch' || key === 'finally')) return usesOfValue(search, call, layers);
  const inner = layers.slice(1);
  const gives = key === 'reduce' ? 'answer' : LIST_METHODS.get(key);
  if (call && gives) {
    const onward = gives === 'answer' ? [] : usesOfValue(search, call, gives === 'list' ? ['list', ...inner] : inner);
    return [{ kind: 'blind', node }, ...usesInCallback(search, call, inner, key === 'reduce' ? 1 : 0), ...onward];
  }
  const under = layersUnder(layers, key);
  if (!under) return [{ kind: 'handed', node }];
  return under === 'blind' ? [{ kind: 'blind', node }] : usesOfValue(search, node, under);
}

/** The uses of the Result in an expression. There are none where the value is simply dropped. */
export function usesOfValue(search: Search, expression: ts.Node, layers: readonly Layer[] = []): Use[] {
  const node = outermostValueParent(expression);
  const { parent } = node;
  if (ts.isExpressionStatement(parent)) return [];
  if (isWaived(search, { value: node })) return [{ kind: 'waived', node }];
  if (ts.isVariableDeclaration(parent)) return usesOfName(search, parent.name, layers);
  if (isBinary(parent, ts.SyntaxKind.EqualsToken) && ts.isExpressionStatement(parent.parent)) {
    const variable = variableOf(search.project, parent.left);
    if (variable) return usesOfName(search, variable, layers);
  }
  const access = accessOf(parent);
  if (access?.object === node) return usesOfMember(search, parent, access.key, layers);
  if (layers.length === 0) return [{ kind: 'whole', node: expression }];

  if (ts.isElementAccessExpression(parent) && parent.expression === node)
    return usesOfValue(search, parent, layers.slice(1));
  const loop = ts.isForOfStatement(parent) ? parent.initializer : undefined;
  const element = loop && ts.isVariableDeclarationList(loop) ? loop.declarations[0] : undefined;
  if (element) return [{ kind: 'blind', node }, ...usesOfName(search, element.name, layers.slice(1))];
  return [{ kind: 'handed', node }];
}

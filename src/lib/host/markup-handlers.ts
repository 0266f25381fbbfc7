// The event handlers in a Vue template or in Svelte's markup. Their return values are ignored.
import type { TSESTree } from '@typescript-eslint/utils';
import type * as ts from '../compiler';
import { propertyDeclaredAt } from '../compiler/symbols';
import { AST_NODE_TYPES as T, findVariable, kindOf } from './estree';
import type { LintedFile } from './linted-file';

/** An inline function, or the name of a function that is called, with the place in the markup that stands for it. */
export interface MarkupHandler {
  readonly node: ts.Node;
  readonly loc: TSESTree.SourceLocation;
}

/** The parts that are read of vue-eslint-parser's and svelte-eslint-parser's nodes. */
interface Markup {
  readonly type: string;
  readonly kind?: string;
  readonly children?: readonly Markup[];
  readonly else?: Markup | null;
  readonly pending?: Markup | null;
  readonly then?: Markup | null;
  readonly catch?: Markup | null;
  readonly startTag?: { readonly attributes: readonly Attribute[] };
}

interface Container {
  readonly expression?: TSESTree.Node | { type: 'VOnExpression'; body: TSESTree.Statement[] } | null;
  readonly references?: readonly { id: TSESTree.Node; variable: object | null }[];
}

interface Attribute extends Container {
  readonly type: string;
  readonly kind?: string;
  readonly key?: { readonly name: string | { readonly name: string } };
  readonly value?: Container | Container[] | null;
}

function elementsIn(node: Markup | null | undefined): Markup[] {
  if (!node) return [];
  const parts = [...(node.children ?? []), node.else, node.pending, node.then, node.catch];
  return [...(node.startTag ? [node] : []), ...parts.flatMap(elementsIn)];
}

/** The calls whose values an expression in a template drops. */
function droppedCalls(node: Container['expression']): TSESTree.CallExpression[] {
  switch (node?.type) {
    case 'VOnExpression':
    case T.BlockStatement:
      return node.body.flatMap(droppedCalls);
    case T.ExpressionStatement:
    case T.ChainExpression:
      return droppedCalls(node.expression);
    case T.ArrowFunctionExpression:
      return droppedCalls(node.body);
    case T.AwaitExpression:
      return droppedCalls(node.argument);
    case T.LogicalExpression:
      return droppedCalls(node.right);
    case T.ConditionalExpression:
      return [node.consequent, node.alternate].flatMap(droppedCalls);
    case T.SequenceExpression:
      return node.expressions.flatMap(droppedCalls);
    default:
      return node?.type === T.CallExpression ? [node] : [];
  }
}

/** A template has no types, so a name in it is resolved to its declaration in the script, which has. */
function scriptNameOf(
  file: LintedFile,
  node: TSESTree.Node,
  isLocal: (name: TSESTree.Identifier) => boolean,
): ts.Node | undefined {
  if (node.type === T.MemberExpression && !node.computed) {
    const owner = scriptNameOf(file, node.object, isLocal);
    return owner && propertyDeclaredAt(file.project, owner, node.property.name);
  }
  if (node.type !== T.Identifier || isLocal(node)) return undefined;
  const script = file.source.scopeManager?.acquire(file.source.ast, true);
  const [name] = script?.set.get(node.name)?.identifiers ?? [];
  return name && file.ts(name);
}

function namedHandlers(
  file: LintedFile,
  expression: Container['expression'],
  isLocal: (name: TSESTree.Identifier) => boolean,
): MarkupHandler[] {
  const isName = expression?.type === T.Identifier || expression?.type === T.MemberExpression;
  const calls = isName ? [{ callee: expression, loc: expression.loc }] : droppedCalls(expression);
  return calls.flatMap(({ callee, loc }) => {
    const node = scriptNameOf(file, callee, isLocal);
    return node ? { node, loc } : [];
  });
}

function vueHandlers(file: LintedFile, { key, value }: Attribute): MarkupHandler[] {
  if (typeof key?.name !== 'object' || key.name.name !== 'on' || !value || Array.isArray(value)) return [];
  return namedHandlers(
    file,
    value.expression,
    (name) => value.references?.find(({ id }) => id === name)?.variable !== null,
  );
}

/** A component's `on…` prop is checked by its type instead, since the component may use the return value. */
function svelteHandlers(file: LintedFile, attribute: Attribute, element: Markup): MarkupHandler[] {
  const { kind, key, value } = attribute;
  const isEvent = element.kind !== 'component' && typeof key?.name === 'string' && key.name.startsWith('on');
  const { expression } = (kind === 'EventHandler' ? attribute : isEvent && Array.isArray(value) && value[0]) || {};
  const isLocal = (name: TSESTree.Identifier): boolean =>
    kindOf(findVariable(file.source.getScope(name), name.name)?.scope) !== 'module';
  if (!file.hasTypedMarkup) return namedHandlers(file, expression, isLocal);
  const node = expression && 'loc' in expression && (file.ts(expression) as ts.Node | undefined);
  return node ? [{ node, loc: expression.loc }] : [];
}

export function markupHandlers(file: LintedFile): MarkupHandler[] {
  if (!file.isComponent) return [];
  const { templateBody, body } = file.source.ast as { templateBody?: Markup; body: readonly Markup[] };
  const roots = templateBody ? [templateBody] : body.filter(({ type }) => type.startsWith('Svelte'));
  return roots
    .flatMap(elementsIn)
    .flatMap((element) =>
      (element.startTag?.attributes ?? []).flatMap((attribute) =>
        templateBody ? vueHandlers(file, attribute) : svelteHandlers(file, attribute, element),
      ),
    );
}

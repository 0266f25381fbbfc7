import ts from 'typescript';
import type { CallKind } from './verdict-file';

const ERROR_WORD = /^(err|error|errors|cause|left|failure)$/i;
const RECOVERY = /^(catch|orElse|unwrapOr|ignore|option$|either$|exit$|result$|match|then$)/;

export interface CallUse {
  kind: CallKind;
  /** The chain that the call is part of, and the places that read the variable that holds its outcome. */
  nodes: ts.Node[];
}

/** Sorts a call by syntax alone, so that the sample owes nothing to the analyses that it measures. */
export function useOf(call: ts.CallExpression): CallUse {
  let chain: ts.Node = call;
  while (continuesChain(chain)) chain = chain.parent;
  const { parent } = chain;
  const use = (kind: CallKind, reads: ts.Node[] = []): CallUse => ({ kind, nodes: [chain, ...reads] });

  if (stepsOf(chain).some((step) => RECOVERY.test(step))) return use('recovered');
  if (isYielded(chain)) return use('other');
  if (ts.isExpressionStatement(parent) || ts.isVoidExpression(parent)) return use('discarded');
  if (ts.isCallExpression(parent) || ts.isArrayLiteralExpression(parent)) return use('argument');
  if (!ts.isVariableDeclaration(parent)) return use('other');

  const { name } = parent;
  if (!ts.isIdentifier(name)) return use(takesError(name) ? 'other' : 'unread');
  const reads = readsOf(name);
  return use(reads.some(reachesError) ? 'other' : 'unread', reads);
}

export function calleeName(node: ts.Node): string {
  if (ts.isCallExpression(node)) return calleeName(node.expression);
  if (ts.isPropertyAccessExpression(node)) return node.name.text;
  return ts.isIdentifier(node) ? node.text : '';
}

function continuesChain(node: ts.Node): boolean {
  return !ts.isSourceFile(node.parent) && innerLink(node.parent) === node;
}

function innerLink(node: ts.Node): ts.Node | undefined {
  const isLink =
    ts.isCallExpression(node) ||
    ts.isPropertyAccessExpression(node) ||
    ts.isAwaitExpression(node) ||
    ts.isYieldExpression(node) ||
    ts.isParenthesizedExpression(node) ||
    ts.isAsExpression(node) ||
    ts.isNonNullExpression(node);
  return isLink ? node.expression : undefined;
}

function linksOf(chain: ts.Node): ts.Node[] {
  const inner = innerLink(chain);
  return inner ? [chain, ...linksOf(inner)] : [chain];
}

function isYielded(chain: ts.Node): boolean {
  return linksOf(chain).some(ts.isYieldExpression);
}

/** The names of the chain's methods, and of the operators given to a `pipe` in it. */
function stepsOf(chain: ts.Node): string[] {
  return linksOf(chain)
    .filter(ts.isCallExpression)
    .flatMap((step) => (calleeName(step) === 'pipe' ? step.arguments.map(calleeName) : [calleeName(step)]));
}

/** Whether a pattern names the error. In a pair that is the first element. */
function takesError(pattern: ts.BindingPattern): boolean {
  const elements = ts.isArrayBindingPattern(pattern) ? pattern.elements.slice(0, 1) : [...pattern.elements];
  return elements.filter(ts.isBindingElement).some(({ name, propertyName = name }) => {
    const isError = ts.isArrayBindingPattern(pattern) || ERROR_WORD.test(propertyName.getText());
    return isError && ts.isIdentifier(name) && readsOf(name).length > 0;
  });
}

function readsOf(name: ts.Identifier): ts.Identifier[] {
  const reads: ts.Identifier[] = [];
  const visit = (node: ts.Node): void => {
    const isProperty = ts.isPropertyAccessExpression(node.parent) && node.parent.name === node;
    if (ts.isIdentifier(node) && node.text === name.text && node.pos > name.pos && !isProperty) reads.push(node);
    ts.forEachChild(node, visit);
  };
  ts.forEachChild(ts.findAncestor(name, ts.isBlock) ?? name.getSourceFile(), visit);
  return reads;
}

/** Whether a read of the variable takes its error, or hands the whole of it on. */
function reachesError({ parent }: ts.Identifier): boolean {
  return !ts.isPropertyAccessExpression(parent) || ERROR_WORD.test(parent.name.text);
}

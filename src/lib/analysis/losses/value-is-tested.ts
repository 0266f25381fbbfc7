// Whether code asks if a Result's value is there, which tells it of a failure too.
import * as ts from '../../compiler';
import { SyntaxKind as Kind } from '../../compiler/enums';
import { variableOf } from '../../compiler/symbols';
import {
  skipWrappers,
  equalityOf,
  memberOf,
  referenceText,
  callOfArgument,
  callOfCallee,
  isBinary,
  isNot,
  isNullishLiteral,
  outermostWrapper,
} from '../../compiler/syntax';
import { isAssertionCall } from '../../compiler/types';
import { entering, type Search } from './fate';
import { elementsOf, readsOf } from './uses';

/** How many variables a value is followed through. */
const MAX_COPIES = 3;

function isComparison(node: ts.Node): boolean {
  if (!ts.isBinaryExpression(node)) return false;
  const { kind } = node.operatorToken;
  const isRelation = kind >= Kind.LessThanToken && kind <= Kind.ExclamationEqualsEqualsToken;
  return isRelation || kind === Kind.InstanceOfKeyword || kind === Kind.InKeyword;
}

/** Whether the code branches on this very expression, or turns it into a boolean. */
function isCondition(expression: ts.Node): boolean {
  const node = outermostWrapper(expression);
  const { parent } = node;
  if (ts.isConditionalExpression(parent) || ts.isForStatement(parent)) return parent.condition === node;
  if (isBinary(parent, Kind.AmpersandAmpersandToken)) return parent.left === node || isCondition(parent);
  if (isBinary(parent, Kind.BarBarToken)) return isCondition(parent);
  const branches =
    ts.isIfStatement(parent) || ts.isWhileStatement(parent) || ts.isDoStatement(parent) || ts.isSwitchStatement(parent);
  return branches || isNot(parent) || ts.isTypeOfExpression(parent) || isComparison(parent);
}

/** `rows`, `rows?.length` or `rows !== null`: the test that is true only where this list is there. */
export function presenceTestOf(list: ts.Node): ts.Node {
  const { parent } = outermostWrapper(list);
  const comparison = equalityOf(parent);
  const isPresence =
    memberOf(parent)?.name === 'length' || (comparison?.equal === false && isNullishLiteral(comparison.right));
  return isPresence ? parent : list;
}

/** `!!data` or `Boolean(data)`, as a value that goes somewhere else. */
export function isCoerced(expression: ts.Node): boolean {
  const { parent } = outermostWrapper(expression);
  const call = callOfArgument(expression);
  const coerced =
    isNot(parent) && isNot(parent.parent)
      ? parent.parent
      : call && referenceText(call.expression) === 'Boolean' && call;
  return !!coerced && !isCondition(coerced) && !ts.isVariableDeclaration(coerced.parent);
}

/** The places that read what a name or a pattern takes. */
export function readsOfName(search: Search, name: ts.Node): ts.Node[] {
  if (ts.isIdentifier(name)) return readsOf(search, name);
  return elementsOf(name).flatMap((one) => readsOfName(search, one.name));
}

/** `data ?? []` is no test: the compiler asks for it, and it makes a failure look like an empty answer. */
export function isValueTested(search: Search, expression: ts.Node): boolean {
  if (isCondition(expression)) return true;
  const node = outermostWrapper(expression);
  const { parent } = node;
  if (isBinary(parent, Kind.QuestionQuestionToken, Kind.BarBarToken) && parent.left === node) {
    const fallback = skipWrappers(parent.right);
    if (ts.isCallExpression(fallback) || ts.isAwaitExpression(fallback) || ts.isYieldExpression(fallback)) return true;
    return isNullishLiteral(fallback) && isValueTested(search, parent);
  }
  const isOwner =
    (ts.isPropertyAccessExpression(parent) || ts.isElementAccessExpression(parent)) && parent.expression === node;
  if (isOwner || callOfCallee(node) || ts.isAwaitExpression(parent) || ts.isConditionalExpression(parent))
    return isValueTested(search, parent);
  const call = callOfArgument(node);
  if (call)
    return (
      isCondition(call) ||
      referenceText(call.expression) === 'Boolean' ||
      (ts.isExpressionStatement(call.parent) && isAssertionCall(search.project, call))
    );

  const assigned = isBinary(parent, Kind.EqualsToken) ? variableOf(search.project, parent.left) : undefined;
  const copy = ts.isVariableDeclaration(parent) ? parent.name : assigned;
  const inner = copy && search.depth < MAX_COPIES ? entering(search, copy) : undefined;
  return !!copy && !!inner && readsOfName(search, copy).some((read) => isValueTested(inner, read));
}

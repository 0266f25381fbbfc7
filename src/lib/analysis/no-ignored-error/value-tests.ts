// Whether the code tests a value, and so can tell when a failure has left it missing.
import * as ts from '../../compiler';
import { SyntaxKind as Kind } from '../../compiler/enums';
import { accessOf, memberValueOf } from '../../compiler/patterns';
import {
  callOfArgument,
  callOfCallee,
  equalityOf,
  isBinary,
  isNot,
  isNullishLiteral,
  outermostWrapper,
  referenceText,
  skipWrappers,
} from '../../compiler/syntax';
import { isAssertionCall } from '../../compiler/types';
import type { Tracked } from '../../flow/syntax/search';
import { someUse } from '../../flow/uses';
import type { Project } from '../../recognition/project';
import type { TestOfResult } from './branches';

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

/** A test of a value that a failure leaves missing. */
export interface ValueTest extends TestOfResult {
  /** Whether it asks more than whether the value is there, as `user?.isAdmin` and `rows.length > 0` do. */
  readonly looksInside: boolean;
}

/** The test that starts with this read, such as `value`, `value === null` or `value?.name !== 'root'`. */
export function valueTestAt(read: ts.Node): ValueTest {
  let test = outermostWrapper(read);
  while (accessOf(test.parent)?.object === test || callOfCallee(test)) test = outermostWrapper(test.parent);
  const looksInside = test !== outermostWrapper(read);
  if (!isComparison(test.parent)) return { test, isTrueOnFailure: false, looksInside };
  const equality = equalityOf(test.parent);
  const isPresence = !!equality && isNullishLiteral(equality.right);
  return {
    test: test.parent,
    isTrueOnFailure: equality?.equal === isPresence,
    looksInside: looksInside || !isPresence,
  };
}

/** `data ?? []` is not a test: the compiler requires it, and it makes a failure look like an empty result. */
export function isValueTested(project: Project, start: Tracked): boolean {
  return someUse(project, start, ({ kind, node, path }) => {
    if (path.length > 0) return undefined;
    if (kind === 'member') return [{ node: memberValueOf(node), path }];
    if (!ts.isExpression(node)) return undefined;
    if (isCondition(node)) return true;
    const { parent } = outermostWrapper(node);
    if (isBinary(parent, Kind.QuestionQuestionToken, Kind.BarBarToken) && parent.left === outermostWrapper(node)) {
      // To compute a fallback is to do something that a success would not.
      const fallback = skipWrappers(parent.right);
      if (ts.isCallExpression(fallback) || ts.isAwaitExpression(fallback) || ts.isYieldExpression(fallback))
        return true;
      return isNullishLiteral(fallback) && undefined;
    }
    if (kind !== 'whole') return undefined;
    if (callOfCallee(node) || ts.isElementAccessExpression(parent)) return [{ node: parent, path }];
    const call = callOfArgument(node);
    if (!call) return false;
    const asserts = ts.isExpressionStatement(call.parent) && isAssertionCall(project, call);
    return asserts || isCondition(call) || referenceText(call.expression) === 'Boolean';
  });
}

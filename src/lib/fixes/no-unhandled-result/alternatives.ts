// The other ways to deal with a dropped Result: another operator, a `return`, a match call, or `void`.
import * as ts from '../../compiler';
import { functionReferencesOf, isExported } from '../../compiler/symbols';
import {
  callOfCallee,
  isDiscarded,
  isFunction,
  outermostWrapper,
  returningFunctionOf,
  skipAwait,
  statementsOf,
} from '../../compiler/syntax';
import { typeOf } from '../../compiler/types';
import type { Loss } from '../../flow/failures/dropped-values';
import type { LintedFile } from '../../host/linted-file';
import { useAsCallback } from '../../recognition/calls';
import { resultOfType } from '../../recognition/results';
import { typedName } from '../advice';
import { flattenCallback } from '../flatten';
import { blockHandler, matchCallOn, parameterNames } from '../match-call';
import type { Proposal } from '../operator-code';
import { functionToReturnFrom } from '../return-error';
import { asStatementStart, indentOf, insertAt, replace, type Edit } from '../style';

/** The expression together with any `await` on it. */
function withAwait(node: ts.Node): ts.Node {
  const { parent } = outermostWrapper(node);
  return ts.isAwaitExpression(parent) ? parent : node;
}

/** The statement that consists of nothing but this expression. */
function statementConsistingOf(node: ts.Node): ts.ExpressionStatement | undefined {
  const statement = ts.findAncestor(node, (one) => !ts.isExpression(one));
  return ts.isExpressionStatement(statement) && skipAwait(statement.expression) === node ? statement : undefined;
}

/** Swaps a tap that ignores its callback's Result for the one that fails with it: `andTee` becomes `andThrough`. */
export function swapTap(file: LintedFile, { node, result, inArray }: Loss): Proposal | undefined {
  const callback = returningFunctionOf(node) ?? node;
  const call = useAsCallback(file.project, callback)?.call;
  const hasTwin = call?.operator.role === 'tap' && call.operator.flatTwin && call.dialect === result.dialect;
  return hasTwin && !inArray ? flattenCallback(file, call, result, callback) : undefined;
}

/**
 * Returns the Result from the last statement of a function. That changes the function's inferred type, so every use
 * of the function must be in this file, and must be a call whose value is discarded.
 */
export function returnResult(file: LintedFile, { node, kind }: Loss): Edit[] | undefined {
  const statement = statementConsistingOf(node);
  const fn = statement && functionToReturnFrom(file, statement);
  if (!fn || fn.type || fn.asteriskToken || statementsOf(fn.body)?.at(-1) !== statement) return undefined;
  const declaration = ts.isFunctionDeclaration(fn) ? fn : fn.parent;
  const isFree = declaration === fn || (ts.isVariableDeclaration(declaration) && !declaration.type);
  const isDiscardedCall = (name: ts.Node): boolean => {
    const call = callOfCallee(name);
    return name === fn || (!!call && isDiscarded(call));
  };
  const isLocal = isFree && !isExported(declaration) && functionReferencesOf(file.project, fn).every(isDiscardedCall);
  return isLocal && kind !== 'tested' && kind !== 'neverSent' ? [insertAt(statement.getStart(), 'return ')] : undefined;
}

/** A match call whose handlers are left to be filled in. */
export function addMatch(file: LintedFile, { node, result, inPromise, kind }: Loss): Proposal | undefined {
  const { project, source } = file;
  const subject = inPromise ? withAwait(node) : node;
  const isCallback = !statementConsistingOf(node) && !ts.isCallExpression(node);
  if (kind !== 'dropped' || isCallback || ts.isYieldExpression(subject) || isFunction(subject)) return undefined;
  // An optional call may give no Result, and a cast or `satisfies` describes the Result and not what its match returns.
  const isCast = file.es(outermostWrapper(subject)) !== file.es(subject);
  if (isCast || !resultOfType(project, typeOf(project, subject))?.isWhole) return undefined;
  const call = matchCallOn(file, subject, result);
  if (!call) return undefined;
  const es = file.es(subject);
  const names = parameterNames(file, subject);
  const handlers = {
    ok: blockHandler(file, subject, names.ok, ['// TODO: use the value']),
    err: blockHandler(file, subject, names.err, ['// TODO: handle the error']),
  };
  return {
    word: typedName(file, subject, result, 'match')?.replace(/\w+$/, call.word) ?? call.word,
    edits: [...call.edits, replace(es, asStatementStart(source, es, call.write(handlers, indentOf(source, es))))],
  };
}

export function addVoid(file: LintedFile, { node, kind }: Loss): Edit[] | undefined {
  const outer = outermostWrapper(withAwait(node));
  const { parent } = outer;
  if (kind !== 'dropped' || ts.isYieldExpression(node)) return undefined;
  if (ts.isExpressionStatement(parent))
    return ts.isAsExpression(outer) || ts.isSatisfiesExpression(outer)
      ? [insertAt(parent.getStart(), 'void ('), insertAt(outer.end, ')')]
      : [insertAt(parent.getStart(), 'void ')];
  const isOperand =
    ts.isConditionalExpression(parent) ||
    ts.isArrowFunction(parent) ||
    (ts.isBinaryExpression(parent) && parent.right === outer);
  return isOperand && ts.isCallExpression(node) && outer === withAwait(node)
    ? [insertAt(outer.getStart(), 'void ')]
    : undefined;
}

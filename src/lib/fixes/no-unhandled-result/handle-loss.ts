// Ways to deal with a dropped Result.

import * as ts from '../../compiler';
import type { Loss } from '../../flow/failures/dropped-values';
import type { LintedFile } from '../../host/linted-file';
import { useAsCallback } from '../../recognition/calls';
import { canFail, resultOfType, type Library, type ResultType } from '../../recognition/results';
import { isAssignable, promisedType, returnTypeOf, typeOf } from '../../compiler/types';
import { eventualResult } from '../../recognition/values';
import {
  skipWrappers,
  enclosingFunction,
  isAsync,
  isFunction,
  skipAwait,
  statementsOf,
  outermostWrapper,
  enclosingStatement,
  type FunctionNode,
} from '../../compiler/syntax';
import { typedName } from '../advice';
import { blockHandler, matchCallOn, parameterNames } from '../match-call';
import type { Proposal } from '../operator-code';
import { freshName } from '../names';
import { afterTrailingComments, asStatementStart, indentOf, insertAt, replace, styleOf, type Edit } from '../style';

/** The lost expression together with any `await` on it. */
function awaited({ node }: Loss): ts.Node {
  const { parent } = outermostWrapper(node);
  return ts.isAwaitExpression(parent) ? parent : node;
}

/** The statement that is nothing but the lost expression. */
function statementOf({ node }: Loss): ts.ExpressionStatement | undefined {
  const statement = ts.findAncestor(node, (one) => !ts.isExpression(one));
  return statement && ts.isExpressionStatement(statement) && skipAwait(statement.expression) === node
    ? statement
    : undefined;
}

function isIterableIn(fn: FunctionNode | undefined, { members }: ResultType): boolean {
  const iterator = fn && isAsync(fn) ? /^__@(i|asyncI)terator/ : /^__@iterator/;
  return members.every((member) => member.getProperties().some(({ name }) => iterator.test(name)));
}

export function yieldIt(file: LintedFile, loss: Loss): Edit[] | undefined {
  const { project } = file;
  const statement = statementOf(loss);
  const fn = statement && enclosingFunction(statement);
  const runner = fn?.asteriskToken && useAsCallback(project, fn)?.call;
  if (
    !statement ||
    !fn ||
    !runner ||
    loss.kind === 'tested' ||
    loss.kind === 'neverSent' ||
    loss.inArray ||
    !loss.result.isWhole ||
    runner.dialect !== loss.result.dialect ||
    runner.operator.yieldsThrough
  )
    return undefined;
  if ((runner.carrier.timing === 'lazy' || loss.kind === 'neverRun') && runner.carrier !== loss.result.carrier)
    return undefined;

  const type = typeOf(project, statement.expression);
  const needsAwait = !resultOfType(project, type);
  return isIterableIn(fn, loss.result) && (!needsAwait || isAsync(fn))
    ? [insertAt(file.es(statement).range[0], needsAwait ? 'yield* await ' : 'yield* ')]
    : undefined;
}

/** `const user = yield* findUser()`, for a Result that a generator stores and takes for its value. */
export function yieldStored(file: LintedFile, { node, result }: Loss): Edit[] | undefined {
  const fn = enclosingFunction(node);
  const runner = fn && useAsCallback(file.project, fn)?.call;
  const fits = result.isWhole && runner?.carrier === result.carrier && isIterableIn(fn, result);
  return fits && ts.isVariableDeclaration(node.parent) ? [insertAt(file.es(node).range[0], 'yield* ')] : undefined;
}

/** `return yield* new NotFound()`, in one of its library's generators. */
export function failWith(file: LintedFile, node: ts.Node, { dialect }: Library): Edit[] | undefined {
  const fn = enclosingFunction(node);
  const runner = fn?.asteriskToken && useAsCallback(file.project, fn)?.call;
  if (runner?.dialect !== dialect || skipWrappers(node) !== node || !ts.isExpressionStatement(node.parent))
    return undefined;
  const isLast = (statementsOf(node.parent.parent)?.at(-1) ?? node.parent) === node.parent;
  return [insertAt(file.es(node).range[0], isLast && !runner.operator.flattens ? 'return yield* ' : 'yield* ')];
}

/** Sends a query, and leaves with its error. */
export function sendIt(file: LintedFile, loss: Loss): Edit[] | undefined {
  const { node, kind, inArray, result } = loss;
  const statement = enclosingStatement(node);
  const fn = enclosingFunction(node);
  const isAlone =
    ts.isExpressionStatement(statement) &&
    (ts.isVoidExpression(node.parent) ? node.parent : node) === statement.expression;
  if (kind !== 'neverSent' || inArray || !isAlone || !fn || !isAsync(fn) || !statementsOf(statement.parent))
    return undefined;
  const { source } = file;
  const es = file.es(statement);
  const start: Edit['range'] = [es.range[0], file.es(node).range[0]];
  const key = result.carrier.fields?.err;
  if (!key || !canFail(result)) return [{ range: start, text: 'await ' }];
  if (useAsCallback(file.project, fn)) return undefined;
  const name = freshName(file, file.es(fn), [key, 'failure']);
  const { eol, semi } = styleOf(source);
  return [
    { range: start, text: `const { ${name === key ? key : `${key}: ${name}`} } = await ` },
    insertAt(afterTrailingComments(source, es), `${eol}${indentOf(source, es)}if (${name}) throw ${name}${semi}`),
  ];
}

export function returnIt(file: LintedFile, loss: Loss): Edit[] | undefined {
  const { project } = file;
  const statement = statementOf(loss);
  const fn = statement && enclosingFunction(statement);
  if (!statement || !fn || fn.asteriskToken || loss.kind === 'tested' || loss.kind === 'neverSent') return undefined;
  if ((statementsOf(statement.parent)?.at(-1) ?? statement) !== statement) return undefined;
  // Svelte's parser shows TypeScript a function around each `$:` statement, but the source has none to return from.
  if (!file.source.getScope(file.es(statement)).variableScope.block.type.includes('Function')) return undefined;

  const returned = returnTypeOf(project, fn);
  const settle = (type: ts.Type): ts.Type => (isAsync(fn) && promisedType(project, type)) || type;
  const expected = returned && eventualResult(project, returned);
  const fits = !!expected && isAssignable(project, settle(typeOf(project, statement.expression)), settle(returned));
  // Without a written return type, a function can come to return a Result, unless it is somebody's callback.
  const isFree =
    !fn.type && statement.parent === fn.body && (ts.isFunctionDeclaration(fn) || ts.isVariableDeclaration(fn.parent));
  const joins = !fn.type && expected?.carrier === loss.result.carrier && !loss.inArray && !loss.inPromise;
  return fits || isFree || joins ? [insertAt(file.es(statement).range[0], 'return ')] : undefined;
}

export function matchIt(file: LintedFile, loss: Loss): Proposal | undefined {
  const { result, inArray, inPromise, kind } = loss;
  const subject = inPromise ? awaited(loss) : loss.node;
  const isReady = !inPromise || subject !== loss.node;
  const isCallback = !statementOf(loss) && !ts.isCallExpression(loss.node);
  if (
    kind !== 'dropped' ||
    inArray ||
    !result.isWhole ||
    !isReady ||
    isCallback ||
    ts.isYieldExpression(subject) ||
    isFunction(subject)
  )
    return undefined;
  const call = matchCallOn(file, subject, result);
  if (!call) return undefined;
  const node = file.es(subject);
  const names = parameterNames(file, subject);
  const handlers = {
    ok: blockHandler(file, subject, names.ok, ['// TODO: use the value']),
    err: blockHandler(file, subject, names.err, ['// TODO: handle the error']),
  };
  const text = asStatementStart(file.source, node, call.write(handlers, indentOf(file.source, node)));
  return {
    word: typedName(file, subject, result, 'match')?.replace(/\w+$/, call.word) ?? call.word,
    edits: [...call.edits, replace(node, text)],
  };
}

export function voidIt(file: LintedFile, loss: Loss): Edit[] | undefined {
  const outer = outermostWrapper(awaited(loss));
  const isStatement = ts.isExpressionStatement(outer.parent);
  const isInExpression =
    ts.isCallExpression(loss.node) &&
    (ts.isConditionalExpression(outer.parent) ||
      ts.isArrowFunction(outer.parent) ||
      (ts.isBinaryExpression(outer.parent) && outer.parent.right === outer));
  if (loss.kind !== 'dropped' || ts.isYieldExpression(loss.node) || !(isStatement || isInExpression)) return undefined;
  if (!isStatement) return outer === awaited(loss) ? [insertAt(file.es(outer).range[0], 'void ')] : undefined;
  const [start] = file.es(outer.parent).range;
  return ts.isAsExpression(outer) || ts.isSatisfiesExpression(outer)
    ? [insertAt(start, 'void ('), insertAt(file.es(outer).range[1], ')')]
    : [insertAt(start, 'void ')];
}

// The edits that start a dropped value or pass it on: `yield*` in a generator, or else the library's runner.
import type { Loss } from '../../../analysis/no-unhandled-result/dropped-values';
import * as ts from '../../../compiler';
import { isAsync, isDiscarded, returningFunctionOf, skipWrappers, statementsOf } from '../../../compiler/syntax';
import { isNever, typeArgumentsOf } from '../../../compiler/types';
import { operatorFor } from '../../../dialects/model';
import { isLazy } from '../../../flow/failures/contained-failures';
import type { LintedFile } from '../../../host/linted-file';
import { useAsCallback } from '../../../recognition/calls';
import { canFail, type Library, type ResultType } from '../../../recognition/results';
import { resultAt } from '../../../recognition/values';
import { canYieldAt, exitAt, functionAround, runnerAround } from '../../exit';
import { importEdits } from '../../text/imports';
import { type Edit, indentOf, insertAt, replace } from '../../text/style';
import { writerFor } from '../../writer';
import { operandOf, unfinishedMatch } from '../../writer/calls';
import { type Spelling, spellRole } from '../../writer/spelling';
import type { Handling } from './messages';

/** The library's runner that throws a failure, if the lazy value needs no services. */
function runnerFor(file: LintedFile, at: ts.Node, result: ResultType): Spelling | undefined {
  const { type: positions } = result.carrier;
  const needsNothing = result.members.every((member) =>
    typeArgumentsOf(file.project, member)
      .slice(0, member.target?.typeParameters?.length)
      .every((type, index) => index === positions?.value || index === positions?.error || isNever(type)),
  );
  const throws = operatorFor(result.carrier, 'run')?.gives === 'value';
  return throws && needsNothing && result.isWhole ? spellRole(file, at, result, 'run') : undefined;
}

/** `yield* save()` or `await Effect.runPromise(save())`. A lazy value whose failure cannot leave gets a match call first. */
export function runOrYield(file: LintedFile, loss: Loss): Handling | undefined {
  const { project, source } = file;
  const { node, result } = loss;
  const fn = functionAround(file, node);
  const outer = ts.isAwaitExpression(node.parent) || ts.isVoidExpression(node.parent) ? node.parent : node;
  const canAwait = !!fn && isAsync(fn);
  if (loss.inArray || loss.kind === 'neverSent' || ts.isYieldExpression(node) || (loss.inPromise && !canAwait))
    return undefined;
  if (!resultAt(project, node) && !loss.inPromise) return undefined;

  const canYield = isDiscarded(outer) && canYieldAt(file, node, result);
  // A run would escape from the generator or the chain that it stands in.
  const isInOperator = !!fn && (!!fn.asteriskToken || !!useAsCallback(project, fn));
  const runner = canYield || !isLazy(loss) || isInOperator ? undefined : runnerFor(file, node, result);
  if (!canYield && !runner) return undefined;
  const isReturned = !!returningFunctionOf(outer);
  const exit = exitAt(file, node, { isSettled: canYield || canAwait || isReturned, canYield, canReturn: false });
  const needsMatch = canFail(result) && exit === 'inPlace';
  const match = needsMatch && isLazy(loss) ? writerFor(file, node, result).match() : undefined;
  if (needsMatch && !match) return undefined;

  const es = file.es(node);
  const value = match ? unfinishedMatch(file, match, operandOf(file, es), indentOf(source, es)) : source.getText(es);
  const yielded = `yield* ${loss.inPromise ? 'await ' : ''}${value}`;
  const code = runner
    ? `${canAwait ? 'await ' : isReturned ? '' : 'void '}${runner.code}(${value})`
    : ts.isExpressionStatement(outer.parent)
      ? yielded
      : `(${yielded})`;
  const edits = [...importEdits(runner, match), replace(file.es(outer), code)];
  if (match) return { messageId: 'matchIt', name: match.name, edits };
  return { messageId: runner ? 'runIt' : 'yieldIt', name: runner?.name, edits };
}

/** `const user = yield* findUser()`, for a Result that a generator stores and then uses as if it were its value. */
export function yieldStored(file: LintedFile, { node, result }: Loss): Handling | undefined {
  const fits = canYieldAt(file, node, result) && ts.isVariableDeclaration(node.parent);
  return fits ? { messageId: 'yieldIt', edits: [insertAt(file.rangeOf(node)[0], 'yield* ')] } : undefined;
}

/** `return yield* new NotFound()`, for an error that is built in one of its library's generators. */
export function yieldError(file: LintedFile, node: ts.Node, { dialect }: Library): Edit[] | undefined {
  const runner = runnerAround(file, node);
  const statement = node.parent;
  if (runner?.dialect !== dialect || skipWrappers(node) !== node || !ts.isExpressionStatement(statement))
    return undefined;
  const isLast = (statementsOf(statement.parent)?.at(-1) ?? statement) === statement;
  return [insertAt(file.rangeOf(node)[0], isLast && !runner.operator.flattens ? 'return yield* ' : 'yield* ')];
}

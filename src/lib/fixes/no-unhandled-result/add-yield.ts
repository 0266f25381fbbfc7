// Edits that add the `yield*` which a library's generator lacks.
import * as ts from '../../compiler';
import { enclosingFunction, isAsync, skipAwait, skipWrappers, statementsOf } from '../../compiler/syntax';
import { typeOf } from '../../compiler/types';
import { operatorFor } from '../../dialects/model';
import type { Loss } from '../../flow/failures/dropped-values';
import type { LintedFile } from '../../host/linted-file';
import { useAsCallback, type OperatorCall } from '../../recognition/calls';
import { resultOfType, type Library, type ResultType } from '../../recognition/results';
import { chainTakes } from '../added-error';
import { spell } from '../names';
import { prefixWithYield, type Proposal } from '../operator-code';
import { insertAt } from '../style';

/** The operator call that runs the generator around a node, and whether that generator is async. */
function runnerAround({ project }: LintedFile, node: ts.Node): (OperatorCall & { isAsync: boolean }) | undefined {
  const fn = enclosingFunction(node);
  const call = fn?.asteriskToken && useAsCallback(project, fn)?.call;
  return call && { ...call, isAsync: isAsync(fn) };
}

function isIterable({ members, isWhole }: ResultType, inAsyncGenerator: boolean): boolean {
  const iterator = inAsyncGenerator ? /^__@(i|asyncI)terator/ : /^__@iterator/;
  return isWhole && members.every((member) => member.getProperties().some(({ name }) => iterator.test(name)));
}

/**
 * `yield* save();`, for a Result that is a whole statement. If the generator's type does not allow its error, the
 * failure is turned into a defect where the library has those: `yield* Effect.orDie(save());`.
 */
export function yieldStatement(file: LintedFile, { node, kind, inArray, result }: Loss): Proposal | undefined {
  const { project } = file;
  const statement = ts.findAncestor(node, (one) => !ts.isExpression(one));
  const runner = runnerAround(file, node);
  if (!ts.isExpressionStatement(statement) || skipAwait(statement.expression) !== node) return undefined;
  if (kind === 'tested' || kind === 'neverSent' || inArray) return undefined;
  if (runner?.dialect !== result.dialect || runner.operator.yieldsThrough) return undefined;
  if ((runner.carrier.timing === 'lazy' || kind === 'neverRun') && runner.carrier !== result.carrier) return undefined;
  const needsAwait = !resultOfType(project, typeOf(project, statement.expression));
  if (!isIterable(result, runner.isAsync) || (needsAwait && !runner.isAsync)) return undefined;

  const [start, end] = [statement.getStart(), statement.expression.end];
  if (result.errors.every((error) => chainTakes(project, runner.node, error)))
    return { word: 'yield*', edits: [insertAt(start, needsAwait ? 'yield* await ' : 'yield* ')] };
  const orDie = spell(file, file.es(node), result, operatorFor(result.carrier, 'die')?.instead);
  const word = `yield* ${orDie?.code}`;
  return orDie && { word, edits: [...orDie.edits, insertAt(start, `${word}(`), insertAt(end, ')')] };
}

/** `const user = yield* findUser()`, for a Result that a generator stores and then uses as if it were its value. */
export function yieldStored(file: LintedFile, { node, result }: Loss): Proposal | undefined {
  const runner = runnerAround(file, node);
  const fits = runner?.carrier === result.carrier && isIterable(result, runner.isAsync);
  return fits && ts.isVariableDeclaration(node.parent) ? prefixWithYield(file, node) : undefined;
}

/** `return yield* new NotFound()`, for an error that is built in one of its library's generators. */
export function yieldError(file: LintedFile, node: ts.Node, { dialect }: Library): Proposal | undefined {
  const runner = runnerAround(file, node);
  const statement = node.parent;
  if (runner?.dialect !== dialect || skipWrappers(node) !== node || !ts.isExpressionStatement(statement))
    return undefined;
  const isLast = (statementsOf(statement.parent)?.at(-1) ?? statement) === statement;
  const edit = insertAt(file.es(node).range[0], isLast && !runner.operator.flattens ? 'return yield* ' : 'yield* ');
  return { word: 'yield*', edits: [edit] };
}

// Edits that replace a misuse with the call that was meant.
import * as ts from '../compiler';
import { argumentsOf, operatorFor, operatorNamed, type Carrier, type Operator } from '../dialects/model';
import { isMovable } from '../analysis/matching/movable-to-callback';
import type { Unwrap } from '../analysis/misuse/unguarded-unwraps';
import type { LintedFile } from '../host/linted-file';
import type { OperatorCall } from '../recognition/calls';
import { methodType } from '../recognition/operators';
import type { ResultType } from '../recognition/results';
import { callSignaturesOf } from '../compiler/types';
import { blockHandler, matchCallOn, parameterNames } from './match-call';
import { spell } from './names';
import { renameOperator, siblingOperator, spellRole, type Proposal } from './operator-code';
import { asOperand, asReceiver, indentOf, insertAt, replace, styleOf } from './style';

/** `r` becomes `r.isOk()`, `r.ok` or `isOk(r)`. */
export function testSuccess(file: LintedFile, subject: ts.Node, result: ResultType): Proposal | undefined {
  const { project, source } = file;
  const node = file.es(subject);
  if (result.carrier.timing !== 'eager') return undefined;
  for (const word of operatorFor(result.carrier, 'is-ok')?.names ?? []) {
    const type = methodType(project, subject, word);
    if (type)
      return {
        word,
        edits: [
          replace(node, `${asReceiver(source, node)}.${word}${callSignaturesOf(project, type).length > 0 ? '()' : ''}`),
        ],
      };
  }
  const guard = spellRole(file, subject, result, 'is-ok');
  return (
    guard && { word: guard.code, edits: [...guard.edits, replace(node, `${guard.code}(${source.getText(node)})`)] }
  );
}

const sameArguments = (a: Operator, b: Operator): boolean =>
  JSON.stringify(argumentsOf(a)) === JSON.stringify(argumentsOf(b));

/** The operator that does the same and waits for its callback. */
export function awaitingTwin({
  dialect,
  carrier,
  operator,
  receiver,
}: OperatorCall): { carrier: Carrier; name: string } | undefined {
  const isTwin = (other: Operator): boolean =>
    other.role === operator.role &&
    !!other.awaits &&
    !other.deferred === !operator.deferred &&
    sameArguments(other, operator);
  // A function can be swapped for that of the async Result, but a method has to stay on its receiver.
  const carriers = [
    carrier,
    ...(receiver || operator.role !== 'try' ? [] : dialect.carriers.filter(({ timing }) => timing !== 'eager')),
  ];
  return carriers.flatMap((one) =>
    one.operators.filter(isTwin).map(({ names: [name = ''] }) => ({ carrier: one, name })),
  )[0];
}

export function awaitCallback(file: LintedFile, call: OperatorCall): Proposal | undefined {
  const twin = awaitingTwin(call);
  if (!twin) return undefined;
  const spelling =
    twin.name === call.name ? spell(file, file.es(call.callee), { ...call, ...twin }, twin.name) : undefined;
  if (spelling)
    return { word: spelling.code, edits: [...spelling.edits, replace(file.es(call.callee), spelling.code)] };
  return renameOperator(file, call, twin.name, { ...call, ...twin });
}

/** Spells out the throw that an unwrap hides, or gives a default where there is no match. */
export function handleInstead(file: LintedFile, { call, result }: Unwrap): Proposal | undefined {
  const { source } = file;
  const { subject } = call;
  if (
    call.operator.role !== 'unwrap' ||
    !subject ||
    !result.isWhole ||
    source.getCommentsInside(file.es(call.node)).length > source.getCommentsInside(file.es(subject)).length
  )
    return undefined;
  const node = file.es(call.node);
  const match = matchCallOn(file, subject, result);
  if (match) {
    const names = parameterNames(file, call.node);
    const onError = blockHandler(file, call.node, names.err, [
      '// TODO: handle the error',
      `throw ${names.err}${styleOf(source).semi}`,
    ]);
    const text = match.write({ ok: { code: `(${names.ok}) => ${names.ok}` }, err: onError }, indentOf(source, node));
    return { word: match.word, edits: [...match.edits, replace(node, text)] };
  }
  const word = operatorFor(result.carrier, 'fallback')?.names[0];
  if (!word || !call.receiver || !methodType(file.project, call.receiver, word)) return undefined;
  return {
    word,
    edits: [replace(node, `${asReceiver(source, file.es(subject))}.${word}(/* TODO: give a default */ undefined)`)],
  };
}

/** Has the promise made inside the wrapper: by the wrapper that takes a function, or else in an async function. */
export function deferPromise(file: LintedFile, call: OperatorCall, promise: ts.Node): Proposal | undefined {
  const { source, project } = file;
  if (!isMovable(project, promise)) return undefined;
  const node = file.es(promise);
  const body = asOperand(source.getText(node), node);
  const { instead } = call.operator;
  const wrapper = instead === undefined ? undefined : operatorNamed(call.carrier, instead);
  const [, mapper] = call.args;
  const places = wrapper ? argumentsOf(wrapper) : [];
  const isMapperFirst = places[0] === 'mapper';
  // The wrapper can have one name as a free function and another as a static one.
  const renamed =
    instead === call.name
      ? { word: instead, edits: [] }
      : (siblingOperator(file, call, wrapper?.names ?? []) ?? renameOperator(file, call, instead));
  if (!wrapper || !renamed || (isMapperFirst && !mapper))
    return { word: 'an async function', edits: [replace(node, `(async () => ${body})()`)] };

  const swapped =
    isMapperFirst && mapper
      ? [replace(node, source.getText(file.es(mapper))), replace(file.es(mapper), `() => ${body}`)]
      : [replace(node, `() => ${body}`)];
  const run = wrapper.deferred ? [insertAt(file.es(call.node).range[1], '()')] : [];
  return { word: `\`${renamed.word}\``, edits: [...renamed.edits, ...swapped, ...run] };
}

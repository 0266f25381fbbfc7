// Edits that replace a misuse with the call that was meant.
import * as ts from '../compiler';
import { argumentsOf, operatorFor, operatorNamed, type Carrier, type Operator } from '../dialects/model';
import { isMovable } from '../analysis/prefer-match/movable-to-callback';
import type { Unwrap } from '../analysis/no-unsafe-unwrap/unguarded-unwraps';
import { isTap } from '../flow/roles';
import { chainTakes } from './added-error';
import type { LintedFile } from '../host/linted-file';
import type { OperatorCall } from '../recognition/calls';
import { methodType } from '../recognition/operators';
import type { ResultType } from '../recognition/results';
import { callSignaturesOf, isNever, isNullish, promisedType, returnTypesOf, typeOf } from '../compiler/types';
import { calledAs, typedName } from './advice';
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
function awaitingVariant({
  dialect,
  carrier,
  operator,
  receiver,
}: OperatorCall): { carrier: Carrier; name: string } | undefined {
  const isVariant = (other: Operator): boolean =>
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
    one.operators.filter(isVariant).map(({ names: [name = ''] }) => ({ carrier: one, name })),
  )[0];
}

/** Advice on turning a promise into a Result, for when no suggestion can do it. */
export function adviceToAwait(file: LintedFile, call: OperatorCall): string {
  const carriers = [call.carrier, ...call.dialect.carriers];
  const wrappers = carriers.flatMap((carrier) =>
    carrier.operators
      .filter((one) => one.role === 'try' && !one.deferred && (!!one.awaits || one.instead !== undefined))
      .map(({ names: [name] }) => ({ carrier, name })),
  );
  const [first] = wrappers;
  const wrapper = first && spell(file, file.es(call.node), { ...call, carrier: first.carrier }, first.name);
  const then = call.operator.role === 'generator' ? 'yield' : 'chain';
  return wrapper
    ? `Wrap the promise in \`${wrapper.code}\`, and ${then} that.`
    : `Turn the promise into a Result first, and ${then} that.`;
}

/** Names the replacement for `finally`, for a runner that never resumes a failed generator. */
export function adviceToCleanUp(runner: OperatorCall): string {
  const { finalizer } = runner.operator;
  return finalizer
    ? `Clean up with \`${siblingName(runner, finalizer)}\`.`
    : `Clean up after \`${calledAs(runner)}\` has returned.`;
}

/** Another function of the library, with the same qualifier as this call: `Effect.tryPromise` for `Effect.promise`. */
export function siblingName(call: OperatorCall, name: string): string {
  return calledAs(call).replace(/[^.]+$/, name);
}

/** Swaps a call for a catching wrapper of its argument, with an error mapper if that needs one. */
export function catchRejection(file: LintedFile, call: OperatorCall, name = ''): Proposal | undefined {
  const wrapper = operatorNamed(call.carrier, name);
  const [argument] = call.args;
  const renamed = chainTakes(file.project, call.node, undefined) ? renameOperator(file, call, name) : undefined;
  if (!wrapper || !argument || !renamed) return undefined;
  const [first, second] = argumentsOf(wrapper);
  const [start, end] = file.es(argument).range;
  const defer = call.callbacks[0]?.slot === 'data' && first !== 'promise' ? [insertAt(start, '() => ')] : [];
  const mapper = second === 'mapper' ? [insertAt(end, ', (cause) => /* TODO: name the error */ cause')] : [];
  return { word: renamed.word, edits: [...renamed.edits, ...defer, ...mapper] };
}

function resolvesToValue({ project }: LintedFile, callback: ts.Node): boolean {
  const promised = returnTypesOf(project, typeOf(project, callback)).map((type) => promisedType(project, type));
  return !promised.every((type) => type && (isNullish(type) || isNever(type)));
}

export function awaitCallback(file: LintedFile, call: OperatorCall, promise?: ts.Node): Proposal | undefined {
  const { carrier, operator, args } = call;
  if (operator.role === 'ok') {
    const catching = carrier.operators.find(({ role, instead }) => role === 'ok' && instead)?.instead;
    const isWhole = !promise || (args[0] === promise && isMovable(file.project, promise));
    return isWhole ? catchRejection(file, call, catching) : undefined;
  }
  // The awaiting variant of a tap accepts only a `Promise<void>`.
  if (promise || (isTap(operator.role) && call.callbacks.some(({ node }) => resolvesToValue(file, node))))
    return undefined;
  const variant = awaitingVariant(call);
  if (!variant) return undefined;
  const spelling =
    variant.name === call.name ? spell(file, file.es(call.callee), { ...call, ...variant }, variant.name) : undefined;
  if (spelling)
    return { word: spelling.code, edits: [...spelling.edits, replace(file.es(call.callee), spelling.code)] };
  return renameOperator(file, call, variant.name, { ...call, ...variant });
}

/** Replaces an unwrap with a match call that throws explicitly, or with a default if the library has no match. */
export function replaceUnwrap(file: LintedFile, { call, result }: Unwrap): Proposal | undefined {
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
    return {
      word: typedName(file, subject, result, 'match') ?? match.word,
      edits: [...match.edits, replace(node, text)],
    };
  }
  const word = operatorFor(result.carrier, 'fallback')?.names[0];
  if (!word || !call.receiver || !methodType(file.project, call.receiver, word)) return undefined;
  return {
    word,
    edits: [replace(node, `${asReceiver(source, file.es(subject))}.${word}(/* TODO: give a default */ undefined)`)],
  };
}

/** Moves the creation of the promise into a function that the wrapper calls, or else into an async function. */
export function deferPromise(file: LintedFile, call: OperatorCall, promise: ts.Node): Proposal | undefined {
  const { source, project } = file;
  if (!isMovable(project, promise)) return undefined;
  const node = file.es(promise);
  const body = asOperand(source.getText(node), node);
  const { instead } = call.operator;
  const wrapper = instead === undefined ? undefined : operatorNamed(call.carrier, instead);
  const [, mapper] = call.args;
  const parameters = wrapper ? argumentsOf(wrapper) : [];
  const isMapperFirst = parameters[0] === 'mapper';
  // The wrapper can have one name as a free function and another as a static one.
  const renamed =
    instead === call.name
      ? { word: calledAs(call), edits: [] }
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

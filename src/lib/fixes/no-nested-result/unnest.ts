// Edits that bring out what a wrapper, an error or a lazy match has hidden.
import * as ts from '../../compiler';
import { canComplete } from '../../flow/control/can-complete';
import { neverRuns, type Nesting, type NestingSite } from '../../analysis/no-nested-result/nested-results';
import type { WrappedValue } from '../../flow/wrapped-values';
import { chainTakes, isAmong } from '../added-error';
import { callOfCallee, isAsync, isFunction, possibleValuesOf, returnValuesOf } from '../../compiler/syntax';
import { membersOf, typeOf } from '../../compiler/types';
import { operatorFor, type Role } from '../../dialects/model';
import { structural } from '../../dialects/structural';
import type { LintedFile } from '../../host/linted-file';
import { callbackReturnsOfOperator, operatorTakes } from '../../recognition/callback-returns';
import { nextLinkOf } from '../../recognition/chains';
import { methodType } from '../../recognition/operators';
import { resultOfType } from '../../recognition/results';
import { eventualResultAt, resultAt } from '../../recognition/values';
import { calledAs, quotedName, typedName } from '../advice';
import { siblingName } from '../correct-misuse';
import { flattenNesting } from '../flatten';
import { importEdits, spell } from '../names';
import { prefixWithYield, renameOperator, spellConstructor, spellRole, type Proposal } from '../operator-code';
import { asReceiver, insertAt, replace, type Edit } from '../style';

const around = (file: LintedFile, node: ts.Node, before: string, after: string): Edit[] => [
  insertAt(file.es(node).range[0], before),
  insertAt(file.es(node).range[1], after),
];

/** Everything that the callback can give, unless it can also end with nothing. */
function returnedValuesOf({ project }: LintedFile, callback: ts.Node): ts.Node[] | undefined {
  if (!isFunction(callback)) return undefined;
  const canEnd = ts.isBlock(callback.body) && canComplete(project, callback.body);
  return canEnd || callback.type ? undefined : returnValuesOf(callback).flatMap(possibleValuesOf);
}

/** Whether the argument gives a Result like the inner one on every path, which the outer one can take on. */
function isAlwaysInner(file: LintedFile, { call, callback, inner }: Nesting): boolean {
  const { project } = file;
  if (inner.dialect !== call.dialect || call.dialect === structural || call.carrier.fixedError || !inner.isWhole)
    return false;
  const returned = isFunction(callback.node) ? returnedValuesOf(file, callback.node) : [];
  const results = returned?.map((node) => eventualResultAt(project, node)) ?? [undefined];
  return (
    results.every((result) => result?.isWhole && result.carrier === inner.carrier) &&
    [inner, ...results]
      .flatMap((result) => result?.errors ?? [])
      .every((error) => chainTakes(project, call.node, error))
  );
}

/** Adds the step that flattens what a wrapper gives. */
function flattenAfter(file: LintedFile, nesting: Nesting): Proposal | undefined {
  const { project } = file;
  const { call, inner } = nesting;
  const made = call.operator.deferred ? callOfCallee(call.node) : call.node;
  const outer = made && resultAt(project, made);
  const canJoin =
    outer?.carrier === inner.carrier || (outer?.carrier.timing === 'async' && inner.carrier.timing === 'eager');
  const isDirect = outer?.values.some((value) => resultOfType(project, value));
  if (!made || !outer || !canJoin || !isDirect || !isAlwaysInner(file, nesting)) return undefined;
  const { style = 'method' } = outer.carrier;
  if (style === 'method') {
    const word = operatorFor(outer.carrier, 'flat-map')?.names[0];
    const method = word && methodType(project, made, word);
    if (!word || !method) return undefined;
    const types = membersOf(project, method);
    const held = outer.values.flatMap((value) => resultOfType(project, value)?.carrier ?? []);
    if (!held.every((carrier) => operatorTakes(project, types, carrier))) return undefined;
    const isFixed = callbackReturnsOfOperator(project, types)[0]?.errors === 'fixed';
    if (isFixed && !inner.errors.every((error) => isAmong(project, error, outer.errors))) return undefined;
    return { word, edits: [insertAt(file.es(made).range[1], `.${word}((inner) => inner)`)] };
  }
  const flatten = style === 'data-first' ? spellRole(file, made, outer, 'flatten') : undefined;
  if (flatten) return { word: flatten.code, edits: [...flatten.edits, ...around(file, made, `${flatten.code}(`, ')')] };
  const flatMap = spellRole(file, made, outer, 'flat-map');
  const pipe = style === 'pipe' ? spell(file, file.es(made), outer, 'pipe') : undefined;
  if (!flatMap || (style === 'pipe' && !pipe)) return undefined;
  const edits = pipe
    ? around(file, made, `${pipe.code}(`, `, ${flatMap.code}((inner) => inner))`)
    : around(file, made, `${flatMap.code}(`, ', (inner) => inner)');
  return { word: flatMap.code, edits: [...importEdits(flatMap, pipe), ...edits] };
}

/**
 * The role that the callback of a map-error was meant to have. A Result that succeeds with nothing, or that success
 * steps follow, is a side effect such as `markFailed()`: to recover with it would turn the failure into a success.
 */
function intendedRole({ project }: LintedFile, { inner, call }: Nesting): Role | undefined {
  const isAction = inner.values.every(({ flags }) => flags & ts.TypeFlags.VoidLike);
  const isFollowed = nextLinkOf(project, call.node)?.steps.some((step) => step.call?.callbacks[0]?.slot === 'value');
  if (inner.values.length === 0 || !(isAction || isFollowed)) return 'recover';
  return inner.carrier.timing === 'lazy' ? 'tap-error' : undefined;
}

/** Whether a wrapper for promises is given a lazy Result, on which it calls `then` and so throws. */
function isNoPromise({ project }: LintedFile, nesting: Nesting): boolean {
  const { call, callback, inner, node, isCallback } = nesting;
  const isDirect = !isCallback && isFunction(callback.node) && !isAsync(callback.node) && !!resultAt(project, node);
  return isDirect && !!call.operator.awaits && inner.carrier === call.carrier && neverRuns(nesting);
}

/** `Effect.promise(() => save())` becomes `save()`. */
function removeWrapper(file: LintedFile, nesting: Nesting): Proposal | undefined {
  const { call, callback, node } = nesting;
  const whole = file.es(call.node);
  const isPlain = isFunction(callback.node) && callback.node.body === node && callback.node.parameters.length === 0;
  const canReplace = isPlain && call.callbacks.length === 1 && file.source.getCommentsInside(whole).length === 0;
  return canReplace && isAlwaysInner(file, nesting)
    ? { word: '', edits: [replace(whole, asReceiver(file.source, file.es(node)))] }
    : undefined;
}

/** Swaps a map-error for the operator that uses the Result from its callback. */
function useOnError(file: LintedFile, nesting: Nesting): Proposal | undefined {
  const { call, inner, callback } = nesting;
  const { carrier, operator } = call;
  const canJoin =
    carrier === inner.carrier || (!!call.receiver && carrier.timing === 'async' && inner.carrier.timing === 'eager');
  if (operator.role !== 'map-error' || !canJoin || (isFunction(callback.node) && isAsync(callback.node)))
    return undefined;
  const role = intendedRole(file, nesting);
  const renamed = role && renameOperator(file, call, operatorFor(carrier, role)?.names[0]);
  return renamed && operatorTakes(file.project, renamed.types, inner.carrier) && isAlwaysInner(file, nesting)
    ? renamed
    : undefined;
}

/** Swaps a lazy match for the one that runs the Results that its handlers return, and makes a success of each plain value. */
function runHandlers(file: LintedFile, { call }: Nesting): Proposal | undefined {
  const { project } = file;
  const returned = call.callbacks.map(({ node }) => (file.has(node) ? returnedValuesOf(file, node) : undefined));
  const all = returned.flatMap((nodes) => nodes ?? []).map((node) => ({ node, result: resultAt(project, node) }));
  const isMixed = all.some(({ result }) => result && (!result.isWhole || result.carrier !== call.carrier));
  const errors = all.flatMap(({ result }) => result?.errors ?? []);
  if (returned.includes(undefined) || isMixed || !errors.every((error) => chainTakes(project, call.node, error)))
    return undefined;
  const renamed = renameOperator(file, call, call.operator.instead);
  const succeed = spellConstructor(file, call.node, call, 'ok');
  if (!renamed || !succeed) return undefined;
  const plain = all.flatMap(({ node, result }) => (result ? [] : around(file, node, `${succeed.code}(`, ')')));
  return { word: renamed.word, edits: [...importEdits(renamed, plain.length > 0 ? succeed : undefined), ...plain] };
}

export function unnest(file: LintedFile, nesting: Nesting, site: NestingSite): Proposal | undefined {
  if (site === 'wrapper') return (isNoPromise(file, nesting) ? removeWrapper : flattenAfter)(file, nesting);
  if (site === 'mapError') return useOnError(file, nesting);
  if (site === 'handler') return runHandlers(file, nesting);
  const { call, inner } = nesting;
  if (site === 'ok' && !inner.errors.every((error) => chainTakes(file.project, call.node, error))) return undefined;
  return site === 'error' || site === 'promised' ? undefined : flattenNesting(file, nesting);
}

/** For a Result that no one operator of the outer one takes in. */
function adviceToConvert(file: LintedFile, nesting: Nesting): string {
  const { call, inner } = nesting;
  const name = `the ${inner.carrier.name}`;
  if (neverRuns(nesting)) return `Run ${name} in a step of its own.`;
  const fail = quotedName(file, call.node, call, 'err', 'one of the outer Result');
  return `${inner.carrier.timing === 'async' ? 'Await and test' : 'Test'} ${name}, and turn its failure into ${fail}.`;
}

/** The operator, as the user would write it, that takes in a Result like the outer one at this position. */
function flatteningOperatorFor(file: LintedFile, nesting: Nesting, site: NestingSite): string | undefined {
  const { call } = nesting;
  const { role, instead, flatTwin } = call.operator;
  const twin = site === 'handler' ? instead : flatTwin;
  if (twin) return siblingName(call, twin);
  if (site === 'mapError') return typedName(file, call.node, call, intendedRole(file, nesting) ?? 'recover');
  return typedName(file, call.node, call, role === 'fallback' ? 'recover' : 'flat-map');
}

export function adviceToUnnest(
  file: LintedFile,
  nesting: Nesting,
  site: NestingSite,
  edit: Proposal | undefined,
): string {
  const { call, inner } = nesting;
  if (site === 'error') return 'Give it a plain error.';
  if (site === 'promised') return 'Return it from a callback that is not `async`.';
  const isAlike =
    inner.dialect === call.dialect &&
    (inner.carrier === call.carrier || call.dialect === structural || call.carrier.timing === 'async');
  if (!edit && !isAlike) return adviceToConvert(file, nesting);
  if (site === 'generator') return 'Write `return yield*`.';
  if (site === 'ok') return 'Use it as it is.';
  if (site === 'wrapper' && isNoPromise(file, nesting)) return `It is not a promise, so remove \`${calledAs(call)}\`.`;
  const word = edit?.word ?? flatteningOperatorFor(file, nesting, site);
  if (!word) return adviceToConvert(file, nesting);
  if (site === 'mapError' && !intendedRole(file, nesting))
    return `Run it in \`${word}\`, and fail with the original error after it, or else the chain continues as a success.`;
  if (site === 'wrapper') return `Flatten it with \`${word}\` afterwards.`;
  return call.callbacks.length > 1 && site !== 'handler'
    ? `Return it from \`${word}\`, in a step of its own.`
    : `Use \`${word}\`.`;
}

/** Fails with an error that was made the value of a success. */
export function failWith(file: LintedFile, { call, node, callback }: WrappedValue): Proposal | undefined {
  const { project } = file;
  if (!chainTakes(project, call.node, typeOf(project, node))) return undefined;
  if (call.operator.role === 'generator')
    return ts.isReturnStatement(node.parent) ? prefixWithYield(file, node) : undefined;
  const isWhole = call.operator.role === 'ok' && callback.slot === 'data' && callback.node === node;
  return isWhole ? renameOperator(file, call, operatorFor(call.carrier, 'err')?.names[0]) : undefined;
}

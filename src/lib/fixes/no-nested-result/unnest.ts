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
import { methodType } from '../../recognition/operators';
import { resultOfType } from '../../recognition/results';
import { eventualResultAt, resultAt } from '../../recognition/values';
import { quotedName, typedName } from '../advice';
import { siblingName } from '../correct-misuse';
import { flattenNesting } from '../flatten';
import { importEdits, spell } from '../names';
import { renameOperator, spellConstructor, spellRole, type Proposal } from '../operator-code';
import { insertAt, type Edit } from '../style';

const around = (file: LintedFile, node: ts.Node, before: string, after: string): Edit[] => [
  insertAt(file.es(node).range[0], before),
  insertAt(file.es(node).range[1], after),
];

/** Everything that the callback can give, unless it can also end with nothing. */
function answersOf({ project }: LintedFile, callback: ts.Node): ts.Node[] | undefined {
  if (!isFunction(callback)) return undefined;
  const canEnd = ts.isBlock(callback.body) && canComplete(project, callback.body);
  return canEnd || callback.type ? undefined : returnValuesOf(callback).flatMap(possibleValuesOf);
}

/** Whether the argument gives a Result like the inner one on every path, which the outer one can take on. */
function isAlwaysInner(file: LintedFile, { call, callback, inner }: Nesting): boolean {
  const { project } = file;
  if (inner.dialect !== call.dialect || call.dialect === structural || call.carrier.fixedError || !inner.isWhole)
    return false;
  const answers = isFunction(callback.node) ? answersOf(file, callback.node) : [];
  const results = answers?.map((node) => eventualResultAt(project, node)) ?? [undefined];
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

/** An action that succeeds with nothing was meant as a side effect, and any other as a way to recover. */
function roleMeant({ inner }: Nesting): Role {
  const isAction = inner.values.length > 0 && inner.values.every(({ flags }) => flags & ts.TypeFlags.VoidLike);
  return isAction && inner.carrier.timing === 'lazy' ? 'tap-error' : 'recover';
}

/** Swaps a map-error for the operator that uses the Result from its callback. */
function useOnError(file: LintedFile, nesting: Nesting): Proposal | undefined {
  const { call, inner, callback } = nesting;
  const { carrier, operator } = call;
  const canJoin =
    carrier === inner.carrier || (!!call.receiver && carrier.timing === 'async' && inner.carrier.timing === 'eager');
  if (operator.role !== 'map-error' || !canJoin || (isFunction(callback.node) && isAsync(callback.node)))
    return undefined;
  const renamed = renameOperator(file, call, operatorFor(carrier, roleMeant(nesting))?.names[0]);
  return renamed && operatorTakes(file.project, renamed.types, inner.carrier) && isAlwaysInner(file, nesting)
    ? renamed
    : undefined;
}

/** Swaps a lazy match for the one that runs its handlers' answers, and makes a success of each plain answer. */
function runHandlers(file: LintedFile, { call }: Nesting): Proposal | undefined {
  const { project } = file;
  const answers = call.callbacks.map(({ node }) => (file.has(node) ? answersOf(file, node) : undefined));
  const all = answers.flatMap((nodes) => nodes ?? []).map((node) => ({ node, result: resultAt(project, node) }));
  const isMixed = all.some(({ result }) => result && (!result.isWhole || result.carrier !== call.carrier));
  const errors = all.flatMap(({ result }) => result?.errors ?? []);
  if (answers.includes(undefined) || isMixed || !errors.every((error) => chainTakes(project, call.node, error)))
    return undefined;
  const renamed = renameOperator(file, call, call.operator.instead);
  const succeed = spellConstructor(file, call.node, call, 'ok');
  if (!renamed || !succeed) return undefined;
  const plain = all.flatMap(({ node, result }) => (result ? [] : around(file, node, `${succeed.code}(`, ')')));
  return { word: renamed.word, edits: [...importEdits(renamed, plain.length > 0 ? succeed : undefined), ...plain] };
}

export function unnest(file: LintedFile, nesting: Nesting, place: NestingSite): Proposal | undefined {
  if (place === 'wrapper') return flattenAfter(file, nesting);
  if (place === 'mapError') return useOnError(file, nesting);
  if (place === 'handler') return runHandlers(file, nesting);
  const { call, inner } = nesting;
  if (place === 'ok' && !inner.errors.every((error) => chainTakes(file.project, call.node, error))) return undefined;
  return place === 'error' || place === 'promised' ? undefined : flattenNesting(file, nesting);
}

/** For a Result that no one operator of the outer one takes in. */
function adviceToConvert(file: LintedFile, nesting: Nesting): string {
  const { call, inner } = nesting;
  const name = `the ${inner.carrier.name}`;
  if (neverRuns(nesting)) return `Run ${name} in a step of its own.`;
  const fail = quotedName(file, call.node, call, 'err', 'one of the outer Result');
  return `${inner.carrier.timing === 'async' ? 'Await and test' : 'Test'} ${name}, and turn its failure into ${fail}.`;
}

/** The operator, as the user would write it, that takes in a Result like the outer one at this place. */
function mendFor(file: LintedFile, nesting: Nesting, place: NestingSite): string | undefined {
  const { call } = nesting;
  const { role, instead, flatTwin } = call.operator;
  const twin = place === 'handler' ? instead : flatTwin;
  if (twin) return siblingName(call, twin);
  if (place === 'mapError') return typedName(file, call.node, call, roleMeant(nesting));
  return typedName(file, call.node, call, role === 'fallback' ? 'recover' : 'flat-map');
}

export function adviceToUnnest(
  file: LintedFile,
  nesting: Nesting,
  place: NestingSite,
  edit: Proposal | undefined,
): string {
  const { call, inner } = nesting;
  if (place === 'error') return 'Give it a plain error.';
  if (place === 'promised') return 'Return it from a callback that is not `async`.';
  const isAlike =
    inner.dialect === call.dialect &&
    (inner.carrier === call.carrier || call.dialect === structural || call.carrier.timing === 'async');
  if (!edit && !isAlike) return adviceToConvert(file, nesting);
  if (place === 'generator') return 'Write `return yield*`.';
  if (place === 'ok') return 'Use it as it is.';
  const word = edit?.word ?? mendFor(file, nesting, place);
  if (!word) return adviceToConvert(file, nesting);
  if (place === 'wrapper') return `Flatten it with \`${word}\` afterwards.`;
  return call.callbacks.length > 1 && place !== 'handler'
    ? `Return it from \`${word}\`, in a step of its own.`
    : `Use \`${word}\`.`;
}

/** Fails with an error that was made the value of a success. */
export function failWith(file: LintedFile, { call, node, callback }: WrappedValue): Proposal | undefined {
  const { project } = file;
  if (!chainTakes(project, call.node, typeOf(project, node))) return undefined;
  if (call.operator.role === 'generator')
    return ts.isReturnStatement(node.parent)
      ? { word: 'yield*', edits: [insertAt(file.es(node).range[0], 'yield* ')] }
      : undefined;
  const isWhole = call.operator.role === 'ok' && callback.slot === 'data' && callback.node === node;
  return isWhole ? renameOperator(file, call, operatorFor(call.carrier, 'err')?.names[0]) : undefined;
}

// Lists of Results that are kept, while some or all of the Results in them are never reached.
import * as ts from '../../compiler';
import { definitionOf, symbolOf, variableOf } from '../../compiler/symbols';
import { skipWrappers, callOfCallee, memberOf, referenceText, skipAwait } from '../../compiler/syntax';
import { knownTrack } from '../../recognition/results';
import { lossesIn, type Loss } from '../../flow/failures/dropped-values';
import type { Search } from './fate';
import { readsOf, usesOfValue, type Layer } from './uses';

/** What `Promise.all` or `Promise.allSettled` puts around each outcome, if the call is one of them. */
export function layersOfJoin(call: ts.Node): Layer[] | undefined {
  const name = ts.isCallExpression(call) ? referenceText(call.expression) : undefined;
  if (name === 'Promise.all') return [];
  return name === 'Promise.allSettled' ? ['settled'] : undefined;
}

/** The expressions that a join is given, where they are written out. */
export function slotsOfJoin(call: ts.Node): readonly ts.Node[] | undefined {
  const [list] = layersOfJoin(call) && ts.isCallExpression(call) ? call.arguments.map(skipWrappers) : [];
  return ts.isArrayLiteralExpression(list) && !list.elements.some(ts.isSpreadElement) ? list.elements : undefined;
}

function isNeverReached(search: Search, list: ts.Node, layers: readonly Layer[]): boolean {
  const uses = usesOfValue(search, list, layers);
  return uses.length > 0 && uses.every(({ kind }) => kind === 'blind');
}

/** The losses in `Promise.all(...)` or `Promise.allSettled(...)` that nothing takes from its answer. */
export function leftInJoin(search: Search, call: ts.CallExpression): Loss[] {
  const around = layersOfJoin(call);
  if (!around) return [];
  const slots = slotsOfJoin(call);
  const left = slots?.filter((_, slot) => isNeverReached(search, call, [slot, ...around]));
  return (left ?? (isNeverReached(search, call, ['list', ...around]) ? [call] : [])).flatMap((node) =>
    lossesIn(search, node),
  );
}

/** What is put in a list that a variable is defined as, at once or by `push`. */
function filledWith(search: Search, variable: ts.Identifier, list: ts.Node): ts.Node[] {
  const pushes = readsOf(search, variable).flatMap(
    ({ parent }) => (memberOf(parent)?.name === 'push' && callOfCallee(parent)) || [],
  );
  return [list, ...pushes.flatMap((call) => [...call.arguments])].filter((node) => !referenceText(skipAwait(node)));
}

/** The losses in any other list whose length is read here, if nothing more of it is. */
export function onlyCounted(search: Search, counted: ts.Node): Loss[] {
  const { project } = search;
  const node = skipAwait(counted);
  const variable = variableOf(project, node);
  const made = variable ? definitionOf(project, symbolOf(project, node)) : node;
  const list = made && skipAwait(made);
  const isMade = ts.isCallExpression(list) ? !layersOfJoin(list) : ts.isArrayLiteralExpression(list);
  if (!list || !isMade || list.getSourceFile() !== node.getSourceFile() || !isNeverReached(search, list, ['list']))
    return [];
  // To count a list of failures is to notice them.
  const isMixed = (loss: Loss): boolean =>
    (loss.inArray || loss.node !== list) && loss.kind === 'dropped' && knownTrack(loss.result) !== 'err';
  return (variable ? filledWith(search, variable, list) : [list])
    .flatMap((one) => lossesIn(search, one))
    .filter(isMixed);
}

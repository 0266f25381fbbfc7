// Lists of Results that are kept, while some or all of the Results in them are never reached.
import * as ts from '../../compiler';
import { definitionOf, symbolOf } from '../../compiler/symbols';
import { bare, pathOf, settled } from '../../compiler/syntax';
import { knownTrack } from '../../recognition/results';
import { lossesIn, type Loss } from './dropped-values';
import type { Search } from './fate';
import { usesOfValue, type Layer } from './uses';

/** What `Promise.all` or `Promise.allSettled` puts around each outcome, if the call is one of them. */
export function layersOfJoin(call: ts.Node): Layer[] | undefined {
  const name = ts.isCallExpression(call) ? pathOf(call.expression) : undefined;
  if (name === 'Promise.all') return [];
  return name === 'Promise.allSettled' ? ['settled'] : undefined;
}

/** The expressions that a join is given, where they are written out. */
export function slotsOfJoin(call: ts.Node): readonly ts.Node[] | undefined {
  const [list] = layersOfJoin(call) && ts.isCallExpression(call) ? call.arguments.map(bare) : [];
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

/** The losses in any other list whose length is read here, if nothing more of it is. */
export function onlyCounted(search: Search, counted: ts.Node): Loss[] {
  const node = settled(counted);
  const made = ts.isIdentifier(node) ? definitionOf(search.project, symbolOf(search.project, node)) : node;
  const list = made && settled(made);
  if (!ts.isCallExpression(list) || layersOfJoin(list) || list.getSourceFile() !== node.getSourceFile()) return [];
  // To count a list of failures is to notice them.
  const isMixed = ({ inArray, result }: Loss): boolean => inArray && knownTrack(result) !== 'err';
  return isNeverReached(search, list, ['list']) ? lossesIn(search, list).filter(isMixed) : [];
}

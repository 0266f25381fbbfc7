// Lists of Results that are kept, while some or all of the Results in them are never read.
import * as ts from '../../compiler';
import { isBindingName } from '../../compiler/patterns';
import { skipWrappers } from '../../compiler/syntax';
import type { LossContext } from '../../flow/failures/context';
import { placesOf, syntaxSourcesOf } from '../../flow/syntax/backward';
import { builtInNamedAt } from '../../flow/syntax/built-ins';
import type { Path } from '../../flow/syntax/search';
import { localUsesOf } from '../../flow/uses';
import type { Project } from '../../recognition/project';
import { knownTrack } from '../../recognition/results';
import { type Loss, lossesIn } from './dropped-values';

/** Whether the list is used, and only ever for something other than the Result at this path. */
function isNeverRead(project: Project, node: ts.Node, path: Path): boolean {
  const uses = localUsesOf(project, { node, path });
  const isUnreadName = (use: (typeof uses)[number]): boolean => use.kind === 'discarded' && isBindingName(use.node);
  return (
    uses.some(({ kind }) => kind === 'container') && uses.every((use) => use.kind === 'container' || isUnreadName(use))
  );
}

/** The layers that `Promise.all` or `Promise.allSettled` puts around each value inside its list. */
function layersOfJoin(node: ts.Node): Path | undefined {
  const [first, ...rest] = builtInNamedAt(node)?.keeps ?? [];
  return first === 'index' ? (rest as Path) : undefined;
}

/** The expressions that `Promise.all` or `Promise.allSettled` is given, if they are written out. */
export function slotsOfJoin(node: ts.Node): readonly ts.Node[] | undefined {
  const [list] = layersOfJoin(node) && ts.isCallExpression(node) ? node.arguments.map(skipWrappers) : [];
  return ts.isArrayLiteralExpression(list) && !list.elements.some(ts.isSpreadElement) ? list.elements : undefined;
}

/** The Results in `Promise.all(...)` or `Promise.allSettled(...)` that nothing takes from what it resolves to. */
export function unreadInJoin(context: LossContext, call: ts.CallExpression): Loss[] {
  const layers = layersOfJoin(call);
  if (!layers) return [];
  const slots = slotsOfJoin(call)?.filter((_, index) => isNeverRead(context.project, call, [index, ...layers]));
  const unread = slots ?? (isNeverRead(context.project, call, ['list', ...layers]) ? [call] : []);
  return unread.flatMap((node) => lossesIn(context, node));
}

/** The Results in any other list whose length is read here, if nothing else of it is. */
export function onlyCounted(context: LossContext, counted: ts.Node): Loss[] {
  const { project } = context;
  const [place] = placesOf(counted, ['list']);
  const [variable] = place && ts.isIdentifier(place.node) ? (syntaxSourcesOf(project, place) ?? []) : [];
  const values = (variable ? syntaxSourcesOf(project, variable) : place && [place]) ?? [];
  const made = values.filter(
    ({ node }) => (ts.isCallExpression(node) || ts.isArrayLiteralExpression(node)) && !layersOfJoin(node),
  );
  const list = variable ?? place;
  if (!list || made.length === 0 || !isNeverRead(project, list.node, ['list'])) return [];
  // Counting a list of failures does handle them.
  return made.flatMap(({ node, path }) =>
    lossesIn(context, node).filter(
      (loss) => (loss.inArray || path.length === 0) && loss.kind === 'dropped' && knownTrack(loss.result) !== 'err',
    ),
  );
}

// A round trip costs about as much as ten answers that travel together. Rules ask about the same places in every file,
// such as a call that is a statement, so the places that they asked about in earlier files are asked about at once.
import type { Node, SourceFile } from '../nodes';
import { nodesOf } from '../syntax';
import { ask } from './ask';

/** A place is asked about ahead of need when at least this share of its nodes have been asked about. */
const WORTH_IT = 0.1;

/** The kinds of a node, its parent and its grandparent, and whether it is its parent's first child. */
function placeOf({ kind, parent, pos }: Node): number {
  const around = ((parent.parent as Node | undefined)?.kind ?? 0) * 512 + parent.kind;
  return (around * 512 + kind) * 2 + (pos === parent.pos ? 1 : 0);
}

let latest: { file: SourceFile; byPlace: Map<number, Node[]> } | undefined;

function nodesByPlace(file: SourceFile): ReadonlyMap<number, readonly Node[]> {
  if (latest?.file === file) return latest.byPlace;
  const byPlace = new Map<number, Node[]>();
  for (const node of nodesOf(file)) {
    const place = placeOf(node);
    if (!byPlace.get(place)?.push(node)) byPlace.set(place, [node]);
  }
  latest = { file, byPlace };
  return byPlace;
}

export interface Batched<Answer> {
  readonly answer: (node: Node) => Answer;
  /** Says which file the next questions are mostly about. */
  readonly turnTo: (file: SourceFile) => void;
}

export function inBatches<Answer>(question: (nodes: readonly Node[]) => readonly Answer[]): Batched<Answer> {
  const answers = new Map<Node, Answer>();
  const early = new Map<Node, Answer>();
  /** For each place that has been asked about: how many such nodes there were since, and how many of them were asked about. */
  const places = new Map<number, { nodes: number; asked: number }>();
  let current: SourceFile | undefined;
  let isFetched = false;

  function likelyIn(file: SourceFile): Node[] {
    const likely: Node[] = [];
    for (const [key, nodes] of nodesByPlace(file)) {
      const place = places.get(key);
      if (!place) continue;
      if (place.asked > 2 && place.asked >= place.nodes * WORTH_IT) for (const node of nodes) likely.push(node);
      place.nodes += nodes.length;
    }
    return likely;
  }

  function fetch(node: Node): void {
    const isFirst = !isFetched && node.getSourceFile() === current;
    const nodes = isFirst ? [node, ...likelyIn(node.getSourceFile())] : [node];
    isFetched ||= isFirst;
    ask(() => question(nodes)).forEach((answer, index) => early.set(nodes[index] as Node, answer));
  }

  return {
    answer(node) {
      const known = answers.get(node) as Answer;
      if (known !== undefined || answers.has(node)) return known;
      if (!early.has(node)) fetch(node);
      if (node.parent && node.getSourceFile() === current) {
        const key = placeOf(node);
        const place = places.get(key) ?? { nodes: 0, asked: 0 };
        places.set(key, place);
        place.asked += 1;
      }
      const answer = early.get(node) as Answer;
      answers.set(node, answer);
      return answer;
    },
    turnTo(file) {
      if (file === current) return;
      [current, isFetched] = [file, false];
      early.clear();
    },
  };
}

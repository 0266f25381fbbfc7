// A round trip costs about as much as ten answers that travel together. Rules ask about the same places in every file,
// such as a call that is a statement, so the places that they asked about in earlier files are asked about at once.
import type { Node, SourceFile } from '../nodes';
import { nodesOf } from '../syntax';
import { ask } from './ask';

/** A place is asked about ahead of need when at least this share of its nodes have been asked about. */
const WORTH_IT = 0.15;

/** A node's kind and its parent's, and whether it is the parent's first child. */
const placeOf = ({ kind, parent, pos }: Node): number => (parent.kind * 512 + kind) * 2 + (pos === parent.pos ? 1 : 0);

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
    const worthwhile = new Set(
      [...places].filter(([, { nodes, asked }]) => asked >= nodes * WORTH_IT && asked > 3).map(([key]) => key),
    );
    return nodesOf(file).filter((node) => {
      const key = placeOf(node);
      const place = places.get(key);
      if (place) place.nodes += 1;
      return worthwhile.has(key) && !answers.has(node);
    });
  }

  function fetch(node: Node): void {
    const isFirst = !isFetched && node.getSourceFile() === current;
    const nodes = isFirst ? [node, ...likelyIn(node.getSourceFile())] : [node];
    isFetched ||= isFirst;
    ask(() => question(nodes)).forEach((answer, index) => early.set(nodes[index] as Node, answer));
  }

  return {
    answer(node) {
      if (answers.has(node)) return answers.get(node) as Answer;
      if (!early.has(node)) fetch(node);
      if (node.parent && node.getSourceFile() === current) {
        const place = places.get(placeOf(node)) ?? { nodes: 0, asked: 0 };
        places.set(placeOf(node), place);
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

// Where on ESLint's code paths some chosen nodes run, and what can follow them.
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { addTo, firstAfter } from '../../compiler/lists';

type Segment = TSESLint.CodePathSegment;

interface PathPosition {
  readonly segments: readonly Segment[];
  /** Places in one segment run in this order. */
  readonly order: number;
}

/** What a search does at a node that it runs into. */
export type PathDecision = 'found' | 'stop' | 'go on';

export interface PathQuery {
  /** The nodes that matter. Each must have been marked. */
  readonly nodes: readonly TSESTree.Node[];
  readonly at: (node: TSESTree.Node) => PathDecision;
  /** Also asked about each statement that was marked as a possible exit. */
  readonly isExit?: (statement: TSESTree.Node) => boolean;
  /** Whether reaching the end of the function without a throw is a find. */
  readonly findsEnd?: boolean;
  /** Whether the search stays out of `catch` blocks. */
  readonly skipsCatch?: boolean;
}

export interface Paths {
  readonly listeners: TSESLint.RuleListener;
  /** Notes that the node runs at this point of the traversal. */
  mark(node: TSESTree.Node): void;
  markExit(statement: TSESTree.Node): void;
  isMarked(node: TSESTree.Node): boolean;
  /** Makes a search, which tells whether some path from a node leads to a find. */
  searchFor(search: PathQuery): (start: TSESTree.Node) => boolean;
}

export function recordPaths(): Paths {
  const stack: Set<Segment>[] = [];
  const positions = new Map<TSESTree.Node, PathPosition>();
  const exits = new Map<Segment, TSESTree.Node[]>();
  const catches = new Set<Segment>();
  const ends = new Set<Segment>();
  const mark = (node: TSESTree.Node): void =>
    void positions.set(node, { segments: [...(stack.at(-1) ?? [])], order: positions.size });
  const orderOf = (node: TSESTree.Node): number => positions.get(node)?.order ?? -1;

  function searchFor({ nodes, at, isExit, findsEnd, skipsCatch }: PathQuery): (start: TSESTree.Node) => boolean {
    const bySegment = new Map<Segment, TSESTree.Node[]>();
    for (const node of nodes.toSorted((a, b) => orderOf(a) - orderOf(b))) {
      for (const segment of positions.get(node)?.segments ?? []) addTo(bySegment, segment, node);
    }

    function cross(segment: Segment, after: number): PathDecision {
      const candidates = bySegment.get(segment) ?? [];
      for (let index = firstAfter(candidates, after, orderOf); index < candidates.length; index += 1) {
        const verdict = at(candidates[index] as TSESTree.Node);
        if (verdict !== 'go on') return verdict;
      }
      if (isExit && exits.get(segment)?.some((node) => orderOf(node) > after && isExit(node))) return 'stop';
      // The file's own path has not ended yet, so its last segments are the current ones.
      return findsEnd && (ends.has(segment) || stack[0]?.has(segment)) ? 'found' : 'go on';
    }

    return (start) => {
      const queue = (positions.get(start)?.segments ?? []).map((segment) => ({ segment, after: orderOf(start) }));
      const visited = new Set<Segment>();
      for (const { segment, after } of queue) {
        const verdict = cross(segment, after);
        if (verdict === 'found') return true;
        for (const next of verdict === 'stop' ? [] : segment.nextSegments) {
          if (!visited.has(next) && !(skipsCatch && catches.has(next))) queue.push({ segment: next, after: -1 });
          visited.add(next);
        }
      }
      return false;
    };
  }

  const listeners = {
    onCodePathStart: () => void stack.push(new Set()),
    onCodePathEnd(path: TSESLint.CodePath) {
      stack.pop();
      for (const segment of path.returnedSegments) ends.add(segment);
    },
    onCodePathSegmentStart(segment: Segment, node: TSESTree.Node) {
      stack.at(-1)?.add(segment);
      if ((node.type as string) === 'CatchClause') catches.add(segment);
    },
    onCodePathSegmentEnd: (segment: Segment) => void stack.at(-1)?.delete(segment),
  };

  return {
    listeners: listeners as unknown as TSESLint.RuleListener,
    mark,
    markExit(statement) {
      mark(statement);
      for (const segment of stack.at(-1) ?? []) addTo(exits, segment, statement);
    },
    isMarked: (node) => positions.has(node),
    searchFor,
  };
}

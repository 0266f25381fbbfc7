// Predicts which nodes the rules will ask about. Rules treat nodes in the same syntactic position alike, such as all
// calls that are statements or all receivers of `.map`, so the questions about earlier files show what to ask together.
import * as ts from '..';
import { ofKind } from '../enums';
import { addTo, fastFlatMap } from '../lists';
import { descendants, enclosingFunction, nameOf, nodesOf } from '../syntax';

/** A round trip to the compiler costs about as much as this many questions that travel together. */
const ROUND_TRIP_COST = 5;

/** After this many round trips for one position in one file, the rest are asked about together. */
const MAX_SINGLES = 3;

type Position = number | string;

const isTransparent: (node: ts.Node) => boolean = ofKind('AwaitExpression', 'ParenthesizedExpression');

/** The kinds that are asked about often enough to be worth an index. */
const isIndexed: (node: ts.Node) => boolean = ofKind(
  'Identifier',
  'PropertyAccessExpression',
  'ElementAccessExpression',
  'CallExpression',
  'NewExpression',
  'ArrowFunction',
  'AwaitExpression',
  'YieldExpression',
  'TypeReference',
);

/** Tells a callee from an argument, and the left side of an operator from the right. */
export const isFirstChild = (node: ts.Node): boolean => node.pos === node.parent.pos;

/** A key made of the kinds of the node and its parent, and of the name of the member or the callee beside it. */
function positionOf(node: ts.Node): Position {
  let outer = node;
  while (isTransparent(outer.parent)) outer = outer.parent;
  const { parent } = outer;
  const kinds = ((node.kind << 9) | parent.kind) * 2 + Number(isFirstChild(outer));
  if (ts.isPropertyAccessExpression(parent)) return `${kinds} ${parent.name.text}`;
  if (ts.isVariableDeclaration(parent))
    return ts.isSourceFile(parent.parent.parent.parent) ? `${kinds} top level` : kinds;
  // The rules pass over assertions, so those and their arguments are kept apart from other calls.
  const call = [parent, node].find(ts.isCallExpression);
  const callee = call && nameOf(call.expression);
  if (callee && /^(expect$|to[A-Z])/.test(callee)) return `${kinds} assertion`;
  return call === parent && ts.isPropertyAccessExpression(call.expression) ? `${kinds} ${callee}` : kinds;
}

/** The nodes of the linted file by their position. */
export type Positions = ReadonlyMap<Position, readonly ts.Node[]>;

export function positionsIn(file: ts.SourceFile): Positions {
  const positions = new Map<Position, ts.Node[]>();
  // Named imports are asked about once for all files.
  for (const node of nodesOf(file))
    if (isIndexed(node) && !ts.isImportSpecifier(node.parent)) addTo(positions, positionOf(node), node);
  return positions;
}

function inSamePosition(nodes: readonly ts.Node[], node: ts.Node): ts.Node[] {
  const [{ kind }, position] = [node, positionOf(node)];
  return nodes.filter((one) => one.kind === kind && positionOf(one) === position);
}

/** Outside the linted file only the same function is searched, so that the rest of that file need not be checked. */
export function similarNodesNear(node: ts.Node): ts.Node[] {
  const file = node.getSourceFile();
  const owner = ts.isTypeNode(node) && !file.isDeclarationFile ? file : enclosingFunction(node);
  return owner ? inSamePosition(descendants(owner), node) : [];
}

/** The same position with any name. */
const withoutName = (position: Position): number =>
  typeof position === 'number' ? position : Number.parseInt(position);

interface Counts {
  nodes: number;
  asked: number;
}

/** How often one kind of question is asked about the nodes in each position. */
export class Demand {
  /** The counts for the files before this one. */
  private readonly totals = new Map<Position, Counts>();
  /** The same for each name in the first file that had it. They predict the demand for the next new name. */
  private readonly totalsForNewNames = new Map<Position, Counts>();
  private readonly askedHere = new Map<Position, number>();
  private positions: Positions = new Map();

  /** Returns the nodes of the new file that are likely to be asked about. */
  startFile(positions: Positions): ts.Node[] {
    for (const [position, { length }] of this.positions) {
      const asked = this.askedHere.get(position) ?? 0;
      if (!this.totals.has(position)) add(this.totalsForNewNames, withoutName(position), length, asked);
      add(this.totals, position, length, asked);
    }
    this.askedHere.clear();
    this.positions = positions;
    return fastFlatMap([...positions], ([position, nodes]) => {
      const counts = this.totals.get(position) ?? this.totalsForNewNames.get(withoutName(position));
      return counts && counts.asked * ROUND_TRIP_COST >= counts.nodes ? nodes : [];
    });
  }

  /** Counts a question about a node of the linted file. */
  count(node: ts.Node): void {
    const position = isIndexed(node) ? positionOf(node) : undefined;
    if (position !== undefined) this.askedHere.set(position, (this.askedHere.get(position) ?? 0) + 1);
  }

  /** The nodes that are worth asking about together with one that was not predicted. */
  companionsOf(node: ts.Node): readonly ts.Node[] {
    const position = node.parent && positionOf(node);
    if (!isIndexed(node)) return position ? inSamePosition(nodesOf(node.getSourceFile()), node) : [];

    // A position that is seldom asked about gets a batch once its round trips have cost as much as one.
    const [asked = 0, similar = []] = [this.askedHere.get(position), this.positions.get(position)];
    const isWorthBatch = asked * ROUND_TRIP_COST >= similar.length || asked > MAX_SINGLES;
    return isWorthBatch || !this.totals.has(position) ? similar : [];
  }
}

function add(totals: Map<Position, Counts>, position: Position, nodes: number, asked: number): void {
  const counts = totals.get(position) ?? { nodes: 0, asked: 0 };
  totals.set(position, { nodes: counts.nodes + nodes, asked: counts.asked + asked });
}

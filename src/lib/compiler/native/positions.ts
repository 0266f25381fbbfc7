// Predicts which nodes the rules will ask about. Rules treat nodes in the same syntactic position alike, such as all
// calls that are statements or all receivers of `.map`, so the questions about earlier files show what to ask together.
import * as ts from '..';
import { ofKind } from '../enums';
import { addTo } from '../lists';
import { descendants, enclosingFunction, nameOf, nodesOf } from '../syntax';

/** A round trip to the compiler costs about as much as this many questions that travel together. */
const ROUND_TRIP_COST = 5;

/** After this many round trips for one position in one file, the rest are asked about together. */
const MAX_SINGLES = 8;

type Position = number | string;

const isTransparent: (node: ts.Node) => boolean = ofKind('AwaitExpression', 'ParenthesizedExpression');

/** Named imports are asked about once for all files. */
const isImportSpecifier: (node: ts.Node) => boolean = ofKind('ImportSpecifier');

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
  for (const node of nodesOf(file))
    if (isIndexed(node) && !isImportSpecifier(node.parent)) addTo(positions, positionOf(node), node);
  return positions;
}

/** Outside the linted file only the same function is searched, so that the rest of that file need not be checked. */
export function similarNodesNear(node: ts.Node): ts.Node[] {
  const file = node.getSourceFile();
  const owner = ts.isTypeNode(node) && !file.isDeclarationFile ? file : enclosingFunction(node);
  const { kind } = node;
  return owner ? descendants(owner).filter((one) => one.kind === kind && positionOf(one) === positionOf(node)) : [];
}

/** How often one kind of question is asked about the nodes in each position. */
export class Demand {
  /** The counts for the files before this one. */
  private readonly totals = new Map<Position, { nodes: number; asked: number }>();
  private readonly askedHere = new Map<Position, number>();
  private positions: Positions = new Map();

  /** Returns the nodes of the new file that are likely to be asked about. */
  startFile(positions: Positions): ts.Node[] {
    for (const [position, { length }] of this.positions) {
      const asked = this.askedHere.get(position) ?? 0;
      const total = this.totals.get(position) ?? (asked > 0 ? { nodes: 0, asked: 0 } : undefined);
      if (total) this.totals.set(position, { nodes: total.nodes + length, asked: total.asked + asked });
    }
    this.askedHere.clear();
    this.positions = positions;
    return [...this.totals].flatMap(([position, { nodes, asked }]) =>
      asked * ROUND_TRIP_COST >= nodes ? (positions.get(position) ?? []) : [],
    );
  }

  /** Counts a question about a node of the linted file, and returns the nodes that are worth asking about with it. */
  count(node: ts.Node): readonly ts.Node[] {
    if (!isIndexed(node)) return [];
    const position = positionOf(node);
    const asked = (this.askedHere.get(position) ?? 0) + 1;
    this.askedHere.set(position, asked);
    const similar = this.positions.get(position) ?? [];
    // A position that was seldom asked about gets a batch once its round trips have cost as much as one.
    return !this.totals.has(position) || asked * ROUND_TRIP_COST >= similar.length || asked > MAX_SINGLES
      ? similar
      : [];
  }
}

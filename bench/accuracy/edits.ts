import type ts from 'typescript';

export interface Edit {
  start: number;
  end: number;
  text: string;
}

/** The edits that break a node, in source order. Undefined when the node is no site for this mutation. */
export type Mutation = (node: ts.Node, checker: ts.TypeChecker) => Edit[] | undefined;

export function replace(node: ts.Node, text: string): Edit {
  return { start: node.getStart(), end: node.end, text };
}

export function insert(position: number, text: string): Edit {
  return { start: position, end: position, text };
}

/** Cuts a node down to one of its parts. */
export function keepOnly(node: ts.Node, part: ts.Node, prefix = ''): Edit[] {
  return [
    { start: node.getStart(), end: part.getStart(), text: prefix },
    { start: part.end, end: node.end, text: '' },
  ];
}

export function applyEdits(text: string, edits: Edit[]): string {
  return edits.reduceRight((result, edit) => result.slice(0, edit.start) + edit.text + result.slice(edit.end), text);
}

/** Where an offset ends up after the edits. One inside replaced text moves to the start of the replacement. */
function moveOffset(offset: number, edits: Edit[]): number {
  return edits.reduceRight((moved, { start, end, text }) => {
    if (offset >= end) return moved + text.length - (end - start);
    return offset > start ? moved - (offset - start) : moved;
  }, offset);
}

/** A lint report or a compiler error. */
export interface Finding {
  id: string;
  offset: number;
}

/** The findings in an edited file that the original did not have, however far the edits moved the old ones. */
export function newFindings(before: Finding[], after: Finding[], edits: Edit[]): Finding[] {
  const old = before.map(({ id, offset }) => `${id}@${moveOffset(offset, edits)}`);
  return after.filter(({ id, offset }) => {
    const index = old.indexOf(`${id}@${offset}`);
    if (index >= 0) old.splice(index, 1);
    return index < 0;
  });
}

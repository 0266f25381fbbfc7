// Every version of TypeScript numbers its node kinds and its flags in its own way. These are the numbers of the
// compiler that answers for the file being linted, so they must not be read while a module loads.
import type TS from 'typescript';

export type CompilerEnums = Pick<typeof TS, 'SyntaxKind' | 'NodeFlags' | 'TypeFlags' | 'ObjectFlags' | 'SymbolFlags'>;

export type SyntaxKind = TS.SyntaxKind;
export type KindName = keyof typeof TS.SyntaxKind;

export let SyntaxKind: CompilerEnums['SyntaxKind'];
export let NodeFlags: CompilerEnums['NodeFlags'];
export let TypeFlags: CompilerEnums['TypeFlags'];
export let ObjectFlags: CompilerEnums['ObjectFlags'];
export let SymbolFlags: CompilerEnums['SymbolFlags'];

const KIND_LIMIT = 512;
const tables: { names: readonly KindName[]; accepted: Uint8Array }[] = [];

/** A test for some kinds of node, which holds for whichever compiler is in use. */
export function ofKind<Kind extends TS.Node>(...names: KindName[]): (node: TS.Node | undefined) => node is Kind {
  const accepted = new Uint8Array(KIND_LIMIT);
  tables.push({ names, accepted });
  return (node): node is Kind => node !== undefined && accepted[node.kind] === 1;
}

export function useEnums(next: CompilerEnums): void {
  if (SyntaxKind === next.SyntaxKind) return;
  ({ SyntaxKind, NodeFlags, TypeFlags, ObjectFlags, SymbolFlags } = next);
  for (const { names, accepted } of tables) {
    accepted.fill(0);
    for (const name of names) accepted[SyntaxKind[name]] = 1;
  }
}

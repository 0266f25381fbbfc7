import ts from 'typescript';
import { isTestFile, type Project } from '../project';
import { hashFraction } from '../random';
import type { Edit, Mutation } from './edits';
import { deleteElse, flatMapToMap, insertThrow } from './mutate-callbacks';
import { deleteCase } from './mutate-switches';
import { dropReturn, dropUsedYield, dropYield, removeGuard } from './mutate-values';

const MUTATIONS = {
  'drop-return': dropReturn,
  'drop-yield': dropYield,
  'drop-used-yield': dropUsedYield,
  'remove-guard': removeGuard,
  'flat-map-to-map': flatMapToMap,
  'delete-case': deleteCase,
  'delete-else': deleteElse,
  'insert-throw': insertThrow,
} satisfies Record<string, Mutation>;

export type Kind = keyof typeof MUTATIONS;
export const KINDS = Object.keys(MUTATIONS) as Kind[];

export interface Site {
  file: string;
  line: number;
  column: number;
  kind: Kind;
}

export interface Mutant extends Site {
  edits: Edit[];
}

export function siteKey({ file, line, column, kind }: Site): string {
  return `${file}:${line}:${column} ${kind}`;
}

/** Every possible mutant outside test files. */
export function findMutants(project: Project, program: ts.Program): Mutant[] {
  const checker = program.getTypeChecker();
  const mutants: Mutant[] = [];
  for (const file of project.files.filter((name) => !isTestFile(name))) {
    const source = project.sourceFile(program, file);
    const visit = (node: ts.Node): void => {
      for (const kind of KINDS) {
        const edits = MUTATIONS[kind](node, checker);
        if (!edits) continue;
        const { line, character } = source.getLineAndCharacterOfPosition(node.getStart());
        mutants.push({ file, line: line + 1, column: character + 1, kind, edits });
      }
      ts.forEachChild(node, visit);
    };
    ts.forEachChild(source, visit);
  }
  return mutants;
}

/** Up to `cap` mutants of each kind. A site's rank depends only on itself and the seed, so a higher cap only adds. */
export function sampleMutants(mutants: Mutant[], kinds: Kind[], cap: number, seed: number): Mutant[] {
  const ranked = mutants
    .map((mutant) => ({ mutant, rank: hashFraction(`${seed}:${siteKey(mutant)}`) }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ mutant }) => mutant);
  return kinds.flatMap((kind) => ranked.filter((mutant) => mutant.kind === kind).slice(0, cap));
}

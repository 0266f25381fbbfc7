import ts from 'typescript';
import { isTestFile, type Project } from '../project';
import { hashFraction } from '../random';
import { calleeName, useOf } from './call-kind';
import { CALL_KINDS, type CallKind, type Place, type SampledCall, type Sampling } from './verdict-file';

/** Most calls are returned or tested at once and lose nothing, so the other kinds are drawn more often. */
export const SHARES: Record<CallKind, number> = { discarded: 3, unread: 3, recovered: 2, argument: 1, other: 1 };
const CONSTRUCTOR = /^(ok|err|okAsync|errAsync|succeed|fail|resolve)$/i;

/** The calls outside tests whose type, as text, matches `returns`. A chain counts once, and so does a line. */
export function findCalls(project: Project, returns: RegExp): SampledCall[] {
  const program = project.createProgram();
  const checker = program.getTypeChecker();
  const canFail = (call: ts.CallExpression): boolean =>
    !CONSTRUCTOR.test(calleeName(call)) && returns.test(checker.typeToString(checker.getTypeAtLocation(call)));

  return project.files
    .filter((file) => !isTestFile(file))
    .flatMap((file) => {
      const source = project.sourceFile(program, file);
      const lineAt = (position: number): number => source.getLineAndCharacterOfPosition(position).line + 1;
      const byLine = new Map<number, SampledCall>();
      const visit = (node: ts.Node): void => {
        if (ts.isCallExpression(node) && !byLine.has(lineAt(node.getStart())) && canFail(node)) {
          const { kind, nodes } = useOf(node);
          const line = lineAt(node.getStart());
          const endLine = lineAt(Math.max(...nodes.map(({ end }) => end)));
          const statementLine = lineAt((ts.findAncestor(node, ts.isStatement) ?? node).getStart());
          byLine.set(line, { file, line, endLine, ...(statementLine < line && { statementLine }), kind });
        }
        ts.forEachChild(node, visit);
      };
      visit(source);
      return [...byLine.values()];
    });
}

export function countByKind(calls: SampledCall[]): Sampling['population'] {
  const counts = CALL_KINDS.map((kind) => [kind, calls.filter((call) => call.kind === kind).length]);
  return Object.fromEntries(counts) as Sampling['population'];
}

/** Draws from each kind by its share. What a small kind cannot fill goes to the others. */
export function drawCalls(calls: SampledCall[], size: number, seed: number, shares = SHARES): SampledCall[] {
  const ofKind = (kind: CallKind): SampledCall[] => calls.filter((call) => call.kind === kind);
  return CALL_KINDS.flatMap((kind) =>
    shuffled(ofKind(kind), seed).map((call, index) => ({ call, turn: (index + 0.5) / shares[kind] })),
  )
    .sort((a, b) => a.turn - b.turn)
    .slice(0, size)
    .map(({ call }) => call);
}

/** A seeded order in which two places keep their order when others come and go. */
export function shuffled<T extends Place>(places: T[], seed: number): T[] {
  return places
    .map((place) => ({ place, rank: hashFraction(`${seed}:${place.file}:${place.line}`) }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ place }) => place);
}

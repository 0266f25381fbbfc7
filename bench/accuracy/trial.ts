import type { Linter } from 'eslint';
import type ts from 'typescript';
import { lintProject, type Report } from '../lint';
import type { Project } from '../project';
import { applyEdits, type Finding, newFindings } from './edits';
import { type Mutant, siteKey } from './mutants';

const ERROR = 2;
const EXCERPT_LINES = 4;

/** The unmutated project. */
export interface Baseline {
  project: Project;
  program: ts.Program;
  config: Linter.Config[];
  errors: Report[];
}

export interface Trial extends Mutant {
  /** The rules that gave an error that the unmutated file lacks. */
  caughtBy: string[];
  /** Whether the compiler gave a new error in the mutated file. */
  rejected: boolean;
  excerpt: string;
}

export async function lintBaseline(project: Project, config: Linter.Config[]): Promise<Baseline> {
  const program = project.createProgram();
  const { reports } = await lintProject(project, config, { program });
  return { project, program, config, errors: reports.filter((report) => report.severity === ERROR) };
}

function lintFindings(reports: Report[], source: ts.SourceFile): Finding[] {
  return reports
    .filter((report) => report.severity === ERROR)
    .map(({ ruleId, line, column }) => ({
      id: ruleId,
      offset: source.getPositionOfLineAndCharacter(line - 1, 0) + column - 1,
    }));
}

function compilerFindings(program: ts.Program, source: ts.SourceFile): Finding[] {
  return program.getSemanticDiagnostics(source).map(({ code, start }) => ({ id: String(code), offset: start ?? 0 }));
}

/** Lints and compiles the mutated file in a program that differs from the baseline by that mutant alone. */
export async function tryMutant(baseline: Baseline, mutant: Mutant): Promise<Trial> {
  const { project, config } = baseline;
  const { file, edits, line } = mutant;
  const original = project.sourceFile(baseline.program, file);
  const program = project.createProgram({ file, text: applyEdits(original.text, edits) });
  const mutated = project.sourceFile(program, file);
  if (program.getSyntacticDiagnostics(mutated).length > 0) throw new Error(`${siteKey(mutant)} does not parse.`);

  const { reports } = await lintProject(project, config, { program, files: [file] });
  const known = baseline.errors.filter((report) => report.file === file);
  const caught = newFindings(lintFindings(known, original), lintFindings(reports, mutated), edits);
  const errors = newFindings(compilerFindings(baseline.program, original), compilerFindings(program, mutated), edits);
  const excerpt = original.text.split('\n').slice(line - 1, line - 1 + EXCERPT_LINES);
  return { ...mutant, caughtBy: caught.map(({ id }) => id), rejected: errors.length > 0, excerpt: excerpt.join('\n') };
}

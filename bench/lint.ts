import path from 'node:path';
import parser from '@typescript-eslint/parser';
import { ESLint, type Linter } from 'eslint';
import type ts from 'typescript';
import { Project } from './project';

export interface Report extends Linter.LintMessage {
  /** Relative to the project's folder. */
  file: string;
  ruleId: string;
}

export interface LintRun {
  reports: Report[];
  /** Milliseconds in each rule's `create` and listeners, by ESLint's own timing. Empty without `stats`. */
  ruleTimes: Record<string, number>;
}

export interface LintOptions {
  stats?: boolean;
  files?: string[];
  program?: ts.Program;
}

/** Lints what a folder's tsconfig.json includes. The project's own ESLint config and comments have no say. */
export async function lintProject(
  folder: string | Project,
  config: Linter.Config[],
  options: LintOptions = {},
): Promise<LintRun> {
  const project = typeof folder === 'string' ? new Project(path.resolve(folder)) : folder;
  const { stats = false, files = project.files, program = project.createProgram() } = options;
  const typed: Linter.Config = {
    files: ['**/*.{ts,tsx,mts,cts}'],
    languageOptions: { parser, parserOptions: { programs: [program], tsconfigRootDir: project.folder } },
  };
  const eslint = new ESLint({
    cwd: project.folder,
    overrideConfigFile: true,
    overrideConfig: [...config, typed],
    allowInlineConfig: false,
    stats,
  });

  const run: LintRun = { reports: [], ruleTimes: {} };
  for (const file of files) {
    const [result] = await eslint.lintText(project.sourceFile(program, file).text, { filePath: file });
    for (const message of result?.messages ?? []) {
      if (message.ruleId === null) throw new Error(`Could not lint ${file}: ${message.message}`);
      run.reports.push({ ...message, file, ruleId: message.ruleId });
    }
    for (const [rule, { total }] of Object.entries(result?.stats?.times.passes[0]?.rules ?? {})) {
      run.ruleTimes[rule] = (run.ruleTimes[rule] ?? 0) + total;
    }
  }
  return run;
}

export function formatReport({ file, line, column, ruleId, message }: Report): string {
  return `${file}:${line}:${column}  ${ruleId}  ${message}`;
}

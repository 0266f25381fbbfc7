import fs from 'node:fs';
import path from 'node:path';
import type { ESLint, Linter } from 'eslint';
import { tsconfig } from './configs';
import { binIn, run } from './run';
import { workspace, type WorkspaceName } from './workspaces';

export type Project = Awaited<ReturnType<typeof createProject>>;

export interface Report extends Linter.LintMessage {
  file: string;
  /** The text under the squiggle. */
  text: string;
}

function reportsIn(directory: string, { filePath, messages, source, output }: ESLint.LintResult): Report[] {
  const lines = (output ?? source ?? '').split('\n');
  return messages.map((message) => {
    const { line, column, endLine, endColumn = column } = message;
    const text = lines[line - 1]?.slice(column - 1, endLine === line ? endColumn - 1 : undefined) ?? '';
    return { ...message, file: path.relative(directory, filePath), text };
  });
}

/** A report on one line: where, which rule, and the text under the squiggle. A parser's complaint is shown whole. */
export const summary = ({ file, ruleId, text, message }: Report) =>
  ruleId ? `${file} ${ruleId.replace('railway/', '')}: ${text}` : `${file} ${message}`;

export const applyEdit = (source: string, { range, text }: { range: [number, number]; text: string }) =>
  source.slice(0, range[0]) + text + source.slice(range[1]);

/** A new folder of source files inside an installed workspace, with a strict `tsconfig.json` unless one is given. */
export async function createProject(name: WorkspaceName, files: Record<string, string>) {
  const root = await workspace(name);
  const directory = fs.mkdtempSync(path.join(root, 'project-'));
  const at = (file: string) => path.join(directory, file);
  const read = (file: string) => fs.readFileSync(at(file), 'utf8');
  // As under `npx`, a Node.js that the workspace has installed comes before the machine's.
  const PATH = [binIn(root, ''), process.env.PATH].join(path.delimiter);
  const exec = (program: string, ...args: string[]) => run(directory, program, args, { PATH });

  function write(file: string, text: string) {
    fs.mkdirSync(path.dirname(at(file)), { recursive: true });
    fs.writeFileSync(at(file), text);
  }

  async function lint(...args: string[]) {
    const { code, stdout, stderr } = await exec('eslint', '--format', 'json', ...args);
    if (code !== 0 && code !== 1) throw new Error(`ESLint exited with ${code}\n${stdout}${stderr}`);
    const results: ESLint.LintResult[] = JSON.parse(stdout);
    return results
      .toSorted((a, b) => a.filePath.localeCompare(b.filePath))
      .flatMap((result) => reportsIn(directory, result));
  }

  /** oxlint's reports, in the form of ESLint's. Its spans count bytes. */
  async function oxlint(...args: string[]) {
    const { stdout, stderr } = await exec('oxlint', '--format', 'json', ...args);
    const isQuiet = !stderr || stderr.startsWith('This run fails because');
    if (!stdout.startsWith('{') || !isQuiet) throw new Error(`oxlint did not finish\n${stdout}${stderr}`);
    const reports: Report[] = JSON.parse(stdout)
      .diagnostics.filter(({ filename }) => filename)
      .map(({ filename: file, code, labels, message, severity }) => {
        const { offset = 0, length = 0, line, column } = labels[0]?.span ?? {};
        const text = fs.readFileSync(at(file)).toString('utf8', offset, offset + length);
        const ruleId = code?.replace(/\((.*)\)/, '/$1');
        return { file, ruleId, message, line, column, text, severity: severity === 'error' ? 2 : 1 };
      });
    return reports.toSorted((a, b) => a.file.localeCompare(b.file) || a.line - b.line || a.column - b.column);
  }

  for (const [file, text] of Object.entries({ 'tsconfig.json': tsconfig(), ...files })) write(file, text);
  return { root, directory, at, read, write, exec, lint, oxlint };
}

// Whole runs of `recommended` as a user starts them, under each host's own command.
import { spawn, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type { ESLint } from 'eslint';
import type { Corpus } from '../corpus';
import { CACHE, PLUGIN, ROOT, TRAFFIC_FILE } from '../paths';
import { Project } from '../project';
import type { Traffic } from './traffic';

export interface CommandRun {
  /** `file:line rule message` */
  reports: string[];
  wallMs: number;
  /** The host's peak and the compiler's, added. */
  peakMb: number;
  /** Under oxlint. */
  traffic?: Traffic;
}

interface Diagnostic {
  filename: string;
  code?: string;
  message: string;
  labels: { span: { line: number } }[];
}

export const OXLINT = path.join(ROOT, 'node_modules/oxlint/bin/oxlint');

export function writeOxlintConfig(plugin = PLUGIN): string {
  const preset = fs.readFileSync(path.join(path.dirname(plugin), 'oxlint/recommended.json'), 'utf8');
  return writeConfig(plugin, JSON.parse(preset) as object);
}

export const writeFloorConfig = (): string =>
  writeConfig(path.join(CACHE, 'floor.js'), { rules: { 'floor/types': 'error' } });

function writeConfig(plugin: string, preset: object): string {
  const config = {
    ...preset,
    jsPlugins: [plugin],
    plugins: [],
    categories: { correctness: 'off' },
    options: { respectEslintDisableDirectives: false },
    settings: { railway: { typescript: path.join(ROOT, 'node_modules/@typescript/native') } },
  };
  const file = path.join(CACHE, 'oxlintrc.json');
  fs.writeFileSync(file, JSON.stringify(config));
  return file;
}

/** Notes the peak memory so far of a process and its children. Only Linux tells. */
function notePeaks(pid: string, peaks: Map<string, number>): void {
  try {
    const kilobytes = /VmHWM:\s*(\d+)/.exec(fs.readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1];
    if (kilobytes) peaks.set(pid, Number(kilobytes) / 1024);
    const children = fs.readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8').match(/\d+/g) ?? [];
    for (const child of children) notePeaks(child, peaks);
  } catch {
    // It has just ended.
  }
}

async function timed(
  { folder, files: chosen }: Corpus,
  args: string[],
): Promise<Omit<CommandRun, 'reports'> & { output: string }> {
  const files = chosen ?? new Project(folder).files;
  const start = performance.now();
  const child = spawn(process.execPath, [...args, ...files], { cwd: folder, stdio: ['ignore', 'pipe', 'inherit'] });
  const peaks = new Map<string, number>();
  const watching = setInterval(() => notePeaks(String(child.pid), peaks), 50);
  let output = '';
  child.stdout.setEncoding('utf8').on('data', (text: string) => (output += text));
  await new Promise((resolve, reject) => child.on('close', resolve).on('error', reject)).finally(() =>
    clearInterval(watching),
  );
  const wallMs = performance.now() - start;
  if (!/^[[{]/.test(output)) throw new Error(`The linter failed on ${folder}: ${output}`);
  return { output, wallMs, peakMb: [...peaks.values()].reduce((total, one) => total + one, peaks.size > 0 ? 0 : NaN) };
}

/** With TypeScript 7. */
export async function runOxlint(
  corpus: Corpus,
  config = writeOxlintConfig(),
  nodeOptions: string[] = [],
): Promise<CommandRun> {
  const recorder = pathToFileURL(path.join(CACHE, 'record-traffic.js')).href;
  const flags = ['--config', config, '--disable-nested-config', '--no-ignore', '--format', 'json'];
  const { output, ...cost } = await timed(corpus, [...nodeOptions, '--import', recorder, OXLINT, ...flags]);
  const reports = (JSON.parse(output) as { diagnostics: Diagnostic[] }).diagnostics.map(
    ({ filename, labels, code = '', message }) =>
      `${filename}:${labels[0]?.span.line} ${code.replace(/\((.*)\)/, '/$1')} ${message}`,
  );
  return { ...cost, reports, traffic: JSON.parse(fs.readFileSync(TRAFFIC_FILE, 'utf8')) as Traffic };
}

/** With TypeScript 6, set up as the README says. */
export async function runEslint(corpus: Corpus): Promise<CommandRun> {
  const { folder } = corpus;
  const config = path.join(CACHE, 'eslint.config.mjs');
  const parserOptions = JSON.stringify({ projectService: true, tsconfigRootDir: folder });
  fs.writeFileSync(
    config,
    `import railway from '${pathToFileURL(PLUGIN).href}';
    import { parser } from 'typescript-eslint';
    export default [{ files: ['**/*.{ts,tsx,mts,cts}'], languageOptions: { parser, parserOptions: ${parserOptions} } }, railway.configs.recommended];`,
  );
  const flags = ['--config', config, '--no-inline-config', '--no-ignore', '--format', 'json'];
  const { output, ...cost } = await timed(corpus, [path.join(ROOT, 'node_modules/eslint/bin/eslint.js'), ...flags]);
  const reports = (JSON.parse(output) as ESLint.LintResult[]).flatMap(({ filePath, messages }) =>
    messages.map(({ line, ruleId, message }) => `${path.relative(folder, filePath)}:${line} ${ruleId} ${message}`),
  );
  return { ...cost, reports };
}

/** TypeScript 7's own check of the project, for comparison. */
export function runTsc({ folder }: Corpus): CommandRun {
  const start = performance.now();
  const tsc = path.join(ROOT, 'node_modules/@typescript/native/bin/tsc');
  const { status, stdout } = spawnSync(process.execPath, [tsc, '--noEmit'], { cwd: folder, encoding: 'utf8' });
  if (status !== 0) throw new Error(`tsc failed on ${folder}: ${stdout}`);
  return { reports: [], wallMs: performance.now() - start, peakMb: NaN };
}

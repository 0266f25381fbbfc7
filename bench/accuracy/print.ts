import path from 'node:path';
import { printTable } from '../cli';
import type { Report } from '../lint';
import { sum } from '../speed/sample';
import { KINDS, type Site, siteKey } from './mutants';
import type { Trial } from './trial';
import { type Judgement, NO_VERDICTS, verdictFile } from './verdicts';

const TARGET = 0.95;
const PEER_RULES = ['ninoseki/must-use-result', 'true-myth/must-use', '@typescript-eslint/no-floating-promises'];

export interface CorpusResult {
  name: string;
  /** How many mutants there were to draw from. */
  sites: number;
  /** The drawn mutants, less the harmless ones. */
  trials: Trial[];
  harmless: number;
  /** Verdicts on mutants that cannot be made. */
  staleMutants: Site[];
  /** Errors on unmutated code, from the plugin and the peers. */
  errors: Report[];
  /** An application has none here: its reports are judged by a sample, without mutation. */
  judgement: Judgement | undefined;
}

type JudgedResult = CorpusResult & { judgement: Judgement };

export function isOurs(rule: string): boolean {
  return rule.startsWith('railway/');
}

function isCaught(trial: Trial): boolean {
  return trial.caughtBy.some(isOurs);
}

function share(part: number, whole: number): string {
  return whole === 0 ? '-' : `${part}/${whole} ${((100 * part) / whole).toFixed(1)}%`;
}

function shareOf(trials: Trial[], test: (trial: Trial) => boolean): string {
  return share(trials.filter(test).length, trials.length);
}

function ruleShares(trials: Trial[], rules: string[]): string[] {
  return rules.map((rule) => shareOf(trials, (trial) => trial.caughtBy.includes(rule)));
}

/** Prints what a person or model has to look at. Answers whether reports and verdicts agree. */
export function printDetails({ name, trials, staleMutants, judgement }: CorpusResult): boolean {
  const file = path.relative(process.cwd(), verdictFile(name));
  const { unlabelled = [], stale = [] } = judgement ?? {};
  const section = (title: string, lines: string[]): void => {
    if (lines.length > 0) console.log(`\n${name}: ${title}\n${lines.join('\n')}`);
  };
  const missed = trials.filter((trial) => !isCaught(trial));
  section(
    'missed mutants, with the unmutated code',
    missed.map((trial) => `${siteKey(trial)}${trial.rejected ? ' (tsc rejects it)' : ''}\n${indent(trial.excerpt)}`),
  );
  section(
    `any of those that lose no failure go under "mutants" in ${file}`,
    missed.map(({ file, line, column, kind }) => entry({ file, line, column, kind, verdict: 'harmless', reason: '' })),
  );
  section(
    `DIFFERENCE: reports with no verdict. Put each under "reports" in ${file} as "lost", "logged" or "false-alarm".\n` +
      `An empty file is ${JSON.stringify(NO_VERDICTS)}`,
    [...new Set(unlabelled.map((place) => entry({ ...place, verdict: '', reason: '' })))],
  );
  section('DIFFERENCE: verdicts with no report', stale.map(entry));
  section('DIFFERENCE: verdicts with no mutant', staleMutants.map(entry));
  return unlabelled.length + stale.length + staleMutants.length === 0;
}

function entry(value: object): string {
  return `    ${JSON.stringify(value)},`;
}

function indent(text: string): string {
  return text.replace(/^/gm, '  | ');
}

function printCaught(title: string, groups: [string, Trial[]][]): void {
  const rows = groups.map(([label, trials]) => [
    label,
    shareOf(trials, isCaught),
    ...ruleShares(trials, PEER_RULES),
    shareOf(trials, (trial) => trial.rejected),
    shareOf(
      trials.filter((trial) => !trial.rejected),
      isCaught,
    ),
  ]);
  printTable(title, ['', 'recommended', ...PEER_RULES, 'tsc rejects', 'recommended, where tsc accepts'], rows);
}

function printPrecision(results: JudgedResult[]): void {
  const rows = results.map(({ name, errors, judgement: { lost, logged, falseAlarms, unlabelled } }) => [
    name,
    ...[lost, logged, falseAlarms, unlabelled.length].map(String),
    share(lost, lost + logged + falseAlarms),
    ...PEER_RULES.map((rule) => String(errors.filter((error) => error.ruleId === rule).length)),
  ]);
  const header = ['Corpus', 'Lost', 'Logged', 'False alarm', 'No verdict', 'Precision', ...PEER_RULES];
  printTable('Errors on unmutated code (verdicts are model-labelled; the peers are only counted)', header, rows);
}

function targetRow(measure: string, part: number, whole: number, isComplete = true): string[] {
  const status = part / whole >= TARGET ? 'met' : 'missed';
  return [measure, share(part, whole), `${TARGET * 100}%`, !isComplete ? 'verdicts missing' : whole ? status : '-'];
}

export function printSummary(results: CorpusResult[]): void {
  const all = results.flatMap((result) => result.trials);
  const total = (read: (result: CorpusResult) => number): number => sum(results.map(read));
  const byKind = KINDS.map((kind): [string, Trial[]] => [kind, all.filter((trial) => trial.kind === kind)]);
  byKind.push(['all', all]);
  const rules = [...new Set(all.flatMap((trial) => trial.caughtBy).filter(isOurs))].sort();

  const harmless = total((result) => result.harmless);
  const sites = total((result) => result.sites);
  console.log(
    `\nDrew ${all.length + harmless} of ${sites} mutants; ${harmless} left out as harmless (model-labelled).`,
  );
  printCaught('Mutants caught, by kind', byKind);
  printCaught(
    'Mutants caught, by corpus',
    results.map(({ name, trials }) => [name, trials]),
  );
  printTable(
    'Mutants caught, by rule',
    ['', ...rules],
    byKind.map(([kind, trials]) => [kind, ...ruleShares(trials, rules)]),
  );
  const judged = results.filter((result): result is JudgedResult => result.judgement !== undefined);
  if (judged.length > 0) printPrecision(judged);

  const lost = sum(judged.map(({ judgement }) => judgement.lost));
  const logged = sum(judged.map(({ judgement }) => judgement.logged));
  const labelled = lost + logged + sum(judged.map(({ judgement }) => judgement.falseAlarms));
  const compiling = all.filter((trial) => !trial.rejected);
  const isLabelled = judged.every(({ judgement }) => judgement.unlabelled.length === 0);
  printTable(
    'Targets',
    ['Measure', 'Share', 'At least', 'Status'],
    [
      targetRow('Mutants caught', all.filter(isCaught).length, all.length),
      targetRow('Mutants caught, of those that still compile', compiling.filter(isCaught).length, compiling.length),
      targetRow('Errors that are a lost failure', lost, labelled, isLabelled),
      targetRow(
        'Errors that are a lost failure, or one only logged by the callee',
        lost + logged,
        labelled,
        isLabelled,
      ),
    ],
  );
}

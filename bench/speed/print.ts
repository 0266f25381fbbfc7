import { printTable } from '../cli';
import { NPM_NAMES } from '../corpus';
import { SCALING_PAIRS } from '../corpus/generate';
import { type Measurement, sum } from './sample';

export type Results = Record<'rules' | 'whole' | 'hosts' | 'scaling' | 'nativeScaling' | 'largeFiles', Measurement[]>;
type RuleSet = Measurement['ruleSet'];

/** The sum of a figure over some corpora. NaN when one of them was not measured. */
function total(all: Measurement[], names: string[], ruleSet: RuleSet, figure: 'ms' | 'peakMb' = 'ms'): number {
  const find = (name: string): Measurement | undefined =>
    all.find((one) => one.corpus.name === name && one.ruleSet === ruleSet);
  return sum(names.map((name) => find(name)?.[figure] ?? NaN));
}

function corpusNames(all: Measurement[]): string[] {
  return [...new Set(all.map((one) => one.corpus.name))];
}

function formatRatio(ratio: number): string {
  return Number.isNaN(ratio) ? '-' : ratio.toFixed(3);
}

function printMeasurements(title: string, all: Measurement[], baseline?: RuleSet): void {
  const rows = all.map(({ corpus, ruleSet, runs, ms, spread, peakMb, requests, reports }) => [
    corpus.name,
    ruleSet,
    String(runs),
    ms.toFixed(0),
    runs > 1 ? `${(spread * 100).toFixed(0)}%` : '-',
    Number.isNaN(peakMb) ? '-' : peakMb.toFixed(0),
    String(requests ?? '-'),
    String(reports.length),
    baseline ? formatRatio(ms / total(all, [corpus.name], baseline)) : '',
  ]);
  const header = ['Corpus', 'Rule set', 'Runs', 'Median ms', 'Spread', 'Peak MB', 'Requests', 'Reports'];
  printTable(title, baseline ? [...header, `Against ${baseline}`] : header, rows);
}

function printRuleShares(title: string, all: Measurement[]): void {
  const ours = all.filter((one) => one.ruleSet === 'recommended');
  const rows = Object.keys(ours[0]?.ruleTimes ?? {}).map((rule) => [
    rule,
    ...ours.map((one) => (one.ruleTimes[rule] ?? 0).toFixed(0)),
  ]);
  printTable(title, ['Rule', ...ours.map((one) => one.corpus.name)], rows);
}

function targetRow(measure: string, where: string, ratio: number, limit: number): string[] {
  const status = Number.isNaN(ratio) ? 'not measured' : ratio <= limit ? 'met' : 'missed';
  return [measure, where, formatRatio(ratio), String(limit), status];
}

function targetRows({ rules, whole, hosts, scaling, nativeScaling }: Results): string[][] {
  const orElse = (names: string[], placeholder: string): string[] => (names.length > 0 ? names : [placeholder]);
  const folders = orElse(corpusNames(rules.filter((one) => one.corpus.origin === 'folder')), 'a project folder');
  const wholeRuns = orElse(corpusNames(whole), '-');

  const groups = (all: Measurement[]): [string, string[]][] => [
    ['npm corpora, summed', NPM_NAMES],
    ...corpusNames(all.filter((one) => one.corpus.origin !== 'npm')).map((name): [string, string[]] => [name, [name]]),
  ];
  const native = (names: string[], figure: 'ms' | 'peakMb'): number =>
    total(hosts, names, 'oxlint', figure) / total(hosts, names, 'eslint', figure);
  const versus = (ours: RuleSet, peer: RuleSet, where: string, names = [where], limit = 0.7): string[] =>
    targetRow(`Rule time, ${ours} / ${peer}`, where, total(rules, names, ours) / total(rules, names, peer), limit);
  const added = (name: string, figure: 'ms' | 'peakMb'): number =>
    total(whole, [name], 'type-checked+recommended', figure) / total(whole, [name], 'type-checked', figure);
  const scaled = (name: string): number => total(scaling, [name], 'recommended');

  return [
    versus('recommended', 'ninoseki', 'npm corpora, summed', NPM_NAMES),
    ...folders.map((name) => versus('recommended', 'ninoseki', name)),
    ...folders.map((name) => versus('no-unhandled-result', 'no-floating-promises', name)),
    ...groups(rules).map(([where, names]) => versus('recommended', 'baseline', where, names, 1)),
    ...groups(hosts).map(([where, names]) => targetRow('Whole run, oxlint / ESLint', where, native(names, 'ms'), 0.4)),
    ...groups(hosts).map(([where, names]) =>
      targetRow('Peak memory, oxlint / ESLint', where, native(names, 'peakMb'), 0.8),
    ),
    ...wholeRuns.map((name) => targetRow('Whole run, added to type-checked', name, added(name, 'ms'), 1.05)),
    ...wholeRuns.map((name) => targetRow('Peak memory, added to type-checked', name, added(name, 'peakMb'), 1.1)),
    ...SCALING_PAIRS.map(({ shape, small, large }) =>
      targetRow('Rule time, ten times the code', shape, scaled(large) / scaled(small), 12),
    ),
    ...SCALING_PAIRS.map(({ shape, small, large }) =>
      targetRow(
        'Whole run under oxlint, ten times the code',
        shape,
        total(nativeScaling, [large], 'oxlint') / total(nativeScaling, [small], 'oxlint'),
        12,
      ),
    ),
  ];
}

export function printResults(results: Results): void {
  printMeasurements('Rule time', results.rules, 'ninoseki');
  printRuleShares('Milliseconds by rule (shared work counts for the rule that asks first)', results.rules);
  printMeasurements('Whole run', results.whole, 'type-checked');
  printMeasurements('Whole run by host', results.hosts, 'eslint');
  printMeasurements('One large file', results.largeFiles, 'tsc');
  printMeasurements('Scaling under oxlint', results.nativeScaling);
  printMeasurements('Scaling of rule time', results.scaling);
  printRuleShares('Scaling, milliseconds by rule', results.scaling);
  printTable(
    'Targets',
    ['Measure', 'Corpus', 'Ratio', 'At most', 'Status'],
    targetRows(results).filter((row) => row.at(-1) !== 'not measured'),
  );
}

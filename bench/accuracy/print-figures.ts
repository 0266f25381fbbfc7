import { printTable } from '../cli';
import type { Report } from '../lint';
import { isTestFile } from '../project';
import type { RuleSet } from '../rule-sets';
import { recallOf, tallyReports } from './matching';
import type { ApplicationVerdicts } from './verdict-file';

/** One rule set's reports on one application. */
export interface Run {
  name: string;
  ruleSet: RuleSet;
  reports: Report[];
  /** The reports whose verdicts count. */
  sample: Report[];
  verdicts: ApplicationVerdicts | undefined;
}

const SEVERITIES = { Errors: 2, Warnings: 1 };
const VERDICT_HEADER = [
  'In tests',
  'Outside tests',
  'Sample',
  'Lost',
  'Deliberate',
  'False',
  'Unlabelled',
  'Share false',
  'Weighted',
];

export function printFigures(ruleSet: RuleSet, runs: Run[]): void {
  const groups = runs.map((run): [string, Run[]] => [run.name, [run]]);
  if (runs.length > 1) groups.push(['Total', runs]);

  for (const [title, severity] of Object.entries(SEVERITIES)) {
    if (!runs.some(({ reports }) => reports.some((report) => report.severity === severity))) continue;
    printTable(
      `${title} of ${ruleSet}, by model-labelled verdict`,
      ['Application', ...VERDICT_HEADER],
      groups.map(([name, group]) => [name, ...verdictCells(group, severity)]),
    );
  }
  printTable(
    `Lost failures that ${ruleSet} reports, in the model-labelled sample of calls`,
    ['Application', 'Calls', 'Lost', 'Reported', 'Share', 'Weighted by kind of call'],
    groups.map(([name, group]) => [name, ...recallCells(group)]),
  );
  for (const { name, reports, verdicts } of ruleSet === 'recommended' ? runs : []) {
    for (const { file, line, reason } of recallOf(reports, verdicts?.calls ?? []).missed) {
      console.log(`Missed in ${name}: ${file}:${line}  ${reason}`);
    }
  }
}

/** The weighted share scales each application's sample to all of its reports outside tests. */
function verdictCells(runs: Run[], severity: number): string[] {
  const ofSeverity = (reports: Report[]): Report[] => reports.filter((report) => report.severity === severity);
  const rows = runs.map(({ reports, sample, verdicts }) => {
    const tally = tallyReports(ofSeverity(sample), verdicts?.reports ?? []);
    const inTests = ofSeverity(reports).filter((report) => isTestFile(report.file)).length;
    const outside = ofSeverity(reports).length - inTests;
    return { ...tally, inTests, outside, labelled: tally.lost + tally.deliberate + tally.false };
  });
  const count = (key: keyof (typeof rows)[number]): number => sum(rows, (row) => row[key]);
  const read = rows.filter((row) => row.labelled > 0);
  return [
    count('inTests'),
    count('outside'),
    count('labelled') + count('unlabelled'),
    count('lost'),
    count('deliberate'),
    count('false'),
    count('unlabelled'),
    percent(count('false'), count('labelled')),
    percent(
      sum(read, (row) => (row.outside * row.false) / row.labelled),
      sum(read, (row) => row.outside),
    ),
  ].map(String);
}

function recallCells(runs: Run[]): string[] {
  const recalls = runs.map(({ reports, verdicts }) =>
    recallOf(reports, verdicts?.calls ?? [], verdicts?.sampling?.population),
  );
  const found = sum(recalls, (recall) => recall.found.length);
  const lost = found + sum(recalls, (recall) => recall.missed.length);
  const weighted = percent(
    sum(recalls, ({ estimate }) => estimate.found),
    sum(recalls, ({ estimate }) => estimate.found + estimate.missed),
  );
  const calls = sum(runs, ({ verdicts }) => verdicts?.calls.filter((call) => call.verdict).length ?? 0);
  return [calls, lost, found, percent(found, lost), weighted].map(String);
}

function sum<T>(items: T[], count: (item: T) => number): number {
  return items.reduce((total, item) => total + count(item), 0);
}

function percent(part: number, whole: number): string {
  return whole === 0 ? '-' : `${((100 * part) / whole).toFixed(1)}%`;
}

import { printTable } from '../../cli';
import type { Report } from '../../lint';
import { isTestFile } from '../../project';
import type { RuleSet } from '../../rule-sets';
import { recallOf, type Tally, tallyReports } from './matching';
import type { ApplicationVerdicts } from './verdict-file';

/** One rule set's reports on one application. */
export interface Run {
  name: string;
  ruleSet: RuleSet;
  reports: Report[];
  verdicts: ApplicationVerdicts | undefined;
}

const SEVERITIES = { Errors: 2, Warnings: 1 };

export function printFigures(ruleSet: RuleSet, runs: Run[]): void {
  const groups = runs.map((run): [string, Run[]] => [run.name, [run]]);
  if (runs.length > 1) groups.push(['Total', runs]);

  for (const [title, severity] of Object.entries(SEVERITIES)) {
    if (!runs.some(({ reports }) => reports.some((report) => report.severity === severity))) continue;
    printTable(
      `${title} of ${ruleSet}, by model-labelled verdict`,
      ['Application', 'Outside tests', 'Lost', 'Deliberate', 'False', 'Unlabelled', 'False of labelled', 'In tests'],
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

function verdictCells(runs: Run[], severity: number): string[] {
  const select = ({ reports }: Run, inTests: boolean): Report[] =>
    reports.filter((report) => report.severity === severity && isTestFile(report.file) === inTests);
  const tallies = runs.map((run) => tallyReports(select(run, false), run.verdicts?.reports ?? []));
  const count = (key: keyof Tally): number => sum(tallies, (tally) => tally[key]);
  const labelled = count('lost') + count('deliberate') + count('false');
  return [
    labelled + count('unlabelled'),
    count('lost'),
    count('deliberate'),
    count('false'),
    count('unlabelled'),
    percent(count('false'), labelled),
    sum(runs, (run) => select(run, true).length),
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

import type { Report } from '../lint';
import type { CallKind, ReportVerdict, SampledCall, Sampling } from './verdict-file';

export type Tally = Record<ReportVerdict['verdict'] | 'unlabelled', number>;

/** One verdict covers all of a rule's reports on its line. */
export function verdictOn(report: Report, verdicts: ReportVerdict[]): ReportVerdict | undefined {
  return verdicts.find((verdict) => isAbout(verdict, report));
}

function isAbout({ file, line, rule }: ReportVerdict, report: Report): boolean {
  return line === report.line && file === report.file && rule === report.ruleId;
}

export function tallyReports(reports: Report[], verdicts: ReportVerdict[]): Tally {
  const tally: Tally = { lost: 0, deliberate: 0, false: 0, unlabelled: 0 };
  for (const report of reports) tally[verdictOn(report, verdicts)?.verdict ?? 'unlabelled']++;
  return tally;
}

export interface Recall {
  found: SampledCall[];
  missed: SampledCall[];
  /** The same two counts, scaled from the sample to all the application's calls, kind by kind. */
  estimate: { found: number; missed: number };
}

/** Which of the sampled calls that lose a failure have a report within their lines. */
export function recallOf(reports: Report[], calls: SampledCall[], population?: Sampling['population']): Recall {
  const labelled = calls.filter((call) => call.verdict !== undefined);
  const lost = labelled.filter((call) => call.verdict === 'lost');
  const found = lost.filter((call) => reports.some((report) => isWithin(report, call)));
  const missed = lost.filter((call) => !found.includes(call));

  const weight = (kind: CallKind): number =>
    population ? population[kind] / labelled.filter((call) => call.kind === kind).length : 1;
  const scale = (some: SampledCall[]): number => some.reduce((sum, call) => sum + weight(call.kind), 0);
  return { found, missed, estimate: { found: scale(found), missed: scale(missed) } };
}

function isWithin(report: Report, { file, line, endLine, statementLine }: SampledCall): boolean {
  return report.file === file && (report.line === statementLine || (report.line >= line && report.line <= endLine));
}

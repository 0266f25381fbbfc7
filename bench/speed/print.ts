import { printTable } from '../cli';
import { type Measurement, sum } from './sample';

type Subject = Measurement['ruleSet'];

const format = (value: number | undefined, digits = 0): string =>
  value === undefined || Number.isNaN(value) ? '-' : value.toFixed(digits);

/** Adds a row for the sum of the npm packages, if there are several. */
function withNpmTotals(all: Measurement[]): Measurement[] {
  const totals = [...new Set(all.map(({ ruleSet }) => ruleSet))].flatMap((ruleSet): Measurement[] => {
    const parts = all.filter((one) => one.ruleSet === ruleSet && one.corpus.origin === 'npm');
    const [first] = parts;
    if (!first || parts.length === 1) return [];
    const corpus = { ...first.corpus, name: 'npm, summed' };
    const [ms, peakMb] = [sum(parts.map((one) => one.ms)), Math.max(...parts.map((one) => one.peakMb))];
    return [
      { ...first, corpus, ms, peakMb, spread: NaN, traffic: undefined, reports: parts.flatMap((one) => one.reports) },
    ];
  });
  return [...all, ...totals];
}

/** Prints each measurement, with the time of `subject` on the same corpus as a multiple of it. */
export function printMeasurements(title: string, measured: Measurement[], subject: Subject): void {
  const all = withNpmTotals(measured);
  const timeOf = (name: string): number =>
    all.find((one) => one.corpus.name === name && one.ruleSet === subject)?.ms ?? NaN;
  const rows = all.map(({ corpus, ruleSet, ms, spread, peakMb, traffic, reports }) => [
    corpus.name,
    ruleSet,
    format(ms),
    format(spread * 100),
    format(peakMb),
    format(traffic?.requests),
    format(traffic?.questions),
    format(traffic && traffic.bytes / 1e6, 1),
    String(reports.length),
    format(timeOf(corpus.name) / ms, 2),
  ]);
  const counts = ['Requests', 'Questions', 'Answers MB', 'Reports'];
  printTable(title, ['Corpus', 'Run', 'Median ms', 'Spread %', 'Peak MB', ...counts, `${subject} / this`], rows);
}

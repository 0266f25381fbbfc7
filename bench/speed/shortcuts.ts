import type { Corpus } from '../corpus';
import { formatReport, type Report } from '../lint';
import type { RuleSet } from '../rule-sets';
import { spawnWorker } from './spawn';

const PRESETS: RuleSet[] = ['recommended', 'strict'];

/** Whether the fast path and the plain one agree on every report, down to its fix and suggestions. */
export async function shortcutsAgree(corpus: Corpus): Promise<boolean> {
  const job = { folder: corpus.folder, ruleSets: PRESETS, stats: false };
  const [fast, plain] = await Promise.all([spawnWorker(job), spawnWorker(job, { shortcuts: false })]);

  const agreements = PRESETS.map((preset, index) => {
    const [fastReports, plainReports] = [fast.runs[index]?.reports ?? [], plain.runs[index]?.reports ?? []];
    const differences = [
      ...without(fastReports, plainReports).map((report) => `  only fast:  ${formatReport(report)}`),
      ...without(plainReports, fastReports).map((report) => `  only plain: ${formatReport(report)}`),
    ];
    const verdict = differences.length === 0 ? `the same ${fastReports.length} reports` : 'DIFFERENT';
    console.log([`${corpus.name}, ${preset}: ${verdict}`, ...differences].join('\n'));
    return differences.length === 0;
  });
  return agreements.every(Boolean);
}

function without(reports: Report[], others: Report[]): Report[] {
  const unmatched = others.map((report) => JSON.stringify(report));
  return reports.filter((report) => {
    const index = unmatched.indexOf(JSON.stringify(report));
    if (index >= 0) unmatched.splice(index, 1);
    return index < 0;
  });
}

import type { Measurement } from './sample';

/** Whether oxlint with TypeScript 7 gave the same reports as ESLint with TypeScript 6. Prints those that differ. */
export function hostsAgree(all: Measurement[]): boolean {
  const agreements = all
    .filter(({ ruleSet }) => ruleSet === 'oxlint')
    .map(({ corpus, reports }) => {
      const others = all.find((one) => one.corpus === corpus && one.ruleSet === 'eslint')?.reports ?? [];
      const differences = [
        ...reports.filter((report) => !others.includes(report)).map((report) => `  only oxlint: ${report}`),
        ...others.filter((report) => !reports.includes(report)).map((report) => `  only ESLint: ${report}`),
      ];
      const verdict = differences.length === 0 ? `the same ${reports.length} reports` : 'DIFFERENT';
      console.log([`${corpus.name}, under both hosts: ${verdict}`, ...differences].join('\n'));
      return differences.length === 0;
    });
  return agreements.every(Boolean);
}

import type { Report } from '../lint';
import { isTestFile } from '../project';
import { shuffled } from './sample-calls';

export interface SampleSettings {
  seed: number;
  size: number;
}

/**
 * The reports outside tests that the figures rest on: up to `size` errors, and as many warnings. Labels have no say
 * in it, so those of reports that were picked out for reading cannot tilt a figure.
 */
export function sampleReports(reports: Report[], { seed, size }: SampleSettings): Report[] {
  const ordered = shuffled(
    reports.filter((report) => !isTestFile(report.file)),
    seed,
  );
  return [2, 1].flatMap((severity) => ordered.filter((report) => report.severity === severity).slice(0, size));
}

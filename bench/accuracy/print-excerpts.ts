import fs from 'node:fs';
import path from 'node:path';
import type { Report } from '../lint';
import { CALL } from './labels';
import { bySourceOrder, type Place, type SampledCall } from './verdict-file';

const LINES_BEFORE = 3;
const LINES_AFTER = 6;
const MOST_LINES = 30;

/** Each heading is the start of a label: add a verdict and a reason. */
export function printReports(folder: string, reports: Report[]): void {
  for (const report of [...reports].sort(bySourceOrder)) {
    console.log(`\n${report.file}:${report.line} ${report.ruleId}\n  ${report.message}`);
    console.log(excerpt(folder, report, report.endLine ?? report.line));
  }
}

export function printCalls(folder: string, calls: SampledCall[]): void {
  for (const call of [...calls].sort(bySourceOrder)) {
    console.log(`\n${call.file}:${call.line}-${call.endLine} ${CALL}\n${excerpt(folder, call, call.endLine)}`);
  }
}

function excerpt(folder: string, { file, line }: Place, endLine: number): string {
  return fs
    .readFileSync(path.join(folder, file), 'utf8')
    .split(/\r?\n/)
    .map((text, index) => `${index + 1 === line ? '>' : ' '}${String(index + 1).padStart(5)}  ${text}`)
    .slice(Math.max(0, line - 1 - LINES_BEFORE), endLine + LINES_AFTER)
    .slice(0, MOST_LINES)
    .join('\n');
}

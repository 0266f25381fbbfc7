import fs from 'node:fs';
import path from 'node:path';
import { z } from 'zod';
import { UsageError } from '../cli';
import type { Report } from '../lint';
import { ROOT } from '../paths';
import { KINDS } from './mutants';

const place = { file: z.string(), line: z.int().positive() };
const reason = z.string().min(1);

const VERDICTS = z.strictObject({
  labels: z.literal('model-labelled'),
  reports: z.array(
    z.strictObject({ ...place, rule: z.string(), verdict: z.enum(['lost', 'logged', 'false-alarm']), reason }),
  ),
  mutants: z.array(
    z.strictObject({
      ...place,
      column: z.int().positive(),
      kind: z.enum(KINDS),
      verdict: z.literal('harmless'),
      reason,
    }),
  ),
});

export type Verdicts = z.infer<typeof VERDICTS>;
type ReportVerdict = Verdicts['reports'][number];
type ReportPlace = Pick<ReportVerdict, 'file' | 'line' | 'rule'>;

export const NO_VERDICTS: Verdicts = { labels: 'model-labelled', reports: [], mutants: [] };

export function verdictFile(name: string): string {
  return path.join(ROOT, 'bench', 'verdicts', `${name}.json`);
}

export function readVerdicts(name: string): Verdicts {
  const file = verdictFile(name);
  if (!fs.existsSync(file)) return NO_VERDICTS;
  try {
    return VERDICTS.parse(JSON.parse(fs.readFileSync(file, 'utf8')));
  } catch (error) {
    throw new UsageError(`${file}:\n${error instanceof z.ZodError ? z.prettifyError(error) : String(error)}`);
  }
}

export interface Judgement {
  lost: number;
  /** The callee logs the failure, and the caller then goes on as if there had been none. */
  logged: number;
  falseAlarms: number;
  /** Reports that have no verdict. */
  unlabelled: ReportPlace[];
  /** Verdicts that have no report. */
  stale: ReportVerdict[];
}

/** Matches reports with verdicts. One verdict covers all of a rule's reports on its line. */
export function judgeReports(reports: Report[], verdicts: ReportVerdict[]): Judgement {
  const key = ({ file, line, rule }: ReportPlace): string => `${file}:${line} ${rule}`;
  const places = reports.map(({ file, line, ruleId }) => ({ file, line, rule: ruleId }));
  const given = new Map(verdicts.map((entry) => [key(entry), entry.verdict]));
  const reported = new Set(places.map(key));
  const judged = (verdict?: string): ReportPlace[] => places.filter((one) => given.get(key(one)) === verdict);
  return {
    lost: judged('lost').length,
    logged: judged('logged').length,
    falseAlarms: judged('false-alarm').length,
    unlabelled: judged(undefined),
    stale: verdicts.filter((entry) => !reported.has(key(entry))),
  };
}

import fs from 'node:fs';
import path from 'node:path';
import { z } from 'zod';
import { UsageError } from '../cli';
import { ROOT } from '../paths';

export const REPORT_VERDICTS = ['lost', 'deliberate', 'false'] as const;
export const CALL_VERDICTS = ['lost', 'deliberate', 'handled', 'cannot-fail'] as const;
/** What the syntax around a call does with its outcome. These are the strata of the sample. */
export const CALL_KINDS = ['discarded', 'unread', 'recovered', 'argument', 'other'] as const;

const line = z.int().positive();
const reason = z.string().min(1);

const REPORT = z.strictObject({ file: z.string(), line, rule: z.string(), verdict: z.enum(REPORT_VERDICTS), reason });

const CALL = z.strictObject({
  file: z.string(),
  line,
  /** A report that starts from `line` to here is about this call's outcome. */
  endLine: line,
  /** So is a report at the start of the statement, such as a `Promise.all` that holds the call, if that is above. */
  statementLine: line.optional(),
  kind: z.enum(CALL_KINDS),
  verdict: z.enum(CALL_VERDICTS).optional(),
  reason: reason.optional(),
});

const BY_KIND = z.record(z.enum(CALL_KINDS), z.int().nonnegative());

const SAMPLING = z.strictObject({
  seed: z.int(),
  returns: z.string(),
  /** Left out where they are the usual ones. */
  shares: BY_KIND.optional(),
  population: BY_KIND,
});

const APPLICATION_VERDICTS = z.strictObject({
  labels: z.literal('model-labelled'),
  repository: z.string(),
  commit: z.string(),
  sampling: SAMPLING.optional(),
  calls: z.array(CALL),
  reports: z.array(REPORT),
});

export type CallKind = (typeof CALL_KINDS)[number];
export type ReportVerdict = z.infer<typeof REPORT>;
export type SampledCall = z.infer<typeof CALL>;
export type Sampling = z.infer<typeof SAMPLING>;
export type ApplicationVerdicts = z.infer<typeof APPLICATION_VERDICTS>;

const FOLDER = path.join(ROOT, 'bench', 'verdicts', 'applications');

export function labelledApplications(): string[] {
  return fs.readdirSync(FOLDER).map((file) => path.basename(file, '.json'));
}

export function readApplicationVerdicts(name: string): ApplicationVerdicts | undefined {
  const file = path.join(FOLDER, `${name}.json`);
  if (!fs.existsSync(file)) return undefined;
  try {
    return APPLICATION_VERDICTS.parse(JSON.parse(fs.readFileSync(file, 'utf8')));
  } catch (error) {
    throw new UsageError(`${file}:\n${error instanceof z.ZodError ? z.prettifyError(error) : String(error)}`);
  }
}

/** Writes one entry a line, in the order of the source, so that a change of labels makes a small diff. */
export function writeApplicationVerdicts(name: string, verdicts: ApplicationVerdicts): void {
  const fields = Object.entries(APPLICATION_VERDICTS.parse(verdicts)).map(
    ([key, value]) => `  "${key}": ${Array.isArray(value) ? formatEntries(value) : JSON.stringify(value)}`,
  );
  fs.mkdirSync(FOLDER, { recursive: true });
  fs.writeFileSync(path.join(FOLDER, `${name}.json`), `{\n${fields.join(',\n')}\n}\n`);
}

function formatEntries(entries: Place[]): string {
  if (entries.length === 0) return '[]';
  const lines = [...entries].sort(bySourceOrder).map((entry) => `    ${JSON.stringify(entry)}`);
  return `[\n${lines.join(',\n')}\n  ]`;
}

export interface Place {
  file: string;
  line: number;
}

export function bySourceOrder(a: Place, b: Place): number {
  return a.file === b.file ? a.line - b.line : a.file < b.file ? -1 : 1;
}

import fs from 'node:fs';
import { z } from 'zod';
import { UsageError } from '../cli';
import type { Report } from '../lint';
import type { RuleSet } from '../rule-sets';
import type { Corpus } from '../corpus';
import { type Host, lintUnder } from './hosts';

const SAVED = z.record(
  z.string(),
  z.array(
    z.object({
      file: z.string(),
      line: z.int(),
      column: z.int(),
      endLine: z.int().optional(),
      ruleId: z.string(),
      severity: z.literal([1, 2]),
      message: z.string(),
    }),
  ),
);

/** An application's reports: from `savedFile` if that has them, or else from a lint, which is then added to it. */
export async function reportsOf(
  application: Corpus,
  ruleSet: RuleSet,
  host: Host,
  savedFile?: string,
): Promise<Report[]> {
  const key = `${application.name} ${ruleSet}`;
  const saved = savedFile === undefined ? {} : readSaved(savedFile);
  const known = saved[key];
  console.error(`${application.name}: ${known ? 'reusing the reports of' : 'linting with'} ${ruleSet}`);
  if (known) return known;

  const reports = await lintUnder(host, application.folder, ruleSet);
  if (savedFile !== undefined) fs.writeFileSync(savedFile, JSON.stringify(SAVED.parse({ ...saved, [key]: reports })));
  return reports;
}

function readSaved(file: string): z.infer<typeof SAVED> {
  if (!fs.existsSync(file)) return {};
  try {
    return SAVED.parse(JSON.parse(fs.readFileSync(file, 'utf8')));
  } catch {
    throw new UsageError(`${file} is not a file of saved reports.`);
  }
}

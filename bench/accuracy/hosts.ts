import path from 'node:path';
import { lintProject, type Report } from '../lint';

import { RULE_SETS, type RuleSet } from '../rule-sets';
import { runOxlint } from '../speed/command-line';
import { buildWorker } from '../speed/spawn';

export const HOSTS = ['eslint', 'oxlint'] as const;
export type Host = (typeof HOSTS)[number];

const OXLINT_REPORT = /^(?<file>.+?):(?<line>\d+) (?<ruleId>railway\/\S+) (?<message>.*)$/s;

/** Lints a folder. The peers need ESLint, so `host` applies to `recommended` alone. */
export async function lintUnder(host: Host, folder: string, ruleSet: RuleSet): Promise<Report[]> {
  const config = await RULE_SETS[ruleSet]();
  if (host === 'eslint' || ruleSet !== 'recommended') return (await lintProject(folder, config)).reports;

  await buildWorker();
  return (await runOxlint({ name: path.basename(folder), origin: 'folder', folder: folder })).reports.map((text) => {
    const { file, line, ruleId, message } = OXLINT_REPORT.exec(text)?.groups ?? {};
    if (!file || !ruleId || !message) throw new Error(`Could not lint ${folder}: ${text}`);
    const severity = config[0]?.rules?.[ruleId] === 'warn' ? 1 : 2;
    // Verdicts go by line, so the column does not matter.
    return { file, line: Number(line), column: 1, ruleId, severity, message };
  });
}

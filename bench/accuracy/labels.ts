import { parseChoice, UsageError } from '../cli';
import { type ApplicationVerdicts, CALL_VERDICTS, REPORT_VERDICTS } from './verdict-file';

const LABEL = /^(?<file>.+?):(?<line>\d+)(?:-(?<endLine>\d+))?\s+(?<rule>\S+)\s+(?<verdict>\S+)\s+(?<reason>.+)$/;

/** What stands for the rule in the label of a sampled call. */
export const CALL = 'call';

/** Adds labels, one a line, each replacing an earlier one for the same report or call. */
export function withLabels(verdicts: ApplicationVerdicts, text: string): ApplicationVerdicts {
  const labels = text.split('\n').map((label) => label.trim());
  return labels.filter((label) => label !== '').reduce(withLabel, verdicts);
}

function withLabel(verdicts: ApplicationVerdicts, label: string): ApplicationVerdicts {
  const fields = LABEL.exec(label)?.groups;
  if (!fields) throw new UsageError(`A label is "<file>:<line> <rule> <verdict> <reason>", not "${label}".`);
  const { file = '', rule = '', verdict = '', reason = '' } = fields;
  const line = Number(fields.line);

  if (rule !== CALL) {
    const entry = { file, line, rule, verdict: parseChoice('label', verdict, REPORT_VERDICTS), reason };
    if (!rule.includes('/')) throw new UsageError(`Name the rule with its plugin, as in "railway/${rule}".`);
    const others = verdicts.reports.filter((old) => old.file !== file || old.line !== line || old.rule !== rule);
    return { ...verdicts, reports: [...others, entry] };
  }

  const call = verdicts.calls.find((sampled) => sampled.file === file && sampled.line === line);
  if (!call) throw new UsageError(`${file}:${line} is not in the sample of calls.`);
  const endLine = Number(fields.endLine ?? call.endLine);
  if (endLine < line) throw new UsageError(`The lines of "${label}" end before they start.`);
  const labelled = { ...call, endLine, verdict: parseChoice('label', verdict, CALL_VERDICTS), reason };
  return { ...verdicts, calls: verdicts.calls.map((old) => (old === call ? labelled : old)) };
}

// Reports a set-up error once for each cause, and in a way that bulk suppressions cannot hide.
import path from 'node:path';
import { textOnDisk } from '../compiler/projects/live-project';
import { commandLine, hostOf, isCommandLineRun, isLanguageServer, type HostContext } from './host-process';
import type { SetupReport } from './setup-messages';

/** The file in which each cause has been reported. `--fix` can lint that file again, and keeps only the last reports. */
const reportedIn = new Map<string, string>();

/** Editors and other long-lived processes get the report in every file, since they may never show the first file. */
function isDuplicate({ filename, sourceCode }: HostContext, { text, cause = text }: SetupReport): boolean {
  if (!isCommandLineRun()) return false;
  const firstFile = reportedIn.get(cause);
  // A disable comment could hide this report, so the next file must get one too.
  if (!firstFile && !/(es|ox)lint-disable/.test(textOnDisk(filename) ?? sourceCode.text))
    reportedIn.set(cause, filename);
  return !!firstFile && firstFile !== filename;
}

/** Matches the flags that write a suppressions file or name one. */
const hasSuppressionFlag = (): boolean => commandLine().some((argument) => /^--(prune-)?suppress/.test(argument));

function hasSuppressions(context: HostContext): boolean {
  const name = path.relative(context.cwd, context.filename).split(path.sep).join('/');
  const suppressions = textOnDisk(path.join(context.cwd, `${hostOf(context)}-suppressions.json`));
  return !isLanguageServer() && !!suppressions?.includes(JSON.stringify(name));
}

/** Both hosts can suppress whatever a rule reports, so this fails the run without a report. */
function failRun(context: HostContext, text: string): void {
  const message = `${path.relative(context.cwd, context.filename)}: ${text} This error cannot be suppressed.`;
  // ESLint prints the stack, and stops before it writes a suppressions file.
  if (hostOf(context) === 'eslint') throw Object.assign(new Error(message), { stack: message });
  // oxlint discards a thrown error under `--suppress-all`, and some of its formats do not show one.
  console.error(message);
  process.exitCode = 1;
}

export function reportSetupError(context: HostContext, report: SetupReport): void {
  if (isDuplicate(context, report)) return;
  const { messageId, text, range } = report;
  if (hasSuppressionFlag() || hasSuppressions(context)) return failRun(context, text);
  const [start, end] = range?.map((index) => context.sourceCode.getLocFromIndex(index)) ?? [];
  context.report({ loc: start && end ? { start, end } : { line: 1, column: 0 }, messageId, data: { text } });
}

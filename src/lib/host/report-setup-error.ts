// A set-up error means that code went unchecked, so it must fail the run. A report alone cannot do that: it can be a
// warning, and `--quiet`, a suppressions file or a comment can hide it. So the process itself fails when it exits.
import path from 'node:path';
import { BroadcastChannel, isMainThread, type MessagePort, receiveMessageOnPort } from 'node:worker_threads';
import { commandLine, type HostContext, isCommandLineRun } from './host-process';
import type { SetupReport } from './setup-messages';

/** A channel also reaches the main thread from the worker threads of `eslint --concurrency`. */
const openChannel = (): BroadcastChannel => new BroadcastChannel('eslint-plugin-railway').unref();

/** The CommonJS and the ES module build can both be loaded, and only one of them may print. */
const IS_LISTENING = Symbol.for('eslint-plugin-railway.isListening');

/** Makes the `eslint` or `oxlint` command print the set-up errors of its run, and fail if there are any. */
export function failOnSetupErrors(): void {
  if (!isMainThread || !isCommandLineRun() || IS_LISTENING in process) return;
  Object.assign(process, { [IS_LISTENING]: true });
  const byCause = new Map<string, string>();
  const record = (message: unknown): void => void byCause.set(...(message as [string, string]));
  const channel = openChannel();
  channel.onmessage = ({ data }) => record(data);
  process.on('exit', (code) => {
    for (let next; (next = receiveMessageOnPort(channel as unknown as MessagePort));) record(next.message);
    if (byCause.size === 0) return;
    console.error(['This run fails because some code could not be checked.', ...byCause.values()].join('\n  '));
    process.exitCode = code || 1;
  });
}

/** The file in which each cause has been reported. `--fix` can lint that file again, and keeps only the last reports. */
const reportedIn = new Map<string, string>();

/** Editors and other long-lived processes get the report in every file, since they may never show the first file. */
export function reportSetupError(context: HostContext, { messageId, text, cause = text, range }: SetupReport): void {
  if (isCommandLineRun()) {
    if ((reportedIn.get(cause) ?? context.filename) !== context.filename) return;
    reportedIn.set(cause, context.filename);
    const channel = openChannel();
    channel.postMessage([cause, `${path.relative(context.cwd, context.physicalFilename)}: ${text}`]);
    channel.close();
    // A baseline that is written now would lack the errors of the unchecked files.
    if (commandLine().some((flag) => /^--(prune-suppressions|suppress-(all|rule))/.test(flag))) process.exit(2);
  }
  const [start, end] = range?.map((index) => context.sourceCode.getLocFromIndex(index)) ?? [];
  context.report({ loc: start && end ? { start, end } : { line: 1, column: 0 }, messageId, data: { text } });
}

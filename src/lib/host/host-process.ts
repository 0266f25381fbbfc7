// What the plugin can find out about the linter that has loaded it.
import { isMainThread } from 'node:worker_threads';
import type { TSESLint } from '@typescript-eslint/utils';

export type HostContext<MessageId extends string = string> = Readonly<
  TSESLint.RuleContext<MessageId, readonly unknown[]>
>;

export function hostOf({ languageOptions }: HostContext): 'eslint' | 'oxlint' {
  return (languageOptions?.parser as { name?: string } | undefined)?.name === 'oxlint' ? 'oxlint' : 'eslint';
}

let processArguments: readonly string[] | undefined;

/** In the worker threads of `eslint --concurrency`, `process.argv` does not have the process's arguments. */
export function commandLine(): readonly string[] {
  if (isMainThread) return process.argv;
  return (processArguments ??= (process.report.getReport() as { header: { commandLine: string[] } }).header
    .commandLine);
}

export function isLanguageServer(): boolean {
  return commandLine().some((argument) => /^--(lsp|stdio|node-ipc|pipe|socket)(=|$)/.test(argument));
}

/** Whether this process is the `eslint` or `oxlint` command, which lints once and shows all the reports together. */
export function isCommandLineRun(): boolean {
  return !isLanguageServer() && commandLine().some((argument) => /[\\/](eslint|oxlint)(\.js)?$/.test(argument));
}

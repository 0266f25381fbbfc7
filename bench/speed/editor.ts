// The time from an edit to its diagnostics, under oxlint's language server.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { createProtocolConnection, type ProtocolConnection } from 'vscode-languageserver-protocol/node';
import { printTable, UsageError } from '../cli';
import type { Corpus } from '../corpus';
import { PLUGIN } from '../paths';
import { isTestFile } from '../project';
import { OXLINT, runOxlint, writeOxlintConfig } from './command-line';
import { median } from './sample';

const FILES = 5;
const EDITS = 5;

/** Opens a file, and then times each of several edits that add a statement at its end. */
async function timeEdits(connection: ProtocolConnection, file: string): Promise<number[]> {
  const uri = pathToFileURL(file).href;
  const original = fs.readFileSync(file, 'utf8');
  const times: number[] = [];
  for (let version = 0; version <= EDITS; version++) {
    const text = `${original}\nvoid ${version};\n`;
    const start = performance.now();
    await connection.sendNotification(version === 0 ? 'textDocument/didOpen' : 'textDocument/didChange', {
      textDocument: { uri, version, languageId: 'typescript', text },
      contentChanges: [{ text }],
    });
    const { items } = await connection.sendRequest<{ items: unknown[] }>('textDocument/diagnostic', {
      textDocument: { uri },
    });
    if (items.length === 0) throw new Error(`The language server reports nothing in ${file}.`);
    if (version > 0) times.push(performance.now() - start);
  }
  return times;
}

async function timeSession(folder: string, files: string[], plugin: string): Promise<number[]> {
  const server = spawn(process.execPath, [OXLINT, '--lsp'], { cwd: folder, stdio: ['pipe', 'pipe', 'inherit'] });
  const exited = once(server, 'exit');
  const connection = createProtocolConnection(server.stdout, server.stdin);
  const workspaceUri = pathToFileURL(folder).href;
  const options = { configPath: writeOxlintConfig(plugin), disableNestedConfig: true };
  connection.listen();
  try {
    await connection.sendRequest('initialize', {
      processId: process.pid,
      rootUri: workspaceUri,
      initializationOptions: [{ workspaceUri, options }],
      capabilities: { workspace: { diagnostics: { refreshSupport: true } }, textDocument: { diagnostic: {} } },
    });
    await connection.sendNotification('initialized', {});
    const times: number[] = [];
    for (const file of files) times.push(...(await timeEdits(connection, path.join(folder, file))));
    return times;
  } finally {
    connection.dispose();
    server.kill();
    await exited;
  }
}

/** Edits files that have a report, so that a server which checks nothing cannot seem fast. */
export async function printEditorTimes(corpus: Corpus, runs: number, baseline: string | undefined): Promise<void> {
  const { reports } = await runOxlint(corpus);
  const reported = reports.filter((one) => one.includes('/no-unhandled-result ')).map((one) => one.split(':')[0] ?? '');
  const files = [...new Set(reported.filter((file) => !isTestFile(file)).sort())].slice(0, FILES);
  if (files.length === 0) throw new UsageError(`${corpus.name} has no dropped Result outside its tests.`);

  const builds = [PLUGIN, ...(baseline ? [baseline] : [])].map((plugin) => ({ plugin, times: [] as number[] }));
  for (let run = 0; run < runs; run++)
    for (const { plugin, times } of builds) times.push(...(await timeSession(corpus.folder, files, plugin)));
  printTable(
    `From an edit to its diagnostics on ${corpus.name}`,
    ['Build', 'Edits', 'Median ms'],
    builds.map(({ plugin, times }) => [plugin, String(times.length), median(times).toFixed(0)]),
  );
}

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { pathToFileURL } from 'node:url';
import { createProtocolConnection, type CodeAction, type Diagnostic } from 'vscode-languageserver-protocol/node';
import { edited } from './editor';
import type { Project } from './project';
import { binIn, userEnv } from './run';

/** Plays an editor for oxlint's language server. What is typed stays in its buffers, and never reaches the disk. */
export async function startOxlintEditor(project: Project) {
  const server = spawn(binIn(project.root, 'oxlint'), ['--lsp'], { cwd: project.directory, env: userEnv });
  const exited = once(server, 'exit');
  const connection = createProtocolConnection(server.stdout, server.stdin);
  const uriOf = (file: string) => pathToFileURL(project.at(file)).href;
  const buffers = new Map<string, { text: string; version: number }>();
  const options = { fixKind: 'safe_fix_or_suggestion' };

  connection.onRequest('workspace/configuration', ({ items }) => items.map(() => options));
  connection.onRequest('client/registerCapability', () => null);
  connection.onRequest('workspace/diagnostic/refresh', () => null);
  connection.onClose(() => connection.dispose());
  connection.listen();

  await connection.sendRequest('initialize', {
    processId: process.pid,
    rootUri: uriOf('.'),
    workspaceFolders: [{ name: 'project', uri: uriOf('.') }],
    initializationOptions: [{ workspaceUri: uriOf('.'), options }],
    capabilities: {
      workspace: { configuration: true, diagnostics: { refreshSupport: true } },
      textDocument: { diagnostic: {} },
    },
  });
  await connection.sendNotification('initialized', {});

  async function type(file: string, text: string) {
    const version = (buffers.get(file)?.version ?? 0) + 1;
    buffers.set(file, { text, version });
    await connection.sendNotification(version === 1 ? 'textDocument/didOpen' : 'textDocument/didChange', {
      textDocument: { uri: uriOf(file), version, languageId: 'typescript', text },
      contentChanges: [{ text }],
    });
  }

  async function diagnostics(file: string) {
    const textDocument = { uri: uriOf(file) };
    return (await connection.sendRequest<{ items: Diagnostic[] }>('textDocument/diagnostic', { textDocument })).items;
  }

  return {
    pid: server.pid!,
    type,
    diagnostics,
    open: (file: string) => type(file, project.read(file)),

    /** Picks an entry from the light bulb menu of the file's first diagnostic, and gives the new text of the file. */
    async apply(file: string, title: RegExp) {
      const [first] = await diagnostics(file);
      const actions = await connection.sendRequest<CodeAction[]>('textDocument/codeAction', {
        textDocument: { uri: uriOf(file) },
        range: first.range,
        context: { diagnostics: [first] },
      });
      const edits = actions.find((action) => title.test(action.title))?.edit?.changes?.[uriOf(file)];
      if (!edits) throw new Error(`${title} is not among: ${actions.map((action) => action.title).join('; ')}`);
      const text = edits.reduceRight(edited, buffers.get(file)!.text);
      await type(file, text);
      return text;
    },

    async close(signal: NodeJS.Signals = 'SIGTERM') {
      server.kill(signal);
      await exited;
    },
  };
}

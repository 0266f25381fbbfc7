import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { pathToFileURL } from 'node:url';
import {
  createProtocolConnection,
  type CodeAction,
  type Diagnostic,
  type Position,
  type TextEdit,
} from 'vscode-languageserver-protocol/node';
import { applyEdit, type Project } from './project';
import { binIn, userEnv } from './run';

type DocumentChange = { textDocument: { uri: string }; edits: TextEdit[] };

const offsetIn = (text: string, { line, character }: Position) =>
  text.split('\n', line).reduce((offset, { length }) => offset + length + 1, character);

export const edited = (source: string, { range, newText }: TextEdit) =>
  applyEdit(source, { range: [offsetIn(source, range.start), offsetIn(source, range.end)], text: newText });

/** Plays an editor for the ESLint language server. What is typed stays in its buffers, and never reaches the disk. */
export async function startEditor(project: Project) {
  const program = binIn(project.root, 'vscode-eslint-language-server');
  const server = spawn(program, ['--stdio'], { cwd: project.directory, env: userEnv });
  const exited = once(server, 'exit');
  const connection = createProtocolConnection(server.stdout, server.stdin);
  const uriOf = (file: string) => pathToFileURL(project.at(file)).href;
  const workspaceFolder = { name: 'project', uri: uriOf('.') };
  const buffers = new Map<string, { text: string; version: number }>();

  const settings = {
    validate: 'on',
    run: 'onType',
    nodePath: null,
    workspaceFolder,
    experimental: {},
    problems: {},
    rulesCustomizations: [],
    codeAction: { disableRuleComment: { enable: false }, showDocumentation: { enable: true } },
    codeActionOnSave: { mode: 'all' },
  };

  async function type(uri: string, text: string) {
    const version = (buffers.get(uri)?.version ?? 0) + 1;
    buffers.set(uri, { text, version });
    await connection.sendNotification(version === 1 ? 'textDocument/didOpen' : 'textDocument/didChange', {
      textDocument: { uri, version, languageId: 'typescript', text },
      contentChanges: [{ text }],
    });
  }

  connection.onRequest('workspace/configuration', ({ items }) => items.map(() => settings));
  connection.onRequest('client/registerCapability', () => null);
  connection.onRequest('workspace/diagnostic/refresh', () => null);
  connection.onClose(() => connection.dispose());
  connection.listen();

  /** Resolves with the parameters of the next request of this kind that the server makes. */
  const nextRequest = <Params>(method: string, answer: unknown) =>
    new Promise<Params>((resolve) => connection.onRequest(method, (params: Params) => (resolve(params), answer)));

  await connection.sendRequest('initialize', {
    processId: process.pid,
    rootUri: workspaceFolder.uri,
    workspaceFolders: [workspaceFolder],
    capabilities: { workspace: { configuration: true, applyEdit: true }, textDocument: { diagnostic: {} } },
  });
  await connection.sendNotification('initialized', {});

  async function diagnostics(file: string) {
    const textDocument = { uri: uriOf(file) };
    return (await connection.sendRequest<{ items: Diagnostic[] }>('textDocument/diagnostic', { textDocument })).items;
  }

  /** Picks an entry from the light bulb menu of the file's first diagnostic. */
  async function choose(file: string, title: RegExp) {
    const [first] = await diagnostics(file);
    const actions = await connection.sendRequest<CodeAction[]>('textDocument/codeAction', {
      textDocument: { uri: uriOf(file) },
      range: first.range,
      context: { diagnostics: [first] },
    });
    const command = actions.find((action) => title.test(action.title))?.command;
    if (!command) throw new Error(`${title} is not among: ${actions.map((action) => action.title).join('; ')}`);
    await connection.sendRequest('workspace/executeCommand', command);
  }

  return {
    diagnostics,
    open: (file: string) => type(uriOf(file), project.read(file)),
    type: (file: string, text: string) => type(uriOf(file), text),

    /** Applies a code action, and gives the new text of the file. */
    async apply(file: string, title: RegExp) {
      const request = nextRequest<{ edit: { documentChanges: DocumentChange[] } }>('workspace/applyEdit', {
        applied: true,
      });
      await choose(file, title);
      const [{ textDocument, edits }] = (await request).edit.documentChanges;
      const text = edits.reduceRight(edited, buffers.get(textDocument.uri)!.text);
      await type(textDocument.uri, text);
      return text;
    },

    /** The address that the server asks the editor to open for a rule's documentation. */
    async showDocumentation(file: string) {
      const request = nextRequest<{ url: string }>('eslint/openDoc', {});
      await choose(file, /^Show documentation/);
      return (await request).url;
    },

    async close() {
      server.kill();
      await exited;
    },
  };
}

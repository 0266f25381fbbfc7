// Opens projects with TypeScript 7, which runs in a child process. Its API lets that process go when the host ends.
import type * as Ast from '@typescript/native/ast';
import type * as Native from '@typescript/native/sync';
import type { CompilerEnums } from '../enums';
import type { SourceFile } from '../nodes';
import { type Compiler, CompilerFailure, type Snapshot, type Texts } from '../projects/compiler';
import { checkApi } from './api-check';
import { ask } from './ask';
import { anyFileMentions, type InstalledMentions } from './mentions';
import { nativeProgram } from './program';
import { referencedConfigs, removedOptionIn, rewrittenConfigs } from './removed-options';

const layerOf = (texts: Texts): Native.CreateSnapshotParams['fileSystem'] =>
  texts.size > 0 ? { kind: 'layer', files: Object.fromEntries(texts) } : undefined;

/** `load` gives one of the package's entry points. */
export function nativeCompiler(load: (entry: string) => unknown): Compiler {
  const { API, TypeFlags, ObjectFlags, SymbolFlags } = ask(() => load('sync')) as typeof Native;
  const { SyntaxKind, NodeFlags } = ask(() => load('ast')) as typeof Ast;
  const enums = { SyntaxKind, NodeFlags, TypeFlags, ObjectFlags, SymbolFlags } as unknown as CompilerEnums;
  const api = ask(() => new API({ cwd: process.cwd() }));

  function snapshotOf(
    snapshot: Native.Snapshot,
    configFile: string,
    texts: Texts,
    known: InstalledMentions = new Map(),
  ): Snapshot {
    const project = snapshot.getConfiguredProject(configFile);
    if (!project) throw new CompilerFailure(`it did not open ${configFile}`);
    const sources = ask(() => project.program.getSourceFileNames());
    const program = nativeProgram(api, project, enums, (text) => anyFileMentions(sources, text, texts, known));
    const close = (): void => ask(() => snapshot.dispose());
    return {
      program,
      fileNames: () => ask(() => ({ sources, configs: project.program.getConfigFileNames() })),
      sourceFile: (name) => ask(() => project.program.getSourceFile(name)) as unknown as SourceFile | undefined,
      update(changed) {
        const next = ask(() => snapshot.update({ fileSystem: layerOf(changed), ensurePrograms: true }));
        if (next !== snapshot) close();
        return snapshotOf(next, configFile, new Map([...texts, ...changed]), known);
      },
      close,
    };
  }

  const compiler: Compiler = {
    readConfig(configFile) {
      const config = ask(() => api.parseConfigFile(configFile));
      const { error } = ask(() => api.readConfigFile(configFile));
      return {
        fileNames: config.fileNames,
        references: referencedConfigs(config),
        diagnostics: [...(error ? [error] : []), ...config.errors].map(({ startPosition, ...diagnostic }) => ({
          ...diagnostic,
          line: startPosition && startPosition.line + 1,
        })),
        removedOption: removedOptionIn(config.options),
      };
    },
    open: (configFile, texts, extraFiles) =>
      ask(() => {
        const fileSystem = layerOf(new Map([...texts, ...rewrittenConfigs(api, configFile, extraFiles)]));
        return snapshotOf(api.createSnapshot({ openProjects: [configFile], fileSystem }), configFile, texts);
      }),
    close() {
      try {
        api.close();
      } catch {
        // The process has ended already.
      }
    },
  };
  try {
    ask(() => checkApi(api));
  } catch (error) {
    compiler.close();
    throw error;
  }
  return compiler;
}

// Opens projects with TypeScript 7, which runs in a child process. Its API lets that process go when the host ends.
import type * as Ast from '@typescript/native/ast';
import type * as Native from '@typescript/native/sync';
import type { Program } from '../back-end';
import type { SourceFile } from '../nodes';
import { CompilerFailure, type Compiler, type Snapshot, type Texts } from '../projects/compiler';
import type { CompilerEnums } from '../enums';
import { ask } from './ask';
import { nativeProgram } from './program';

const layerOf = (texts: Texts): Native.CreateSnapshotParams['fileSystem'] =>
  texts.size > 0 ? { kind: 'layer', files: Object.fromEntries(texts) } : undefined;

/** `load` gives one of the package's entry points. */
export function nativeCompiler(load: (entry: string) => unknown): Compiler {
  const { API, TypeFlags, ObjectFlags, SymbolFlags } = ask(() => load('sync')) as typeof Native;
  const { SyntaxKind, NodeFlags } = ask(() => load('ast')) as typeof Ast;
  const enums = { SyntaxKind, NodeFlags, TypeFlags, ObjectFlags, SymbolFlags } as unknown as CompilerEnums;
  const api = ask(() => new API({ cwd: process.cwd() }));

  function snapshotOf(snapshot: Native.Snapshot, configFile: string): Snapshot {
    const project = snapshot.getConfiguredProject(configFile);
    if (!project) throw new CompilerFailure(`it did not open ${configFile}`);
    const program: Program = nativeProgram(api, project, enums);
    const close = (): void => ask(() => snapshot.dispose());
    return {
      program,
      fileNames: () =>
        ask(() => ({ sources: project.program.getSourceFileNames(), configs: project.program.getConfigFileNames() })),
      sourceFile: (name) => ask(() => project.program.getSourceFile(name)) as unknown as SourceFile | undefined,
      update(changed) {
        const next = ask(() => snapshot.update({ fileSystem: layerOf(changed), ensurePrograms: true }));
        if (next !== snapshot) close();
        return snapshotOf(next, configFile);
      },
      close,
    };
  }

  return {
    readConfig(configFile) {
      const { fileNames, projectReferences = [], errors } = ask(() => api.parseConfigFile(configFile));
      const references = projectReferences.map(({ path }) => (path.endsWith('.json') ? path : `${path}/tsconfig.json`));
      const { error } = ask(() => api.readConfigFile(configFile));
      return { fileNames, references, errors: error ? [error, ...errors] : errors };
    },
    open: (configFile, texts) =>
      snapshotOf(
        ask(() => api.createSnapshot({ openProjects: [configFile], fileSystem: layerOf(texts) })),
        configFile,
      ),
    close() {
      try {
        api.close();
      } catch {
        // The process has ended already.
      }
    },
  };
}

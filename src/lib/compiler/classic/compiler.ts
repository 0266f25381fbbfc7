// Opens projects with TypeScript 5 or 6.
import type TS from 'typescript';
import type { Compiler, Config, Snapshot, Texts } from '../projects/compiler';
import { classicProgram } from './program';

const directoryOf = (name: string): string => name.slice(0, name.lastIndexOf('/') + 1);

function parseConfig(ts: typeof TS, configFile: string, host: TS.ParseConfigHost = ts.sys): TS.ParsedCommandLine {
  const source = ts.readJsonConfigFile(configFile, (name) => host.readFile(name));
  return ts.parseJsonSourceFileConfigFileContent(source, host, directoryOf(configFile), undefined, configFile);
}

export function readClassicConfig(ts: typeof TS, configFile: string, host?: TS.ParseConfigHost): Config {
  const config = parseConfig(ts, configFile, host);
  return {
    fileNames: config.fileNames,
    references: config.projectReferences?.map((reference) => ts.resolveProjectReferencePath(reference)) ?? [],
    diagnostics: ts.getConfigFileParsingDiagnostics(config).map(({ code, messageText, file, start = 0 }) => ({
      code,
      text: ts.flattenDiagnosticMessageText(messageText, ' '),
      fileName: file?.fileName,
      line: file && file.getLineAndCharacterOfPosition(start).line + 1,
    })),
  };
}

export function classicCompiler(ts: typeof TS): Compiler {
  /** Parsed files, shared by the projects of a run and by their snapshots, for as long as one of those has them. */
  const parsed = new Map<string, WeakRef<TS.SourceFile>>();

  function hostFor(options: TS.CompilerOptions, texts: Texts, previous: () => TS.Program | undefined): TS.CompilerHost {
    const host = ts.createCompilerHost(options, true);
    const optionsKey = JSON.stringify([
      options.target,
      options.module,
      options.moduleDetection,
      options.jsx,
      options.strict,
      options.alwaysStrict,
    ]);
    return Object.assign(host, {
      jsDocParsingMode: (ts.JSDocParsingMode as typeof TS.JSDocParsingMode | undefined)?.ParseForTypeInfo,
      // As in an editor, a project that is referred to need not have been built.
      useSourceOfProjectReferenceRedirect: () => true,
      getSourceFile(name: string, how: TS.ScriptTarget | TS.CreateSourceFileOptions): TS.SourceFile | undefined {
        const text = texts.get(name) ?? previous()?.getSourceFile(name)?.text ?? ts.sys.readFile(name);
        if (text === undefined) return undefined;
        const key = `${name} ${optionsKey} ${typeof how === 'object' ? how.impliedNodeFormat : ''}`;
        const known = parsed.get(key)?.deref();
        if (known?.text === text) return known;
        const file = ts.createSourceFile(name, text, how, true);
        parsed.set(key, new WeakRef(file));
        return file;
      },
    });
  }

  function snapshotOf(config: TS.ParsedCommandLine, texts: Texts, previous?: TS.Program): Snapshot {
    const { fileNames: rootNames, options, projectReferences } = config;
    // The host outlives this call, and must not keep every earlier program alive.
    const host = hostFor(options, texts, () => previous);
    const program = ts.createProgram({ rootNames, options, projectReferences, host, oldProgram: previous });
    previous = undefined;
    let wrapped: Snapshot['program'] | undefined;
    return {
      get program() {
        return (wrapped ??= classicProgram(ts, program));
      },
      fileNames() {
        const own = options.configFile as TS.TsConfigSourceFile;
        const referred = program.getResolvedProjectReferences()?.flatMap((one) => one?.sourceFile.fileName ?? []) ?? [];
        return {
          sources: program.getSourceFiles().map(({ fileName }) => fileName),
          configs: [own.fileName, ...(own.extendedSourceFiles ?? []), ...referred],
        };
      },
      sourceFile: (name) => program.getSourceFile(name),
      update: (changed) => snapshotOf(config, changed, program),
      close: () => undefined,
    };
  }

  return {
    readConfig: (configFile) => readClassicConfig(ts, configFile),
    open(configFile, texts, extraFiles) {
      const config = parseConfig(ts, configFile);
      // `include` finds only what is on disk.
      const unsaved = [...texts.keys()].filter(
        (name) => name.startsWith(directoryOf(configFile)) && !ts.sys.fileExists(name),
      );
      return snapshotOf(
        { ...config, fileNames: [...new Set([...config.fileNames, ...unsaved, ...extraFiles])] },
        texts,
      );
    },
    close: () => parsed.clear(),
  };
}

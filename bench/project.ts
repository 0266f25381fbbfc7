import path from 'node:path';
import ts from 'typescript';
import { UsageError } from './cli';

/** A folder's tsconfig.json, from which programs can be made that share their parsed files. */
export class Project {
  /** The TypeScript sources to lint, relative to the folder. */
  readonly files: string[];
  private readonly config: ts.ParsedCommandLine;
  private readonly parsed = new Map<string, ts.SourceFile | undefined>();
  private latest: ts.Program | undefined;

  constructor(readonly folder: string) {
    this.config = readConfig(path.join(folder, 'tsconfig.json'));
    this.files = this.config.fileNames
      .map((file) => path.relative(folder, file).replaceAll(path.sep, '/'))
      .filter((file) => /(?<!\.d)\.[cm]?tsx?$/.test(file) && !/^\.\.\/|(^|\/)node_modules\//.test(file))
      .sort();
    if (this.files.length === 0) {
      throw new UsageError(
        `The tsconfig.json in ${folder} includes no TypeScript files (references are not followed).`,
      );
    }
  }

  /** A program with a checker of its own, optionally with other text for one file. Nothing is written to disk. */
  createProgram(change?: { file: string; text: string }): ts.Program {
    const { fileNames, options } = this.config;
    const host = createHost(this.folder, options);
    const parse = host.getSourceFile.bind(host);
    const changed = change && path.join(this.folder, change.file);
    host.getSourceFile = (name, version) => {
      if (change && path.resolve(name) === changed) return ts.createSourceFile(name, change.text, version, true);
      if (!this.parsed.has(name)) this.parsed.set(name, parse(name, version));
      return this.parsed.get(name);
    };
    this.latest = ts.createProgram(fileNames, options, host, this.latest);
    return this.latest;
  }

  sourceFile(program: ts.Program, file: string): ts.SourceFile {
    const source = program.getSourceFile(path.join(this.folder, file));
    if (!source) throw new UsageError(`Cannot read ${file} in ${this.folder}.`);
    return source;
  }
}

/**
 * A host on which the compiler's lib files seem to be installed in the project, as they normally are. true-myth's rule
 * resolves its own package from the first of them, and would find nothing to report from outside the project.
 */
function createHost(folder: string, options: ts.CompilerOptions): ts.CompilerHost {
  const actual = path.dirname(ts.getDefaultLibFilePath(options));
  const apparent = path.join(folder, 'node_modules/.bench/node_modules/typescript/lib').replaceAll(path.sep, '/');
  const host = ts.createCompilerHost(options, true);
  host.getCurrentDirectory = () => folder;
  host.getDefaultLibLocation = () => apparent;
  host.getDefaultLibFileName = () => `${apparent}/${ts.getDefaultLibFileName(options)}`;
  host.readFile = (name) => ts.sys.readFile(name.startsWith(apparent) ? actual + name.slice(apparent.length) : name);
  return host;
}

function readConfig(file: string): ts.ParsedCommandLine {
  const fail = (diagnostic: ts.Diagnostic): never => {
    throw new UsageError(`${file}: ${ts.flattenDiagnosticMessageText(diagnostic.messageText, '\n')}`);
  };
  const read = ts.readConfigFile(file, (name) => ts.sys.readFile(name));
  if (read.error) fail(read.error);
  const config = ts.parseJsonConfigFileContent(read.config, ts.sys, path.dirname(file), undefined, file);
  config.errors.forEach(fail);
  return config;
}

export function isTestFile(file: string): boolean {
  return /\.(test|spec)\.[cm]?tsx?$|(^|\/)(tests?|__tests__)\//.test(file);
}

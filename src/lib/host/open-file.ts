// Gets type information for the file that the host is linting, or explains why there is none.

import type { ParserServicesWithTypeInformation, TSESTree } from '@typescript-eslint/utils';
import picomatch from 'picomatch';
import * as ts from '../compiler';
import { isDeclarationFileName } from '../compiler/packages';
import { CompilerFailure } from '../compiler/projects/compiler';
import {
  isComponentName,
  type ScriptFile,
  singleScriptFileFor,
  singleScriptFiles,
  wholeScriptFile,
} from '../compiler/projects/components';
import { hostProgram } from '../compiler/projects/host-program';
import { type ProgramFile, textOnDisk } from '../compiler/projects/live-project';
import {
  configsAbove,
  isJavaScript,
  normalize,
  ownProgram,
  ownScriptProgram,
  recoverFrom,
} from '../compiler/projects/own-program';
import type { SetupError } from '../compiler/projects/setup-error';
import { skipParentheses } from '../compiler/syntax';
import type { Settings } from '../dialects/model';
import { packageIn, unresolvedLibraryIn } from '../recognition/unresolved-libraries';
import { type HostContext, hostOf } from './host-process';
import { lintedFile, type LintedFile } from './linted-file';
import { type NodeMap, nodeMapByRange } from './node-map';
import { projectFor } from './project-for';
import { parseSettings } from './settings/parse-settings';
import {
  relativePath,
  settingsReport,
  setupErrorReport,
  type SetupReport,
  unresolvedLibraryReport,
} from './setup-messages';

export interface OpenedFile {
  /** This is missing if the file has no type information. */
  readonly file?: LintedFile;

  readonly reports: SetupReport[];
}

/** Returns the report for a failure of the compiler, and rethrows any other error. */
export function compilerFailureReport(context: HostContext, error: unknown): SetupReport {
  if (!(error instanceof CompilerFailure)) throw error;
  return setupErrorReport(context, recoverFrom(error));
}

function withTypes(
  context: HostContext,
  source: ProgramFile,
  settings: Settings,
  nodes: NodeMap,
  script?: ScriptFile,
): OpenedFile {
  const file = lintedFile(projectFor(source.program, settings), context, source.file, nodes, script);
  const specifier = unresolvedLibraryIn(file.project, source.file);
  if (!specifier) return { file, reports: [] };
  const range = nodes.has(specifier) ? nodes.es(specifier).range : undefined;
  const cause = `${configsAbove(context.filename)[0]} ${packageIn(specifier.text)}`;
  return { file, reports: [{ ...unresolvedLibraryReport(specifier.text), cause, range }] };
}

function withHostProgram(
  context: HostContext,
  services: ParserServicesWithTypeInformation,
  settings: Settings,
): OpenedFile {
  const { esTreeNodeToTSNodeMap: toTs, tsNodeToESTreeNodeMap: toEs } = services;
  // Svelte's parser makes its own root node, which is not in the map.
  const { ast } = context.sourceCode;
  const file = toTs.has(ast) ? toTs.get(ast) : services.program.getSourceFile(context.filename);
  if (!file) return withOwnProgram(context, settings);
  const { program, error } = hostProgram(services.program, file);
  const has = (node: ts.Node): boolean => toEs.has(node);
  // Some of TypeScript's nodes have no counterpart, such as the body of a static block. The node around one stands for it.
  const es = (node: ts.Node): TSESTree.Node => toEs.get(ts.findAncestor(skipParentheses(node), has) ?? file) ?? ast;
  const nodes: NodeMap = { ts: (node) => toTs.get(node), es, has };
  const opened = program && withTypes(context, { program, file }, settings, nodes);
  return { ...opened, reports: error ? [setupErrorReport(context, error)] : (opened?.reports ?? []) };
}

/** JavaScript is checked only where a project includes it. Without a working project, the config's text must tell. */
function isSkippedScript(filename: string, { kind }: SetupError): boolean {
  if (!isJavaScript(filename)) return false;
  const mayIncludeScripts = (config: string): boolean =>
    config.endsWith('jsconfig.json') || /"(allowJs|checkJs|extends|references)"/.test(textOnDisk(config) ?? '');
  return kind === 'notIncluded' || !configsAbove(filename).some(mayIncludeScripts);
}

/** oxlint lints each script of a component by itself, and so does ESLint with the scripts that Astro sends to the browser. */
function withComponent(context: HostContext, settings: Settings): OpenedFile {
  const { sourceCode } = context;
  const name = normalize(context.physicalFilename);
  const isWhole = hostOf(context) === 'eslint' && context.filename === context.physicalFilename;
  const script = isWhole
    ? wholeScriptFile(name, sourceCode.text)
    : singleScriptFileFor(name, textOnDisk(name) ?? '', sourceCode.text);
  if (!script) return { reports: [] };
  const scriptFilesOf: typeof singleScriptFiles = (...other) =>
    isWhole ? [wholeScriptFile(...other) ?? []].flat() : singleScriptFiles(...other);
  const own = ownScriptProgram(script, scriptFilesOf, settings.typescript);
  if ('kind' in own) return { reports: [setupErrorReport(context, own)] };
  own.program.turnTo?.(own.file);
  return withTypes(context, own, settings, nodeMapByRange(sourceCode, own.file, script.linted), script);
}

function withOwnProgram(context: HostContext, settings: Settings): OpenedFile {
  const { filename, sourceCode } = context;
  if (isComponentName(context.physicalFilename)) return withComponent(context, settings);
  // A code block that a processor has taken out of another file, such as Markdown, can never have types.
  if (filename !== context.physicalFilename) return { reports: [] };
  if (!/\.[cm]?[jt]sx?$/.test(filename)) return { reports: [] };
  const own = ownProgram(filename, sourceCode.text, settings.typescript);
  if ('kind' in own) return { reports: isSkippedScript(filename, own) ? [] : [setupErrorReport(context, own)] };
  own.program.turnTo?.(own.file);
  return withTypes(context, own, settings, nodeMapByRange(sourceCode, own.file));
}

const isSkipped = ({ cwd, physicalFilename }: HostContext, { ignoreFiles = [] }: Settings): boolean =>
  ignoreFiles.length > 0 && picomatch.isMatch(relativePath(cwd, physicalFilename), [...ignoreFiles], { dot: true });

function openWithSettings(context: HostContext): OpenedFile {
  const parsed = parseSettings(context.settings.railway);
  if ('fault' in parsed) return { reports: [settingsReport(parsed.fault)] };
  if (isSkipped(context, parsed.settings)) return { reports: [] };
  const services = context.sourceCode.parserServices;
  try {
    return services?.program && services.esTreeNodeToTSNodeMap
      ? withHostProgram(context, services as ParserServicesWithTypeInformation, parsed.settings)
      : withOwnProgram(context, parsed.settings);
  } catch (error) {
    return { reports: [compilerFailureReport(context, error)] };
  }
}

export function openFile(context: HostContext): OpenedFile {
  const opened = openWithSettings(context);
  // A declaration file has no code that could lose a failure, so it does not matter if it cannot be checked.
  return isDeclarationFileName(context.filename) ? { ...opened, reports: [] } : opened;
}

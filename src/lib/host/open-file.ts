// Gives the file that a host is linting its types, or says why it has none.
import type { ParserServices, TSESLint } from '@typescript-eslint/utils';
import type * as ts from '../compiler';
import type { SetupFault } from '../compiler/projects/compiler';
import { hostProgram } from '../compiler/projects/installed-compiler';
import { textOnDisk } from '../compiler/projects/live-project';
import { faultOf, ownProgram } from '../compiler/projects/own-program';
import type { Settings } from '../dialects/model';
import { unresolvedLibraryIn } from '../recognition/unresolved-libraries';
import { lintedFile, type LintedFile } from './linted-file';
import { nodeMapByRange, type NodeMap } from './node-map';
import { projectFor } from './project-for';
import { parseSettings } from './settings/parse-settings';
import { componentReport, faultReport, type HostName, type SetupReport } from './setup-faults';

type Context = Readonly<TSESLint.RuleContext<string, readonly unknown[]>>;

export interface Opened {
  readonly file?: LintedFile;
  /** Whether its compiler may be another process. */
  readonly canFail?: boolean;
  readonly reports: SetupReport[];
}

function hostOf({ languageOptions }: Context): HostName {
  return (languageOptions?.parser as { name?: string } | undefined)?.name === 'oxlint' ? 'oxlint' : 'eslint';
}

const reportOf = (context: Context, fault: SetupFault): SetupReport => faultReport(fault, hostOf(context), context.cwd);

/** The report for an error that is the compiler's. Any other is thrown on. */
export const reportOfFailure = (context: Context, error: unknown): SetupReport => reportOf(context, faultOf(error));

function typed(context: Context, program: ts.Program, root: ts.SourceFile, settings: Settings, nodes: NodeMap): Opened {
  const file = lintedFile(projectFor(program, settings), context.sourceCode, nodes);
  const specifier = unresolvedLibraryIn(file.project, root);
  if (!specifier) return { file, reports: [] };
  const range = nodes.has(specifier) ? nodes.es(specifier).range : undefined;
  return { file, reports: [{ messageId: 'unresolvedLibrary', data: { specifier: specifier.text }, range }] };
}

function withHostProgram(context: Context, services: ParserServices & { program: object }, settings: Settings): Opened {
  const { esTreeNodeToTSNodeMap: toTs, tsNodeToESTreeNodeMap: toEs } = services;
  // Svelte's parser makes a root node of its own, which is not in the map.
  const { ast } = context.sourceCode;
  const root = toTs.has(ast) ? toTs.get(ast) : services.program.getSourceFile(context.filename);
  if (!root) return { reports: [componentReport(hostOf(context))] };
  const program = hostProgram(services.program, root);
  if ('kind' in program) return { reports: [reportOf(context, program)] };
  return typed(context, program, root, settings, {
    ts: (node) => toTs.get(node),
    es: (node) => toEs.get(node),
    has: (node) => toEs.has(node),
  });
}

function withOwnProgram(context: Context, settings: Settings): Opened {
  const { filename, sourceCode } = context;
  // A code block that a processor took out of another file, such as Markdown, can never have types.
  if (filename !== context.physicalFilename) return { reports: [] };
  if (/\.(vue|svelte)$/.test(filename)) {
    // oxlint hands over a component's script alone.
    const isTypeScript = /<script[^>]*\slang=["']?ts/.test(sourceCode.text + (textOnDisk(filename) ?? ''));
    return { reports: isTypeScript ? [componentReport(hostOf(context))] : [] };
  }
  if (!/\.[cm]?[jt]sx?$/.test(filename)) return { reports: [] };
  const own = ownProgram(filename, sourceCode.text, settings.typescript);
  if ('program' in own) own.program.turnTo?.(own.file);
  if (!('kind' in own))
    return { ...typed(context, own.program, own.file, settings, nodeMapByRange(sourceCode, own.file)), canFail: true };
  // JavaScript is checked where a project includes it, and is not expected to have types anywhere else.
  return { reports: /jsx?$/.test(filename) && own.kind !== 'compilerFailed' ? [] : [reportOf(context, own)] };
}

export function openFile(context: Context): Opened {
  const parsed = parseSettings(context.settings.railway);
  if ('fault' in parsed) return { reports: [{ messageId: 'badSettings', data: parsed }] };
  const services = context.sourceCode.parserServices;
  try {
    return services?.program && services.esTreeNodeToTSNodeMap
      ? withHostProgram(context, services as ParserServices & { program: object }, parsed.settings)
      : withOwnProgram(context, parsed.settings);
  } catch (error) {
    return { reports: [reportOfFailure(context, error)] };
  }
}

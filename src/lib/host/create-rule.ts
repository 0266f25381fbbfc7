import type { TSESLint } from '@typescript-eslint/utils';
import { ruleDocsUrl } from '../../package';
import { lintedFile, type LintedFile } from './linted-file';
import { typedProgram } from '../compiler/typed-program';
import { projectFor } from './project-for';
import { parseSettings } from './settings/parse-settings';

const setupMessages = {
  needsTypes:
    'eslint-plugin-railway checked nothing in this file, because it has no type information. Add this to your ESLint config: ' +
    '{{lines}}. To leave the file unchecked, apply the `disable-type-checked` preset to it.',
  badSettings: 'eslint-plugin-railway checked nothing in this file: {{fault}}',
};

type SetupId = keyof typeof setupMessages;
type Context<Id extends string> = Readonly<TSESLint.RuleContext<Id, readonly unknown[]>>;

interface Definition<Id extends string, Options> {
  readonly name: string;
  readonly meta: Omit<TSESLint.RuleMetaData<Id, unknown, [Options] | []>, 'docs'> & { docs: { description: string } };
  create(context: Context<NoInfer<Id>>, file: LintedFile, options: Options): TSESLint.RuleListener;
}

export type Rule = TSESLint.RuleModule<string, readonly unknown[], { requiresTypeChecking: true }>;

/** Files whose set-up fault some rule has already taken on, so that ten rules make one report. */
const claimed = new WeakSet<object>();

function reportOnce(
  context: Context<SetupId>,
  messageId: SetupId,
  data: Record<string, string>,
): TSESLint.RuleListener {
  const { ast } = context.sourceCode;
  return {
    Program() {
      if (!claimed.has(ast)) context.report({ loc: { line: 1, column: 0 }, messageId, data });
      claimed.add(ast);
    },
    'Program:exit': () => void claimed.delete(ast),
  };
}

function missingTypes(context: Context<SetupId>): TSESLint.RuleListener {
  const isComponent =
    /\.(vue|svelte)$/.test(context.filename) && /<script[^>]*\slang=["']?ts/.test(context.sourceCode.text);
  // A code block that a processor took out of another file, such as Markdown, can never have types.
  const isTypeScript = /\.[cm]?tsx?$/.test(context.filename) && context.filename === context.physicalFilename;
  if (!isComponent && !isTypeScript) return {};
  let lines =
    "{ files: ['**/*.{ts,tsx,mts,cts}'], languageOptions: { parser: tseslint.parser, parserOptions: { projectService: true } } }";
  if (isComponent) {
    lines =
      "languageOptions: { parserOptions: { parser: tseslint.parser, projectService: true, extraFileExtensions: ['.vue', '.svelte'] } }";
  } else if (context.parserPath) {
    lines = '"parser": "@typescript-eslint/parser", "parserOptions": { "projectService": true }';
  }
  return reportOnce(context, 'needsTypes', { lines });
}

/** Gives a rule its docs link, its options with their defaults, and a file with types, or reports why there is none. */
export function createRule<Id extends string, Options = undefined>(definition: Definition<Id, Options>): Rule {
  const { name, meta } = definition;
  return {
    meta: {
      ...meta,
      docs: { ...meta.docs, requiresTypeChecking: true, url: ruleDocsUrl(name) },
      messages: { ...meta.messages, ...setupMessages },
    },
    create(context) {
      const services = context.sourceCode.parserServices;
      const { program, esTreeNodeToTSNodeMap, tsNodeToESTreeNodeMap } = services ?? {};
      if (!program || !esTreeNodeToTSNodeMap || !tsNodeToESTreeNodeMap) return missingTypes(context);
      const parsed = parseSettings(context.settings.railway);
      if ('fault' in parsed) return reportOnce(context, 'badSettings', parsed);

      const file = lintedFile(projectFor(typedProgram(program), parsed.settings), context.sourceCode, {
        esTreeNodeToTSNodeMap,
        tsNodeToESTreeNodeMap,
      });
      const options = { ...meta.defaultOptions?.[0], ...(context.options[0] as object | undefined) } as Options;
      return definition.create(context, file, options);
    },
  };
}

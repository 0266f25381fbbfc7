import type { TSESLint } from '@typescript-eslint/utils';
import { ruleDocsUrl } from '../../package';
import type { LintedFile } from './linted-file';
import { openFile, reportOfFailure, type Opened } from './open-file';
import { setupMessages, type SetupReport } from './setup-faults';

type Context<Id extends string> = Readonly<TSESLint.RuleContext<Id, readonly unknown[]>>;

interface Definition<Id extends string, Options> {
  readonly name: string;
  /** Set-up faults are reported under this rule's name when it is on, and otherwise under any other's. */
  readonly speaksForAll?: true;
  readonly meta: Omit<TSESLint.RuleMetaData<Id, unknown, [Options] | []>, 'docs'> & { docs: { description: string } };
  create(context: Context<NoInfer<Id>>, file: LintedFile, options: Options): TSESLint.RuleListener;
}

export type Rule = TSESLint.RuleModule<string, readonly unknown[], { requiresTypeChecking: true }>;

/** The file that is being linted. All rules share it, so that it is opened once and a fault gets one report. */
let current: (Opened & { readonly ast: object; speaker: Context<string>; hasFailed?: true }) | undefined;

function report(context: Context<string>, { messageId, data, range }: SetupReport): void {
  const [start, end] = range?.map((index) => context.sourceCode.getLocFromIndex(index)) ?? [];
  context.report({ loc: start && end ? { start, end } : { line: 1, column: 0 }, messageId, data });
}

type Listener = (...args: unknown[]) => void;

/** Adds the file's set-up reports to a rule's listeners, and turns a compiler's failure into one more. */
function withSetup(
  context: Context<string>,
  opened: NonNullable<typeof current>,
  create: () => TSESLint.RuleListener,
): TSESLint.RuleListener {
  function attempt<Value>(work: () => Value): Value | undefined {
    try {
      return opened.hasFailed ? undefined : work();
    } catch (error) {
      opened.reports.push(reportOfFailure(context, error));
      opened.hasFailed = true;
      return undefined;
    }
  }
  const listeners = { ...attempt(create) } as Record<string, Listener | undefined>;
  for (const [event, listener] of opened.canFail ? Object.entries(listeners) : []) {
    listeners[event] = (...args) => attempt(() => listener?.(...args));
  }
  return {
    ...listeners,
    'Program:exit'(node) {
      listeners['Program:exit']?.(node);
      for (const one of opened.reports.splice(0)) report(opened.speaker, one);
      current = undefined;
    },
  };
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
      const { ast } = context.sourceCode;
      if (current?.ast !== ast) current = { ...openFile(context), ast, speaker: context };
      if (definition.speaksForAll) current.speaker = context;
      const { file } = current;
      const options = { ...meta.defaultOptions?.[0], ...(context.options[0] as object | undefined) } as Options;
      return withSetup(context, current, () => (file ? definition.create(context, file, options) : {}));
    },
  };
}

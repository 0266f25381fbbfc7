import type { TSESLint } from '@typescript-eslint/utils';
import { ruleDocsUrl } from '../../package';
import { type EnabledRules, setEnabledRules } from '../overlaps';
import type { HostContext } from './host-process';
import type { LintedFile } from './linted-file';
import { compilerFailureReport, type OpenedFile, openFile } from './open-file';
import { reportSetupError } from './report-setup-error';
import { setupMessages } from './setup-messages';

interface RuleDefinition<Id extends string, Options> {
  readonly name: string;
  readonly meta: Omit<TSESLint.RuleMetaData<Id, unknown, [Options] | []>, 'docs'> & { docs: { description: string } };
  create(context: HostContext<NoInfer<Id>>, file: LintedFile, options: Options): TSESLint.RuleListener;
}

export type Rule = TSESLint.RuleModule<string, readonly unknown[], { requiresTypeChecking: true }>;

/** Set-up errors are reported under this rule if it is on, and otherwise under the first rule that is. */
const MAIN_RULE = 'no-unhandled-result';

interface SharedFile extends OpenedFile {
  readonly ast: object;
  /** The context of the rule that reports set-up errors. */
  reporter: HostContext;
  hasCompilerFailed?: true;
  readonly rules: EnabledRules;
}

/** The file that is being linted. All rules share it, so that it is opened once and a set-up error is reported once. */
let current: SharedFile | undefined;

type Listener = (...args: unknown[]) => void;

/** Makes a rule's listeners report the file's set-up errors, including a failure of the compiler while they run. */
function withSetupErrors(shared: SharedFile, create: () => TSESLint.RuleListener): TSESLint.RuleListener {
  function attempt<Value>(work: () => Value): Value | undefined {
    try {
      return shared.hasCompilerFailed ? undefined : work();
    } catch (error) {
      shared.reports.push(compilerFailureReport(shared.reporter, error));
      shared.hasCompilerFailed = true;
      return undefined;
    }
  }
  const listeners = { ...attempt(create) } as Record<string, Listener | undefined>;
  for (const [event, listener] of shared.canFail ? Object.entries(listeners) : []) {
    listeners[event] = (...args) => attempt(() => listener?.(...args));
  }
  return {
    ...listeners,
    'Program:exit'(node) {
      listeners['Program:exit']?.(node);
      current = undefined;
      for (const report of shared.reports.splice(0)) reportSetupError(shared.reporter, report);
    },
  };
}

/** Gives a rule its docs link, its options with their defaults, and a file with types, or reports why there is none. */
export function createRule<Id extends string, Options = undefined>(definition: RuleDefinition<Id, Options>): Rule {
  const { name, meta } = definition;
  return {
    meta: {
      ...meta,
      docs: { ...meta.docs, requiresTypeChecking: true, url: ruleDocsUrl(name) },
      messages: { ...meta.messages, ...setupMessages },
    },
    create(context) {
      const { ast } = context.sourceCode;
      if (current?.ast !== ast) current = { ...openFile(context), ast, reporter: context, rules: new Map() };
      if (name === MAIN_RULE) current.reporter = context;
      const { file } = current;
      const options = { ...meta.defaultOptions?.[0], ...(context.options[0] as object | undefined) } as Options;
      setEnabledRules(current.rules.set(name, options as Record<string, unknown>));
      return withSetupErrors(current, () => (file ? definition.create(context, file, options) : {}));
    },
  };
}

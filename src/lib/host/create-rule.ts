import type { TSESLint } from '@typescript-eslint/utils';
import { ruleDocsUrl } from '../../package';
import { visit, type Visitor } from '../compiler/visitor';
import { type EnabledRules, setEnabledRules } from '../overlaps';
import { type HostContext, hostOf } from './host-process';
import type { LintedFile } from './linted-file';
import { compilerFailureReport, type OpenedFile, openFile } from './open-file';
import { reportSetupError } from './report-setup-error';
import { setupMessages } from './setup-messages';

type Reporter<Id extends string> = Pick<HostContext<Id>, 'report'>;

interface RuleDefinition<Id extends string, Options> {
  readonly name: string;
  readonly meta: Omit<TSESLint.RuleMetaData<Id, unknown, [Options] | []>, 'docs'> & { docs: { description: string } };
  create(context: Reporter<NoInfer<Id>>, file: LintedFile, options: Options): Visitor;
}

export type Rule = TSESLint.RuleModule<string, readonly unknown[], { requiresTypeChecking: true }>;

/** Set-up errors are reported under this rule if it is on, and otherwise under the first rule that is. */
const MAIN_RULE = 'no-unhandled-result';

interface SharedFile extends OpenedFile {
  readonly source: object;
  readonly filename: string;
  /** The context of the rule that reports set-up errors. */
  reporter: HostContext;
  hasCompilerFailed?: true;
  readonly rules: EnabledRules;
}

/** The file that is being linted. All rules share it, so that it is opened once and a set-up error is reported once. */
let current: SharedFile | undefined;

/** oxlint has one `sourceCode` for all files, so a rule that comes a second time also starts a new file. */
function sharedFileFor(context: HostContext, ruleName: string): SharedFile {
  const { sourceCode: source, filename } = context;
  if (current?.source !== source || current.filename !== filename || current.rules.has(ruleName))
    current = { ...openFile(context), source, filename, reporter: context, rules: new Map() };
  if (ruleName === MAIN_RULE) current.reporter = context;
  return current;
}

/** Runs a rule's listeners. If the compiler fails meanwhile, that becomes a set-up error. */
function run(shared: SharedFile, create: (file: LintedFile) => Visitor, isDone = (): boolean => false): void {
  const { file } = shared;
  if (!file || shared.hasCompilerFailed) return;
  try {
    visit(file.root, create(file), (node) => !isDone() && file.isUserCode(node));
  } catch (error) {
    shared.reports.push(compilerFailureReport(shared.reporter, error));
    shared.hasCompilerFailed = true;
  }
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
      const shared = sharedFileFor(context, name);
      const options = { ...meta.defaultOptions?.[0], ...(context.options[0] as object | undefined) } as Options;
      setEnabledRules(shared.rules.set(name, options as Record<string, unknown>));

      // oxlint builds its own tree only for a file that has a listener, so a trial run first finds out whether there is
      // anything to report. The real run waits until all rules are created, since one may report in this rule's place.
      if (hostOf(context) === 'oxlint') {
        let hasReport = false;
        const trial = { report: () => void (hasReport = true) };
        run(
          shared,
          (file) => definition.create(trial, file, options),
          () => hasReport,
        );
        if (!hasReport && shared.reports.length === 0) return {};
      }
      return {
        'Program:exit'() {
          current = undefined;
          run(shared, (file) => definition.create(context, file, options));
          for (const report of shared.reports.splice(0)) reportSetupError(shared.reporter, report);
        },
      };
    },
  };
}

// One mistake gets one report. These are the mistakes that two rules can find, and the rule that explains each best.

interface Owner {
  readonly rule: string;
  /** The option that makes the rule look for this mistake, if it does not always. */
  readonly option?: string;
}

const OWNERS = {
  droppedResult: { rule: 'no-unhandled-result' },
  incompleteErrorSwitch: { rule: 'exhaustive-error-switch' },
  resultAsBoolean: { rule: 'no-misused-result' },
  catchAroundDefect: { rule: 'no-misused-result' },
  throwInCallback: { rule: 'no-throw-in-map' },
  throwInCalledFunction: { rule: 'no-throw-in-map', option: 'followCalls' },
} satisfies Record<string, Owner>;

/** The options of the rules that are on, by the name of the rule. */
export type EnabledRules = Map<string, Record<string, unknown>>;

let enabled: EnabledRules = new Map();

/** Files are linted one at a time, and each can have its own rules. */
export function setEnabledRules(rules: EnabledRules): void {
  enabled = rules;
}

/** Whether the rule that owns this kind of mistake is on for the linted file, so that another rule should stay silent. */
export function isReportedByOwner(mistake: keyof typeof OWNERS): boolean {
  const { rule, option }: Owner = OWNERS[mistake];
  const options = enabled.get(rule);
  return !!options && (!option || !!options[option]);
}

import { rules, type RuleName } from './rules';

type Severity = 'off' | 'warn' | 'error';

export type RuleSettings = Record<string, Severity | [Severity, object]>;

type Preset = Partial<Record<RuleName, RuleSettings[string]>>;

const prefixed = (preset: Preset): RuleSettings =>
  Object.fromEntries(Object.entries(preset).map(([name, setting]) => [`railway/${name}`, setting]));

export const recommended = prefixed({
  'exhaustive-error-switch': 'error',
  'no-ignored-error': 'warn',
  'no-missing-else': 'error',
  'no-misused-result': 'error',
  'no-nested-result': 'error',
  'no-throw-in-map': 'error',
  'no-unhandled-result': 'error',
  'prefer-match': 'warn',
});

export const strict: RuleSettings = {
  ...recommended,
  ...prefixed({
    'exhaustive-error-switch': ['error', { allowCatchAll: false, checkIfChains: true, checkLookups: true }],
    'no-ignored-error': [
      'error',
      { checkBareExits: true, checkEmptyValues: true, checkOwnFunctions: true, checkSync: true, readCallees: false },
    ],
    'no-throw-in-map': ['error', { allowDefects: false, followCalls: true }],
    'no-throw-in-result-function': 'error',
    'no-unhandled-result': [
      'error',
      { allowVoid: false, checkFailingPaths: true, readCallees: false, readOnEveryPath: true },
    ],
    'no-unsafe-unwrap': 'error',
    'no-untyped-error': 'error',
    'prefer-match': ['error', { allowLonger: true }],
    'prefer-try-wrapper': 'error',
  }),
};

export const off = prefixed(Object.fromEntries(Object.keys(rules).map((name) => [name, 'off'])));

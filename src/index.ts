import { name, version } from './package';
import { off, recommended, strict, type RuleSettings } from './presets';
import { rules as allRules } from './rules';

export type { Argument, Caller, Carrier, Dialect, Operator, Role, Settings, Slot } from './lib/dialects/model';

// The public types name nothing from ESLint or typescript-eslint, so that they fit every version of both.
export interface RuleModule {
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- ESLint's and typescript-eslint's contexts do not unify.
  create(context: any): any;
}

export interface FlatPreset {
  name: string;
  plugins: { railway: { meta: { name: string; version: string } } };
  rules: RuleSettings;
}

export interface LegacyPreset {
  plugins: string[];
  rules: RuleSettings;
}

// An alias, because an interface would not fit the index signature that ESLint's `Plugin` type has for `configs`.
export type Presets = {
  recommended: FlatPreset;
  strict: FlatPreset;
  'disable-type-checked': FlatPreset;
  'legacy-recommended': LegacyPreset;
  'legacy-strict': LegacyPreset;
};

export const meta = { name, version, namespace: 'railway' };
export const rules: Record<string, RuleModule> = allRules;
export const configs = {} as Presets;

const plugin = { meta, rules, configs };

const flat = (preset: string, settings: RuleSettings): FlatPreset => ({
  name: `railway/${preset}`,
  plugins: { railway: plugin },
  rules: settings,
});

Object.assign(configs, {
  recommended: flat('recommended', recommended),
  strict: flat('strict', strict),
  'disable-type-checked': flat('disable-type-checked', off),
  'legacy-recommended': { plugins: ['railway'], rules: recommended },
  'legacy-strict': { plugins: ['railway'], rules: strict },
} satisfies Presets);

export default plugin;

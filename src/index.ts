import { failOnSetupErrors } from './lib/host/report-setup-error';
import { name, version } from './package';
import { off, recommended, strict, type RuleSettings } from './presets';
import { rules as allRules } from './rules';

export type { Argument, Caller, Carrier, Dialect, Operator, Role, Settings, Slot } from './lib/dialects/model';

// The public types name nothing from ESLint or typescript-eslint, so that they fit every version of both.
export interface RuleModule {
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- ESLint's and typescript-eslint's contexts are incompatible.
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

export interface OxlintPreset {
  jsPlugins: string[];
  rules: RuleSettings;
}

// This is a type alias, because an interface would not fit the index signature that ESLint's `Plugin` type has for `configs`.
export type Presets = {
  recommended: FlatPreset;
  strict: FlatPreset;
  'disable-type-checked': FlatPreset;
  'legacy-recommended': LegacyPreset;
  'legacy-strict': LegacyPreset;
  'oxlint-recommended': OxlintPreset;
  'oxlint-strict': OxlintPreset;
};

export const meta = { name, version, namespace: 'railway' };
export const rules: Record<string, RuleModule> = allRules;
export const configs = {} as Presets;

const plugin = { meta, rules, configs };

const oxlintPreset = (settings: RuleSettings): OxlintPreset => ({ jsPlugins: [name], rules: settings });

function flatPreset(preset: string, settings: RuleSettings): FlatPreset {
  const config = { name: `railway/${preset}`, plugins: { railway: plugin }, rules: settings };
  // oxlint turns its config into JSON. If it is given an ESLint preset, that would fail on the circular `plugins`.
  return Object.defineProperty(config, 'toJSON', { value: () => oxlintPreset(settings) });
}

Object.assign(configs, {
  recommended: flatPreset('recommended', recommended),
  strict: flatPreset('strict', strict),
  'disable-type-checked': flatPreset('disable-type-checked', off),
  'legacy-recommended': { plugins: ['railway'], rules: recommended },
  'legacy-strict': { plugins: ['railway'], rules: strict },
  'oxlint-recommended': oxlintPreset(recommended),
  'oxlint-strict': oxlintPreset(strict),
} satisfies Presets);

failOnSetupErrors();

export default plugin;

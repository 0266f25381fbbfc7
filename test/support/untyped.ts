// Lints under ESLint with a parser alone, so that the plugin opens the file's project itself.
import fs from 'node:fs';
import path from 'node:path';
import parser from '@typescript-eslint/parser';
import { Linter } from 'eslint';
import railway from '../../src';

export function untypedConfig({ preset = 'recommended', settings = {} } = {}) {
  const parsed = {
    files: ['**/*.{ts,tsx,mts,cts}'],
    languageOptions: { parser, parserOptions: { tsconfigRootDir: import.meta.dirname } },
    linterOptions: { reportUnusedDisableDirectives: 'off' },
  };
  return [parsed, railway.configs[preset], { settings: { railway: settings } }];
}

/** `text` is what the host holds. The default is what is on disk. */
export function lintUntyped(file, { text = fs.readFileSync(file, 'utf8'), ...options } = {}) {
  return new Linter({ cwd: path.parse(file).root }).verify(text, untypedConfig(options), file);
}

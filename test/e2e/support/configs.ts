export function tsconfig(compilerOptions = {}, rest = {}) {
  const defaults = { strict: true, target: 'es2022', module: 'node16', lib: ['es2022'], types: [], skipLibCheck: true };
  return JSON.stringify({ compilerOptions: { ...defaults, ...compilerOptions }, include: ['src'], ...rest });
}

export const typed = (option = 'projectService', files = '**/*.{ts,tsx,mts,cts}') =>
  `{ files: ['${files}'], languageOptions: { parser: tseslint.parser, parserOptions: { ${option}: true } } }`;

export const esmConfig = (...entries: string[]) => `
import railway from 'eslint-plugin-railway';
import tseslint from 'typescript-eslint';
export default [${entries.join(', ')}];
`;

export const cjsConfig = (...entries: string[]) => `
const railway = require('eslint-plugin-railway');
const tseslint = require('typescript-eslint');
module.exports = [${entries.join(', ')}];
`;

export const recommended = (...more: string[]) => ({
  'eslint.config.js': esmConfig(typed(), 'railway.configs.recommended', ...more),
});

export const oxlintConfig = (preset = 'recommended', rest = {}) => ({
  '.oxlintrc.json': JSON.stringify({
    extends: [`../node_modules/eslint-plugin-railway/dist/oxlint/${preset}.json`],
    categories: { correctness: 'off' },
    ...rest,
  }),
});

import js from '@eslint/js';
import eslintPlugin from 'eslint-plugin-eslint-plugin';
import railway from 'eslint-plugin-railway';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';

/** Each layer imports only from those after it. */
const LAYERS = [
  'rules',
  'lib/fixes',
  'lib/analysis',
  'lib/host',
  'lib/flow',
  'lib/recognition',
  'lib/dialects',
  'lib/compiler',
];

const restrict = (files, ...patterns) => ({
  files: [files],
  rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] },
});
const typescript = { regex: '^(typescript|@typescript/native)(/|$)', message: 'Only compiler/ imports TypeScript.' };
const eslint = {
  regex: '^(eslint|@typescript-eslint/utils)(/|$)',
  allowTypeImports: true,
  message: 'The plugin must load without ESLint. See host/estree.ts.',
};
const backEnds = { regex: '/compiler/(classic|native)/', message: 'Nothing outside compiler/ knows the back end.' };
const layers = LAYERS.map((layer, index) => {
  const above = LAYERS.slice(0, index).map((folder) => folder.replace('lib/', ''));
  const upwards = {
    regex: `^(\\.\\./)+(lib/)?(${above.join('|')})(/|$)${layer === 'lib/recognition' ? '(?!syntax/)' : ''}`,
    message: 'Imports point down the layers.',
  };
  const own = layer === 'lib/compiler' ? [{ ...typescript, allowTypeImports: true }] : [typescript, backEnds];
  return restrict(`src/${layer}/**`, upwards, eslint, ...own);
});

export default defineConfig(
  { ignores: ['dist', '.cache', 'examples'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    files: ['{src,bench,scripts}/**/*.ts'],
    extends: [tseslint.configs.recommendedTypeChecked, railway.configs.recommended],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['src/rules/*.ts'],
    extends: [eslintPlugin.configs.recommended],
    // It cannot see the message ids and the data that come from `lib/fixes`. The rule tests check both.
    rules: { 'eslint-plugin/no-unused-message-ids': 'off', 'eslint-plugin/no-missing-placeholders': 'off' },
  },

  layers,
  restrict('src/result/**', { regex: '.', message: 'The bundled Result imports nothing.' }),
  restrict('src/lib/flow/syntax/**', {
    regex: '^\\.\\./(?!\\.\\./compiler)',
    message: 'flow/syntax knows nothing of Results, so that recognition/ can use it.',
  }),
  restrict('src/lib/dialects/**', {
    regex: '/(compiler|recognition|host|analysis|fixes)(/|$)',
    message: 'Dialects are data.',
  }),
  {
    files: ['src/**'],
    ignores: ['src/lib/{compiler,recognition}/**', 'src/lib/host/project-for.ts'],
    rules: {
      'no-restricted-syntax': [
        'error',
        { selector: 'Identifier[name="checker"]', message: 'Only compiler/ and recognition/ ask the checker.' },
      ],
    },
  },

  {
    // These programs make, on purpose, the mistakes that the plugin reports.
    files: ['test/cases/**'],
    rules: {
      '@typescript-eslint/ban-ts-comment': 'off',
      '@typescript-eslint/no-empty-object-type': 'off',
      '@typescript-eslint/no-explicit-any': 'off',
      '@typescript-eslint/no-unused-expressions': 'off',
      '@typescript-eslint/no-unused-vars': 'off',
      'no-empty': 'off',
      'no-useless-assignment': 'off',
      'no-var': 'off',
      'prefer-const': 'off',
      'require-yield': 'off',
    },
  },
);

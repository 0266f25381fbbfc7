import js from '@eslint/js';
import eslintPlugin from 'eslint-plugin-eslint-plugin';
import railway from 'eslint-plugin-railway';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';

const forbidImports = (files, ...group) => ({
  files: [files],
  rules: { 'no-restricted-imports': ['error', { patterns: [{ group, message: 'Imports point towards dialects.' }] }] },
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
    // It cannot see the ids that `suggestions` takes as keys.
    rules: { 'eslint-plugin/no-unused-message-ids': 'off' },
  },

  forbidImports('src/result/**', '*'),
  forbidImports('src/lib/dialects/**', '../*'),
  forbidImports('src/lib/recognition/**', '**/flow/*', '**/fixes/*', '**/rules/*'),
  forbidImports('src/lib/flow/**', '**/fixes/*', '**/rules/*'),
  forbidImports('src/lib/fixes/**', '**/rules/*'),
  {
    files: ['src/**'],
    ignores: ['src/lib/recognition/**'],
    rules: {
      'no-restricted-syntax': [
        'error',
        { selector: 'Identifier[name="checker"]', message: 'Only the recognition layer asks the checker.' },
      ],
    },
  },

  {
    // These programs make, on purpose, the mistakes that the plugin reports.
    files: ['test/cases/**'],
    rules: {
      '@typescript-eslint/ban-ts-comment': 'off',
      '@typescript-eslint/no-explicit-any': 'off',
      '@typescript-eslint/no-unused-expressions': 'off',
      '@typescript-eslint/no-unused-vars': 'off',
      'no-empty': 'off',
      'no-useless-assignment': 'off',
      'no-var': 'off',
      'require-yield': 'off',
    },
  },
);

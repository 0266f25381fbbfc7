import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';

export default defineConfig({ ignores: ['dist', '.cache', 'examples'] }, js.configs.recommended, tseslint.configs.recommended, {
  files: ['{src,bench,scripts}/**/*.ts'],
  extends: [tseslint.configs.recommendedTypeChecked],
  languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
  rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
});

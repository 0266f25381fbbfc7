import { defineConfig } from 'tsup';
import { writeOxlintPresets } from './scripts/oxlint-presets';

export default defineConfig({
  entry: { index: 'src/index.ts', result: 'src/result/index.ts' },
  format: ['esm', 'cjs'],
  target: 'node20',
  clean: true,
  shims: true,
  splitting: false,
  // ESLint compares plugins by identity, so `require()` must give the very object that the presets register.
  footer: ({ format }) => ({
    js:
      format === 'cjs'
        ? 'if (module.exports.default) module.exports = Object.defineProperty(module.exports.default, "default", { value: module.exports.default });'
        : '',
  }),
  onSuccess: () => writeOxlintPresets('dist'),
  // tsup sets `baseUrl` for the declaration build, which TypeScript 6 deprecates.
  dts: { compilerOptions: { ignoreDeprecations: '6.0' } },
});

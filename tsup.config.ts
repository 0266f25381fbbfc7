import { defineConfig } from 'tsup';

export default defineConfig({
  entry: { index: 'src/index.ts', result: 'src/result/index.ts' },
  format: ['esm', 'cjs'],
  target: 'node20',
  clean: true,
  shims: true,
  splitting: false,
  // tsup sets `baseUrl` for the declaration build, which TypeScript 6 deprecates.
  dts: { compilerOptions: { ignoreDeprecations: '6.0' } },
});

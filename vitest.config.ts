import { defineConfig } from 'vitest/config';

const inProcess = {
  // The files in one worker share the loaded compiler and the parsed declarations of the libraries.
  isolate: false,
  // A type checker makes many short-lived objects, and a larger young generation collects them less often.
  execArgv: ['--max-semi-space-size=128'],
  testTimeout: 300_000,
  hookTimeout: 300_000,
};

const installed = {
  globalSetup: 'test/e2e/support/global-setup.ts',
  // The files share installed workspaces, so they run in turn.
  fileParallelism: false,
  maxConcurrency: 2,
  testTimeout: 600_000,
  hookTimeout: 600_000,
};

export default defineConfig({
  test: {
    // The default leaves one core free, which halves the speed on two.
    maxWorkers: '100%',
    hideSkippedTests: true,
    projects: [
      { test: { name: 'unit', include: ['test/**/*.test.ts'], exclude: ['test/{e2e,suggestions}/**'], ...inProcess } },
      { test: { name: 'suggestions', include: ['test/suggestions/*.test.ts'], ...inProcess } },
      // The rule tests once more, on TypeScript 7.
      { test: { name: 'native', include: ['test/rules/*.test.ts'], env: { BACK_END: 'native' }, ...inProcess } },
      { test: { name: 'e2e', include: ['test/e2e/*.test.ts'], sequence: { groupOrder: 1 }, ...installed } },
      { test: { name: 'install', include: ['test/e2e/install/*.test.ts'], sequence: { groupOrder: 2 }, ...installed } },
    ],
  },
});

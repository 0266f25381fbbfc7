import fs from 'node:fs';
import { fileURLToPath } from 'node:url';
import semver from 'semver';
import { describe, expect, inject, test } from 'vitest';
import { tsconfig } from './support/configs';
import { createProject } from './support/project';
import { binIn, checkout, outputOf, run } from './support/run';
import { workspace } from './support/workspaces';

const loaders = {
  import: {
    type: 'module',
    code: "import railway from 'eslint-plugin-railway'; import { ok } from 'eslint-plugin-railway/result';",
  },
  require: {
    type: 'commonjs',
    code: "const railway = require('eslint-plugin-railway'); const { ok } = require('eslint-plugin-railway/result');",
  },
};

describe.concurrent('the tarball', () => {
  test('passes publint', async () => {
    const { code, stdout } = await run(checkout, binIn(checkout, 'publint'), ['run', inject('tarball'), '--strict']);
    expect({ code, stdout }).toEqual({ code: 0, stdout: expect.stringContaining('All good!') });
  });

  test('has the right types under every module resolution', async () => {
    const { code, stdout } = await run(checkout, binIn(checkout, 'attw'), [inject('tarball'), '--no-definitely-typed']);
    expect({ code, stdout }).toEqual({ code: 0, stdout: expect.stringContaining('No problems found') });
  });

  test('has declarations that compile under TypeScript 5.0, by import and by require', async () => {
    const source = `
      import { configs } from 'eslint-plugin-railway';
      import { err, gen, ok, type Result } from 'eslint-plugin-railway/result';
      const half = (n: number) => (n % 2 ? err('odd') : ok(n / 2));
      export const quarter: Result<number, 'odd'> = gen(function* () { return half(yield* half(8)); });
      // @ts-expect-error -- the error is kept.
      export const wrong: Result<number, never> = half(8).flatMap(half);
      export const name: string = configs.recommended.name;`;
    const project = await createProject('oldest', {
      'tsconfig.json': tsconfig({ skipLibCheck: false }),
      'src/esm.mts': source,
      'src/cjs.cts': source,
    });
    expect(await project.exec('tsc', '--noEmit')).toMatchObject({ code: 0, stdout: '' });
  });
});

describe.concurrent.each(Object.entries(loaders))('loaded by %s', (_, { type, code }) => {
  async function evaluate(expression: string) {
    const script = `${code} console.log(JSON.stringify(${expression}));`;
    return JSON.parse(await outputOf(await workspace('newest'), 'node', ['--input-type', type, '--eval', script]));
  }

  test('the plugin is the object that its presets register', async () => {
    const presets = "['recommended', 'strict', 'disable-type-checked']";
    const same = await evaluate(`${presets}.map((name) => railway.configs[name].plugins.railway === railway)`);
    expect(same).toEqual([true, true, true]);
  });

  test('each rule links to its page in the installed package', async () => {
    const links: [string, string][] = await evaluate(
      'Object.entries(railway.rules).map(([name, { meta }]) => [name, meta.docs.url])',
    );
    const pages = `${await workspace('newest')}/node_modules/eslint-plugin-railway/docs/rules`;
    expect(links).toHaveLength(12);
    for (const [name, url] of links) {
      expect(fileURLToPath(url)).toBe(`${pages}/${name}.md`);
      expect(fs.readFileSync(new URL(url), 'utf8')).toContain(name);
    }
  });

  test('the bundled Result runs', async () => {
    expect(await evaluate('ok(2).map((n) => n * 3)')).toEqual({ _tag: 'Ok', value: 6 });
  });
});

test.for([
  ['peerDependencies.typescript', ['5.0.4', '6.0.3', '7.1.2'], ['4.9.5', '7.0.2']],
  ['peerDependencies.oxlint', ['1.82.0', '1.98.0'], ['1.50.0']],
  // TypeScript 7's client is an ES module, which only these can `require`.
  ['engines.node', ['20.19.0', '22.12.0', '24.0.0'], ['20.18.0', '21.7.0', '22.11.0']],
] as const)('%s admits only the versions that work', ([field, working, others]) => {
  const manifest = JSON.parse(fs.readFileSync(`${checkout}/package.json`, 'utf8'));
  const range = field.split('.').reduce((object, key) => object[key], manifest);
  expect([...working, ...others].filter((version) => semver.satisfies(version, range))).toEqual(working);
});

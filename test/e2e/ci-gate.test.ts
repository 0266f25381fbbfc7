import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { oxlintConfig, recommended, tsconfig } from './support/configs';
import { createProject, summary } from './support/project';
import { infallibleStore, mistakes, store, twoWay, using } from './support/sources';

const dropped = "save('a');";
const warned = `const saved = save('a');\nexport const label = ${twoWay.before};`;

const projectWith = (code: string, files = {}) =>
  createProject('newest', { ...recommended(), 'src/store.ts': store, 'src/main.ts': using(code), ...files });

describe.concurrent('exit codes', () => {
  const badOption = '{"railway/no-unhandled-result": ["error", {"allowVoids": true}]}';
  test.each([
    { name: 'clean code', source: "void save('a');", args: [], code: 0, says: /^$/ },
    { name: 'an error', source: dropped, args: [], code: 1, says: /error .* railway\/no-unhandled-result/ },
    { name: 'a warning', source: warned, args: [], code: 0, says: /warning .* railway\/prefer-match/ },
    { name: 'too many warnings', source: warned, args: ['--max-warnings', '0'], code: 1, says: /too many warnings/ },
    { name: 'a wrong option', source: dropped, args: ['--rule', badOption], code: 2, says: /allowVoids/ },
  ])('$code for $name', async ({ source, args, code, says }) => {
    const { stdout, stderr, ...exit } = await (await projectWith(source)).exec('eslint', ...args, '.');
    expect({ ...exit, output: stdout + stderr }).toEqual({ code, output: expect.stringMatching(says) });
  });
});

describe.concurrent('in CI', () => {
  test('SARIF has the place, the level and the page of each report', async () => {
    const project = await projectWith(dropped);
    const format = ['--format', '@microsoft/eslint-formatter-sarif', '--output-file', 'eslint.sarif'];
    expect(await project.exec('eslint', ...format, '.')).toMatchObject({ code: 1, stderr: '' });

    const ruleId = 'railway/no-unhandled-result';
    const physicalLocation = {
      artifactLocation: { uri: pathToFileURL(project.at('src/main.ts')).href },
      region: { startLine: 2, startColumn: 1, endLine: 2, endColumn: 10 },
    };
    const helpUri = expect.stringMatching(/docs\/rules\/no-unhandled-result\.md$/);
    expect(JSON.parse(project.read('eslint.sarif'))).toMatchObject({
      version: '2.1.0',
      runs: [
        {
          tool: { driver: { rules: [{ id: ruleId, helpUri }] } },
          results: [{ ruleId, level: 'error', locations: [{ physicalLocation }] }],
        },
      ],
    });
  });

  test('--concurrency gives the same reports', async () => {
    const copies = Object.fromEntries([1, 2, 3, 4, 5, 6].map((n) => [`src/copy${n}.ts`, mistakes]));
    const project = await projectWith(dropped, copies);
    const alone = await project.lint('.');
    expect(alone).toHaveLength(6 * 8 + 1);
    expect(await project.lint('--concurrency', '2', '.')).toEqual(alone);
  });

  test('bulk suppressions pass old mistakes, fail new ones, and shrink', async () => {
    const project = await projectWith(dropped);
    const exitCode = async (...args: string[]) => (await project.exec('eslint', ...args, '.')).code;
    const suppressions = () => JSON.parse(project.read('eslint-suppressions.json'));

    expect(await exitCode('--suppress-all')).toBe(0);
    expect(suppressions()).toEqual({ 'src/main.ts': { 'railway/no-unhandled-result': { count: 1 } } });

    project.write('src/new.ts', using("save('b');"));
    expect((await project.lint('.')).map(summary)).toEqual(["src/new.ts no-unhandled-result: save('b')"]);

    project.write('src/store.ts', infallibleStore);
    expect(await exitCode()).toBe(2);
    expect(await exitCode('--prune-suppressions')).toBe(0);
    expect(suppressions()).toEqual({});
  });

  test('--cache misses a mistake that a change in another file makes', async () => {
    const project = await projectWith(dropped, { 'src/store.ts': infallibleStore });
    expect(await project.lint('--cache', '.')).toEqual([]);

    project.write('src/store.ts', store);
    expect(await project.lint('--cache', '.')).toEqual([]);
    expect((await project.lint('.')).map(summary)).toEqual(["src/main.ts no-unhandled-result: save('a')"]);
  });
});

describe.concurrent.each(['eslint', 'oxlint'] as const)('a baseline at the root of a monorepo, under %s', (host) => {
  test('holds for one package and for one staged file, when the linter runs in the root', async () => {
    const project = await createProject(host === 'eslint' ? 'newest' : 'oxlint', {
      ...(host === 'eslint' ? recommended() : oxlintConfig()),
      ...Object.fromEntries(
        ['a', 'b'].flatMap((name) => [
          [`packages/${name}/tsconfig.json`, tsconfig()],
          [`packages/${name}/src/store.ts`, store],
          [`packages/${name}/src/main.ts`, using(dropped)],
        ]),
      ),
      'packages/a/package.json': JSON.stringify({ scripts: { lint: `cd ../.. && ${host} packages/a` } }),
    });
    const codes = async () => [
      (await project.exec('npm', 'run', 'lint', '--prefix', 'packages/a')).code,
      (await project.exec(host, project.at('packages/a/src/main.ts'))).code,
    ];
    await project.exec(host, '--suppress-all', 'packages');
    expect(await codes()).toEqual([0, 0]);
    project.write('packages/a/src/main.ts', using(dropped + dropped));
    expect(await codes()).toEqual([1, 1]);
  });
});

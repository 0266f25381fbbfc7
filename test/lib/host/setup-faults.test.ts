import { Linter } from 'eslint';
import { describe, expect, it } from 'vitest';
import railway from '../../../src';
import { BACK_ENDS, folder, store, tsconfig, user } from '../../support/folder';
import { lintUntyped, untypedConfig } from '../../support/untyped';
import { lint, summary } from '../../support/workspace';

const one = (text) => [expect.objectContaining({ line: 1, severity: 2, message: expect.stringContaining(text) })];

function reports(files, settings = {}, name = 'main.ts') {
  const { at } = folder({ 'store.ts': store, [name]: user(), ...files });
  return lintUntyped(at(name), { settings, preset: 'strict' });
}

it('reports a file with no tsconfig.json once, each time that it is linted', () => {
  const { at } = folder({});
  const linter = new Linter({ cwd: at('.') });
  expect(linter.verify('f();', untypedConfig(), at('a.ts'))).toEqual(one('npx tsc --init'));
  expect(linter.verify(linter.getSourceCode(), untypedConfig(), at('a.ts'))).toEqual(one('npx tsc --init'));
  expect(linter.verify('f();', [...untypedConfig(), railway.configs['disable-type-checked']], at('a.ts'))).toEqual([]);
});

describe.each(BACK_ENDS)('on %s', (typescript) => {
  const only = tsconfig({ files: ['store.ts'] });

  it.each(['main.ts', 'main.tsx', 'main.mts', 'main.cts'])('reports %s when no config includes it', (name) => {
    expect(reports({ 'tsconfig.json': only }, { typescript }, name)).toEqual(one('add it to `include`'));
  });

  it.each(['main.js', 'main.mjs'])('skips %s when no config includes it', (name) => {
    expect(reports({ 'tsconfig.json': only }, { typescript }, name)).toEqual([]);
  });

  it.each([
    ['does not parse', '{ "compilerOptions": { ', 'expected'],
    ['extends a file that is not there', '{ "extends": "./gone.json" }', 'gone.json'],
    ['extends a package that is not there', '{ "extends": "@tsconfig/gone" }', '@tsconfig/gone'],
  ])('reports a config that %s', (_, config, reason) => {
    expect(reports({ 'tsconfig.json': config }, { typescript })).toEqual(one(reason));
  });

  it('works with a config that has an option which this compiler lacks', () => {
    const files = { 'tsconfig.json': tsconfig({}, { fromTheFuture: true }) };
    expect(summary(reports(files, { typescript }))).toEqual(['2 no-unhandled-result']);
  });

  it('reports a known library without types, and checks the rest', () => {
    const main = `import { ok } from 'neverthrow';\nimport * as E from 'fp-ts/Either';\n${user()}`;
    const found = reports({ 'tsconfig.json': tsconfig(), 'main.ts': main }, { typescript });
    expect(found).toMatchObject([{ line: 1, column: 20, messageId: 'unresolvedLibrary' }, { line: 4 }]);
  });

  it('reports a known library that is declared as `any`', () => {
    const files = {
      'tsconfig.json': tsconfig(),
      'a.d.ts': "declare module 'effect';",
      'main.ts': "import {} from 'effect';",
    };
    expect(reports(files, { typescript })).toEqual(one("'effect'"));
    expect(reports(files, { typescript, ignore: ['effect'] })).toEqual([]);
  });
});

it("reports a known library without types in the host's program too", () => {
  expect(lint("import * as E from 'fp-ts/Nowhere';")).toEqual(one("'fp-ts/Nowhere'"));
});

it('names a compiler that is not installed', () => {
  expect(reports({ 'tsconfig.json': tsconfig() }, { typescript: 'ts-next' })).toEqual(
    one("'ts-next' is not installed"),
  );
});

it.each(['4.9.5', '7.0.2'])('names TypeScript %s as one that it cannot use', (version) => {
  const files = {
    'tsconfig.json': tsconfig(),
    'node_modules/old/package.json': JSON.stringify({ name: 'typescript', version }),
  };
  expect(reports(files, { typescript: 'old' })).toEqual(one(`cannot use old ${version}`));
});

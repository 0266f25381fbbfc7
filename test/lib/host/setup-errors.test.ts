import fs from 'node:fs';
import path from 'node:path';
import parser from '@typescript-eslint/parser';
import { Linter } from 'eslint';
import { describe, expect, it, onTestFinished } from 'vitest';
import railway from '../../../src';
import { BACK_ENDS, folder, store, tsconfig, user } from '../../support/folder';
import { lintUntyped, untypedConfig } from '../../support/untyped';
import { lint, summary, TEST_ROOT } from '../../support/workspace';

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
    expect(reports({ 'tsconfig.json': only }, { typescript }, name)).toEqual(one('Add it to `include`'));
  });

  it.each(['main.js', 'main.mjs'])('skips %s when no config includes it', (name) => {
    expect(reports({ 'tsconfig.json': only }, { typescript }, name)).toEqual([]);
  });

  it.each([
    ['does not parse', '{ "compilerOptions": { ', 'expected'],
    ['extends a file that is not there', '{ "extends": "./gone.json" }', 'gone.json'],
    ['extends a package that is not there', '{ "extends": "@tsconfig/gone" }', '@tsconfig/gone'],
    ['extends itself', '{ "extends": "./tsconfig.json" }', 'Circularity'],
    ['has a wrong value', tsconfig({}, { moduleResolution: 'bundlr' }), 'moduleResolution'],
  ])('reports a config that %s', (_, config, reason) => {
    expect(reports({ 'tsconfig.json': config }, { typescript })).toEqual(one(reason));
  });

  it('names the extended config that is broken, and the line', () => {
    const files = { 'tsconfig.json': '{ "extends": "./base.json" }', 'base.json': '{\n"files": []\n"include": [] }' };
    expect(reports(files, { typescript })).toEqual(one('base.json:3: '));
  });

  it('explains that `include` skips a dot folder, with a pattern that works', () => {
    const name = 'tools/.storybook/main.ts';
    const files = { 'tsconfig.json': tsconfig(), [name]: user('../../store') };
    expect(reports(files, { typescript }, name)).toEqual(one('add "tools/.storybook/**/*" to `include`'));
    const fixed = { ...files, 'tsconfig.json': tsconfig({ include: ['tools/.storybook/**/*'] }) };
    expect(summary(reports(fixed, { typescript }, name))).toEqual(['2 no-unhandled-result']);
  });

  it('names the referenced configs when the nearest includes nothing itself', () => {
    const files = { 'tsconfig.json': '{ "files": [], "references": [{ "path": "app.json" }] }', 'app.json': only };
    expect(reports(files, { typescript })).toEqual(one('/app.json, and check'));
  });

  it.each(['env.d.ts', 'env.d.mts', 'style.d.css.ts'])('skips the declaration file %s', (name) => {
    expect(reports({ 'tsconfig.json': only, [name]: 'export {};' }, { typescript }, name)).toEqual([]);
  });

  it.each(['tsconfig.json', 'jsconfig.json'])('reports JavaScript whose %s is broken', (config) => {
    const files = { [config]: tsconfig({ extends: './gone.json' }, { checkJs: true }) };
    expect(reports(files, { typescript }, 'main.js')).toEqual(one('gone.json'));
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
  expect(reports(files, { typescript: 'old' })).toEqual(
    one(`found old ${version}. Run \`npm install --save-dev typescript@6.0\``),
  );
});

it('explains that the setting takes a package and not a version', () => {
  expect(reports({ 'tsconfig.json': tsconfig() }, { typescript: '6' })).toEqual(one('and not a version'));
});

it('reports a missing compiler in JavaScript only if a config may include JavaScript', () => {
  const settings = { typescript: 'ts-next' };
  expect(reports({ 'tsconfig.json': tsconfig({}, { checkJs: true }) }, settings, 'main.js')).toEqual(one('ts-next'));
  expect(reports({ 'tsconfig.json': tsconfig() }, settings, 'main.js')).toEqual([]);
});

it.each([
  [{ module: 'es2020', moduleResolution: 'classic' }, '"moduleResolution": "classic"'],
  [{ module: 'amd' }, '"module": "amd"'],
  [{ esModuleInterop: false }, '"esModuleInterop": false'],
])('uses TypeScript 6 for %j, and reports it if only 7 may be used', (options, text) => {
  const files = { 'tsconfig.json': tsconfig({}, options) };
  expect(summary(reports(files))).toEqual(['2 no-unhandled-result']);
  expect(reports(files, { typescript: '@typescript/native' })).toEqual(one(text));
});

it("reports a broken config under typescript-eslint's project service, which ignores it", () => {
  const { at } = folder({ 'tsconfig.json': tsconfig({ extends: './gone.json' }), 'main.ts': '' });
  // In a single run, which the parser infers from `CI=true`, the parser rejects the config before any rule runs.
  const parserOptions = { projectService: true, tsconfigRootDir: at('.'), disallowAutomaticSingleRunInference: true };
  const config = [{ files: ['*.ts'], languageOptions: { parser, parserOptions } }, railway.configs.recommended];
  expect(new Linter({ cwd: at('.') }).verify('', config, at('main.ts'))).toEqual(one('gone.json'));
});

it.each(['getTypes', 'getTarget', 'getSymbolAtLocation', 'createSnapshot'])(
  'names the version of a TypeScript 7 that has renamed %s',
  (method) => {
    const { at, link, write } = folder({ 'tsconfig.json': tsconfig(), 'store.ts': store, 'main.ts': user() });
    const later = 'node_modules/later';
    fs.cpSync(path.join(TEST_ROOT, '../node_modules/@typescript/native'), at(later), { recursive: true });
    link(`@typescript/typescript-${process.platform}-${process.arch}`);
    const edit = (name, from, to) => write(name, fs.readFileSync(at(name), 'utf8').replace(from, to));
    edit(`${later}/package.json`, /"version": ".*"/, '"version": "7.99.0"');
    edit(`${later}/dist/api/sync/api.js`, new RegExp(`get ${method}\\(`, 'g'), 'get renamed(');
    expect(lintUntyped(at('main.ts'), { settings: { typescript: 'later' } })).toEqual(one('later 7.99.0'));
  },
);

it('uses TypeScript 6 under Bun, and reports it if only 7 may be used', () => {
  process.versions.bun = '1.3.0';
  onTestFinished(() => void delete process.versions.bun);
  const files = {
    'tsconfig.json': tsconfig(),
    'node_modules/@typescript/native/package.json': JSON.stringify({ name: 'typescript', version: '7.1.0' }),
  };
  expect(summary(reports(files))).toEqual(['2 no-unhandled-result']);
  expect(reports(files, { typescript: '@typescript/native' })).toEqual(one('does not work under Bun'));
});

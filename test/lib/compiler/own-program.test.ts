import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { describe, expect, it } from 'vitest';
import { BACK_ENDS, folder, plainStore, store, tsconfig, user } from '../../support/folder';
import { lintUntyped } from '../../support/untyped';
import { summary } from '../../support/workspace';

const LOST = ['2 no-unhandled-result'];

describe.each(BACK_ENDS)('on %s', (typescript) => {
  function project(files) {
    const made = folder({ 'tsconfig.json': tsconfig(), 'store.ts': store, 'main.ts': user(), ...files });
    const lint = (name = 'main.ts', text = undefined) =>
      summary(lintUntyped(made.at(name), { text, settings: { typescript } }));
    return { ...made, lint };
  }

  describe('the project of a file', () => {
    it('is the nearest, with what it extends and its paths', () => {
      const { lint } = project({
        'base.json': tsconfig({}, { paths: { '@/*': ['./*'] } }),
        'app/tsconfig.json': '{ // comment\n "extends": "../base.json", }',
        'app/deep/main.ts': user('@/store'),
      });
      expect(lint('app/deep/main.ts')).toEqual(LOST);
    });

    it('can be one that the nearest refers to, or one further up', () => {
      const { lint } = project({
        'web/tsconfig.json': JSON.stringify({ files: [], references: [{ path: './tsconfig.app.json' }] }),
        'web/tsconfig.app.json': tsconfig({ include: ['src'] }, { paths: { db: ['../store.ts'] } }),
        'web/src/main.ts': user('db'),
        'web/tool.ts': user('../store'),
      });
      expect([lint('web/src/main.ts'), lint('web/tool.ts')]).toEqual([LOST, LOST]);
    });

    it('sees the source of a package that it refers to, built or not', () => {
      const composite = { composite: true, outDir: 'dist', rootDir: 'src' };
      const { lint, at } = project({
        'core/package.json': JSON.stringify({ name: 'core', exports: './dist/store.js' }),
        'core/tsconfig.json': tsconfig({ include: ['src'] }, composite),
        'core/src/store.ts': store,
        'app/tsconfig.json': tsconfig({ references: [{ path: '../core' }] }),
        'app/main.ts': user('core'),
        'node_modules/.keep': '',
      });
      fs.symlinkSync(at('core'), at('node_modules/core'));
      expect(lint('app/main.ts')).toEqual(LOST);
    });

    it.each([
      ['alone', { baseUrl: 'src' }, 'data/db'],
      ['with `paths`', { baseUrl: 'src', paths: { '@/*': ['data/*'] } }, '@/db'],
      ['beside `paths` that do not match', { baseUrl: 'src', paths: { '@/*': ['other/*'] } }, 'data/db'],
    ])('can extend a config that has `baseUrl` %s', (_, options, specifier) => {
      const { lint } = project({
        'base.json': tsconfig({}, options),
        'src/data/db.ts': store,
        'app/tsconfig.json': '{ "extends": "../base.json" }',
        'app/main.ts': user(specifier),
      });
      expect([lint('app/main.ts'), lint('app/main.ts', `${user(specifier)}// edited`)]).toEqual([LOST, LOST]);
    });

    it('can reference a project that has `baseUrl`', () => {
      const { lint } = project({
        'core/tsconfig.json': tsconfig({}, { composite: true, baseUrl: '.' }),
        'core/index.ts': "export * from 'data/db';",
        'core/data/db.ts': store,
        'app/tsconfig.json': tsconfig({ references: [{ path: '../core' }] }),
        'app/main.ts': user('../core'),
      });
      expect(lint('app/main.ts')).toEqual(LOST);
    });

    it('can use `node10` resolution, which ignores `exports`', () => {
      const { lint } = project({
        'tsconfig.json': tsconfig({}, { module: 'commonjs', moduleResolution: 'node10', target: 'es5' }),
        'node_modules/db/package.json': JSON.stringify({ name: 'db', exports: './index.js' }),
        'node_modules/db/internal/save.d.ts': store,
        'main.ts': user('db/internal/save'),
      });
      expect(lint()).toEqual(LOST);
    });

    it('can have it only through an import', () => {
      const { lint } = project({ 'tsconfig.json': tsconfig({ files: ['entry.ts'] }), 'entry.ts': "import './main';" });
      expect(lint()).toEqual(LOST);
    });

    it('can be of JavaScript', () => {
      const { lint } = project({ 'tsconfig.json': tsconfig({}, { allowJs: true, noEmit: true }), 'old.js': user() });
      expect(lint('old.js')).toEqual(LOST);
    });
  });

  describe('a change', () => {
    it("in the host's text wins over the disk, for other files too, until the host takes it back", () => {
      const { lint } = project();
      expect(lint('main.ts', `\n${user()}`)).toEqual(['3 no-unhandled-result']);
      lint('store.ts', plainStore);
      expect(lint()).toEqual([]);
      lint('store.ts');
      expect(lint()).toEqual(LOST);
    });

    it('to another file on disk is noticed, also by a file that was not linted before', () => {
      const { lint, write } = project({ 'other.ts': user() });
      expect(lint()).toEqual(LOST);
      write('store.ts', plainStore);
      expect([lint('other.ts'), lint()]).toEqual([[], []]);
      lint('store.ts', `${plainStore}// unsaved`);
      write('store.ts', store);
      expect(lint()).toEqual(LOST);
    });

    it('that adds or removes a file is noticed', () => {
      const { lint, write, at } = project({ 'main.ts': user('./lib/db') });
      expect(lint()).toEqual([]);
      write('lib/db.ts', store);
      expect(lint()).toEqual(LOST);
      write('new/deep/file.ts', user('../../store'));
      expect(lint('new/deep/file.ts')).toEqual(LOST);
      fs.rmSync(at('lib/db.ts'));
      expect(lint()).toEqual([]);
    });

    it('that adds a file which the host has not saved yet is noticed', () => {
      const { lint } = project();
      expect(lint('draft.ts', user())).toEqual(LOST);
    });

    it('to a config that the project extends is noticed', () => {
      const { lint, write } = project({
        'tsconfig.json': '{ "extends": "./base.json" }',
        'base.json': tsconfig(),
        'main.ts': user('db'),
      });
      expect(lint()).toEqual([]);
      write('base.json', tsconfig({}, { paths: { db: ['./store.ts'] } }));
      expect(lint()).toEqual(LOST);
    });

    it('that fixes a broken extended config is noticed', () => {
      const { lint, write } = project({
        'tsconfig.json': '{ "extends": "./configs/base.json" }',
        'configs/base.json': '{',
      });
      expect(lint()).toEqual(['1 no-unhandled-result']);
      write('configs/base.json', tsconfig());
      expect(lint()).toEqual(LOST);
    });

    // The first edit of a session finds changes by their time, and later ones by comparison.
    describe.each([1, 2])('after %i runs', (runs) => {
      function expectToNotice({ lint, write }, name, changedFile) {
        for (let run = 0; run < runs; run += 1) expect(lint(name)).toEqual([]);
        write(changedFile, store);
        expect(lint(name)).toEqual(LOST);
      }

      it('that adds a file to an empty folder is noticed', () => {
        const made = project({ 'main.ts': user('./lib/generated/db'), 'lib/generated/.keep': '' });
        expectToNotice(made, 'main.ts', 'lib/generated/db.ts');
      });

      it('that builds a sibling package is noticed', () => {
        const made = project({
          'core/package.json': JSON.stringify({ name: '@shop/core', exports: './dist/store.js' }),
          'app/tsconfig.json': tsconfig(),
          'app/main.ts': user('@shop/core'),
          'node_modules/@shop/.keep': '',
        });
        fs.symlinkSync(made.at('core'), made.at('node_modules/@shop/core'));
        expectToNotice(made, 'app/main.ts', 'core/dist/store.d.ts');
      });

      it('that regenerates types in node_modules is noticed', () => {
        const made = project({ 'main.ts': user('client'), 'node_modules/client/index.d.ts': plainStore });
        expectToNotice(made, 'main.ts', 'node_modules/client/index.d.ts');
      });
    });

    it('that installs a package is noticed', () => {
      const { lint, link } = project({ 'main.ts': "import { err } from 'neverthrow';\nerr(1);" });
      expect(lint().map((report) => parseInt(report))).toEqual([1]);
      link('neverthrow');
      expect(lint()).toEqual(LOST);
    });
  });

  it.each([
    ['a byte-order mark', (text) => `\uFEFF${text}`],
    ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
    ['nothing special', (text) => text],
  ])('finds the place after characters outside the BMP, with %s', (_, encode) => {
    const text = encode(`import { save } from './store'; // é 𝒳\nconst 𝒳 = '😀'; /* ☃ */ save();\n`);
    const { at } = project({ 'main.ts': text });
    const [{ line, column, endColumn }] = lintUntyped(at('main.ts'), { settings: { typescript } });
    expect(text.split('\n')[line - 1].slice(column - 1, endColumn - 1)).toBe('save()');
  });
});

it.runIf(process.platform === 'linux')('reports a compiler that has died, and starts another for the next file', () => {
  const { at } = folder({ 'tsconfig.json': tsconfig(), 'store.ts': store, 'a.ts': user(), 'b.ts': user() });
  const lint = (name) => lintUntyped(at(name), { settings: { typescript: '@typescript/native' } });
  expect(summary(lint('a.ts'))).toEqual(LOST);
  const children = fs.readFileSync(`/proc/${process.pid}/task/${process.pid}/children`, 'utf8').trim().split(' ');
  const compilers = children.filter((pid) => fs.readFileSync(`/proc/${pid}/cmdline`, 'utf8').includes('--api'));
  execFileSync('sh', ['-c', `kill -9 ${compilers.join(' ')}`]);
  expect(lint('b.ts')).toMatchObject([{ messageId: 'compilerFailed' }]);
  expect(summary(lint('b.ts'))).toEqual(LOST);
});

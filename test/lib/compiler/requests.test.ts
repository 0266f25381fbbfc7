// The traffic to TypeScript 7 has to stay small, and its round trips have to follow the number of files.
import { createRequire } from 'node:module';
import path from 'node:path';
import { afterEach, expect, it, vi } from 'vitest';
import { prepareCorpus } from '../../../bench/corpus';
import { Project } from '../../../bench/project';
import { countTraffic } from '../../../bench/speed/traffic';
import { lintUntyped } from '../../support/untyped';

const { SyncRpcChannel } = createRequire(import.meta.url)(
  '../../../node_modules/@typescript/native/dist/api/syncChannel.js',
);

function lintCorpus(name) {
  const { folder } = prepareCorpus(name);
  const { files } = new Project(folder);
  const { traffic, stop } = countTraffic();
  const settings = { typescript: '@typescript/native' };
  const reports = files.flatMap((file) => lintUntyped(path.join(folder, file), { settings }));
  stop();
  const lost = reports.filter(
    ({ ruleId, messageId }) => ruleId === 'railway/no-unhandled-result' && messageId === 'dropped',
  );
  return { files: files.length, lost: lost.length, ...traffic };
}

afterEach(() => vi.restoreAllMocks());

it('lints the generated application with few requests and questions, and small answers', () => {
  const { files, lost, requests, questions, bytes } = lintCorpus('app-10k');
  expect(lost).toBeGreaterThan(0);
  expect(requests).toBeGreaterThan(files);
  expect(requests).toBeLessThan(files * 20);
  expect(questions).toBeGreaterThan(requests);
  expect(questions).toBeLessThan(12_500);
  expect(bytes).toBeGreaterThan(questions);
  expect(bytes).toBeLessThan(6_600_000);
});

it('needs no earlier file to batch the questions about a large one', () => {
  const { lost, requests } = lintCorpus('file-200kb');
  expect(lost).toBe(1);
  expect(requests).toBeLessThan(100);
});

function moduleResolutionsFor(declarations, drops) {
  const send = vi.spyOn(SyncRpcChannel.prototype, 'requestBytesSync').mockClear();
  const text = `${declarations}\n${'save();\n'.repeat(drops)}`;
  const file = path.resolve(import.meta.dirname, '../../cases/home-made-edits.ts');
  const reports = lintUntyped(file, { text, settings: { typescript: '@typescript/native' } });
  expect(reports).toHaveLength(drops);
  return send.mock.calls.filter(([method]) => method === 'resolveModuleName').length;
}

it('resolves a module once for all the suggestions of a file', () => {
  const declarations = `import type { Either } from 'fp-ts/Either';
    declare function save(): Either<Error, number>;`;
  const forOne = moduleResolutionsFor(declarations, 1);
  expect(forOne).toBeGreaterThan(0);
  expect(moduleResolutionsFor(declarations, 20)).toBe(forOne);
});

it('looks in no module for a function that a home-made Result does not have', () => {
  const declarations = `type Outcome = { ok: true; value: number } | { ok: false; error: Error };
    declare function save(): Outcome;`;
  expect(moduleResolutionsFor(declarations, 1)).toBe(0);
});

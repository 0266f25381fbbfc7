import fs from 'node:fs';
import path from 'node:path';
import { Worker } from 'node:worker_threads';
import parser from '@typescript-eslint/parser';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { CASES, lint, summary, workspace } from '../support/workspace';

const head = "import { ok, type Result } from 'neverthrow'; import { flag, log, reserve } from './shop';\n";
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

it('handles recursive types and functions', () => {
  const code = `${head}type Tree = Tree[]; interface Later extends Promise<Later> {} type Deep = Result<Deep[], Deep[]>;
    declare const make: { tree(): Tree; later(): Later; deep(): Deep };
    const a = b, b = a, c = c.map(c); class Loop extends Loop {}
    const again = (r: Deep): Deep => again(r).mapErr(again);
    make.tree(); make.later(); a(); b.map(a); c; new Loop();
    again(make.deep());`;
  expect(summary(lint(code, 'strict'))).toEqual(['5 no-nested-result', '7 no-unhandled-result']);
});

it('handles a union of 500 errors', () => {
  const code = `${head}declare const r: Result<1, ${times(500, (n) => `{ tag: 'e${n}' }`).join(' | ')}>;
    r.match(log, (error) => { switch (error.tag) { case 'e0': } });`;
  const [report, ...others] = lint(code, 'strict');
  expect([report.message, others]).toEqual([expect.stringContaining('and 491 more'), []]);
  expect(report.suggestions[0].fix.text.match(/case /g)).toHaveLength(499);
});

it('handles 200 nested blocks', () => {
  const code = `${head}export const a = reserve('a').andThen((o) => { let r = reserve('a');
    ${'if (flag) { '.repeat(200)} r = reserve('b'); throw r; ${'} else return ok(o); '.repeat(200)} });`;
  expect(summary(lint(code, 'strict'))).toEqual(['2 no-unhandled-result', '3 no-throw-in-map']);
});

it('handles a variable that is copied into itself 200 times', () => {
  const code = `${head}let r = await reserve('a').asyncMap(async (o) => o); let text = '';
    ${'r = flag ? r : r; text = text.trim(); '.repeat(200)} log(text[0]);
    if (r.isOk()) log(r.value);`;
  expect(summary(lint(code))).toEqual(['4 no-ignored-error']);
});

const chain = (steps) => `${head}reserve('a')${'.map((o) => o).andThen((o) => ok(o))'.repeat(steps / 2)};`;

it('handles a chain of 300 steps', () => {
  expect(summary(lint(chain(300), 'strict'))).toEqual(['2 no-unhandled-result']);
});

// The parser itself needs more than Node's default stack for a chain of about 500 steps.
it('handles a chain of 1,000 steps, given the stack to parse it', async () => {
  const script = `
    const { parentPort, workerData } = require('node:worker_threads');
    const { lint, summary } = require('tsx/cjs/api').require(workerData.support, workerData.support);
    parentPort.postMessage(summary(lint(workerData.code, 'strict')));`;
  const workerData = { support: path.join(CASES, '../support/workspace.ts'), code: chain(1000) };
  const worker = new Worker(script, { eval: true, workerData, resourceLimits: { stackSizeMb: 8 } });
  const reports = await new Promise((resolve, reject) => worker.on('message', resolve).on('error', reject));
  await worker.terminate();
  expect(reports).toEqual(['2 no-unhandled-result']);
});

it('handles half-typed code', () => {
  const names = fs.readdirSync(CASES, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.ts'));
  const cuts = fc.sample(fc.array(fc.nat(), { minLength: 60, maxLength: 60 }), {
    seed: Number(process.env.SEED ?? 1),
    numRuns: names.length,
  });
  const parses = (code) => {
    try {
      return !!parser.parse(code, { filePath: 'a.ts' });
    } catch {
      return false;
    }
  };
  // Each file loses or swaps words, names and arguments for as long as it still parses.
  const broken = names.map((name, index) => {
    const code = cuts[index].reduce(
      (text, cut) => {
        const parts = [...text.matchAll(/\.\w+|\b\w+\b|\([^()]*\)|\{[^{}]*\}/g)];
        const { 0: part, index: at } = parts[cut % parts.length];
        const stand = ['', part[0] === '(' ? '()' : '{}', parts[(cut >> 8) % parts.length][0], '(...rest)'][
          (cut >> 4) % 4
        ];
        const next = text.slice(0, at) + stand + text.slice(at + part.length);
        return parses(next) ? next : text;
      },
      fs.readFileSync(path.join(CASES, name), 'utf8'),
    );
    return [name.replace(/\.ts$/, '.broken.ts'), code];
  });
  const space = workspace(Object.fromEntries(broken));
  expect(broken.flatMap(([name]) => space.typeErrors(name)).length).toBeGreaterThan(100);
  expect(broken.flatMap(([name]) => space.lint(name, 'strict')).length).toBeGreaterThan(20);
});

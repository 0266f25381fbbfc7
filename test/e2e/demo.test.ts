import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { expect, it } from 'vitest';
import railway from '../../src';

it('shows one mistake for each rule in the example, and the fix', () => {
  const cwd = path.resolve(import.meta.dirname, '../..');
  const output = execFileSync('npm', ['run', 'demo'], { cwd, encoding: 'utf8' });
  const reported = [...output.matchAll(/ railway\/([a-z-]+)/g)].map(([, rule]) => rule);
  expect(reported.sort()).toEqual([...Object.keys(railway.rules), 'no-unhandled-result'].sort());
  expect(output).toContain('It is false if the seats were sold in the meantime');
  expect(output).toContain('+  order.match(');
});

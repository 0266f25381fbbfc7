import { expect, it } from 'vitest';
import { applyEdits, summary, workspace } from '../../support/workspace';

const code = `import { spawnSync } from 'node:child_process';
export async function lose() {
  await fetch('/a');
  const response = await fetch('/b');
  console.log(await response.json());
  const sent = await fetch('/c');
  if (sent.ok) console.log('sent');
  spawnSync('make');
}
const checked = (): Promise<Response> => fetch('/d').then((reply) => (reply.ok ? reply : Promise.reject(reply)));
export async function keep(given: Response) {
  const response = await fetch('/e');
  const body = await response.json();
  if (response.status >= 400) throw new Error(String(body));
  await checked();
  await given.json();
  new Response('none');
  if (spawnSync('make').status !== 0) process.exit(1);
}`;
const space = workspace({ 'file.ts': code });
const lintWith = (...include) => space.lint('file.ts', 'recommended', { settings: { railway: { include } } });

it('checks fetch and spawnSync only when the settings include them', () => {
  expect(space.lint('file.ts')).toEqual([]);
  expect(summary(lintWith('fetch'))).toEqual(['3 no-unhandled-result', '4 no-ignored-error', '7 no-ignored-error']);
  expect(summary(lintWith('child_process'))).toEqual(['8 no-unhandled-result']);
});

it('suggests the test that shows their failures', () => {
  const edited = applyEdits(
    code,
    lintWith('fetch', 'child_process').map(
      ({ suggestions, line }) => (suggestions?.[0] ?? expect.fail(`No suggestion on line ${line}`)).fix,
    ),
  );
  expect(edited).toContain('if (!response.ok) throw new Error(response.statusText);');
  expect(edited).toMatch(/if \((\w+)\.status !== 0\) throw \1\.error \|\| new Error/);
  expect(workspace({ 'file.ts': edited }).typeErrors('file.ts')).toEqual([]);
});

it('puts the comment of a @mustUse tag in the message', () => {
  const tagged =
    '/**\n * @mustUse It is false when\n * the bed is taken.\n * @param bed Its name.\n */\ndeclare function claim(bed: string): boolean;\nclaim("a");';
  expect(
    workspace({ 'file.ts': tagged })
      .lint('file.ts')
      .map(({ message }) => message),
  ).toEqual(['The return value of `claim` must be used, and nothing reads it. It is false when the bed is taken.']);
});

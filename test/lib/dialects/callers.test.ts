import { expect, it } from 'vitest';
import { parseSettings } from '../../../src/lib/host/settings/parse-settings';
import { applyEdits, workspace } from '../../support/workspace';

const dialect = (callers) => ({ name: 'queue', exports: ['consume', 'schedule'], carriers: [], callers });

it("reports a Result that is returned to a team's own caller, and offers to throw its failure", () => {
  const code = [
    "import { consume, schedule } from './queue'; import { ship } from './shop';",
    "consume('mail', () => ship('a'));",
    "schedule({ run: () => ship('a') });",
  ].join('\n');
  const space = workspace({
    'file.ts': code,
    'queue.ts': [
      'export declare function consume(topic: string, handler: () => Promise<unknown>): void;',
      'export declare function schedule(options: { run(): Promise<unknown> }): void;',
    ].join('\n'),
  });
  const callers = [
    { callee: { name: 'consume', argument: 1 }, harm: 'the message is acknowledged' },
    { option: 'run', harm: 'the task counts as done' },
  ];
  const messages = space.lint('file.ts', 'recommended', { settings: { railway: { dialects: [dialect(callers)] } } });

  expect(space.lint('file.ts')).toEqual([]);
  expect(messages.map(({ message }) => message)).toEqual(
    callers.map(
      ({ harm }) =>
        `This promised Result goes to a caller that notices only a rejection, so after a failure (Declined | Offline | SoldOut) ${harm}. Handle the failure first, or throw it.`,
    ),
  );
  expect(applyEdits(code, [messages[0].suggestions[0].fix])).toContain('if (result.isErr()) throw result.error;');
});

it('refuses a caller that does not say where its callback is', () => {
  expect(parseSettings({ dialects: [dialect([{ harm: 'nothing happens' }])] })).toEqual({
    fault: '`settings.railway.dialects[0].callers[0]` needs either `callee` or `option`.',
  });
});

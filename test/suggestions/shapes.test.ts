// For every home-made shape and every client: loses a failure in each kind of place, applies each suggestion, compiles
// it, and runs it. Every request goes to a stand-in for `fetch`.
import { afterEach, expect, it, vi } from 'vitest';
import { importModule } from './library';
import { load, program } from './program';
import { shapes } from './shapes';

afterEach(() => void vi.unstubAllGlobals());

/** Statements that lose the failure of `save`, and then call `done`. `$` is the call, with its `await` if it needs one. */
const mistakesFor = ({ tests, takes }) => ({
  statement: '$;\n    done();',
  'body of an if': 'if (world.isReady) $;\n    else done();\n    done();',
  'body of a loop': 'for (const _ of [1, 2]) $;\n    done();',
  'right side of &&': 'world.isReady && $;\n    done();',
  case: 'switch (world.isReady) {\n      case true:\n        $;\n    }\n    done();',
  'unread variable': 'const saved = $;\n    done();',
  'names that are taken': 'const [error, result] = [1, 2];\n    $;\n    done(error, result);',
  'test with no failure branch': `const saved = $;\n    if (${tests}) {\n      done();\n    }`,
  ...(takes && { 'only the value': `const ${takes} = $;\n    done(data);` }),
});

/** Functions around a mistake. One that `returns` a Result must pass the failure on without a throw. */
const FUNCTIONS = {
  async: { write: (body) => `async function subject() {\n    ${body.replace('$', 'await save()')}\n  }` },
  'async, returning the Result': {
    returns: true,
    write: (body) =>
      `async function subject(): Promise<Saved> {\n    ${body.replace('$', 'await save()')}\n    return succeed();\n  }`,
  },
  sync: { isSync: true, write: (body) => `function subject() {\n    ${body.replace('$', 'saveNow()')}\n  }` },
  'sync, returning the Result': {
    isSync: true,
    returns: true,
    write: (body) => `function subject(): Saved {\n    ${body.replace('$', 'saveNow()')}\n    return succeed();\n  }`,
  },
};

const PROMISE_MISTAKES = {
  'list of promises': 'await Promise.all([1, 2].map(() => save()));\n    done();',
  'optional call': 'const box = world.isReady ? { save } : undefined;\n    await box?.save();\n    done();',
};

function faultsFor(shape) {
  return Object.entries(FUNCTIONS).flatMap(([kind, { write, isSync, returns }]) => {
    if (isSync && !shape.hasSyncForm) return [];
    const mistakes = { ...mistakesFor(shape), ...(!isSync && PROMISE_MISTAKES) };
    return Object.entries(mistakes).map(([place, body]) => ({
      label: `${place}, ${kind}`,
      // A reply that has been destructured may lack parts that the function's own failure needs.
      first: !returns ? /throw/i : place === 'only the value' ? /return|addBranch/i : /return/i,
      code: `{\n  ${write(body)}\n  cases.push(subject);\n}`,
    }));
  });
}

const isRefusal = (value) =>
  JSON.stringify(value, (_, one) => (one instanceof Error ? { ...one, text: one.message } : one))?.includes('refused');

/** What happens when the function runs: `done`, or that it `threw` or `returned` the failure before it got that far. */
async function outcomeOf(subject, fails) {
  const world = { fails, isReady: true };
  const done = vi.fn();
  vi.stubGlobal('world', world).stubGlobal('done', done);
  vi.stubGlobal('fetch', async () =>
    world.fails ? Response.json({ message: 'refused' }, { status: 400 }) : Response.json({}),
  );
  const [how, value] = await (async () => subject())().then(
    (returned) => ['returned', returned],
    (error) => ['threw', error],
  );
  if (done.mock.calls.length > 0 && how === 'returned') return 'done';
  return isRefusal(value) ? how : `${how} ${JSON.stringify(value)}`;
}

it.each(shapes)('offers a first suggestion that passes on the failure of $name', async (shape) => {
  const head = `${shape.head}
declare const world: { fails: boolean; isReady: boolean };
declare function done(...values: unknown[]): void;
export const cases: unknown[] = [];`;
  const faults = faultsFor(shape);
  const written = program(
    head,
    faults.map(({ code }) => code),
  );
  expect(written.errors().flat()).toEqual([]);

  const reports = written.reports('strict');
  const broken = faults.flatMap(({ label }, index) =>
    reports[index].length === 1 && reports[index][0].suggestions ? [] : `${label}: wants one report with a suggestion`,
  );
  const edits = faults.flatMap((fault, index) =>
    // A `@discardable` tag changes the head, which all the functions share.
    (reports[index][0]?.suggestions ?? [])
      .filter(({ messageId }) => messageId !== 'tagIt')
      .map(({ messageId, fix }, position) => ({
        ...fault,
        ...written.edited(index, fix),
        messageId,
        isFirst: position === 0,
      })),
  );
  expect(edits.filter((edit) => edit.head !== head)).toEqual([]);

  const functions = edits.map(({ code }) => code);
  const edited = program(head, functions);
  const [errors, reportsAfter] = [edited.errors(), edited.reports('strict')];
  const subjects = await load(head, functions, importModule);
  for (const [index, { label, messageId, isFirst, first, code }] of edits.entries()) {
    const problems = [...errors[index]];
    const expectOutcome = async (fails, wanted) => {
      const found = await outcomeOf(subjects[index], fails);
      if (found !== wanted) problems.push(`a ${fails ? 'failure' : 'success'} gives "${found}", not "${wanted}"`);
    };
    await expectOutcome(false, 'done');
    if (/return/i.test(messageId)) await expectOutcome(true, 'returned');
    else if (/throw/i.test(messageId)) await expectOutcome(true, 'threw');
    if (isFirst && !first.test(messageId)) problems.push('comes first');
    const isUnfinished = code.includes('TODO');
    const remaining = reportsAfter[index].map(({ ruleId }) => ruleId).join();
    if (!/void/.test(messageId) && remaining !== (isUnfinished ? 'railway/no-ignored-error' : ''))
      problems.push(`leaves the reports "${remaining}"`);
    if (problems.length > 0) broken.push(`${label}, ${messageId}: ${problems[0]}\n${code}`);
  }
  if (broken.length > 0) expect.fail(`\n${broken.join('\n')}`);
});

// For every operator of every installed library, in every calling style: writes the faults that the rules report, applies
// each suggestion, compiles it, and runs it. `SHOW=messages` prints every message, and `SHOW=counts` what was covered.
import { expect, it } from 'vitest';
import { builtInDialects } from '../../src/lib/dialects';
import { streams } from '../lib/dialects/streams';
import { installed } from '../lib/dialects/installed';
import { callsOf, inputType, slotsOf, write } from './calls';
import { isExempt } from './exemptions';
import { faultsAround } from './faults';
import { importModule, libraryOf } from './library';
import { functionOf, load, program } from './program';
import { brokenPromises } from './promises';

/** The user's part of a suggestion that leaves the error to be named. */
const fillGap = (code, { call }) =>
  code.replace(
    "'TODO: name the failure'",
    call.returnValue.includes('same') ? 'new Other() as never as Old' : 'new Other()',
  );

function editsOf(head, faults, wrap) {
  const written = program(
    head,
    faults.map(({ call, body }) => wrap(call, body)),
  );
  const errors = written.errors();
  const rejected = faults.filter(({ body, corrected = body }, index) => errors[index].length > 0 && corrected !== body);
  const stillWrong = program(
    head,
    rejected.map(({ call, corrected }) => wrap(call, corrected)),
  ).errors();
  const isFair = (fault, index) => errors[index].length === 0 || stillWrong[rejected.indexOf(fault)]?.length === 0;
  const reports = written.reports('strict');
  const fair = faults.flatMap((fault, index) => (isFair(fault, index) ? { fault, index } : []));
  const unchecked = fair.flatMap(({ fault, index }) => {
    const gap =
      reports[index].length === 0
        ? 'report'
        : !reports[index].some(({ fix, suggestions }) => fix ?? suggestions) && 'suggestion';
    return gap ? { fault, gap, reports: reports[index] } : [];
  });
  const found = fair.flatMap(({ fault, index }) =>
    reports[index].flatMap((report) => {
      const offered = report.fix ? [{ messageId: 'autofix', fix: report.fix }] : (report.suggestions ?? []);
      const edits = offered.map(({ messageId, desc, fix }) => {
        const { head, code } = written.edited(index, fix);
        return { messageId, desc, head, code: fillGap(code, fault) };
      });
      return [{ fault, index, report, edits }];
    }),
  );
  return { found, unchecked };
}

/** Where a message and a suggestion name a function for the same job, it has to be the same, and spelled alike. */
function disagreement({ message }, edits) {
  const named = (text) => [...text.matchAll(/`(?:return )?(?:yield\* )?([\w.]+)[(`]/g)].map(([, name]) => name);
  const words = edits.flatMap(({ desc = '' }) => named(desc));
  const advised = named(/\bUse `.*/.exec(message)?.[0] ?? '');
  const isMisspelled = (word) => !named(message).includes(word) && named(message).includes(word.split('.').at(-1));
  const isAnother = words.length > 0 && advised.length > 0 && !words.some((word) => advised.includes(word));
  return isAnother || words.some(isMisspelled) ? [`"${message}" does not name ${words.join(' or ')}`] : [];
}

function show(dialect, found) {
  const lines = {
    messages: () => found.map(({ report, edits }) => [report.message, ...edits.map(({ desc }) => desc)].join(' > ')),
    counts: () =>
      found.flatMap(({ fault, edits }) =>
        edits.map(({ messageId }) => `${fault.call.label} ${messageId} ${fault.call.style} ${fault.kind}`),
      ),
  }[process.env.SHOW];
  if (lines) process.stdout.write([...new Set(lines())].map((line) => `${dialect.name}: ${line}\n`).join(''));
}

it.each(builtInDialects.filter(({ name }) => installed[name]))(
  'offers $name only suggestions that compile and do what they say',
  async (dialect) => {
    const real = { ...installed[dialect.name], ...streams[dialect.name] };
    const library = await libraryOf(dialect, builtInDialects, real);
    const { calls, uncalled } = callsOf(dialect, library, real);
    const faults = calls.flatMap((call) => faultsAround(dialect, library, call));
    const [head, wrap] = [library.head(), (call, body) => functionOf(inputType(call.carrier), body)];
    const functions = faults.map(({ call, body }) => wrap(call, body));
    const { found, unchecked } = editsOf(head, faults, wrap);

    const before = await load(head, functions, importModule);
    const returned = await load(
      head,
      calls.map((call) => wrap(call, `return ${write(call)};`)),
      importModule,
    );
    show(dialect, found);

    const describe = ({ call, kind }, what) => `${call.label}, ${call.style}, ${kind}: ${what}`;
    const broken = found.flatMap(({ fault, report, edits }) =>
      disagreement(report, edits).map((one) => describe(fault, one)),
    );
    for (const one of unchecked)
      if (!isExempt(one, dialect.name)) broken.push(`${describe(one.fault, `no ${one.gap}`)}\n${one.fault.body}`);
    const all = found.flatMap(({ edits, ...rest }) => edits.map((edit) => ({ ...edit, ...rest })));
    // Edits that add the same imports share a file.
    for (const editedHead of new Set(all.map((edit) => edit.head))) {
      const edits = all.filter((edit) => edit.head === editedHead);
      const errors = program(
        editedHead,
        edits.map(({ code }) => code),
      ).errors();
      const after = await load(
        editedHead,
        edits.map(({ code }) => code),
        importModule,
      );
      for (const [at, { fault, index, report, messageId, code }] of edits.entries()) {
        const versions = { before: before[index], after: after[at], returned: returned[calls.indexOf(fault.call)] };
        const suggestion = { rule: report.ruleId.replace('railway/', ''), messageId };
        const problems = errors[at].length > 0 ? errors[at] : await brokenPromises(real, fault, suggestion, versions);
        if (problems.length > 0) broken.push(`${describe(fault, messageId)}: ${problems[0]}\n${code}`);
      }
    }

    const withCallbacks = uncalled.filter(({ operator }) => slotsOf(operator).some((slot) => slot !== 'data'));
    expect
      .soft(
        withCallbacks.map(({ label, refusal }) => `${label}: ${refusal}`),
        'operators for which no call compiles',
      )
      .toEqual([]);
    expect(all.length).toBeGreaterThanOrEqual(calls.length);
    if (broken.length > 0) expect.fail(`\n${broken.join('\n')}`);
  },
  600_000,
);

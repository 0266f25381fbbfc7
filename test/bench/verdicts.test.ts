import { describe, expect, it } from 'vitest';
import { withLabels } from '../../bench/accuracy/labels';
import { recallOf, tallyReports } from '../../bench/accuracy/matching';
import { drawCalls } from '../../bench/accuracy/sample-calls';
import { sampleReports } from '../../bench/accuracy/sample-reports';
import {
  type ApplicationVerdicts,
  labelledApplications,
  readApplicationVerdicts,
  type SampledCall,
} from '../../bench/accuracy/verdict-file';
import type { Report } from '../../bench/lint';

const RULE = 'railway/no-unhandled-result';

function report(line: number, more: Partial<Report> = {}): Report {
  return { file: 'a.ts', line, column: 1, ruleId: RULE, severity: 2, message: 'Lost.', ...more };
}

function call(line: number, more: Partial<SampledCall> = {}): SampledCall {
  return { file: 'a.ts', line, endLine: line, kind: 'discarded', ...more };
}

function labelled(text: string, calls: SampledCall[] = []): ApplicationVerdicts {
  return withLabels({ labels: 'model-labelled', repository: 'o/r', commit: 'abcdef0', calls, reports: [] }, text);
}

describe('verdicts on reports', () => {
  it('match by file, line and rule', () => {
    const { reports } = labelled(`a.ts:1 ${RULE} lost Unseen.\na.ts:2 ${RULE} false It cannot fail.`);
    const strangers = [report(3), report(1, { file: 'b.ts' }), report(1, { ruleId: 'railway/no-ignored-error' })];
    const tally = tallyReports([report(1), report(1, { column: 9 }), report(2), ...strangers], reports);
    expect(tally).toEqual({ lost: 2, deliberate: 0, false: 1, unlabelled: 3 });
  });

  it('are replaced by a later label', () => {
    const { reports } = labelled(`my app/a.ts:1 ${RULE} lost Unseen.\n\nmy app/a.ts:1 ${RULE} deliberate It logs.`);
    expect(reports).toEqual([{ file: 'my app/a.ts', line: 1, rule: RULE, verdict: 'deliberate', reason: 'It logs.' }]);
  });

  it.each([
    [`a.ts:1 ${RULE} lost`, /A label is/],
    [`a.ts:1 ${RULE} handled Checked.`, /lost, deliberate, false/],
    ['a.ts:1 no-unhandled-result lost Unseen.', /with its plugin/],
    ['a.ts:9 call lost Unseen.', /not in the sample/],
    ['a.ts:5-4 call lost Unseen.', /end before/],
  ])('refuse "%s"', (label, message) => {
    expect(() => labelled(label, [call(5)])).toThrow(message);
  });
});

describe('the sample of calls', () => {
  it('counts a loss as found by a report within its lines', () => {
    const labels = 'a.ts:1-3 call lost Unseen.\na.ts:5 call lost Unseen.\na.ts:9 call deliberate It logs.';
    const { calls } = labelled(labels, [call(1), call(5), call(9)]);
    const { found, missed } = recallOf([report(3), report(4), report(6), report(5, { file: 'b.ts' })], calls);
    expect([found, missed].map((some) => some.map(({ line }) => line))).toEqual([[1], [5]]);
  });

  it('counts a report at the start of the statement that holds the call', () => {
    const calls = [call(5, { statementLine: 2, verdict: 'lost' })];
    expect([2, 3].map((line) => recallOf([report(line)], calls).found.length)).toEqual([1, 0]);
  });

  it('weights a call by how many of its kind it stands for', () => {
    const calls = [
      call(1, { verdict: 'lost' }),
      call(2, { verdict: 'handled' }),
      call(3, { kind: 'other', verdict: 'lost' }),
    ];
    const population = { discarded: 6, unread: 0, recovered: 0, argument: 0, other: 100 };
    expect(recallOf([report(1)], calls, population).estimate).toEqual({ found: 3, missed: 100 });
  });

  it('favours discarded calls, and depends only on the seed', () => {
    const calls = Array.from({ length: 100 }, (_, index) => call(index + 1, index < 20 ? {} : { kind: 'other' }));
    const drawn = drawCalls(calls, 8, 1);
    expect(drawn.filter(({ kind }) => kind === 'discarded')).toHaveLength(6);
    expect(drawCalls([...calls].reverse(), 8, 1)).toEqual(drawn);
    expect(drawCalls(calls, 8, 2)).not.toEqual(drawn);
  });
});

describe('the sample of reports', () => {
  const errors = Array.from({ length: 30 }, (_, index) => report(index + 1));
  const settings = { seed: 1, size: 5 };

  it('draws errors and warnings apart, and nothing from tests', () => {
    const others = [report(40, { severity: 1 }), report(41, { severity: 1, file: 'a.test.ts' })];
    const sample = sampleReports([...errors, ...others], settings);
    expect(sample.map(({ severity }) => severity)).toEqual([2, 2, 2, 2, 2, 1]);
  });

  it('keeps its other reports when one is corrected', () => {
    const [corrected, ...kept] = sampleReports(errors, settings);
    const remaining = errors.filter((error) => error !== corrected);
    expect(sampleReports(remaining, settings).slice(0, -1)).toEqual(kept);
  });
});

it.each(labelledApplications())('the verdicts on %s can be read', (name) => {
  expect(readApplicationVerdicts(name)).toBeDefined();
});

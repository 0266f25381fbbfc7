import { describe, expect, it } from 'vitest';
import { applyEdits, fixAll, summary, workspace } from '../support/workspace';

const plain = `import { ok } from 'neverthrow';
import { log, reserve, type Reserved } from './shop';

export function show(outcome: Reserved) {
  reserve('a');
  if (outcome.isOk()) {
    log(outcome.value);
  } else {
    log(outcome.error);
  }
  const checked = outcome.map((order) => {
    if (!order.id) throw new Error('id');
    log(order);
  });
  const paid = checked.andThen((nothing) => {
    if (outcome.isOk()) return ok(nothing);
  });
  log(paid);
  return checked.mapErr((fault) => {
    switch (fault._tag) {
      case 'SoldOut':
        log(fault);
    }
  });
}
`;

const styles = {
  'a byte-order mark': (code) => `\uFEFF${code}`,
  CRLF: (code) => code.replaceAll('\n', '\r\n'),
  tabs: (code) => code.replace(/^ +/gm, (indent) => '\t'.repeat(indent.length / 2)),
  'four spaces': (code) => code.replace(/^ +/gm, '$&$&'),
  'no semicolons': (code) => code.replaceAll(';', ''),
  'double quotes': (code) => code.replaceAll("'", '"'),
  'non-ASCII names': (code) => code.replaceAll('outcome', 'résultat𝒳').replaceAll('fault', 'ошибка'),
  JSX: (code) => `${code}export const view = <p title="it's">a; 'b'</p>;\n`,
};

function outcomes(code) {
  const messages = workspace({ 'file.tsx': code }).lint('file.tsx');
  const suggested = messages.flatMap(({ suggestions = [] }) => suggestions.map(({ fix }) => applyEdits(code, [fix])));
  return { reports: summary(messages), edited: [...suggested, fixAll({ 'file.tsx': code })['file.tsx']] };
}

describe('a file', () => {
  const expected = outcomes(plain);

  it('has a report and an edit from each rule that writes whole lines', () => {
    expect([expected.reports.length, new Set([plain, ...expected.edited]).size]).toEqual([5, 8]);
  });

  it.each(Object.keys(styles))('with %s gets the same reports, and edits in its own style', (name) => {
    expect(outcomes(styles[name](plain))).toEqual({
      reports: expected.reports,
      edited: expected.edited.map(styles[name]),
    });
  });
});

it.each(["'", '"'])('keeps odd tags as text in generated cases, quoted with %s', (quote) => {
  const tags = ["it's", 'say "a"', 'back\\slash', "\\'", 'line\nbreak', '\r\u2028', '${a}`', '*/', '\0', '$&'];
  const code = `import type { Result } from ${quote}neverthrow${quote};
type Tag = ${tags.map((tag) => `\`${JSON.stringify(tag).slice(1, -1).replace(/[`$]/g, '\\$&')}\``).join(' | ')};
export const f = (r: Result<1, Tag>) => r.match(String, (tag) => {
  switch (tag) {
  }
});`;
  const [report] = workspace({ 'file.ts': code }).lint('file.ts');
  const edited = workspace({ 'file.ts': applyEdits(code, [report.suggestions[0].fix]) });
  expect([edited.syntaxErrors('file.ts'), edited.typeErrors('file.ts'), edited.lint('file.ts')]).toEqual([[], [], []]);
});

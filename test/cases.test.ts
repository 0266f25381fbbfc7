// Each file in cases/ is a program with its reports marked: `// expect: RULE`, or `// strict: RULE` for a report that
// only the strict preset gives. A file named `*.strict.ts` is also linted with that preset.
import fs from 'node:fs';
import path from 'node:path';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { applyEdits, CASES, fixAll, summary, workspace } from './support/workspace';

const names = fs.readdirSync(CASES, { recursive: true, encoding: 'utf8' }).filter((name) => /\.tsx?$/.test(name));
const files = Object.fromEntries(names.map((name) => [name, fs.readFileSync(path.join(CASES, name), 'utf8')]));
const space = workspace(files);
const presetsOf = (name) => (name.includes('.strict.') ? ['recommended', 'strict'] : ['recommended']);

function marked(name, preset) {
  const marker = preset === 'strict' ? /\/\/ (?:expect|strict): ([a-z-]+)/ : /\/\/ expect: ([a-z-]+)/;
  return files[name]
    .split('\n')
    .flatMap((line, index) => (marker.test(line) ? `${index + 1} ${marker.exec(line)[1]}` : []));
}

const withSource = (name, reports) =>
  reports.map((report) => `${report}: ${files[name].split('\n')[parseInt(report) - 1].trim()}`);

afterEach(() => vi.unstubAllEnvs());

describe.each(names)('%s', (name) => {
  it('compiles', () => expect(space.typeErrors(name)).toEqual([]));

  it.each(presetsOf(name))('gets the marked reports from %s, with and without shortcuts', (preset) => {
    const fast = space.lint(name, preset);
    expect(withSource(name, summary(fast))).toEqual(withSource(name, marked(name, preset)));
    vi.stubEnv('RAILWAY_NO_SHORTCUTS', '1');
    expect(space.lint(name, preset)).toEqual(fast);
  });
});

it('offers only suggestions that parse, and that compile unless they leave a marked gap', () => {
  const variants = names.flatMap((name) => {
    const offered = space
      .lint(name, presetsOf(name).at(-1))
      .flatMap(({ line, suggestions = [] }) => suggestions.map((one) => ({ line, ...one })));
    return offered.map(({ line, messageId, fix }, index) => ({
      name: name.replace(/\.tsx?$/, `.${index}$&`),
      label: `${name}:${line} ${messageId}`,
      code: applyEdits(files[name], [fix]),
      hasGap: fix.text.includes('TODO'),
    }));
  });
  const edited = workspace(Object.fromEntries(variants.map(({ name, code }) => [name, code])));
  const faults = variants.flatMap(({ name, label, hasGap }) =>
    [...edited.syntaxErrors(name), ...(hasGap ? [] : edited.typeErrors(name))]
      .filter((fault) => !fault.includes("Unused '@ts-expect-error'"))
      .map((fault) => `${label}: ${fault}`),
  );
  expect(variants.length).toBeGreaterThan(200);
  expect(faults).toEqual([]);
}, 300_000);

it('makes only fixes that compile', () => {
  const fixable = Object.entries(files).filter(([, code]) => code.includes(': prefer-match'));
  const fixed = fixAll(Object.fromEntries(fixable));
  const edited = workspace(fixed);
  expect(fixable.filter(([name, code]) => fixed[name] === code)).toEqual([]);
  expect(fixable.flatMap(([name]) => edited.typeErrors(name))).toEqual([]);
});

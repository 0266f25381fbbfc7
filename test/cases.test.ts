// Each file in cases/ is a program with its reports marked: `// expect: RULE`, or `// strict: RULE` for a report that
// only the strict preset gives. CONTRIBUTING.md describes the kinds of file.
//
// All the checks of the case files are in this one test file, so that they share one program and one set of reports.
// `-t markers` checks only the markers, `-t 'markers.*dropped'` only those of one file, and `-t dropped` all of one file.
import path from 'node:path';
import { afterEach, beforeAll, describe, expect, it, vi } from 'vitest';
import { caseFiles, markerMismatches, presetsOf } from './support/case-files';
import { afterFirstSuggestions, suggestionErrors } from './support/suggestion-checks';
import { lintUntyped } from './support/untyped';
import { afterFixes, CASES, workspace } from './support/workspace';

const names = Object.keys(caseFiles);

/** The case files whose tests in this suite were not filtered out by `-t`. */
function selectedFiles(suite) {
  const selected = suite.tasks
    .filter(({ mode }) => mode === 'run')
    .flatMap((task) => (task.type === 'suite' ? Object.keys(selectedFiles(task)) : task.name));
  return Object.fromEntries(selected.map((name) => [name, caseFiles[name]]));
}

/** Calls `prepare` with the selected files, before the tests of the enclosing suite. */
// eslint-disable-next-line no-empty-pattern -- Vitest requires a destructuring pattern here.
const beforeSelected = (prepare) => beforeAll(({}, suite) => void prepare(selectedFiles(suite)));

/** One test for each file, named after it. `it.each` would shorten a long name. */
const testEach = (files, check) => files.forEach((name) => it(name, () => check(name)));

/** Fails with every problem in full. A failed comparison of arrays would shorten them. */
function expectNone(problems) {
  if (problems.length > 0) expect.fail(`\n${problems.join('\n')}`);
}

let space;
const knownReports = new Map();

function reportsOf(name, preset) {
  const key = `${name} ${preset}`;
  if (!knownReports.has(key)) knownReports.set(key, space.lint(name, preset));
  return knownReports.get(key);
}

beforeSelected((files) => (space = workspace(files)));
afterEach(() => vi.unstubAllEnvs());

describe('compiles and has the reports of its markers:', () => {
  testEach(names, (name) =>
    expectNone([
      ...space.typeErrors(name).map((error) => `test/cases/${name} does not compile: ${error}`),
      ...presetsOf(name).flatMap((preset) => markerMismatches(name, caseFiles[name], preset, reportsOf(name, preset))),
    ]),
  );
});

describe('gets the same reports without shortcuts:', () => {
  // The plugin drops its caches when the variable changes, so the reports with shortcuts are all collected first.
  beforeSelected((files) => Object.keys(files).forEach((name) => presetsOf(name).map((one) => reportsOf(name, one))));

  testEach(names, (name) => {
    vi.stubEnv('RAILWAY_NO_SHORTCUTS', '1');
    for (const preset of presetsOf(name)) expect(space.lint(name, preset)).toEqual(reportsOf(name, preset));
  });
});

// Where the linter supplies no types, the plugin opens the project itself, with either compiler.
describe.each(['@typescript/native', 'typescript'])('gets the same reports and edits from %s:', (typescript) => {
  testEach(names, (name) => {
    for (const preset of ['recommended', 'strict']) {
      const reports = lintUntyped(path.join(CASES, name), { preset, settings: { typescript } });
      expect(reports).toEqual(reportsOf(name, preset));
    }
  });
});

describe('gets only edits that parse, and that compile unless they leave a TODO:', () => {
  let errors;
  beforeSelected((files) => {
    const suggestions = Object.keys(files).flatMap((name) =>
      reportsOf(name, presetsOf(name).at(-1)).flatMap(({ line, suggestions = [] }) =>
        suggestions.map((suggestion) => ({ name, line, ...suggestion })),
      ),
    );
    if (Object.keys(files).length === names.length) expect(suggestions.length).toBeGreaterThan(200);
    errors = suggestionErrors(files, suggestions);
  });

  testEach(names, (name) => expectNone(errors.filter((error) => error.startsWith(`test/cases/${name}:`))));
});

describe('is changed by --fix, and still compiles:', () => {
  let fixed;
  beforeSelected((files) => (fixed = afterFixes(files)));

  testEach(
    names.filter((name) => caseFiles[name].includes(': prefer-match')),
    (name) => {
      expect(fixed.files[name]).not.toBe(caseFiles[name]);
      expectNone(fixed.typeErrors(name));
    },
  );
});

describe('compiles, has no TODO and loses no failure after the first edit offered by every report:', () => {
  let problemsOf;
  beforeSelected((files) => (problemsOf = afterFirstSuggestions(files)));

  testEach(
    names.filter((name) => name.includes('.suggest.')),
    (name) => expectNone(problemsOf(name)),
  );
});

// No place makes a rule crash or fall silent. test/e2e/places.test.ts lints the same program with the real hosts.
import { expect, it } from 'vitest';
import { rules } from '../../src/rules';
import { everyPlace, everyPlaceReports } from '../support/places';
import { applyEdits, summary, workspace } from '../support/workspace';

const files = { 'places.ts': everyPlace.replace('{ ok,', '{ err, ok,') };

it('has a mistake for every rule', () => {
  expect(new Set(everyPlaceReports.map((report) => report.split(' ')[1]))).toEqual(new Set(Object.keys(rules)));
});

it('reports each mistake in every place, and compiles after the first edit of each report', () => {
  const reports = workspace(files).lint('places.ts', 'strict');
  expect(summary(reports)).toEqual(everyPlaceReports);

  const edits = reports.flatMap(({ fix, suggestions }) => fix ?? suggestions?.[0]?.fix ?? []);
  expect(edits.length).toBeGreaterThan(reports.length * 0.8);
  const edited = workspace({ 'places.ts': applyEdits(files['places.ts'], edits) });
  expect([...edited.syntaxErrors('places.ts'), ...edited.typeErrors('places.ts')]).toEqual([]);
});

// The programs in test/cases, and the reports that their comments ask for.
import fs from 'node:fs';
import path from 'node:path';
import { CASES } from './workspace';

/** The text of each case file, by its path inside test/cases. */
export const caseFiles = Object.fromEntries(
  fs
    .readdirSync(CASES, { recursive: true, encoding: 'utf8' })
    .filter((name) => /\.tsx?$/.test(name))
    .map((name) => [name.replaceAll(path.sep, '/'), fs.readFileSync(path.join(CASES, name), 'utf8')]),
);

/** The presets under which a file's markers are checked. */
export const presetsOf = (name) => (name.includes('.strict.') ? ['recommended', 'strict'] : ['recommended']);

/** One line for each marker that has no report, and for each report that has no marker. */
export function markerMismatches(name, text, preset, reports) {
  const marker = preset === 'strict' ? /\/\/ (?:expect|strict): ([a-z-]+)/ : /\/\/ expect: ([a-z-]+)/;
  return text.split('\n').flatMap((source, index) => {
    const expected = marker.exec(source)?.[1];
    const onLine = reports.filter(({ line }) => line === index + 1);
    const match = onLine.find(({ ruleId }) => ruleId === `railway/${expected}`);
    const place = `test/cases/${name}:${index + 1} (${preset})`;
    return [
      ...(expected && !match ? [`${place} missed ${expected}\n    ${source.trim()}`] : []),
      ...onLine
        .filter((report) => report !== match)
        .map(({ ruleId, message }) => `${place} extra ${ruleId}: ${message}\n    ${source.trim()}`),
    ];
  });
}

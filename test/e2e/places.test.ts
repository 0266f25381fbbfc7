import { expect, test } from 'vitest';
import { everyPlace, everyPlaceReports } from '../support/places';
import { esmConfig, oxlintConfig, typed } from './support/configs';
import { createProject } from './support/project';

const files = { 'src/places.ts': everyPlace };
const linesAndRules = (reports) => reports.map(({ line, ruleId }) => `${line} ${ruleId?.replace('railway/', '')}`);

test('ESLint reports each mistake in every place', async () => {
  const project = await createProject('newest', {
    ...files,
    'eslint.config.js': esmConfig(typed(), 'railway.configs.strict'),
  });
  expect(linesAndRules(await project.lint('src'))).toEqual(everyPlaceReports);
});

test('oxlint reports each mistake in every place', async () => {
  const project = await createProject('oxlint', { ...files, ...oxlintConfig('strict') });
  expect(linesAndRules(await project.oxlint('src'))).toEqual(everyPlaceReports);
});

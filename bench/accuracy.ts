import { parseArgs } from 'node:util';
import type { Linter } from 'eslint';
import { findMutants, type Kind, KINDS, sampleMutants, siteKey } from './accuracy/mutants';
import { type CorpusResult, isOurs, printDetails, printSummary } from './accuracy/print';
import { lintBaseline, type Trial, tryMutant } from './accuracy/trial';
import { judgeReports, readVerdicts, type Verdicts } from './accuracy/verdicts';
import { parseChoices, parseCount, runCommand, UsageError } from './cli';
import { CORPUS_HELP, prepareCorpora } from './corpus';
import { isTestFile, Project } from './project';
import { PEERS, RULE_SETS } from './rule-sets';

const DEFAULT_CAP = '8';

const USAGE = `Usage: npm run accuracy -- [options] [corpus...]

Breaks real code by seeded mutation and counts what is caught, then checks the errors on unmutated code against
bench/verdicts. Exits with 1 if reports and verdicts differ. The default corpora are the npm packages.

  --cap <n>       mutants of each kind in each corpus (default: ${DEFAULT_CAP}; 0 checks only the verdicts)
  --seed <n>      which mutants are drawn (default: 1)
  --only <list>   ${KINDS.join(', ')}
  --name <name>   the verdict file for a single corpus (default: its name, or its folder's)
  --skip-tests    leave out errors in test files (which are never mutated)

${CORPUS_HELP}`;

interface Settings {
  config: Linter.Config[];
  kinds: Kind[];
  cap: number;
  seed: number;
  skipTests: boolean;
}

async function assess(name: string, folder: string, verdicts: Verdicts, settings: Settings): Promise<CorpusResult> {
  const baseline = await lintBaseline(new Project(folder), settings.config);
  const mutants = findMutants(baseline.project, baseline.program);
  const drawn = sampleMutants(mutants, settings.kinds, settings.cap, settings.seed);
  console.error(`${name}: trying ${drawn.length} of ${mutants.length} mutants`);

  const harmless = new Set(verdicts.mutants.map(siteKey));
  const trials: Trial[] = [];
  for (const mutant of drawn) if (!harmless.has(siteKey(mutant))) trials.push(await tryMutant(baseline, mutant));

  const sites = new Set(mutants.map(siteKey));
  const inScope = ({ file }: { file: string }): boolean => !(settings.skipTests && isTestFile(file));
  const errors = baseline.errors.filter(inScope);
  const ours = errors.filter((error) => isOurs(error.ruleId));
  return {
    name,
    sites: mutants.length,
    trials,
    harmless: drawn.length - trials.length,
    staleMutants: verdicts.mutants.filter((verdict) => !sites.has(siteKey(verdict))),
    errors,
    judgement: judgeReports(ours, verdicts.reports.filter(inScope)),
  };
}

await runCommand(USAGE, async () => {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      cap: { type: 'string', default: DEFAULT_CAP },
      seed: { type: 'string', default: '1' },
      only: { type: 'string' },
      name: { type: 'string' },
      'skip-tests': { type: 'boolean', default: false },
    },
  });
  const settings: Settings = {
    kinds: parseChoices('only', values.only, KINDS),
    cap: parseCount('cap', values.cap, 0),
    seed: parseCount('seed', values.seed, 0),
    skipTests: values['skip-tests'],
    config: (await Promise.all((['recommended', ...PEERS] as const).map((name) => RULE_SETS[name]()))).flat(),
  };
  const corpora = prepareCorpora(positionals.length > 0 ? positionals : ['npm']);
  if (values.name !== undefined && (corpora.length > 1 || !/^[\w-][\w.-]*$/.test(values.name))) {
    throw new UsageError('--name takes a plain file name, and exactly one corpus.');
  }
  const jobs = corpora.map((corpus) => {
    const name = values.name ?? corpus.name;
    return { name, folder: corpus.folder, verdicts: readVerdicts(name) };
  });

  const results: CorpusResult[] = [];
  for (const { name, folder, verdicts } of jobs) results.push(await assess(name, folder, verdicts, settings));
  const agreements = results.map(printDetails);
  printSummary(results);
  return agreements.every(Boolean);
});

import type { Linter } from 'eslint';
import type { Corpus } from '../corpus';
import { isTestFile, Project } from '../project';
import { PEERS, RULE_SETS } from '../rule-sets';
import { findMutants, type Kind, sampleMutants, siteKey } from './mutants';
import { type CorpusResult, isOurs, printDetails, printSummary } from './print';
import { lintBaseline, type Trial, tryMutant } from './trial';
import { judgeReports, readVerdicts, type Verdicts } from './verdicts';

export interface MutationSettings {
  kinds: Kind[];
  cap: number;
  seed: number;
  skipTests: boolean;
}

async function assess(
  { name, folder, origin }: Corpus,
  verdicts: Verdicts,
  config: Linter.Config[],
  settings: MutationSettings,
): Promise<CorpusResult> {
  const baseline = await lintBaseline(new Project(folder), config);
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
    judgement: origin === 'folder' ? undefined : judgeReports(ours, verdicts.reports.filter(inScope)),
  };
}

/** Prints what the mutants of each corpus show, and answers whether its reports and verdicts agree. */
export async function runMutation(corpora: Corpus[], settings: MutationSettings): Promise<boolean> {
  const config = (await Promise.all((['recommended', ...PEERS] as const).map((name) => RULE_SETS[name]()))).flat();
  const jobs = corpora.map((corpus) => ({ corpus, verdicts: readVerdicts(corpus.name) }));

  const results: CorpusResult[] = [];
  for (const { corpus, verdicts } of jobs) results.push(await assess(corpus, verdicts, config, settings));
  const agreements = results.map(printDetails);
  printSummary(results);
  return agreements.every(Boolean);
}

import fs from 'node:fs';
import { parseCount, UsageError } from '../cli';
import type { Corpus } from '../corpus';
import { isTestFile, Project } from '../project';
import type { RuleSet } from '../rule-sets';
import type { Host } from './hosts';
import { withLabels } from './labels';
import { verdictOn } from './matching';
import { printCalls, printReports } from './print-excerpts';
import { printFigures, type Run } from './print-figures';
import { countByKind, drawCalls, findCalls } from './sample-calls';
import { sampleReports, type SampleSettings } from './sample-reports';
import { reportsOf } from './saved-reports';
import {
  type ApplicationVerdicts,
  CALL_KINDS,
  type CallKind,
  readApplicationVerdicts,
  writeApplicationVerdicts,
} from './verdict-file';

/** It claims no fault, so its reports take no verdict and find no loss. */
const STYLE_RULE = 'railway/prefer-match';

export interface MeasureSettings extends SampleSettings {
  host: Host;
  ruleSets: RuleSet[];
  savedFile: string | undefined;
  /** Which reports outside tests to print for reading. */
  show: 'all' | 'unlabelled' | 'sample' | 'false' | undefined;
}

export async function measure(applications: Corpus[], settings: MeasureSettings): Promise<void> {
  const verdicts = new Map(applications.map(({ name }) => [name, readApplicationVerdicts(name)]));
  for (const ruleSet of settings.ruleSets) {
    const runs: Run[] = [];
    for (const application of applications) {
      const { name, folder } = application;
      const all = await reportsOf(application, ruleSet, settings.host, settings.savedFile);
      const reports = all.filter((report) => report.ruleId !== STYLE_RULE);
      const run = { name, ruleSet, reports, sample: sampleReports(reports, settings), verdicts: verdicts.get(name) };
      const shown = reportsToShow(run, settings);
      if (shown.length > 0) console.log(`\n${name}: ${shown.length} reports to read`);
      printReports(folder, shown);
      runs.push(run);
    }
    printFigures(ruleSet, runs);
  }
}

function reportsToShow({ reports, sample, verdicts }: Run, { show }: MeasureSettings): Run['reports'] {
  if (show === undefined) return [];
  const outsideTests = reports.filter((report) => !isTestFile(report.file));
  if (show === 'all') return outsideTests;
  const drawn = show === 'sample' ? sample : outsideTests;
  const wanted = show === 'false' ? 'false' : undefined;
  return drawn.filter((report) => verdictOn(report, verdicts?.reports ?? [])?.verdict === wanted);
}

export function startVerdicts({ name }: Corpus, origin: string): void {
  const [, repository, commit] = /^([\w.-]+\/[\w.-]+)@([\da-f]{7,40})$/.exec(origin) ?? [];
  if (!repository || !commit) throw new UsageError(`--origin takes <owner>/<repository>@<commit>, not "${origin}".`);
  if (readApplicationVerdicts(name)) throw new UsageError(`${name} already has a verdict file.`);
  writeApplicationVerdicts(name, { labels: 'model-labelled', repository, commit, calls: [], reports: [] });
}

export interface DrawSettings {
  returns: string;
  seed: number;
  size: number;
  /** One whole number for each kind of call, separated by commas. */
  shares: string | undefined;
}

export function drawSample({ name, folder }: Corpus, settings: DrawSettings): void {
  const { returns, seed, size } = settings;
  const shares = settings.shares === undefined ? undefined : parseShares(settings.shares);
  const verdicts = requireVerdicts(name);
  if (verdicts.calls.some((call) => call.verdict)) throw new UsageError(`${name} already has a labelled sample.`);
  const found = findCalls(new Project(folder), parsePattern(returns));
  const sampling = { seed, returns, shares, population: countByKind(found) };
  const calls = drawCalls(found, size, seed, shares);
  writeApplicationVerdicts(name, { ...verdicts, sampling, calls });
  console.log(`${name}: ${calls.length} calls drawn from ${JSON.stringify(sampling.population)}`);
  printCalls(folder, calls);
}

export function recordLabels({ name }: Corpus, file: string): void {
  if (!fs.existsSync(file)) throw new UsageError(`There is no file ${file}.`);
  writeApplicationVerdicts(name, withLabels(requireVerdicts(name), fs.readFileSync(file, 'utf8')));
}

function requireVerdicts(name: string): ApplicationVerdicts {
  const verdicts = readApplicationVerdicts(name);
  if (!verdicts) throw new UsageError(`${name} has no verdict file. Start one with --origin.`);
  return verdicts;
}

function parseShares(text: string): Record<CallKind, number> {
  const shares = text.split(',').map((share) => parseCount('shares', share));
  if (shares.length !== CALL_KINDS.length)
    throw new UsageError(`--shares takes one each for ${CALL_KINDS.join(', ')}.`);
  return Object.fromEntries(CALL_KINDS.map((kind, index) => [kind, shares[index]])) as Record<CallKind, number>;
}

function parsePattern(text: string): RegExp {
  try {
    return new RegExp(text);
  } catch {
    throw new UsageError(`--draw takes a regular expression, not "${text}".`);
  }
}

import type { Corpus } from '../corpus';
import type { RuleSet } from '../rule-sets';
import { runEslint, runOxlint, runTsc, writeFloorConfig, writeOxlintConfig } from './command-line';
import { spawnWorker } from './spawn';
import type { Traffic } from './traffic';

const COMMANDS = {
  eslint: runEslint,
  oxlint: (corpus: Corpus) => runOxlint(corpus),
  'oxlint-baseline': (corpus: Corpus) => runOxlint(corpus, writeOxlintConfig(process.env.RAILWAY_BASELINE)),
  floor: (corpus: Corpus) => runOxlint(corpus, writeFloorConfig()),
  tsc: runTsc,
};

const isCommand = (name: string): name is keyof typeof COMMANDS => name in COMMANDS;

/** Medians over the runs of one rule set on one corpus. */
export interface Measurement {
  corpus: Corpus;
  /** A rule set in a worker, `recommended` under one host's command, or the compiler alone. */
  ruleSet: RuleSet | keyof typeof COMMANDS;
  runs: number;
  /** Rule time, or the time of the whole process. */
  ms: number;
  /** The slowest run less the fastest, as a share of the median. */
  spread: number;
  peakMb: number;
  traffic?: Traffic;
  reports: string[];
}

export type Trial = Pick<Measurement, 'corpus' | 'ruleSet' | 'runs'>;
type Sample = Omit<Measurement, keyof Trial | 'spread'>;

export function sum(values: number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = sorted.slice(Math.floor((sorted.length - 1) / 2), Math.floor(sorted.length / 2) + 1);
  return sum(middle) / middle.length;
}

/** Runs the trials in turn, in reverse on every other round, so that a drifting machine favours none. */
export async function measure(trials: Trial[], clock: 'rule' | 'wall'): Promise<Measurement[]> {
  const rounds = Math.max(...trials.map((trial) => trial.runs));
  const entries = trials.map((trial) => ({ trial, samples: [] as Sample[] }));
  for (let round = 0; round < rounds; round++) {
    for (const { trial, samples } of round % 2 === 0 ? entries : entries.toReversed()) {
      if (round >= trial.runs) continue;
      const sample = await takeSample(trial, clock);
      console.error(`${round + 1}/${trial.runs} ${trial.corpus.name} ${trial.ruleSet}: ${sample.ms.toFixed(0)} ms`);
      samples.push(sample);
    }
  }
  return entries.map(({ trial, samples }) => summarize(trial, samples));
}

async function takeSample({ corpus, ruleSet }: Trial, clock: 'rule' | 'wall'): Promise<Sample> {
  if (isCommand(ruleSet)) {
    const { wallMs, ...rest } = await COMMANDS[ruleSet](corpus);
    return { ...rest, ms: wallMs };
  }
  const job = { folder: corpus.folder, ruleSets: [ruleSet], stats: clock === 'rule' };
  const { runs, wallMs, peakMb } = await spawnWorker(job);
  const { reports = [], ruleTimes = {} } = runs[0] ?? {};
  return {
    ms: clock === 'rule' ? sum(Object.values(ruleTimes)) : wallMs,
    peakMb,
    reports: reports.map(({ file, line, ruleId, message }) => `${file}:${line} ${ruleId} ${message}`),
  };
}

function summarize(trial: Trial, samples: Sample[]): Measurement {
  const times = samples.map((sample) => sample.ms);

  return {
    ...trial,
    ms: median(times),
    spread: (Math.max(...times) - Math.min(...times)) / median(times),
    peakMb: median(samples.map((sample) => sample.peakMb)),
    traffic: samples[0]?.traffic,
    reports: samples[0]?.reports ?? [],
  };
}

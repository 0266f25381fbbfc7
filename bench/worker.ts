import { type LintRun, lintProject } from './lint';
import { Project } from './project';
import { RULE_SETS, type RuleSet } from './rule-sets';

export interface Job {
  folder: string;
  /** Linted one after another, each with a fresh checker. */
  ruleSets: RuleSet[];
  stats: boolean;
}

export interface Outcome {
  runs: LintRun[];
  /** From the start of the process. */
  wallMs: number;
  peakMb: number;
}

const job = JSON.parse(process.argv[2] ?? '') as Job;
const project = new Project(job.folder);
const runs: LintRun[] = [];
for (const name of job.ruleSets) runs.push(await lintProject(project, await RULE_SETS[name](), { stats: job.stats }));
const outcome: Outcome = { runs, wallMs: performance.now(), peakMb: process.resourceUsage().maxRSS / 1024 };
process.send?.(outcome);

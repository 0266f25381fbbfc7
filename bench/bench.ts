import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { parseChoices, parseCount, runCommand, UsageError } from './cli';
import { type Corpus, CORPUS_HELP, CORPUS_NAMES, prepareCorpora } from './corpus';
import { SCALING_PAIRS } from './corpus/generate';
import { Project } from './project';
import { PEERS, requireBuild, type RuleSet } from './rule-sets';
import { printEditorTimes } from './speed/editor';
import { hostsAgree } from './speed/hosts';
import { printResults } from './speed/print';
import { profileCorpus } from './speed/profile';
import { measure, type Trial } from './speed/sample';
import { shortcutsAgree } from './speed/shortcuts';
import { buildWorker } from './speed/spawn';

const MEASURES = ['rules', 'whole', 'hosts', 'scaling', 'large', 'editor', 'shortcuts'] as const;
type Measure = (typeof MEASURES)[number];

const TIMED_SETS: RuleSet[] = ['recommended', 'no-unhandled-result', ...PEERS];
/** No target reads these on the npm packages, so by default they run once there, for context. */
const CONTEXT_SETS: Trial['ruleSet'][] = ['no-unhandled-result', 'true-myth', 'no-floating-promises'];
const DEFAULT_RUNS = 3;
const DEFAULT_CORPORA: Record<Measure, string[]> = {
  rules: ['npm'],
  whole: ['app-10k'],
  hosts: ['npm'],
  scaling: SCALING_PAIRS.flatMap(({ small, large }) => [small, large]),
  large: ['file-2mb', 'file-5mb'],
  editor: ['app-10k'],
  shortcuts: CORPUS_NAMES.filter((name) => !name.endsWith('mb')),
};

const USAGE = `Usage: npm run bench -- [options] [corpus...]

Measures the built plugin. Exits with 1 if a shortcut or the host changes a report.

  --only <list>  any of these, separated by commas:
                   rules      rule time beside the peers (default corpora: npm)
                   whole      time and memory added to recommendedTypeChecked (default: app-10k)
                   hosts      oxlint with TypeScript 7 against ESLint with TypeScript 6 (default: npm)
                   scaling    ten times the code, under both hosts (its own corpora; off when corpora are named, unless asked for)
                   large      one generated file of 2 MB and one of 5 MB, under oxlint against tsc 7
                   editor     from an edit to its diagnostics, under oxlint --lsp (default: app-10k)
                   shortcuts  the fast path's reports against the plain one's (default: every corpus but those two)
  --sets <list>  rule sets for "rules": ${TIMED_SETS.join(', ')}
  --baseline <file>  also time, under "rules" and "editor", the recommended preset of another build's dist/index.js
  --runs <n>     runs of each rule set (default: ${DEFAULT_RUNS}; on the npm packages, 1 for sets that no target reads)
  --profile      instead of measuring, write a CPU profile of "recommended" on each corpus (with --only hosts, under oxlint)

${CORPUS_HELP}`;

function trials(corpora: Corpus[], ruleSets: Trial['ruleSet'][], runs: number | undefined): Trial[] {
  return corpora.flatMap((corpus) =>
    ruleSets.map((ruleSet) => {
      const isContext = corpus.origin === 'npm' && CONTEXT_SETS.includes(ruleSet);
      return { corpus, ruleSet, runs: runs ?? (isContext ? 1 : DEFAULT_RUNS) };
    }),
  );
}

/** Finds bad input now, rather than minutes later inside a worker. */
function checkCorpora(corpora: Corpus[]): void {
  for (const corpus of corpora) {
    new Project(corpus.folder);
    if (corpora.some((other) => other !== corpus && other.name === corpus.name)) {
      throw new UsageError(`Two corpora are called "${corpus.name}". Measure them one at a time.`);
    }
  }
}

await runCommand(USAGE, async () => {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      only: { type: 'string' },
      sets: { type: 'string' },
      runs: { type: 'string' },
      baseline: { type: 'string' },
      profile: { type: 'boolean' },
    },
  });
  const only = values.only ?? (positionals.length > 0 ? 'rules,whole,hosts,shortcuts' : undefined);
  const measures = parseChoices('only', only, MEASURES);
  const sets = parseChoices('sets', values.sets, TIMED_SETS);
  if (values.baseline) {
    process.env.RAILWAY_BASELINE = path.resolve(process.env.INIT_CWD ?? '.', values.baseline);
    sets.push('baseline');
  }
  const runs = values.runs === undefined ? undefined : parseCount('runs', values.runs);
  const named = prepareCorpora(positionals);
  checkCorpora(named);
  requireBuild();
  await buildWorker();

  if (values.profile) {
    for (const corpus of named.length > 0 ? named : prepareCorpora(['npm']))
      await profileCorpus(corpus, only === 'hosts');
    return true;
  }

  const corporaFor = (name: Measure): Corpus[] => {
    if (!measures.includes(name)) return [];
    return named.length > 0 && name !== 'scaling' ? named : prepareCorpora(DEFAULT_CORPORA[name]);
  };
  const agreements: boolean[] = [];
  if (measures.some((name) => name !== 'shortcuts')) {
    const machine = `${os.cpus().length} x ${os.cpus()[0]?.model}, ${(os.totalmem() / 2 ** 30).toFixed(0)} GB`;
    console.log(`Node ${process.version}, ${machine}`);
    const hosts = await measure(trials(corporaFor('hosts'), ['eslint', 'oxlint'], runs), 'wall');
    agreements.push(hostsAgree(hosts));
    printResults({
      hosts,
      nativeScaling: await measure(trials(corporaFor('scaling'), ['oxlint'], runs), 'wall'),
      largeFiles: await measure(trials(corporaFor('large'), ['tsc', 'oxlint'], runs), 'wall'),
      rules: await measure(trials(corporaFor('rules'), sets, runs), 'rule'),
      whole: await measure(trials(corporaFor('whole'), ['type-checked', 'type-checked+recommended'], runs), 'wall'),
      scaling: await measure(trials(corporaFor('scaling'), ['recommended'], runs), 'rule'),
    });
  }

  for (const corpus of corporaFor('editor'))
    await printEditorTimes(corpus, runs ?? DEFAULT_RUNS, process.env.RAILWAY_BASELINE);

  if (measures.includes('shortcuts')) console.log('\nFast path against plain\n');
  for (const corpus of corporaFor('shortcuts')) agreements.push(await shortcutsAgree(corpus));
  return agreements.every(Boolean);
});

import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { parseChoices, parseCount, runCommand, UsageError } from './cli';
import { type Corpus, CORPUS_HELP, CORPUS_NAMES, prepareCorpora } from './corpus';
import { Project } from './project';
import { requireBuild } from './rule-sets';
import { printEditorTimes } from './speed/editor';
import { hostsAgree } from './speed/hosts';
import { printMeasurements } from './speed/print';
import { profileCorpus } from './speed/profile';
import { measure, type Trial } from './speed/sample';
import { shortcutsAgree } from './speed/shortcuts';
import { buildWorker } from './speed/spawn';

const MEASURES = ['hosts', 'large', 'rules', 'editor', 'shortcuts'] as const;
type Measure = (typeof MEASURES)[number];

const DEFAULT_RUNS = 3;
const DEFAULT_CORPORA: Record<Measure, string[]> = {
  hosts: ['npm'],
  large: ['file-2mb'],
  rules: ['npm'],
  editor: ['app-10k'],
  shortcuts: CORPUS_NAMES.filter((name) => !name.endsWith('mb')),
};

const USAGE = `Usage: npm run bench -- [options] [corpus...]

Measures the built plugin. Exits with 1 if a shortcut or the host changes a report.

  --only <list>      any of these, separated by commas:
                       hosts      oxlint with TypeScript 7, against the floor and ESLint with TypeScript 6 (default corpora: npm)
                       large      one generated file of 2 MB, under oxlint against tsc 7
                       rules      rule time under ESLint (default: npm)
                       editor     from an edit to its diagnostics, under oxlint --lsp (default: app-10k)
                       shortcuts  the reports with the declared-type shortcuts and without (default: all but the large file)
  --baseline <file>  also time the recommended preset of another build's dist/index.js
  --files <list>     under "hosts", lint only these files of the corpus, as before a commit
  --runs <n>         runs of each (default: ${DEFAULT_RUNS})
  --profile          instead of measuring, write a CPU profile of each corpus (with --only hosts, under oxlint)

${CORPUS_HELP}`;

/** Finds bad input now, rather than minutes later inside a worker. */
function checkCorpora(corpora: Corpus[]): void {
  for (const corpus of corpora) {
    const { files } = new Project(corpus.folder);
    const unknown = corpus.files?.find((file) => !files.includes(file));
    if (unknown) throw new UsageError(`${corpus.name} has no file ${unknown}.`);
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
      runs: { type: 'string' },
      baseline: { type: 'string' },
      files: { type: 'string' },
      profile: { type: 'boolean' },
    },
  });
  const only = values.only ?? (positionals.length > 0 ? 'hosts,rules,shortcuts' : undefined);
  const measures = parseChoices('only', only, MEASURES);
  const baseline = values.baseline && path.resolve(process.env.INIT_CWD ?? '.', values.baseline);
  if (baseline) process.env.RAILWAY_BASELINE = baseline;
  const runs = values.runs === undefined ? DEFAULT_RUNS : parseCount('runs', values.runs);
  const named = prepareCorpora(positionals).map((corpus) => ({ ...corpus, files: values.files?.split(',') }));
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
    return named.length > 0 ? named : prepareCorpora(DEFAULT_CORPORA[name]);
  };
  const trials = (name: Measure, ruleSets: Trial['ruleSet'][], ofBaseline: Trial['ruleSet']): Trial[] =>
    corporaFor(name).flatMap((corpus) =>
      [...ruleSets, ...(baseline ? [ofBaseline] : [])].map((ruleSet) => ({ corpus, ruleSet, runs })),
    );
  const machine = `${os.cpus().length} x ${os.cpus()[0]?.model}, ${(os.totalmem() / 2 ** 30).toFixed(0)} GB`;
  console.log(`Node ${process.version}, ${machine}`);

  const hosts = await measure(trials('hosts', ['oxlint', 'floor', 'eslint'], 'oxlint-baseline'), 'wall');
  const agreements = [hostsAgree(hosts)];
  printMeasurements('Whole run', hosts, 'oxlint');
  const large = await measure(trials('large', ['oxlint', 'tsc'], 'oxlint-baseline'), 'wall');
  printMeasurements('One large file', large, 'oxlint');
  printMeasurements('Rule time', await measure(trials('rules', ['recommended'], 'baseline'), 'rule'), 'recommended');
  for (const corpus of corporaFor('editor')) await printEditorTimes(corpus, runs, baseline);
  for (const corpus of corporaFor('shortcuts')) agreements.push(await shortcutsAgree(corpus));
  return agreements.every(Boolean);
});

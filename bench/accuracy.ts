import path from 'node:path';
import { parseArgs } from 'node:util';
import { drawSample, measure, recordLabels, startVerdicts } from './accuracy/commands';
import { HOSTS } from './accuracy/hosts';
import { SHARES } from './accuracy/sample-calls';

import { parseChoice, parseChoices, parseCount, runCommand, UsageError } from './cli';
import { type Corpus, prepareCorpora } from './corpus';
import { PEERS } from './rule-sets';

const DEFAULT_SIZE = '40';

const USAGE = `Usage: npm run accuracy -- [options] <folder...>

  --seed <n>         which calls or reports are drawn (default: 1)
  --name <name>      the verdict file for a single corpus (default: its name, or its folder's)

A folder is an application. It is linted with the built "recommended", and its reports are counted by the
model-labelled verdicts in bench/verdicts/applications. Those of prefer-match, a matter of style, are left out.
The figures come from a seeded sample of the errors outside tests, and one of the warnings.

  --host <name>      eslint (default), or oxlint with TypeScript 7, which is faster; the peers always use eslint
  --reports <file>   reuse the reports in this file, and add those that it lacks (delete it to lint again)
  --peers <list>     also run ${PEERS.join(', ')}
  --show <which>     print reports outside tests, with their source: all, false, unlabelled, or sample
                     (those of the samples that have no label)
  --size <n>         errors, warnings or calls in a sample (default: ${DEFAULT_SIZE})

These change one application's verdict file, and lint nothing.

  --origin <o/r@c>   start the file, with the application's owner/repository@commit
  --draw <pattern>   draw and print a sample of the calls whose type, as text, matches the regular expression
  --shares <list>    how it is divided among ${Object.keys(SHARES).join(', ')} (default: ${Object.values(SHARES).join()})
  --label <file>     record labels, one a line:
                       <file>:<line> <plugin/rule> lost|deliberate|false <reason>
                       <file>:<line>[-<last line>] call lost|deliberate|handled|cannot-fail <reason>
                     A report that starts within a call's lines counts as finding it.`;

function renamed(corpora: Corpus[], name: string | undefined): Corpus[] {
  if (name === undefined) return corpora;
  if (corpora.length > 1 || !/^[\w-][\w.-]*$/.test(name)) {
    throw new UsageError('--name takes a plain file name, and exactly one corpus.');
  }
  return corpora.map((corpus) => ({ ...corpus, name }));
}

/** npm runs scripts in the package root, and keeps the caller's directory in INIT_CWD. */
function callersFile(file: string): string {
  return path.resolve(process.env.INIT_CWD ?? '.', file);
}

await runCommand(USAGE, async () => {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      seed: { type: 'string', default: '1' },
      name: { type: 'string' },
      host: { type: 'string', default: 'eslint' },
      reports: { type: 'string' },
      peers: { type: 'string' },
      show: { type: 'string' },
      origin: { type: 'string' },
      draw: { type: 'string' },
      shares: { type: 'string' },
      size: { type: 'string', default: DEFAULT_SIZE },
      label: { type: 'string' },
    },
  });
  const { reports, peers, show, origin, draw, shares, label } = values;
  const seed = parseCount('seed', values.seed, 0);
  const size = parseCount('size', values.size);
  if (positionals.length === 0) throw new UsageError('Name the folder of an application.');
  const applications = renamed(prepareCorpora(positionals), values.name);

  if ((origin ?? draw ?? label) !== undefined) {
    const [application] = applications;
    if (!application || applications.length > 1) throw new UsageError('--origin, --draw and --label take one folder.');
    if (origin !== undefined) startVerdicts(application, origin);
    if (draw !== undefined) drawSample(application, { returns: draw, seed, size, shares });
    if (label !== undefined) recordLabels(application, callersFile(label));
    return true;
  }

  await measure(applications, {
    ruleSets: ['recommended', ...(peers === undefined ? [] : parseChoices('peers', peers, PEERS))],
    host: parseChoice('host', values.host, HOSTS),
    savedFile: reports === undefined ? undefined : callersFile(reports),
    show: show === undefined ? undefined : parseChoice('show', show, ['all', 'false', 'unlabelled', 'sample'] as const),
    seed,
    size,
  });
  return true;
});

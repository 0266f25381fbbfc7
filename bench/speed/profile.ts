import fs from 'node:fs';
import type { Profiler } from 'node:inspector';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { printTable } from '../cli';
import type { Corpus } from '../corpus';
import { CACHE, PLUGIN } from '../paths';
import { runOxlint } from './command-line';
import { sum } from './sample';
import { spawnWorker } from './spawn';

const SHOWN = 30;

/** Writes a CPU profile of `recommended`, and prints the plugin's costliest functions. */
export async function profileCorpus(corpus: Corpus, underOxlint: boolean): Promise<void> {
  const [folder, name] = [path.join(CACHE, 'profiles'), `${corpus.name}.cpuprofile`];
  const nodeOptions = ['--cpu-prof', `--cpu-prof-dir=${folder}`, `--cpu-prof-name=${name}`];
  if (underOxlint) await runOxlint(corpus, undefined, nodeOptions);
  else await spawnWorker({ folder: corpus.folder, ruleSets: ['recommended'], stats: false }, { nodeOptions });

  const file = path.join(folder, name);
  const rows = [...inclusiveTimes(JSON.parse(fs.readFileSync(file, 'utf8')) as Profiler.Profile)]
    .sort((a, b) => b[1] - a[1])
    .slice(0, SHOWN)
    .map(([label, ms]) => [label, ms.toFixed(0)]);
  console.log(`Wrote ${file}`);
  printTable(corpus.name, ['Function', 'ms, with callees'], rows);
}

/** Time under each of the plugin's functions, and under each outside function that it calls directly. */
function inclusiveTimes({ nodes, samples = [], timeDeltas = [] }: Profiler.Profile): Map<string, number> {
  const pluginFolder = pathToFileURL(path.dirname(PLUGIN)).href;
  const byId = new Map(nodes.map((node) => [node.id, node]));
  const parents = new Map(nodes.flatMap((node) => (node.children ?? []).map((child) => [child, node] as const)));
  const isOurs = (node?: Profiler.ProfileNode): boolean => node?.callFrame.url.startsWith(pluginFolder) ?? false;
  const interval = sum(timeDeltas) / samples.length / 1000;

  const times = new Map<string, number>();
  for (const id of samples) {
    const labels = new Set<string>();
    for (let node = byId.get(id); node; node = parents.get(node.id)) {
      if (!isOurs(node) && !isOurs(parents.get(node.id))) continue;
      const { functionName, url, lineNumber } = node.callFrame;
      labels.add(`${functionName || '(anonymous)'} ${path.basename(url)}:${lineNumber + 1}`);
    }
    for (const label of labels) times.set(label, (times.get(label) ?? 0) + interval);
  }
  return times;
}

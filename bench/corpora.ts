import { parseArgs } from 'node:util';
import { runCommand } from './cli';
import { CORPUS_HELP, CORPUS_NAMES, prepareCorpora } from './corpus';

const USAGE = `Usage: tsx bench/corpora.ts [corpus...]

Prepares corpora (by default, all) and prints their folders. The other commands do this as they need to.

${CORPUS_HELP}`;

await runCommand(USAGE, () => {
  const { positionals } = parseArgs({ allowPositionals: true });
  for (const corpus of prepareCorpora(positionals.length > 0 ? positionals : CORPUS_NAMES)) console.log(corpus.folder);
  return true;
});

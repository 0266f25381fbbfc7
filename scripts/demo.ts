import fs from 'node:fs';
import path from 'node:path';
import { createPatch } from 'diff';
import { formatted, lintExample, ROOT } from './example';

console.log(await formatted(await lintExample('src')));
console.log('What --fix would change:\n');
for (const { filePath, output } of await lintExample('src', true)) {
  if (output) console.log(createPatch(path.relative(ROOT, filePath), fs.readFileSync(filePath, 'utf8'), output));
}

// Writes the generated parts of the docs, or with `--check` fails if they are out of date.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { ROOT } from './example';
import { libraryTable } from './library-table';
import { picture } from './picture';

const isCheck = process.argv.includes('--check');

function update(name: string, change: (text: string) => string): void {
  const file = path.join(ROOT, name);
  const before = fs.existsSync(file) ? fs.readFileSync(file, 'utf8') : '';
  const after = change(before);
  if (after === before) return;
  if (!isCheck) return fs.writeFileSync(file, after);
  console.error(`${name} is out of date. Run "npm run docs".`);
  process.exitCode = 1;
}

const drawn = await picture();
update('docs/output.svg', () => drawn);
update('docs/libraries.md', (text) => {
  const [before, , after] = text.split(/(?<=<!-- begin generated table -->)|(?=<!-- end generated table -->)/);
  if (after === undefined) throw new Error('docs/libraries.md has lost the comments around its generated table.');
  return `${before}\n\n${libraryTable()}\n\n${after}`;
});

const generator = `eslint-doc-generator${isCheck ? ' --check' : ''}`;
if (spawnSync(generator, { cwd: ROOT, stdio: 'inherit', shell: true }).status !== 0) process.exitCode = 1;

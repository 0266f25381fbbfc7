// oxlint's JSON config can extend only JSON files, so the build writes each preset as one.
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type plugin from '../src';

export async function writeOxlintPresets(dist: string): Promise<void> {
  const { configs } = (await import(pathToFileURL(path.resolve(dist, 'index.js')).href)) as typeof plugin;
  fs.mkdirSync(path.join(dist, 'oxlint'), { recursive: true });
  for (const preset of ['recommended', 'strict'] as const) {
    const config = configs[`oxlint-${preset}`];
    fs.writeFileSync(path.join(dist, 'oxlint', `${preset}.json`), `${JSON.stringify(config, null, 2)}\n`);
  }
}

// Where the host has no types the plugin opens the project itself, on either compiler, and must say exactly the same.
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { lintUntyped } from './support/untyped';
import { CASES, workspace } from './support/workspace';

const names = fs.readdirSync(CASES, { recursive: true, encoding: 'utf8' }).filter((name) => /\.tsx?$/.test(name));
const files = Object.fromEntries(names.map((name) => [name, fs.readFileSync(path.join(CASES, name), 'utf8')]));
const space = workspace(files);

describe.each(names)('%s', (name) => {
  it.each(['@typescript/native', 'typescript'])('gets the same reports and edits from %s', (typescript) => {
    for (const preset of ['recommended', 'strict']) {
      const own = lintUntyped(path.join(CASES, name), { preset, settings: { typescript } });
      expect(own).toEqual(space.lint(name, preset));
    }
  });
});

// Searches a program's files for a text without fetching them from the compiler, which would cost far more.
import fs from 'node:fs';
import type { Texts } from '../projects/compiler';

/** The answers for installed files, which outlive a program until its packages are installed again. */
export type InstalledMentions = Map<string, boolean>;

function fileMentions(name: string, text: string): boolean {
  try {
    return fs.readFileSync(name).includes(text);
  } catch {
    // The standard library is inside the compiler's executable.
    return false;
  }
}

export function anyFileMentions(
  names: readonly string[],
  text: string,
  unsaved: Texts,
  known: InstalledMentions,
): boolean {
  return names.some((name) => {
    if (!name.includes('/node_modules/')) return unsaved.get(name)?.includes(text) ?? fileMentions(name, text);
    const key = `${text} ${name}`;
    if (!known.has(key)) known.set(key, fileMentions(name, text));
    return known.get(key);
  });
}

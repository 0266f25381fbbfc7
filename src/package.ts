import { name as packageName, version as packageVersion } from '../package.json';

export const name: string = packageName;
export const version: string = packageVersion;

/** The rule pages ship in the package, one folder up from both this file and the build. */
export function ruleDocsUrl(rule: string): string {
  return new URL(`../docs/rules/${rule}.md`, import.meta.url).href;
}

import path from 'node:path';
import { RuleTester } from '@typescript-eslint/rule-tester';
import { afterAll, describe, it } from 'vitest';
import { rules } from '../../src/rules';
import { TEST_ROOT } from './workspace';

Object.assign(RuleTester, { afterAll, describe, it });

const tsconfigRootDir = path.join(TEST_ROOT, 'rules/project');
const file = path.join(tsconfigRootDir, 'file.ts');

// With a parser alone the plugin opens the project itself, and takes TypeScript 7.
const tester = new RuleTester(
  process.env.BACK_END === 'native'
    ? { defaultFilenames: { ts: file, tsx: `${file}x` }, settings: { railway: { typescript: '@typescript/native' } } }
    : { languageOptions: { parserOptions: { projectService: true, tsconfigRootDir } } },
);

export const testRule = (name, tests) => tester.run(name, rules[name], tests);

/** Imports from the shop, which all the rule tests share. */
export const shop = (...names) => `import { ${names.join(', ')} } from '../../cases/shop';`;

export const lines = (...parts) => parts.join('\n');

/**
 * An invalid case with one report, whose squiggle is between `«` and `»`. Each suggestion is a list of replacements
 * in the code, as pairs of old and new text.
 */
export function reported(marked, messageId, { suggestions = {}, data, ...rest } = {}) {
  const code = marked.replace(/[«»]/g, '');
  const position = (offset) => {
    const before = code.slice(0, offset).split('\n');
    return [before.length, before.at(-1).length + 1];
  };
  const [line, column] = position(marked.indexOf('«'));
  const [endLine, endColumn] = position(marked.indexOf('»') - 1);
  const offered = Object.entries(suggestions).map(([id, replacements]) => ({
    messageId: id,
    output: replacements.reduce((text, [from, to]) => text.replace(from, () => to), code),
  }));
  return {
    code,
    ...rest,
    errors: [{ messageId, ...(data && { data }), line, column, endLine, endColumn, suggestions: offered }],
  };
}

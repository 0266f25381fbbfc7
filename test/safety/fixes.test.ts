import fc from 'fast-check';
import ts from 'typescript';
import { expect, it } from 'vitest';
import { fixAll, workspace } from '../support/workspace';
import { libraries, program, shape } from './programs';

const SEED = Number(process.env.SEED ?? 1);
const FUNCTIONS = Number(process.env.FUNCTIONS ?? 80);

/** What each function returns, throws and records for each input. */
async function behaviour(code) {
  const { outputText } = ts.transpileModule(code, {
    compilerOptions: { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 },
  });
  const specifiers = ts.preProcessFile(code).importedFiles.map(({ fileName }) => fileName);
  const modules = await Promise.all(
    specifiers.map((name) => (name.startsWith('eslint-plugin') ? import('../../src/result') : import(name))),
  );
  const exported = {};
  new Function('exports', 'require', outputText)(exported, (name) => ({
    __esModule: true,
    ...modules[specifiers.indexOf(name)],
  }));
  const { inputs, ...functions } = exported;
  const outcomes = {};
  for (const [name, run] of Object.entries(functions)) {
    for (const [index, input] of inputs.entries()) {
      const trace = [];
      const outcome = await run(input, trace, { label: 'x' }).catch(String);
      outcomes[`${name} ${index}`] = JSON.stringify([outcome, trace], (_, one) =>
        one instanceof Promise ? 'a promise' : one,
      );
    }
  }
  return outcomes;
}

/** The shapes whose functions compile, since not every random mix does. */
function compiling(library, shapes) {
  const space = workspace(Object.fromEntries(shapes.map((one, index) => [`${index}.ts`, program(library, [one])])));
  return shapes.filter(
    (_, index) => space.typeErrors(`${index}.ts`).length + space.syntaxErrors(`${index}.ts`).length === 0,
  );
}

const comments = (code) => (code.match(/kept \d+/g) ?? []).sort();
const matchCalls = (code) => code.match(/\b(match|matchW|fold)\(/g)?.length ?? 0;

it.each(Object.keys(libraries).map((name, index) => [name, SEED + index]))(
  'fixes generated %s programs safely (seed %i)',
  async (name, seed) => {
    const before = program(libraries[name], compiling(libraries[name], fc.sample(shape, { seed, numRuns: FUNCTIONS })));
    const { 'file.ts': after } = fixAll({ 'file.ts': before });
    const fixed = workspace({ 'file.ts': after });

    expect(matchCalls(after)).toBeGreaterThan(2);
    expect([...fixed.syntaxErrors('file.ts'), ...fixed.typeErrors('file.ts')]).toEqual([]);
    expect(comments(after)).toEqual(comments(before));
    expect(await behaviour(after)).toEqual(await behaviour(before));
    expect(fixed.lint('file.ts').filter(({ fix }) => fix)).toEqual([]);
  },
);

it.each([
  [
    'the only name',
    "import { isOk } from 'eslint-plugin-railway/result';\nimport type { Result } from 'eslint-plugin-railway/result';",
  ],
  ['the first name', "import { isOk, type Result } from 'eslint-plugin-railway/result';"],
  ['the last name', "import {\n  type Result,\n  isOk,\n} from 'eslint-plugin-railway/result';"],
  ['replaced by match', "import type { Result } from '@alt-stack/result';\nimport { isOk } from '@alt-stack/result';"],
])('leaves no guard unused when it was %s of its import', (_, imports) => {
  const uses = Array.from(
    { length: 15 },
    (_, n) => `export const f${n} = (r: Result<1, Error & { _tag: 'a' }>) => (isOk(r) ? r.value : r.error);`,
  );
  const fixed = fixAll({ 'file.ts': [imports, ...uses].join('\n') });
  expect(matchCalls(fixed['file.ts'])).toBe(15);
  expect(workspace(fixed, { noUnusedLocals: true }).typeErrors('file.ts')).toEqual([]);
});

it.each([
  ['neverthrow', "Result<1, 'late'>", "1 | 'late'"],
  ['neverthrow6', 'Result<1, 2>', '1 | 2'],
  ['eslint-plugin-railway/result', "Result<1, 'late'>", "1 | 'late'"],
])('keeps the literal types of payloads in %s', (library, type, expected) => {
  const fixed = fixAll({
    'file.ts': `import type { Result } from '${library}';
export function pick(r: ${type}): ${expected} {
  const picked = r.isOk() ? r.value : r.error;
  return picked;
}`,
  });
  expect(matchCalls(fixed['file.ts'])).toBe(1);
  expect(workspace(fixed).typeErrors('file.ts')).toEqual([]);
});

import fs from 'node:fs';
import { describe, expect, test, type TestContext } from 'vitest';
import { esmConfig, typed } from './support/configs';
import { startEditor } from './support/editor';
import { createProject } from './support/project';
import { infallibleStore, store, twoWay, using } from './support/sources';

const main = 'src/main.ts';

async function edit({ onTestFinished }: TestContext, preset: string, files: object, option = 'projectService') {
  const project = await createProject('newest', {
    'eslint.config.js': esmConfig(typed(option), `railway.configs.${preset}`),
    'src/store.ts': store,
    ...files,
  });
  const editor = await startEditor(project);
  onTestFinished(editor.close);
  await editor.open(main);
  const rules = async (file = main) => (await editor.diagnostics(file)).map(({ code }) => code);
  return { ...editor, rules };
}

describe.concurrent('the ESLint language server', () => {
  test('underlines the call, links to the page, and applies a suggestion', async (context) => {
    const source = using("export function submit() {\n  save('a');\n}");
    const editor = await edit(context, 'recommended', { [main]: source });
    const page = await editor.showDocumentation(main);
    expect(await editor.diagnostics(main)).toMatchObject([
      {
        code: 'railway/no-unhandled-result',
        codeDescription: { href: page },
        severity: 1,
        range: { start: { line: 2, character: 2 }, end: { line: 2, character: 11 } },
      },
    ]);
    expect(await editor.apply(main, /`void`/)).toBe(source.replace("save('a')", 'void $&'));
    expect(await editor.rules()).toEqual([]);
    expect(fs.readFileSync(new URL(page), 'utf8')).toContain('no-unhandled-result');
  });

  test('applies the autofix', async (context) => {
    const source = using(`const saved = save('a');\nexport const label = ${twoWay.before};`);
    const editor = await edit(context, 'recommended', { [main]: source });
    expect(await editor.diagnostics(main)).toMatchObject([{ code: 'railway/prefer-match', severity: 2 }]);
    expect(await editor.apply(main, /^Fix this/)).toBe(source.replace(twoWay.before, twoWay.after));
    expect(await editor.rules()).toEqual([]);
  });

  test.for(['projectService', 'project'])('follows a return type in another file (%s)', async (option, context) => {
    const editor = await edit(context, 'recommended', { [main]: using("save('a');") }, option);
    expect(await editor.rules()).toEqual(['railway/no-unhandled-result']);

    for (const [text, expected] of [
      [infallibleStore, []],
      [store, ['railway/no-unhandled-result']],
    ] as const) {
      await editor.type('src/store.ts', text);
      expect(await editor.rules('src/store.ts')).toEqual([]);
      expect(await editor.rules()).toEqual(expected);
    }
  });

  test("follows a throw in a callee's file under strict", async (context) => {
    const callee = (statement: string) => `export function check(n: number): number {\n  ${statement}\n  return n;\n}`;
    const editor = await edit(context, 'strict', {
      [main]: using("import { check } from './check.js';\nexport const size = save('a').map((n) => check(n));"),
      'src/check.ts': callee(''),
    });
    expect(await editor.rules()).toEqual([]);

    for (const [statement, expected] of [
      ['if (n < 0) throw new RangeError();', ['railway/no-throw-in-map']],
      ['', []],
    ] as const) {
      await editor.type('src/check.ts', callee(statement));
      expect(await editor.rules('src/check.ts')).toEqual([]);
      expect(await editor.rules()).toEqual(expected);
    }
  });
});

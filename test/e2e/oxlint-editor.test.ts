import { describe, expect, test, vi, type TestContext } from 'vitest';
import { oxlintConfig } from './support/configs';
import { startOxlintEditor } from './support/oxlint-editor';
import { compilersIn, megabytesOf } from './support/processes';
import { createProject } from './support/project';
import { infallibleStore, store, twoWay, using } from './support/sources';

const main = 'src/main.ts';
const LOST = ['railway(no-unhandled-result)'];

async function edit({ onTestFinished }: TestContext, source: string) {
  const project = await createProject('oxlint', { ...oxlintConfig(), 'src/store.ts': store, [main]: source });
  const editor = await startOxlintEditor(project);
  onTestFinished(() => editor.close());
  await editor.open(main);
  const rules = async (file = main) => (await editor.diagnostics(file)).map(({ code }) => code);
  return { ...editor, project, rules };
}

describe.concurrent("oxlint's language server", () => {
  test('underlines the call in unsaved text, and applies a suggestion', async (context) => {
    const editor = await edit(context, 'export {};');
    const source = using("export function submit() {\n  '😀'; save('a');\n}").replaceAll('\n', '\r\n');
    await editor.type(main, source);
    expect(await editor.diagnostics(main)).toMatchObject([
      { code: LOST[0], severity: 1, range: { start: { line: 2, character: 8 }, end: { line: 2, character: 17 } } },
    ]);
    expect(await editor.apply(main, /`void`/)).toBe(source.replace("save('a')", 'void $&'));
    expect(await editor.rules()).toEqual([]);
  });

  test('applies the autofix', async (context) => {
    const source = using(`const saved = save('a');\nexport const label = ${twoWay.before};`);
    const editor = await edit(context, source);
    expect(await editor.apply(main, /^Fix /)).toBe(source.replace(twoWay.before, twoWay.after));
    expect(await editor.rules()).toEqual([]);
  });

  test("follows another file's type and body, typed or saved", async (context) => {
    const editor = await edit(context, using("save('a');"));
    const neverFails = store.replace("id ? ok(1) : err('full')", 'ok(1)');
    expect(await editor.rules()).toEqual(LOST);
    for (const [text, expected] of [
      [infallibleStore, []],
      [store, LOST],
      [neverFails, []],
      [store, LOST],
    ] as const) {
      await editor.type('src/store.ts', text);
      expect(await editor.rules('src/store.ts')).toEqual([]);
      expect(await editor.rules()).toEqual(expected);
    }
    editor.project.write('src/store.ts', infallibleStore);
    expect(await editor.rules()).toEqual([]);
  });

  test.runIf(process.platform === 'linux')(
    'keeps one compiler, with level memory, which ends with it',
    async (context) => {
      const editor = await edit(context, using("save('a');"));
      const filler = Array.from({ length: 200 }, (_, n) => `export const f${n} = () => save('${n}').map(String);`).join(
        '\n',
      );
      async function megabytesAfter(edits: number) {
        for (let n = 0; n < edits; n += 1) {
          await editor.type(main, using(`${filler}\nsave('${Math.random()}');`));
          expect(await editor.rules()).toEqual(LOST);
        }
        const compilers = compilersIn(editor.project.directory);
        expect(compilers).toHaveLength(1);
        return megabytesOf(editor.pid) + megabytesOf(compilers[0]);
      }
      const warm = await megabytesAfter(100);
      expect(await megabytesAfter(200)).toBeLessThan(warm * 1.5);

      await editor.close('SIGKILL');
      await vi.waitFor(() => expect(compilersIn(editor.project.directory)).toEqual([]), 60_000);
    },
  );
});

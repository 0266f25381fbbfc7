import { describe, expect, test } from 'vitest';
import { tsconfig } from './support/configs';
import { applyEdit, createProject, summary } from './support/project';
import { mistakes, store, twoWay } from './support/sources';

const config = (parserOptions: string) => `
import railway from 'eslint-plugin-railway';
import svelte from 'eslint-plugin-svelte';
import vue from 'eslint-plugin-vue';
import tseslint from 'typescript-eslint';
export default [
  { files: ['**/*.ts'], languageOptions: { parser: tseslint.parser } },
  ...vue.configs['flat/base'],
  ...svelte.configs.base,
  { files: ['**/*.{ts,vue,svelte}'], languageOptions: { parserOptions: { parser: tseslint.parser, ${parserOptions} } } },
  railway.configs.strict,
];`;

const script = `import { save } from './store';

save('a');
const forgotten = save('b');
const shown = save('c');
const passed = save('d');
let latest = save('e');
const saved = save('f');
const label = ${twoWay.before};
function retry() {
  latest = save('g');
}
`;

// The markup comes first, so that a position in the script is not the same as in the component.
const frameworks = [
  {
    file: 'src/Form.vue',
    component: `<template>
  <p v-if="shown.isOk()">{{ label }} {{ latest.unwrapOr(0) }}</p>
  <Status :result="passed" @click="retry" />
</template>

<script setup lang="ts">
${script}</script>
`,
    module: `<template><p>Ten</p></template>\n<script lang="ts">\n${mistakes}</script>\n`,
  },
  {
    file: 'src/Form.svelte',
    component: `{#if shown.isOk()}<p>{label} {latest.unwrapOr(0)}</p>{/if}
<Status {passed} onclick={retry} />

<script lang="ts">
${script}</script>
`,
    module: `<p>Ten</p>\n<script module lang="ts">\n${mistakes}</script>\n`,
  },
];

const createApp = (files: object, options = "projectService: true, extraFileExtensions: ['.vue', '.svelte']") =>
  createProject('newest', {
    'eslint.config.js': config(options),
    'tsconfig.json': tsconfig({ module: 'preserve' }),
    'src/store.ts': store,
    ...files,
  });

describe.concurrent.each(frameworks)('$file', ({ file, component, module }) => {
  test('reports lost Results, but not those that only the markup reads', async () => {
    const reports = await (await createApp({ [file]: component })).lint('src');
    expect(reports.map(summary)).toEqual([
      `${file} no-unhandled-result: save('a')`,
      `${file} no-unhandled-result: save('b')`,
      `${file} prefer-match: saved.isOk()`,
    ]);
  });

  test('--fix rewrites the script and nothing else', async () => {
    const project = await createApp({ [file]: component });
    await project.lint('--fix', 'src');
    expect(project.read(file)).toBe(component.replace(twoWay.before, twoWay.after));
  });

  test('all the rules report and edit as they do in a .ts file', async () => {
    const project = await createApp({ [file]: module, 'src/plain.ts': mistakes });
    const reports = await project.lint('src');
    const outcomes = (name: string, wrap = (code: string) => code) =>
      reports
        .filter((report) => report.file === name)
        .map(({ message, text, fix, suggestions = [] }) => {
          const edits = [...(fix ? [fix] : []), ...suggestions.map((suggestion) => suggestion.fix)];
          return { message, text, edited: edits.map((edit) => wrap(applyEdit(project.read(name), edit))) };
        });
    expect(outcomes(file)).toHaveLength(11);
    expect(outcomes(file)).toEqual(outcomes('src/plain.ts', (code) => module.replace(mistakes, () => code)));
  });

  test('the plugin gives the same reports and edits when it opens the scripts itself', async () => {
    const lintWith = async (options?: string) => (await createApp({ [file]: module }, options)).lint(file);
    expect(await lintWith('')).toEqual(await lintWith());
  });
});

describe.concurrent('an event handler that drops a Result', () => {
  const script = `import { save } from './store';
const api = { save, count: () => 1 };
const submit = () => save('a');
/** @discardable */
const track = () => save('b');
`;

  test('in a Vue template', async () => {
    const project = await createApp({
      'src/A.vue': `<script setup lang="ts">\n${script}</script>
<template>
  <a @click="save('c')" @blur.once="submit" v-on:focus="() => api.save('d')" />
  <p><b v-if="api" @click="api.count(); api && save('e')" /></p>
  <a @click="track" @blur="void save('f')" @focus="save('g').unwrapOr(0)" :title="save('h')" @input="api.count()" />
  <a v-for="submit in [api.count]" :key="submit" @click="submit()" />
</template>`,
    });
    const reports = await project.lint('src');
    expect(reports.map(({ text }) => text)).toEqual(["save('c')", 'submit', "api.save('d')", "save('e')"]);
  });

  test('in Svelte markup', async () => {
    const project = await createApp({
      'src/A.svelte': `<script lang="ts">\n${script}</script>
<a onclick={() => save('c')} onblur={submit} on:focus={() => api.save('d')}>a</a>
{#if api}<b>b</b>{:else}<b onclick={() => save('e')}>b</b>{/if}
<a onclick={track} onblur={() => void save('f')} onfocus={() => save('g').unwrapOr(0)} oninput={api.count}>a</a>
<Form onsave={() => save('h')} />`,
    });
    const reports = await project.lint('src');
    // The markup has types, so `strict` sees the `void` too.
    expect(reports.map(({ text }) => text)).toEqual(["save('c')", 'submit', "api.save('d')", "save('e')", "save('f')"]);
  });
});

describe.concurrent('Svelte syntax', () => {
  const file = 'src/List.svelte';

  test('runes, `{@const}` and expressions in the markup', async () => {
    const project = await createApp({
      [file]: `<script lang="ts">
  import { save } from './store';
  const { ids }: { ids: string[] } = $props();
  let latest = $state(save('a'));
  const saved = $derived(save(ids.join()));
</script>
{#each ids as id}{@const read = save(id)}{@const unread = save('b')}{read.unwrapOr(0)}{/each}
<button onclick={() => { latest = save('c'); save('d'); }}>{latest.unwrapOr(0)}</button>
<p>{${twoWay.before}}</p>`,
      'src/state.svelte.ts': "import { save } from './store';\nsave('e');",
    });
    expect((await project.lint('--fix', 'src')).map(summary)).toEqual([
      `${file} no-unhandled-result: save('b')`,
      `${file} no-unhandled-result: save('d')`,
      "src/state.svelte.ts no-unhandled-result: save('e')",
    ]);
    expect(project.read(file)).toContain(`<p>{${twoWay.after}}</p>`);
  });

  test('`$:` statements run in any order, and are no functions to return from', async () => {
    const project = await createApp({
      [file]: `<script lang="ts">
  import { save } from './store';
  export let id: string;
  $: size = declaredLater.unwrapOr(0);
  let declaredLater = save('a');
  $: implicit = save(id);
  let replaced = save('b');
  $: replaced = save(id);
  $: save('c');
</script>
<p>{size} {implicit.unwrapOr(0)} {replaced.unwrapOr(0)}</p>`,
    });
    const suggestions = [{ messageId: 'matchIt' }];
    expect(await project.lint('src')).toMatchObject([{ text: "save('c')", suggestions }]);
  });
});

// Components in a host that has no types for them, so that the plugin opens their scripts itself.
import { describe, expect, test } from 'vitest';
import { oxlintConfig, tsconfig } from './support/configs';
import { createProject, summary } from './support/project';
import { store, twoWay } from './support/sources';

const eslintConfig = `
import astro from 'eslint-plugin-astro';
import railway from 'eslint-plugin-railway';
import svelte from 'eslint-plugin-svelte';
import vue from 'eslint-plugin-vue';
import tseslint from 'typescript-eslint';
export default [
  { files: ['**/*.ts'], languageOptions: { parser: tseslint.parser } },
  ...vue.configs['flat/base'],
  ...svelte.configs.base,
  ...astro.configs['flat/base'],
  { files: ['**/*.{vue,svelte}'], languageOptions: { parserOptions: { parser: tseslint.parser } } },
  railway.configs.recommended,
];`;

const importSave = "import { save } from '@/store';";
const components = {
  'src/ui/Form.vue': `<template><!-- <script>é</script> --><p :title="shown.unwrapOr(0)">😀</p></template>
<script lang="ts">
${importSave}
const shared = save('a');
</script>
<script setup lang="ts" generic="T extends Array<string>">
const shown = save('b');
const forgotten = save('vue unread');
shared.unwrapOr(0);
save('vue')
</script>`,
  'src/ui/Card.svelte': `<script module lang="ts">
  ${importSave}
</script>
<script lang="ts">
  const shown = save('a');
  save('svelte');
</script>
{#if shown.isErr()}No{/if}`,
  'src/ui/Page.astro': `---
${importSave}
const shown = save('a');
save('front matter');
---
<p>{shown.isErr() && 'No'}</p>
<script>
  ${importSave}
  const shown = save('client');
</script>
<script is:inline>save('plain');</script>`,
  'src/ui/Plain.vue': `<script setup>\n${importSave}\nsave('JavaScript');\n</script>`,
};

// As in create-vue, the first project that the root config refers to is not the one for the components.
const options = { module: 'esnext', moduleResolution: 'bundler', paths: { '@/*': ['./src/*'] } };
const app = {
  'tsconfig.json': JSON.stringify({
    files: [],
    references: [{ path: 'tsconfig.node.json' }, { path: 'tsconfig.app.json' }],
  }),
  'tsconfig.node.json': tsconfig({}, { include: ['vite.config.ts'] }),
  'tsconfig.app.json': tsconfig(options),
  'vite.config.ts': 'export {};',
  'src/store.ts': store,
};

describe.concurrent.each([
  { host: 'ESLint', workspace: 'newest', config: { 'eslint.config.js': eslintConfig }, run: 'lint' },
  { host: 'oxlint with TypeScript 7', workspace: 'oxlint', config: oxlintConfig(), run: 'oxlint' },
  { host: 'oxlint with TypeScript 5', workspace: 'oxlint-pnpm', config: oxlintConfig(), run: 'oxlint' },
] as const)('under $host', ({ workspace, config, run }) => {
  test('each script is checked, and a name that the markup or the other script reads counts as read', async () => {
    const project = await createProject(workspace, { ...config, ...app, ...components });
    expect((await project[run]('src')).map(summary)).toEqual([
      "src/ui/Card.svelte no-unhandled-result: save('svelte')",
      "src/ui/Form.vue no-unhandled-result: save('vue unread')",
      "src/ui/Form.vue no-unhandled-result: save('vue')",
      "src/ui/Page.astro no-unhandled-result: save('front matter')",
      "src/ui/Page.astro no-unhandled-result: save('client')",
    ]);
  });

  test.for(['Form.vue', 'Card.svelte'])('--fix rewrites the script of %s and nothing else', async (name) => {
    const script = `<script lang="ts">\n${importSave}\nconst saved = save('é');\nexport const label = ${twoWay.before};\n</script>\n`;
    const text = name.endsWith('vue') ? `<template><p>é</p></template>\n${script}` : `<p>é</p>\n${script}`;
    const project = await createProject(workspace, { ...config, ...app, [`src/${name}`]: text });
    await project[run]('--fix', 'src');
    expect(project.read(`src/${name}`)).toBe(text.replace(twoWay.before, twoWay.after));
  });
});

test('ESLint reports a handler in the markup that names a function of the script', async () => {
  const script = `<script setup lang="ts">\n${importSave}\n</script>`;
  const project = await createProject('newest', {
    'eslint.config.js': eslintConfig,
    ...app,
    'src/A.vue': `${script}\n<template><a @click="save('a')" /></template>`,
    'src/B.svelte': `${script.replace(' setup', '')}\n<a onclick={() => save('b')}>b</a>{#each [String] as save}<a onclick={() => save('c')}>c</a>{/each}`,
  });
  expect((await project.lint('src')).map(({ text }) => text)).toEqual(["save('a')", "save('b')"]);
});

import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { recommended } from './support/configs';
import { createProject, summary } from './support/project';
import { pnpm } from './support/workspaces';

// With recognition by shape off, only neverthrow's dialect knows that these calls make a Result.
const dropsResultFrom = (module: string) => `import { err } from '${module}';\nerr(new Error());\n`;
const manifest = (fields: object) => JSON.stringify({ version: '1.0.0', type: 'module', ...fields });

test('a library is recognised by the package that declares it, under any pnpm layout', async () => {
  const project = await createProject('pnpm', {
    ...recommended('{ settings: { railway: { structural: false } } }'),
    'pnpm-workspace.yaml': 'packages: [packages/*]\n',
    'package.json': manifest({
      name: 'monorepo',
      dependencies: { shared: 'workspace:*', fork: 'workspace:neverthrow@*', lookalike: 'workspace:*' },
    }),
    'packages/shared/package.json': manifest({
      name: 'shared',
      exports: './index.ts',
      dependencies: { neverthrow: '6.2.2' },
    }),
    'packages/shared/index.ts': "export * from 'neverthrow';\n",
    'src/barrel.ts': "export { errAsync as err } from 'neverthrow';\n",
    'src/via-alias.ts': dropsResultFrom('renamed'),
    'src/via-barrel.ts': dropsResultFrom('./barrel.js'),
    'src/via-linked-copy.ts': dropsResultFrom('fork'),
    'src/via-linked-package.ts': dropsResultFrom('shared'),
    'src/via-lookalike.ts': dropsResultFrom('lookalike'),
    'src/via-store.ts': dropsResultFrom('neverthrow'),
  });
  // The same declarations twice: under the library's own name, and under a name that no dialect lists.
  const declarations = fs.readFileSync(path.join(project.root, 'node_modules/neverthrow/dist/index.d.ts'), 'utf8');
  for (const [folder, name] of Object.entries({ fork: 'neverthrow', lookalike: 'lookalike' })) {
    project.write(`packages/${folder}/package.json`, manifest({ name, types: 'index.d.ts' }));
    project.write(`packages/${folder}/index.d.ts`, declarations);
  }
  await pnpm(project.directory, ['install']);

  expect((await project.lint('src')).map(summary)).toEqual(
    ['alias', 'barrel', 'linked-copy', 'linked-package', 'store'].map(
      (way) => `src/via-${way}.ts no-unhandled-result: err(new Error())`,
    ),
  );
});

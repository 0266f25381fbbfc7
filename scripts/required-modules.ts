// Makes the build load large CommonJS packages with one `require`, and keep each member that it uses in a constant.
// Node scans a CommonJS file's whole text when it is imported, which for TypeScript adds half a second to every run,
// and each read of a member such as `ts.isIdentifier` would go through a getter.
import { createRequire } from 'node:module';
import type { Plugin } from 'esbuild';

const NAMESPACE = 'required';

function sourceFor(name: string, isEsm: boolean): string {
  const members = Object.keys(createRequire(import.meta.url)(name) as object).filter((key) => key !== 'default');
  const load = isEsm ? 'createRequire(import.meta.url)' : 'require';
  return [
    isEsm ? "import { createRequire } from 'node:module';" : '',
    `const loaded = ${load}(${JSON.stringify(name)});`,
    'const member = (key) => loaded[key];',
    ...members.map((key) => `export const ${key} = /* @__PURE__ */ member('${key}');`),
  ].join('\n');
}

export function requiredModules(names: readonly string[]): Plugin {
  return {
    name: 'required-modules',
    setup(build) {
      build.onResolve({ filter: /^[^.]/ }, ({ path, namespace }) => {
        if (namespace === NAMESPACE) return { path, external: true };
        return names.includes(path) ? { path, namespace: NAMESPACE } : undefined;
      });
      build.onLoad({ filter: /./, namespace: NAMESPACE }, ({ path }) => ({
        contents: sourceFor(path, build.initialOptions.format === 'esm'),
      }));
    },
  };
}

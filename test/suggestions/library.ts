// How a dialect's types and functions are written, found from the modules that the contract test imports.
import fs from 'node:fs';
import * as bundled from '../../src/result';
import { operatorFor } from '../../src/lib/dialects/model';
import { program } from './program';

const read = (file) => fs.readFileSync(new URL(file, import.meta.url), 'utf8');
const BUNDLED = 'eslint-plugin-railway/result';
const IMPORTED = [...read('../lib/dialects/installed.ts').matchAll(/from '([^.].*)'/g)].map(([, one]) => one);

export async function importModule(specifier) {
  if (specifier === BUNDLED) return bundled;
  // Node does not resolve the folders that stand for fp-ts's modules.
  return import(/* @vite-ignore */ specifier.replace(/^fp-ts\/(\w+)$/, 'fp-ts/lib/$1.js'));
}

function specifiersOf({ packages, majors, pipeModule }, dialects) {
  if (!packages) return [BUNDLED];
  const own = IMPORTED.filter((specifier) => {
    const [root] = /^(@[^/]+\/)?[^/]+/.exec(specifier);
    const { name, version } = JSON.parse(read(`../../node_modules/${root}/package.json`));
    const fits = (one) => one.packages?.includes(name) && (one.majors?.includes(parseInt(version)) ?? true);
    return dialects.find(fits)?.packages === packages && dialects.find(fits).majors === majors;
  });
  return [...new Set(pipeModule ? [...own, own[0].replace(/\w+(?=\.js$)/, pipeModule)] : own)];
}

export const ERRORS = ['Old', 'Rare', 'Other', 'Fresh']
  .map(
    (tag) => `class ${tag} extends Error { readonly _tag = '${tag}'; readonly reason = { _tag: '${tag}' } as const }`,
  )
  .join('\n');

/** The first spelling of each carrier's type that compiles, as a function of the error type. */
function typesOf(dialect, specifiers, imports, functionNamed) {
  const candidates = dialect.carriers.flatMap((carrier) => {
    const { name, type } = carrier;
    const make = functionNamed(carrier, operatorFor(carrier, 'ok')?.names[0]);
    const places = type
      ? [
          Array.from({ length: Math.max(type.value, type.error) + 1 }, (_, at) =>
            at === type.value ? 'Value' : at === type.error ? '#' : '{}',
          ),
        ]
      : make
        ? [
            ['Value', '#'],
            ['#', 'Value'],
          ]
        : [[`${dialect.carriers[0].name}Of<#>`]];
    const paths = specifiers.flatMap((one) => [`import('${one}').${name}`, `import('${one}').${name}.${name}`]);
    const value = type || !make ? 'undefined as never' : `${make}({ n: 1 })`;
    return paths.flatMap((path) => places.map((args) => ({ name, type: `${path}<${args.join(', ')}>`, value })));
  });
  const errors = program(
    `${imports()}\n${ERRORS}\ntype Value = { n: number };\ntype ${dialect.carriers[0].name}Of<E> = any;`,
    candidates.map(({ type, value }) => `{ const made: ${type.replace('#', 'Old')} = ${value}; }`),
  ).errors();
  const found = candidates.filter((_, index) => errors[index].length === 0);
  return dialect.carriers.map(({ name }) => {
    const { type } = found.find((one) => one.name === name) ?? {};
    if (!type) throw new Error(`No module of ${dialect.name} exports the type ${name}.`);
    return `type ${name}Of<E extends Error> = ${type.replace('#', 'E')};`;
  });
}

export async function libraryOf(dialect, dialects, real) {
  const specifiers = specifiersOf(dialect, dialects);
  const modules = await Promise.all(specifiers.map(importModule));
  // A module is imported whole, and an export that holds functions is imported by name.
  const owners = modules.flatMap((module, index) => {
    const from = `from '${specifiers[index]}';`;
    const inner = Object.entries(module).filter(([key, value]) => /^[A-Z]/.test(key) && Object(value) === value);
    return [
      { value: module, code: `M${index}`, line: `import * as M${index} ${from}` },
      ...inner.map(([key, value]) => ({
        value,
        code: `${key}${index}`,
        line: `import { ${key} as ${key}${index} } ${from}`,
      })),
    ];
  });
  const lines = new Set();
  const written = (owner, key) => (lines.add(owner.line), `${owner.code}.${key}`);

  function functionNamed(carrier, name) {
    const holder = real[carrier.name].holders.find((one) => typeof one[name] === 'function');
    if (!holder) return undefined;
    const named = owners.filter(({ value }) => value[name] === holder[name]);
    const same = named.find(({ value }) => value === holder) ?? named[0];
    if (same) return written(same, name);
    // It is exported under another name than it is declared with.
    const keyIn = ({ value }) => Object.keys(value).find((key) => value[key] === holder[name]);
    const owner = owners.find(keyIn);
    return owner && written(owner, keyIn(owner));
  }

  const imports = () => [...lines].join('\n');
  const piper = owners.find(({ value }) => typeof value.pipe === 'function');
  const types = typesOf(dialect, specifiers, imports, functionNamed);
  const results = (error) => dialect.carriers.map(({ name }) => `${name}(): ${name}Of<${error}>;`).join(' ');
  return {
    functionNamed,
    pipe: piper && written(piper, 'pipe'),
    /** What stands before the functions. It imports what has been spelled so far. */
    head: () => `${imports()}
${ERRORS}
type Value = { n: number };
${types.join('\n')}
interface Given {
  bad: boolean;
  value(): Value;
  later(): Promise<Value>;
  work(): Value;
  note(seen: unknown): void;
  other: { ${results('Other')} };
  sure: { ${results('never')} };
  same: { ${results('Old | Rare')} };
}
export const cases: unknown[] = [];`,
  };
}

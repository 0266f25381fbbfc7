// A compiler cannot read a Vue, Svelte or Astro file, so it is given the scripts as TypeScript files that are not on disk.

export const isComponentName = (name: string): boolean => /\.(vue|svelte|astro)$/.test(name);

interface Script {
  readonly start: number;
  readonly end: number;
  /** `js` for a script that is not TypeScript. */
  readonly language: string;
  /** A script that Astro sends to the browser shares no names with the rest of its file. */
  readonly isSeparate: boolean;
}

/** The scripts of a component, or one of them, as a file of its own. */
export interface ScriptFile {
  readonly name: string;
  readonly text: string;
  /** The parts of the text that the host is linting. */
  readonly linted: readonly Pick<Script, 'start' | 'end'>[];
  /** The rest of the component, if it can use the names that those parts declare. */
  readonly outside: string;
}

/** A comment is matched too, so that a tag inside one is passed over. An attribute's value may hold a `>`. */
const SCRIPT_TAG = /<!--[^]*?-->|<script((?:\s(?:"[^"]*"|'[^']*'|[^"'>])*)?)(?<!\/)>([^]*?)<\/script\s*>/dg;
const FRONT_MATTER = /^\s*---([^]*?\n)---/d;

function scriptsOf(name: string, text: string): Script[] {
  const isAstro = name.endsWith('.astro');
  const [start = 0, end = 0] = (isAstro && FRONT_MATTER.exec(text)?.indices?.[1]) || [];
  const scripts: Script[] = end > 0 ? [{ start, end, language: 'ts', isSeparate: false }] : [];
  for (const { 1: attributes, indices } of blank(text, scripts).matchAll(SCRIPT_TAG)) {
    const [start = 0, end = 0] = indices?.[2] ?? [];
    // Astro compiles a script as TypeScript unless it has an attribute, such as `is:inline`.
    const language = isAstro ? !attributes?.trim() && 'ts' : /\slang=["']?(tsx?)/.exec(attributes ?? '')?.[1];
    if (attributes !== undefined) scripts.push({ start, end, language: language || 'js', isSeparate: isAstro });
  }
  return scripts;
}

/** Replaces these parts of a text with spaces, which keeps the position of everything else. */
function blank(text: string, parts: readonly Pick<Script, 'start' | 'end'>[]): string {
  return parts.reduce((all, { start, end }) => all.slice(0, start) + ' '.repeat(end - start) + all.slice(end), text);
}

function scriptFile(name: string, scripts: readonly Script[], file: Omit<ScriptFile, 'name'>): ScriptFile | undefined {
  const extension = ['tsx', 'ts'].find((one) => scripts.some(({ language }) => language === one));
  // The `export` keeps the names of a script with no imports out of the global scope.
  return extension ? { ...file, name: `${name}.${extension}`, text: `${file.text}\nexport {};\n` } : undefined;
}

/** For a host that lints a component's whole text. Each script keeps its place, and the rest is blank. */
export function wholeScriptFile(name: string, text: string): ScriptFile | undefined {
  const all = scriptsOf(name, text);
  const linted = all.filter(({ isSeparate }) => !isSeparate);
  const code = linted.reduce((before, { start, end }) => before.padEnd(start, '\n') + text.slice(start, end), '');
  return scriptFile(`${name}.all`, linted, { text: code, linted, outside: blank(text, all) });
}

/** For a host that lints one script at a time. That script comes first, so that its positions are the host's. */
function singleScriptFile(
  name: string,
  text: string,
  all: Script[],
  script: Script,
  code: string,
): ScriptFile | undefined {
  const others = all.filter((one) => one !== script && !one.isSeparate && !script.isSeparate);
  return scriptFile(`${name}.${all.indexOf(script)}`, [script, ...others], {
    text: [code, ...others.map(({ start, end }) => text.slice(start, end))].join('\nexport {};'),
    linted: [{ start: 0, end: code.length }],
    outside: script.isSeparate
      ? ''
      : blank(
          text,
          all.filter((one) => !others.includes(one)),
        ),
  });
}

export function singleScriptFiles(name: string, text: string): ScriptFile[] {
  const all = scriptsOf(name, text);
  return all.flatMap((script) => singleScriptFile(name, text, all, script, text.slice(script.start, script.end)) ?? []);
}

/** The host does not say which script `code` is, and it may have edits that `text` lacks, so this takes the most alike. */
export function singleScriptFileFor(name: string, text: string, code: string): ScriptFile | undefined {
  const linesOf = (source: string): string[] => source.split('\n').map((line) => line.trim());
  const lines = new Set(linesOf(code));
  const differenceFrom = ({ start, end }: Script): number => {
    const own = new Set(linesOf(text.slice(start, end)));
    return own.size - 2 * [...own].filter((line) => lines.has(line)).length;
  };
  const all = scriptsOf(name, text);
  const [script] = all.toSorted((a, b) => differenceFrom(a) - differenceFrom(b));
  return script && singleScriptFile(name, text, all, script, code);
}

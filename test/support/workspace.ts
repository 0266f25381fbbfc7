// Lints and compiles files that exist only in memory, beside the real libraries.
import path from 'node:path';
import { parser } from 'typescript-eslint';
import { Linter } from 'eslint';
import ts from 'typescript';
import railway from '../../src';
import { fileURLToPath } from 'node:url';

export const TEST_ROOT = fileURLToPath(new URL('..', import.meta.url));
export const CASES = path.join(TEST_ROOT, 'cases');

const { config } = ts.readConfigFile(path.join(TEST_ROOT, 'tsconfig.json'), ts.sys.readFile);
const baseOptions = ts.parseJsonConfigFileContent(config, ts.sys, TEST_ROOT).options;

// Files on disk do not change during a run, so all programs share their syntax trees and what packages import.
const parsedFiles = new Map();
const packageResolutions = ts.createModuleResolutionCache(TEST_ROOT, (name) => name, baseOptions);

function resolvePackageImport(specifier, from, mode) {
  return ts.resolveModuleName(specifier, from, baseOptions, ts.sys, packageResolutions, undefined, mode);
}

/** `files` maps names, relative to the cases folder, to their text. */
export function workspace(files, compilerOptions = {}) {
  const absolute = (name) => path.resolve(CASES, name);
  const texts = new Map(Object.entries(files).map(([name, text]) => [absolute(name), text.replace(/^\uFEFF/, '')]));
  const options = { ...baseOptions, ...compilerOptions };
  const host = ts.createCompilerHost(options, true);
  const { getSourceFile } = host;
  host.fileExists = (name) => texts.has(name) || ts.sys.fileExists(name);
  host.directoryExists = undefined;
  host.readFile = (name) => texts.get(name) ?? ts.sys.readFile(name);
  host.getSourceFile = (name, ...rest) => {
    if (texts.has(name)) return getSourceFile(name, ...rest);
    if (!parsedFiles.has(name)) parsedFiles.set(name, getSourceFile(name, ...rest));
    return parsedFiles.get(name);
  };
  const resolutions = ts.createModuleResolutionCache(TEST_ROOT, (name) => name, options);
  host.getModuleResolutionCache = () => resolutions;
  host.resolveModuleNameLiterals = (literals, from, _reference, _options, file) =>
    literals.map((literal) => {
      const mode = ts.getModeForUsageLocation(file, literal, options);
      return from.includes('/node_modules/') && !texts.has(from)
        ? resolvePackageImport(literal.text, from, mode)
        : ts.resolveModuleName(literal.text, from, options, host, resolutions, undefined, mode);
    });
  const program = ts.createProgram([...texts.keys()], options, host);

  return {
    files,
    program,
    /** `preset` is a preset's name, or a config of its own. */
    lint(name, preset = 'recommended', extra = {}) {
      const typed = {
        files: ['**/*.{ts,tsx}'],
        languageOptions: { parser, parserOptions: { programs: [program], tsconfigRootDir: TEST_ROOT } },
        linterOptions: { reportUnusedDisableDirectives: 'off' },
      };
      const chosen = typeof preset === 'string' ? railway.configs[preset] : { plugins: { railway }, ...preset };
      const messages = new Linter({ cwd: TEST_ROOT }).verify(files[name], [typed, chosen, extra], absolute(name));
      const fatal = messages.find(({ ruleId }) => !ruleId);
      if (fatal) throw new Error(`${name}:${fatal.line} ${fatal.message}\n${files[name]}`);
      return messages;
    },
    syntaxErrors: (name) => describe(program.getSyntacticDiagnostics(program.getSourceFile(absolute(name)))),
    typeErrors: (name) => describe(program.getSemanticDiagnostics(program.getSourceFile(absolute(name)))),
  };
}

function describe(diagnostics) {
  return diagnostics.map(({ file, start, messageText }) => {
    const { line } = file.getLineAndCharacterOfPosition(start);
    return `${file.text.split('\n')[line].trim()} => ${ts.flattenDiagnosticMessageText(messageText, ' ')}`;
  });
}

export function lint(code, preset = 'recommended', extra = {}) {
  return workspace({ 'file.ts': code }).lint('file.ts', preset, extra);
}

/** `3 no-unhandled-result` for each report. */
export const summary = (messages) => messages.map(({ line, ruleId }) => `${line} ${ruleId.replace('railway/', '')}`);

/** Applies the edits that do not overlap, as one pass of `--fix` does. */
export function applyEdits(code, edits) {
  const mark = code.startsWith('\uFEFF') ? '\uFEFF' : '';
  const text = code.slice(mark.length);
  let output = mark;
  let done = -1;
  for (const { range, text: inserted } of edits.toSorted((a, b) => a.range[0] - b.range[0])) {
    if (range[0] <= done) continue;
    output += text.slice(Math.max(done, 0), range[0]) + inserted;
    done = range[1];
  }
  return output + text.slice(Math.max(done, 0));
}

/**
 * Lints the files, applies the edit that `editOf` picks from each report, and repeats until nothing changes. Returns the
 * workspace of the final texts, with the names of the files that were still changing in the last pass. Each pass needs
 * new types, so ESLint's own loop cannot be used on a fixed program.
 */
export function applyUntilSettled(files, editOf, maxPasses, compilerOptions) {
  for (let pass = 1; ; pass += 1) {
    const space = workspace(files, compilerOptions);
    const next = Object.entries(files).map(([name, code]) => {
      const edits = space.lint(name).flatMap((report) => editOf(report) ?? []);
      return [name, applyEdits(code, edits)];
    });
    const unsettled = next.filter(([name, code]) => code !== files[name]).map(([name]) => name);
    if (unsettled.length === 0 || pass === maxPasses) return { ...space, unsettled };
    files = Object.fromEntries(next);
  }
}

/** The workspace after `--fix`, which stops after ten passes. */
export function afterFixes(files, compilerOptions) {
  const fixed = applyUntilSettled(files, ({ fix }) => fix, 10, compilerOptions);
  if (fixed.unsettled.length > 0) throw new Error(`The fixes did not settle in ${fixed.unsettled.join(', ')}.`);
  return fixed;
}

/** The files after `--fix`. */
export const fixAll = (files, compilerOptions) => afterFixes(files, compilerOptions).files;

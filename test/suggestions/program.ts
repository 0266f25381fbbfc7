// Files of many small functions, each of which is compiled, edited and run as if it were alone.
import { transformSync } from 'esbuild';
import { applyEdits, workspace } from '../support/workspace';

const MARK = '\n// case\n';
export const FILE = 'generated.ts';

/** `bodies` are statements that can use `input` and `given`. */
export const functionOf = (input, body) =>
  `{\n  function subject(input: ${input}, given: Given) {\n    ${body}\n  }\n  cases.push(subject);\n}`;

export function program(head, functions) {
  const text = [head, ...functions].join(MARK);
  const space = workspace({ [FILE]: text });
  let offset = head.length;
  const starts = functions.map((one) => (offset += MARK.length + one.length) - one.length);
  const indexAt = (position) => starts.findLastIndex((start) => start <= position);
  const source = space.program.getSourceFiles().find(({ fileName }) => fileName.endsWith(FILE));

  return {
    /** The compiler's complaints about each function. */
    errors() {
      const found = functions.map(() => []);
      const all = [...space.program.getSyntacticDiagnostics(source), ...space.program.getSemanticDiagnostics(source)];
      for (const { start, messageText } of all) {
        const message = messageText.messageText ?? messageText;
        if (indexAt(start) < 0) throw new Error(`${message}\n${head}`);
        found[indexAt(start)].push(message);
      }
      return found;
    },
    /** The reports on each function. */
    reports(preset) {
      const found = functions.map(() => []);
      for (const report of space.lint(FILE, preset))
        found[indexAt(source.getPositionOfLineAndCharacter(report.line - 1, 0))]?.push(report);
      return found;
    },
    /** The head and the function after an edit. */
    edited(index, fix) {
      const parts = applyEdits(text, [fix]).split(MARK);
      return { head: parts[0], code: parts[index + 1] };
    },
  };
}

/** The functions themselves. */
export async function load(head, functions, importModule) {
  const { code } = transformSync([head, ...functions].join('\n'), { loader: 'ts', format: 'cjs' });
  const specifiers = [...code.matchAll(/require\("(.*?)"\)/g)].map(([, specifier]) => specifier);
  const modules = new Map(await Promise.all(specifiers.map(async (one) => [one, await importModule(one)])));
  const module = { exports: {} };
  new Function('module', 'require', code)(module, (specifier) => ({ ...modules.get(specifier), __esModule: true }));
  return module.exports.cases;
}

// Generates functions that branch on a Result, in every library that has a match call.
import fc from 'fast-check';

const methodGuards = ['r.isOk()', '!r.isErr()'];
const library = (imports, type, ok, err, guards, value = 'r.value', error = 'r.error') => ({
  imports,
  type,
  ok,
  err,
  guards,
  value,
  error,
});

/** Each guard is true for a success. */
export const libraries = {
  bundled: library(
    "import { err, isOk, ok, type Result } from 'eslint-plugin-railway/result';",
    'Result<number, string>',
    'ok',
    'err',
    [...methodGuards, 'isOk(r)', "r._tag === 'Ok'"],
  ),
  neverthrow: library(
    "import { err, ok, type Result } from 'neverthrow';",
    'Result<number, string>',
    'ok',
    'err',
    methodGuards,
  ),
  neverthrow6: library(
    "import { err, ok, type Result } from 'neverthrow6';",
    'Result<number, string>',
    'ok',
    'err',
    methodGuards,
  ),
  'true-myth': library(
    "import { Result } from 'true-myth/result';",
    'Result<number, string>',
    'Result.ok',
    'Result.err',
    ['r.isOk', "r.variant !== 'Err'"],
  ),
  effect3: library(
    "import { Either } from 'effect3';",
    'Either.Either<number, string>',
    'Either.right',
    'Either.left',
    ['Either.isRight(r)', "r._tag === 'Right'"],
    'r.right',
    'r.left',
  ),
  effect4: library(
    "import { Result } from 'effect';",
    'Result.Result<number, string>',
    'Result.succeed',
    'Result.fail',
    ['!Result.isFailure(r)'],
    'r.success',
    'r.failure',
  ),
  'fp-ts': library(
    "import * as E from 'fp-ts/lib/Either.js';",
    'E.Either<string, number>',
    'E.right',
    'E.left',
    ['E.isRight(r)'],
    'r.right',
    'r.left',
  ),
  oxide: library(
    "import { Err, Ok, type Result } from 'oxide.ts';",
    'Result<number, string>',
    'Ok',
    'Err',
    ['r.isOk()'],
    'r.unwrap()',
    'r.unwrapErr()',
  ),
  'better-result': library(
    "import { Result } from 'better-result';",
    'Result<number, string>',
    'Result.ok',
    'Result.err',
    [...methodGuards, "r.status === 'ok'"],
  ),
  'typescript-result': library(
    "import { Result } from 'typescript-result';",
    'Result<number, string>',
    'Result.ok',
    'Result.error',
    ['r.ok', 'r.isOk()'],
  ),
};

// In these, `$` is the branch's payload and `#` a comment's place.
const expressions = [
  '$',
  'String($)',
  '`<${$}>`',
  '[$]',
  '({ got: $ })',
  '({ value: $, error })',
  '(trace.push($), 1)',
  "(trace.push($), 'text' as const)",
  "String($).length > 1 ? 'long' : 'short'",
  'value + String($)',
  'String($) + box.label.length',
  'String($) + late.length',
  '(() => String($))()',
  'explode($)',
  'await Promise.resolve($)',
  '`a\n  b${$}`',
  'Promise.resolve(String($))',
  '[$, r].length',
];
const statements = [
  'trace.push($);',
  'trace.push($); #',
  '#\ntrace.push([$]);',
  'count += String($).length;',
  'seen = String($);',
  'late = String($);',
  'const value = $;\ntrace.push(value);',
  'if (count > 1) break;',
  'if (count > 1) continue;',
  'if (count > 2) return trace.length;',
  'for (const letter of String($)) if (letter) break;',
  'trace.push(explode($));',
  "if (count > 1) throw new Error('late');",
  'var hoisted = 1;',
];

const expression = fc.constantFrom(...expressions);
const effects = fc.array(fc.constantFrom(...statements), { maxLength: 2 });
const branch = (last) => fc.tuple(effects, last).map(([before, end]) => [...before, end]);
const sameOrNot = (part) =>
  fc.oneof(
    part.map((one) => [one, one]),
    fc.tuple(part, part),
  );

export const shape = fc.record({
  guard: fc.nat(),
  isNegated: fc.boolean(),
  hasBraces: fc.boolean(),
  gap: fc.constantFrom('', ' #\n', '\n#\n'),
  form: fc.oneof(
    fc.record({
      use: fc.constantFrom('return @;', 'trace.push(@);', 'const got = @;\ntrace.push(got);'),
      arms: sameOrNot(expression),
    }),
    fc.record({ branches: sameOrNot(branch(expression.map((one) => `return ${one};`))) }),
    fc.record({ branches: sameOrNot(branch(fc.constant('trace.push($);'))) }),
  ),
});

function branching({ guards, value, error }, { guard, isNegated, hasBraces, gap, form }) {
  const test = guards[guard % guards.length];
  const payloads = isNegated ? [error, value] : [value, error];
  const condition = isNegated ? `!(${test})` : test;
  const filled = (text, index) => text.replace(/\$(?!\{)/g, payloads[index]);
  if (form.arms) {
    const [yes, no] = form.arms.map(filled);
    return form.use.replace('@', () => `${condition} ? (${yes})${gap} : (${no})`);
  }
  const [yes, no] = form.branches.map((parts, index) => {
    const body = filled(parts.join('\n'), index);
    return hasBraces || parts.length > 1 ? `{\n${body}\n}` : body;
  });
  return `if (${condition}) ${yes}${gap} else ${no}`;
}

/** A module that exports one function for each shape, and the inputs to call them with. */
export function program(one, shapes) {
  let comments = 0;
  const functions = shapes.map(
    (
      each,
      index,
    ) => `export async function f${index}(r: ${one.type}, trace: unknown[], box: { label?: string }, value = '+', error = '-') {
  let count = 0;
  let seen: string | undefined;
  let late: string | null = box.label ?? null;
  if (!box.label || !late) return;
  for (; count < 4; count += 1) {
    ${branching(one, each).replace(/#/g, () => `/* kept ${(comments += 1)} */`)}
  }
  return [count, seen?.length, late];
}`,
  );
  return `${one.imports}
function explode(payload: unknown) {
  if (payload === 'boom' || payload === 13) throw new RangeError(String(payload));
  return String(payload);
}
export const inputs: ${one.type}[] = [${one.ok}(1), ${one.ok}(13), ${one.err}('bad'), ${one.err}('boom')];
${functions.join('\n')}
`;
}

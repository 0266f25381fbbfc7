// The `if` statement that leaves a function when a Result has failed.
import * as ts from '../compiler';
import { isNullish, membersOf } from '../compiler/types';
import type { LintedFile } from '../host/linted-file';
import { awaitedResultOfType } from '../recognition/results';
import { failureTestOf, type FailureTest } from './failure-test';
import { importEdits } from './names';
import { returnExit, throwExit, type FailureExit } from './return-error';
import { ifStatement } from './statements';

export interface FailureCheck extends Pick<FailureExit, 'keyword' | 'edits'> {
  /** Whether the Result's variable is narrowed to a success after the check. */
  readonly narrows: boolean;
  /** The statement for a variable that holds the Result. */
  write(variable: string, indent: string): string;
  /** Present where the check needs only properties that can be destructured: their keys, and the statement for them. */
  readonly destructured?: { readonly keys: readonly string[]; write(names: readonly string[], indent: string): string };
}

/** The test for a value that is a Result, or perhaps null or undefined. */
function testOfType(file: LintedFile, at: ts.Node, type: ts.Type): FailureTest | undefined {
  const { project } = file;
  const result = awaitedResultOfType(project, type);
  const test = result && failureTestOf(file, at, result);
  if (!test || result.isWhole) return test;
  const others = membersOf(project, type).filter((member) => !result.members.includes(member));
  if (!others.every(isNullish)) return undefined;
  const allowsChaining = !others.some(({ flags }) => flags & ts.TypeFlags.Void);
  const condition = (variable: string): string => {
    const inner = test.condition(variable);
    const isOneRead = inner.startsWith(`${variable}.`) && !/!==|\|\|/.test(inner);
    if (isOneRead && allowsChaining) return inner.replace('.', '?.');
    return `${variable} && ${inner.includes('||') ? `(${inner})` : inner}`;
  };
  return { ...test, condition, testedKeys: undefined };
}

/** One test for all the types that a variable can have, such as those of a tuple's elements. */
function commonTest(file: LintedFile, at: ts.Node, types: readonly ts.Type[]): FailureTest | undefined {
  const tests = types.map((type) => testOfType(file, at, type));
  const [first] = tests;
  const isSame = (test: FailureTest | undefined): test is FailureTest =>
    !!test && test.condition('x') === first?.condition('x') && test.error('x') === first.error('x');
  if (!first || !tests.every(isSame)) return undefined;
  return {
    ...first,
    errorTypes: tests.flatMap(({ errorTypes }) => errorTypes),
    failureTypes: tests.flatMap(({ failureTypes }) => failureTypes),
  };
}

interface CheckOptions {
  /** The ways in which the check may leave. It returns if it may and can, and otherwise throws. */
  readonly keywords?: readonly FailureExit['keyword'][];
  /** Whether the Result is destructured already, so that no variable holds the whole of it. */
  readonly isDestructured?: boolean;
}

/** The check, to be written at `at`, for a value of any of these types. */
export function checkFailure(
  file: LintedFile,
  at: ts.Node,
  types: readonly ts.Type[],
  { keywords = ['return', 'throw'], isDestructured = false }: CheckOptions = {},
): FailureCheck | undefined {
  const common = commonTest(file, at, types);
  const test = common && isDestructured ? { ...common, failureTypes: [] } : common;
  const returned = test && keywords.includes('return') ? returnExit(file, at, test) : undefined;
  const exit = returned ?? (test && keywords.includes('throw') ? throwExit(file, at, test) : undefined);
  if (!test || !exit) return undefined;
  const isDestructurable = !exit.needsResult && test.condition('x').replaceAll('||', '??') === test.error('x');
  const keys = isDestructurable ? test.testedKeys : undefined;
  return {
    keyword: exit.keyword,
    edits: importEdits({ edits: test.imports ?? [] }, exit),
    narrows: test.narrows,
    write: (variable, indent) =>
      ifStatement(file, at, test.condition(variable), exit.write(test.error(variable), variable), indent),
    destructured: keys && {
      keys,
      write: (names, indent) => ifStatement(file, at, names.join(' || '), exit.write(names.join(' ?? '), ''), indent),
    },
  };
}

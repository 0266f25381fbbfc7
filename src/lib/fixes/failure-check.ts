// The `if` statement that tests a Result and takes the exit that its place allows.
import type { TSESTree } from '@typescript-eslint/utils';
import * as ts from '../compiler';
import { isCollection, isString, unionParts } from '../compiler/types';
import { findVariable } from '../host/estree';
import type { LintedFile } from '../host/linted-file';
import type { ResultType } from '../recognition/results';
import { canYieldAt, type Exit, exitAt, functionAround } from './exit';
import { importEdits } from './text/imports';
import { HANDLE_ERROR_TODO, ifStatement } from './text/statements';
import { type Edit, stringLiteral, styleOf } from './text/style';
import { writerFor } from './writer';
import type { ErrorReader } from './writer/errors';
import { returnedFailureOf } from './writer/returned-failures';
import type { ResultTest, Subject } from './writer/tests';

export interface FailureCheck {
  readonly exit: Exit;
  readonly test: ResultTest;
  /** The imports that the whole statement needs, and those that its failure branch needs. */
  readonly edits: readonly Edit[];
  readonly exitEdits: readonly Edit[];
  /** The properties that it reads, if it can be written for a destructured Result. */
  readonly keys?: readonly string[];
  /** The statement or the comment in the failure branch. `error` is the code for the error, if the caller has it. */
  branch(subject: Subject, error?: string): string;
  write(subject: Subject, indent: string): string;
}

interface CheckOptions {
  /** The exit to take, where it is not the one that the place calls for. */
  readonly exit?: 'inPlace' | 'throw';
  /** Whether no variable holds the whole Result. */
  readonly isDestructured?: boolean;
}

/** A string, a count or a list is thrown as the message of an `Error`, so that it has a stack trace. */
function thrownValue({ project, source }: LintedFile, at: TSESTree.Node, reader: ErrorReader, error: string): string {
  if (findVariable(source.getScope(at), 'Error')?.defs.length) return error;
  const parts = reader.types.flatMap(unionParts).filter(({ flags }) => !(flags & ts.TypeFlags.Undefined));
  if (parts.length > 0 && parts.every(isString)) return `new Error(${error})`;
  const isData = (type: ts.Type): boolean => !!(type.flags & ts.TypeFlags.Number) || isCollection(project, type);
  if (parts.length > 0 && parts.every(isData)) return `new Error(JSON.stringify(${error}))`;
  return reader.mayBeEmpty ? `${error} || new Error(${stringLiteral(source, 'The call failed.')})` : error;
}

/** The check, to be written at `at`, for a value that can be any of these Results, such as the elements of a tuple. */
export function failureCheckAt(
  file: LintedFile,
  at: ts.Node,
  results: readonly (ResultType | undefined)[],
  options: CheckOptions = {},
): FailureCheck | undefined {
  const all = results.map((result) => {
    const writer = result && writerFor(file, at, result);
    const test = writer?.test('err');
    const reader = test && writer?.errorOf(test);
    return result && test && reader && { result, test, reader, sample: test.write('x') + reader.write('x') };
  });
  const [first] = all;
  if (!first || !all.every((one): one is typeof first => one?.sample === first.sample)) return undefined;
  const { test, reader } = first;

  const { isDestructured } = options;
  const fn = options.exit ? undefined : functionAround(file, at);
  const errors = all.flatMap((one) => one.reader.types);
  const failureTypes = isDestructured ? [] : all.flatMap((one) => one.reader.failureTypes);
  const returned = fn && returnedFailureOf(file, at, fn, errors, failureTypes);
  const canYield = !isDestructured && all.every(({ result }) => canYieldAt(file, at, result));
  const exit = options.exit ?? exitAt(file, at, { isSettled: true, canYield, canReturn: !!returned });
  const failure = exit === 'return' ? returned : undefined;

  const { semi } = styleOf(file.source);
  function branch(subject: Subject, error = reader.write(subject)): string {
    if (failure) return `return ${failure.write(failure.isWhole ? String(subject) : error)}${semi}`;
    if (exit === 'yield') return `yield* ${String(subject)}${semi}`;
    return exit === 'throw' ? `throw ${thrownValue(file, file.es(at), reader, error)}${semi}` : HANDLE_ERROR_TODO;
  }
  const errorKeys = exit === 'inPlace' ? [] : exit === 'yield' || failure?.isWhole ? undefined : reader.keys;
  return {
    exit,
    test,
    edits: importEdits(test, failure),
    exitEdits: failure?.edits ?? [],
    keys: test.keys && errorKeys && [...new Set([...errorKeys, ...test.keys])],
    branch,
    write: (subject, indent) => ifStatement(file, at, test.write(subject), branch(subject), indent),
  };
}

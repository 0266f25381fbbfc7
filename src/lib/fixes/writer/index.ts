// The one writer of code that mentions a Result, for libraries and home-made shapes alike. Messages take their names
// from it too, so that they agree with the edits.
import type * as ts from '../../compiler';
import type { Role, Track } from '../../dialects/model';
import type { LintedFile } from '../../host/linted-file';
import type { Library, ResultType } from '../../recognition/results';
import { type MatchWriter, matchWriterOf, type OperatorWriter, operatorWriterOf } from './calls';
import { type Maker, makerOf, type Payload } from './constructors';
import { type ErrorReader, errorReaderOf } from './errors';
import { nameOfRole } from './spelling';
import { type ResultTest, testOf } from './tests';

export interface Writer {
  /** What the user would type for a role, such as `andThen` or `Effect.fail`. */
  name(role: Role): string | undefined;
  /** The same in backticks for a message, or else the description. */
  quoted(role: Role, description: string): string;
  /** Writes the condition that is true on this track. */
  test(track: Track): ResultTest | undefined;
  /** Writes the error of a Result that the test has shown to be a failure. */
  errorOf(test: ResultTest): ErrorReader | undefined;
  /** Writes a new success or failure, or a defect in a library that has those. */
  make(track: Track | 'die', payload?: Payload): Maker | undefined;
  /** Writes a call of an operator, in the library's calling style. */
  call(role: Role): OperatorWriter | undefined;
  /** Writes a match call from a handler for each track. */
  match(): MatchWriter | undefined;
}

/** `node` is where the code will stand. Only a library's names and constructors can be written without a Result type. */
export function writerFor(file: LintedFile, node: ts.Node, library: Library | ResultType): Writer {
  const at = file.has(node) ? node : file.root;
  const result = 'members' in library ? library : undefined;
  const name = (role: Role): string | undefined => nameOfRole(file, at, library, role);
  return {
    name,
    quoted: (role, description) => name(role)?.replace(/.+/, '`$&`') ?? description,
    test: (track) => result && testOf(file, at, result, track),
    errorOf: (test) => result && errorReaderOf(file.project, result, test),
    make: (track, payload = {}) => makerOf(file, at, library, track, payload),
    call: (role) => result && operatorWriterOf(file, at, result, role),
    match: () => result && matchWriterOf(file, at, result),
  };
}

/** The start of a sentence that tells the user how to test a Result: "Test it with `isErr`" or "Test its `error`". */
export const adviceToTest = (test: ResultTest | undefined): string => `Test ${test?.description ?? 'it'}`;

// Ways to give an ignored failure somewhere to go.
import * as ts from '../../compiler';
import { functionReferencesOf } from '../../compiler/symbols';
import {
  enclosingFunction,
  enclosingStatement,
  equalityOf,
  isAsync,
  isNot,
  statementsOf,
  outermostWrapper,
  type FunctionNode,
} from '../../compiler/syntax';
import { isAssignable, promisedType, returnTypeOf } from '../../compiler/types';
import type { Track } from '../../dialects/model';
import type { LintedFile } from '../../host/linted-file';
import { useAsCallback } from '../../recognition/calls';
import { keyOfBinding } from '../../compiler/patterns';
import type { ResultType } from '../../recognition/results';
import { freshName } from '../names';
import type { Proposal } from '../operator-code';
import { afterTrailingComments, indentOf, insertAt, styleOf, type Edit } from '../style';

export interface IgnoredError {
  readonly result: ResultType;
  /** The variable name or the pattern that receives the Result, or the expression itself where nothing does. */
  readonly holder: ts.Node;
  /** The test whose failure branch is missing or does nothing. There is none where only the value is read. */
  readonly guard?: {
    readonly how: string;
    /** The `if`, `switch` or `&&` that the test belongs to. */
    readonly node: ts.Node;
    readonly test: ts.Node;
    /** The track that the Result is on when the test is true. */
    readonly track: Track;
  };
}

const isPattern = (node: ts.Node): node is ts.BindingElement['parent'] =>
  ts.isObjectBindingPattern(node) || ts.isArrayBindingPattern(node);

const isNamed = (holder: ts.Node): boolean => ts.isIdentifier(holder) || isPattern(holder);

/** The code for the opposite of a test. */
function negation(test: ts.Node): string {
  if (!ts.isBinaryExpression(test)) return `!${test.getText()}`;
  const operator = test.operatorToken.getText();
  const opposite = `${operator.startsWith('!') ? '=' : '!'}${operator.slice(1)}`;
  return equalityOf(test) ? `${test.left.getText()} ${opposite} ${test.right.getText()}` : `!(${test.getText()})`;
}

/** An `else`, or an `if` of its own where the condition asks more than whether the Result is a success. */
export function addFailureBranch(file: LintedFile, { guard, holder }: IgnoredError): Edit[] | undefined {
  if (guard?.how !== 'successOnly' || ts.isSwitchStatement(guard.node)) return undefined;
  const { source } = file;
  const { eol, step } = styleOf(source);
  const statement = enclosingStatement(guard.node);
  const es = file.es(statement);
  const indent = indentOf(source, es);
  const branch = `{${eol}${indent}${step}// TODO: handle the error${eol}${indent}}`;

  let test = outermostWrapper(guard.test);
  while (isNot(test.parent)) test = outermostWrapper(test.parent);
  if (ts.isIfStatement(statement) && statement.expression === test) {
    if (ts.isBlock(statement.thenStatement)) return [insertAt(es.range[1], ` else ${branch}`)];
    if (ts.isExpressionStatement(statement.thenStatement))
      return [insertAt(afterTrailingComments(source, es), `${eol}${indent}else ${branch}`)];
  }
  // A test that comes later in the condition may rely on what comes before it.
  const isFirst = /^[\s(!]*$/.test(
    source.text.slice(
      ts.isIfStatement(statement) ? statement.expression.getStart() : es.range[0],
      guard.test.getStart(),
    ),
  );
  if (!isNamed(holder) || !isFirst || !statementsOf(statement.parent)) return undefined;
  const failed = guard.track === 'err' ? guard.test.getText() : negation(guard.test);
  return [insertAt(es.range[0], `if (${failed}) ${branch}${eol}${indent}`)];
}

interface TakenError {
  /** How the code after the declaration reads the error. */
  readonly code: string;
  readonly edits: readonly Edit[];
}

function takeFromPattern(file: LintedFile, pattern: ts.BindingElement['parent'], key: string): TakenError | undefined {
  const elements = [...pattern.elements].filter(
    (one): one is ts.BindingElement => ts.isBindingElement(one) && !!one.name,
  );
  const present = elements.find((one) => keyOfBinding(one) === key);
  if (present) return ts.isIdentifier(present.name) ? { code: present.name.text, edits: [] } : undefined;
  const last = elements.at(-1);
  // The name must not hide one that the rest of the block uses.
  const block = enclosingStatement(pattern).parent;
  const word = ts.isArrayBindingPattern(pattern) ? 'error' : key;
  const name = freshName(
    file,
    ts.isSourceFile(block) ? file.source.ast : file.es(ts.isCaseOrDefaultClause(block) ? block.parent.parent : block),
    [word, 'failure'],
  );
  if (!last) return undefined;
  if (key === '0') return { code: name, edits: [insertAt(file.es(pattern).range[0] + 1, name)] };
  const binding = ts.isArrayBindingPattern(pattern) || name === key ? name : `${key}: ${name}`;
  const isOwnLine = file.es(pattern).loc.start.line !== file.es(pattern).loc.end.line;
  const gap = isOwnLine
    ? styleOf(file.source).eol + indentOf(file.source, file.es(last.propertyName ?? last.name))
    : ' ';
  return { code: name, edits: [insertAt(last.end, `,${gap}${binding}`)] };
}

/** Whether a function can come to return the error without its callers or its written type objecting. */
function canReturn(file: LintedFile, fn: FunctionNode, errors: readonly ts.Type[]): boolean {
  const { project } = file;
  if (fn.asteriskToken) return false;
  if (!fn.type)
    return (
      (ts.isFunctionDeclaration(fn) || (ts.isVariableDeclaration(fn.parent) && !fn.parent.type)) &&
      functionReferencesOf(project, fn).length === 1
    );
  const written = returnTypeOf(project, fn);
  const expected = written && ((isAsync(fn) && promisedType(project, written)) || written);
  return !!expected && errors.every((error) => isAssignable(project, error, expected));
}

/** Takes the error beside the value, and leaves with it. */
export function leaveWithError(
  file: LintedFile,
  { guard, holder, result }: IgnoredError,
  exit: 'throw' | 'return',
): Proposal | undefined {
  const { source, project } = file;
  const key = result.carrier.fields?.err;
  const statement = enclosingStatement(holder);
  const fn = enclosingFunction(holder);
  const isDeclared =
    isNamed(holder) &&
    ts.isVariableStatement(statement) &&
    statementsOf(statement.parent) &&
    (!fn || fn.pos < statement.pos);
  const isWritten =
    !!ts.findAncestor(holder, ts.isVariableDeclaration)?.initializer &&
    !ts.findAncestor(holder, ts.isVariableDeclaration)?.type;
  if (
    guard ||
    !key ||
    !isDeclared ||
    !isWritten ||
    !result.isWhole ||
    !result.members.every((one) => one.getProperty(key))
  )
    return undefined;
  // A throw in an operator's callback would be a new mistake.
  if (exit === 'throw' ? fn && useAsCallback(project, fn) : !fn || !canReturn(file, fn, result.errors))
    return undefined;

  const member = /^\d/.test(key) ? `[${key}]` : `.${key}`;
  const taken = isPattern(holder) ? takeFromPattern(file, holder, key) : { code: holder.getText() + member, edits: [] };
  if (!taken) return undefined;
  const { eol, semi } = styleOf(source);
  const es = file.es(statement);
  const line = `${eol}${indentOf(source, es)}if (${taken.code}) ${exit} ${taken.code}${semi}`;
  return { word: taken.code, edits: [...taken.edits, insertAt(afterTrailingComments(source, es), line)] };
}

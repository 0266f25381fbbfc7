// The edit that does what Rust's `?` does: it tests a dropped Result, and returns or throws its error.
import * as ts from '../../compiler';
import { isExported, referencesTo } from '../../compiler/symbols';
import {
  enclosingStatement,
  isAsync,
  isBinary,
  isDiscarded,
  nameOf,
  outermostValueParent,
  referenceText,
  statementsOf,
} from '../../compiler/syntax';
import { contextualTypeOf, typeOf } from '../../compiler/types';
import type { Loss } from '../../flow/failures/dropped-values';
import type { LintedFile } from '../../host/linted-file';
import { canFail, resultOfType } from '../../recognition/results';
import { checkFailure, type FailureCheck } from '../check-failure';
import { reserveName } from '../names';
import type { Proposal } from '../operator-code';
import { functionToReturnFrom, isInOperatorCallback } from '../return-error';
import { block, insertAfter, slotOf } from '../statements';
import { asStatementStart, indentOf, replace, styleOf } from '../style';
import { settle, type Settled } from './settle';

export interface Propagation extends Proposal {
  readonly messageId: 'returnError' | 'throwError' | 'awaitAndReturn' | 'awaitAndThrow' | 'throwInThen' | 'runIt';
}

/** A propagation whose statements have not been put in place yet. Its `edits` are those elsewhere in the file. */
interface Draft extends Propagation {
  readonly statements: readonly string[];
}

/** A variable named `result`, or `saveResult` after a call of `save` if that name is taken. */
function variableFor(file: LintedFile, node: ts.Node, word: string): string {
  const callee = ts.isCallExpression(node) && referenceText(node.expression) ? nameOf(node.expression) : undefined;
  return reserveName(file, node, word, callee);
}

function messageIdOf({ keyword }: FailureCheck, addsAwait = false): Propagation['messageId'] {
  if (addsAwait) return keyword === 'return' ? 'awaitAndReturn' : 'awaitAndThrow';
  return keyword === 'return' ? 'returnError' : 'throwError';
}

function loopOver(file: LintedFile, node: ts.Node, list: string, check: FailureCheck, indent: string): string {
  const name = variableFor(file, node, 'result');
  const body = block(file, [check.write(name, indent + styleOf(file.source).step)], indent);
  return `for (const ${name} of ${list}) ${body}`;
}

/** `const result = save();` and its check, or the same with only the error destructured. */
function declareAndCheck(file: LintedFile, node: ts.Node, code: string, check: FailureCheck, indent: string): string[] {
  const { semi } = styleOf(file.source);
  const destructured = check.destructured?.keys.length === 1 ? check.destructured : undefined;
  const key = destructured?.keys[0];
  const isIndex = key === '0' || key === '1';
  const name = variableFor(file, node, isIndex ? 'error' : (key ?? 'result'));
  const property = name === key ? name : `${key}: ${name}`;
  const pattern = isIndex ? `[${key === '1' ? ', ' : ''}${name}]` : `{ ${property} }`;
  return [
    `const ${key ? pattern : name} = ${code}${semi}`,
    destructured?.write([name], indent) ?? check.write(name, indent),
  ];
}

/** `save().then((result) => { ... })`, which throws the error. With `keepsValue`, the callback returns a success. */
function thenCall(
  file: LintedFile,
  node: ts.Node,
  value: Settled,
  indent: string,
  keepsValue = false,
): Draft | undefined {
  const check = checkFailure(file, node, value.types, { keywords: ['throw'] });
  if (!check) return undefined;
  const { semi, step } = styleOf(file.source);
  const name = variableFor(file, node, value.isList ? 'results' : 'result');
  const test = value.isList ? loopOver(file, node, name, check, indent + step) : check.write(name, indent + step);
  // The check narrows the Result to a success, and a later test for its failure would not compile with that type.
  const receiver = ts.findAncestor(node.parent, ts.isCallExpression);
  const keepsType = keepsValue && check.narrows && !value.isList && !(receiver && isDiscarded(receiver));
  const annotation = keepsType && !/\.[cm]?jsx?$/.test(node.getSourceFile().fileName) ? `: typeof ${name}` : '';
  const body = block(file, keepsValue ? [test, `return ${name}${semi}`] : [test], indent);
  const code = `${value.code}${value.pending}then((${name})${annotation} => ${body})`;
  return { messageId: 'throwInThen', word: '', edits: check.edits, statements: [code] };
}

function appendThen(file: LintedFile, node: ts.Node, keepsValue: boolean): Propagation | undefined {
  const indent = indentOf(file.source, file.es(node));
  const value = ts.isCallExpression(node) ? settle(file, node, false, indent) : undefined;
  const draft = value?.pending && thenCall(file, node, value, indent, keepsValue);
  return draft && { ...draft, edits: [replace(file.es(node), draft.statements.join('')), ...draft.edits] };
}

function draftFor(file: LintedFile, { node, result }: Loss, expression: ts.Node, indent: string): Draft | undefined {
  const { semi } = styleOf(file.source);
  const fn = functionToReturnFrom(file, node);
  const value = settle(file, expression, !!fn && isAsync(fn), indent);
  if (!value || (value.runner && isInOperatorCallback(file.project, node))) return undefined;
  if (value.runner ?? !canFail(result)) {
    const { word = 'await', edits = [] } = value.runner ?? {};
    const isRun = !!value.runner || value.addsAwait;
    return isRun ? { messageId: 'runIt', word, edits, statements: [value.code + semi] } : undefined;
  }
  if (value.pending) {
    const draft = thenCall(file, node, value, indent);
    return draft && { ...draft, statements: draft.statements.map((code) => code + semi) };
  }
  const check = checkFailure(file, node, value.types);
  return (
    check && {
      messageId: messageIdOf(check, value.addsAwait),
      word: '',
      edits: check.edits,
      statements: value.isList
        ? [loopOver(file, node, value.code, check, indent)]
        : declareAndCheck(file, node, value.code, check, indent),
    }
  );
}

/** For `const saved = save();`, where nothing mentions `saved` again. */
function checkVariable(file: LintedFile, declaration: ts.VariableDeclaration): Propagation | undefined {
  const { project, source } = file;
  const { name } = declaration;
  const statement = enclosingStatement(declaration);
  if (!ts.isIdentifier(name) || !ts.isVariableStatement(statement) || !statementsOf(statement.parent)) return undefined;
  if (isExported(declaration) || declaration.type || referencesTo(project, name).length > 0) return undefined;
  const check = checkFailure(file, declaration, [typeOf(project, name)]);
  if (!check) return undefined;
  const edit = insertAfter(file, statement, check.write(name.text, indentOf(source, file.es(statement))));
  return { messageId: messageIdOf(check), word: '', edits: [edit, ...check.edits] };
}

/** With `isIgnoredByCaller`, a Result that a callback returns counts as dropped too. */
export function propagate(file: LintedFile, loss: Loss, isIgnoredByCaller: boolean): Propagation | undefined {
  const { project, source } = file;
  const { semi, step } = styleOf(source);
  if (loss.kind === 'tested') return undefined;
  const whole = outermostValueParent(loss.node);
  if (ts.isVariableDeclaration(whole.parent)) return checkVariable(file, whole.parent);

  const outer = ts.isVoidExpression(whole.parent) ? whole.parent : whole;
  const { parent } = outer;
  const fn = functionToReturnFrom(file, outer);
  const isArrowBody = fn?.body === outer;
  if (!ts.isExpressionStatement(parent)) {
    const isReturned = !!fn && !fn.type && (isArrowBody || ts.isReturnStatement(parent));
    const isIgnored = isReturned && (outer !== whole || (isIgnoredByCaller && !!contextualTypeOf(project, fn)));
    if (!isIgnored || !ts.isCallExpression(loss.node)) return undefined;
  }

  // A callback that returns a promise goes on returning one.
  const isReturnedPromise = outer === whole && !ts.isExpressionStatement(parent) && !!fn && !isAsync(fn);
  const then = isReturnedPromise ? appendThen(file, loss.node, false) : undefined;
  if (then) return then;

  // `ready && save();` becomes an `if` statement.
  const isGuarded = isBinary(whole, ts.SyntaxKind.AmpersandAmpersandToken);
  const slot = slotOf(file, isArrowBody ? outer : parent, isGuarded ? whole.right : whole);
  const draft = slot && draftFor(file, loss, isGuarded ? whole.right : whole, slot.indent + (isGuarded ? step : ''));
  if (!draft) return undefined;
  const [first = '', ...rest] = isGuarded
    ? [`if (${whole.left.getText()}) ${block(file, draft.statements, slot.indent)}`]
    : draft.statements;
  const isEarlyReturn = ts.isReturnStatement(parent) && statementsOf(fn?.body ?? parent)?.at(-1) !== parent;
  const statements = [
    asStatementStart(source, file.es(outer), first),
    ...rest,
    ...(isEarlyReturn ? [`return${semi}`] : []),
  ];
  return { ...draft, edits: [...slot.fill(statements), ...draft.edits] };
}

/** Turns a promised failure into a rejection, for a caller that notices nothing else. */
export function rejectOnFailure(file: LintedFile, { node, kind }: Loss): Propagation | undefined {
  const { project } = file;
  // The `then` of a library's async Result returns a plain promise, which does not fit where that Result is expected.
  const expected = ts.isAwaitExpression(node.parent) ? undefined : contextualTypeOf(project, node);
  const isAsyncResultExpected = !!expected && resultOfType(project, expected)?.carrier.timing === 'async';
  return kind === 'dropped' && !isAsyncResultExpected ? appendThen(file, node, true) : undefined;
}

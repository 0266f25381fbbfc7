// The edits that test a dropped Result, and then return its error, throw it, or leave a branch to handle it in.
import type { Loss } from '../../../analysis/no-unhandled-result/dropped-values';
import * as ts from '../../../compiler';
import { isJavaScript } from '../../../compiler/projects/own-program';
import { isExported, referencesTo } from '../../../compiler/symbols';
import {
  enclosingStatement,
  isAsync,
  isBinary,
  isDiscarded,
  nameOf,
  outermostValueParent,
  statementsOf,
} from '../../../compiler/syntax';
import { contextualTypeOf, typeOf } from '../../../compiler/types';
import { isLazy } from '../../../flow/failures/contained-failures';
import type { LintedFile } from '../../../host/linted-file';
import { awaitedResultOfType, canFail } from '../../../recognition/results';
import { functionAround } from '../../exit';
import { type FailureCheck, failureCheckAt } from '../../failure-check';
import { reserveName } from '../../text/names';
import { block, blockAround, insertAfter, slotOf } from '../../text/statements';
import { asStatementStart, indentOf, replace, styleOf } from '../../text/style';
import { writerFor } from '../../writer';
import { unfinishedMatch } from '../../writer/calls';
import type { Handling } from './messages';
import { settle, type Settled } from './settle';

/** A handling whose statements have not been put in place yet. Its `edits` are those elsewhere in the file. */
interface Draft extends Handling {
  readonly statements: readonly string[];
}

/** Without it, the place decides the exit. */
type ChosenExit = 'inPlace' | 'throw' | undefined;

/** The statement that deals with the Result in a variable. */
interface Statement extends Handling {
  readonly check?: FailureCheck;
  write(variable: string, indent: string): string;
}

function statementFor(
  file: LintedFile,
  at: ts.Node,
  results: Settled['results'],
  exit: ChosenExit,
): Statement | undefined {
  const [result, ...others] = new Set(results);
  const match = exit === 'inPlace' && result && others.length === 0 ? writerFor(file, at, result).match() : undefined;
  if (match) {
    const write = (name: string, indent: string): string =>
      unfinishedMatch(file, match, { argument: name, receiver: name }, indent) + styleOf(file.source).semi;
    return { messageId: 'matchIt', name: match.name, edits: match.edits, write };
  }
  const check = failureCheckAt(file, at, results, { exit });
  // Handling it in place is a suggestion of its own.
  if (!check || (!exit && check.exit === 'inPlace')) return undefined;
  const messageId = ({ inPlace: 'addBranch', yield: 'yieldIt', return: 'returnError', throw: 'throwError' } as const)[
    check.exit
  ];
  return { messageId, check, edits: check.edits, write: (name, indent) => check.write(name, indent) };
}

/** A variable named `result`, or `saveResult` after a call of `saveOrder` if that name is taken. */
function variableFor(file: LintedFile, node: ts.Node, word: string): string {
  return reserveName(file, node, word, ts.isCallExpression(node) ? nameOf(node.expression) : undefined);
}

function loopOver(file: LintedFile, node: ts.Node, list: string, statement: Statement, indent: string): string {
  const name = variableFor(file, node, 'result');
  return `for (const ${name} of ${list}) ${block(file, [statement.write(name, indent + styleOf(file.source).step)], indent)}`;
}

/** `const result = save();` and its check, or the same with only the error destructured. */
function declareAndCheck(
  file: LintedFile,
  node: ts.Node,
  code: string,
  statement: Statement,
  indent: string,
): string[] {
  const { check } = statement;
  const key = check?.keys?.length === 1 ? check.keys[0] : undefined;
  const isIndex = key === '0' || key === '1';
  const name = variableFor(file, node, isIndex ? 'error' : (key ?? 'result'));
  const pattern = isIndex ? `[${key === '1' ? ', ' : ''}${name}]` : `{ ${name === key ? name : `${key}: ${name}`} }`;
  return [
    `const ${key ? pattern : name} = ${code}${styleOf(file.source).semi}`,
    check && key ? check.write(() => name, indent) : statement.write(name, indent),
  ];
}

/** Adds `.then((result) => { ... })` to a promise. A callback that throws the error returns a success as it is. */
export function appendThen(file: LintedFile, node: ts.Node, exit: 'inPlace' | 'throw'): Handling | undefined {
  const { source } = file;
  const { semi, step } = styleOf(source);
  const indent = indentOf(source, file.es(node));
  const value = settle(file, node, false, indent);
  const statement = value?.isPending && statementFor(file, node, value.results, exit);
  if (!statement) return undefined;
  const name = variableFor(file, node, value.isList ? 'results' : 'result');
  const test = value.isList
    ? loopOver(file, node, name, statement, indent + step)
    : statement.write(name, indent + step);
  // The check narrows the Result to a success, and a later test for its failure would not compile with that type.
  const receiver = ts.findAncestor(node.parent, ts.isCallExpression);
  const keepsType =
    exit === 'throw' && statement.check?.test.narrows && !value.isList && !(receiver && isDiscarded(receiver));
  const annotation = keepsType && !isJavaScript(node.getSourceFile().fileName) ? `: typeof ${name}` : '';
  const body = block(file, exit === 'throw' ? [test, `return ${name}${semi}`] : [test], indent);
  const code = asStatementStart(source, file.es(node), `${value.code}.then((${name})${annotation} => ${body})`);
  const messageId = exit === 'throw' ? 'throwInThen' : statement.messageId;
  return { ...statement, messageId, edits: [replace(file.es(node), code), ...statement.edits] };
}

function draftFor(
  file: LintedFile,
  { node, result, kind }: Loss,
  expression: ts.Node,
  indent: string,
  exit: ChosenExit,
): Draft | undefined {
  const fn = functionAround(file, node);
  // Work that is already running is not held up by handling its failure in place.
  const value = settle(file, expression, !!fn && isAsync(fn) && (!exit || kind !== 'dropped'), indent);
  if (!value || value.isPending) return undefined;
  if (!canFail(result)) {
    const statements = [value.code + styleOf(file.source).semi];
    return exit ? undefined : { messageId: 'runIt', name: value.addsAwait ? 'await' : '()', edits: [], statements };
  }
  const statement = statementFor(file, node, value.results, exit);
  if (!statement) return undefined;
  const awaiting = { returnError: 'awaitAndReturn', throwError: 'awaitAndThrow' } as Record<
    string,
    Handling['messageId']
  >;
  return {
    ...statement,
    messageId: (value.addsAwait && awaiting[statement.messageId]) || statement.messageId,
    statements: value.isList
      ? [loopOver(file, node, value.code, statement, indent)]
      : declareAndCheck(file, node, value.code, statement, indent),
  };
}

/** For `const saved = save();`, where nothing mentions `saved` again. */
function checkVariable(file: LintedFile, declaration: ts.VariableDeclaration, exit: ChosenExit): Handling | undefined {
  const { project, source } = file;
  const { name } = declaration;
  const owner = enclosingStatement(declaration);
  if (!ts.isIdentifier(name) || !ts.isVariableStatement(owner) || !statementsOf(owner.parent)) return undefined;
  if (isExported(declaration) || declaration.type || referencesTo(project, name).length > 0) return undefined;
  const result = awaitedResultOfType(project, typeOf(project, name));
  const statement = result && !isLazy({ result }) ? statementFor(file, declaration, [result], exit) : undefined;
  const code = statement?.write(name.text, indentOf(source, file.es(owner)));
  return statement && { ...statement, edits: [insertAfter(file, owner, code ?? ''), ...statement.edits] };
}

/** With `isIgnoredByCaller`, a Result that a callback returns counts as dropped too. */
export function addCheck(
  file: LintedFile,
  loss: Loss,
  isIgnoredByCaller: boolean,
  exit?: 'inPlace',
): Handling | undefined {
  const { project, source } = file;
  const { semi, step } = styleOf(source);
  const whole = outermostValueParent(loss.node);
  if (ts.isVariableDeclaration(whole.parent)) return checkVariable(file, whole.parent, exit);

  const outer = ts.isVoidExpression(whole.parent) ? whole.parent : whole;
  const { parent } = outer;
  const fn = functionAround(file, outer);
  const isArrowBody = fn?.body === outer;
  if (!ts.isExpressionStatement(parent)) {
    const isReturned = !!fn && !fn.type && (isArrowBody || ts.isReturnStatement(parent));
    const isIgnored = isReturned && (outer !== whole || (isIgnoredByCaller && !!contextualTypeOf(project, fn)));
    if (!isIgnored || !ts.isCallExpression(loss.node)) return undefined;
  }

  // `ready && save();` becomes an `if` statement.
  const isGuarded = isBinary(whole, ts.SyntaxKind.AmpersandAmpersandToken);
  const kept = isGuarded ? whole.right : whole;
  const slot = slotOf(file, isArrowBody ? outer : parent, kept);
  const draft = slot && draftFor(file, loss, kept, slot.indent + (isGuarded ? step : ''), exit);
  if (!draft) return undefined;
  const [first = '', ...rest] = isGuarded
    ? [`if (${whole.left.getText()}) ${blockAround(file, kept, draft.statements, slot.indent)}`]
    : draft.statements;
  const isEarlyReturn = ts.isReturnStatement(parent) && statementsOf(fn?.body ?? parent)?.at(-1) !== parent;
  const statements = [
    asStatementStart(source, file.es(outer), first),
    ...rest,
    ...(isEarlyReturn ? [`return${semi}`] : []),
  ];
  return { ...draft, edits: [...slot.fill(statements), ...draft.edits] };
}

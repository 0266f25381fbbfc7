// Writes a call of an operator on a Result, as a method, data-first or in a pipe.
import type { TSESTree } from '@typescript-eslint/utils';
import type * as ts from '../../compiler';
import { symbolType } from '../../compiler/types';
import { argumentsOf, type Operator, type Role, type Track } from '../../dialects/model';
import { structural } from '../../dialects/structural';
import type { LintedFile } from '../../host/linted-file';
import {
  isFunctionFor,
  isPlainMatch,
  isTwoWay,
  type MatchTyping,
  matchTyping,
  methodForRole,
} from '../../recognition/match-signatures';
import { operatorOfSymbol } from '../../recognition/operators';
import type { ResultType } from '../../recognition/results';
import { importEdits } from '../text/imports';
import { block, HANDLE_ERROR_TODO } from '../text/statements';
import { asOperand, asReceiver, type Edit, styleOf } from '../text/style';
import { spell, spellRole } from './spelling';

/** The code for a Result, in the forms that can stand as an argument and before a dot. */
export interface Operand {
  readonly argument: string;
  readonly receiver: string;
}

export const operandOf = ({ source }: LintedFile, node: TSESTree.Node): Operand => ({
  argument: asOperand(source.getText(node), node),
  receiver: asReceiver(source, node),
});

export interface OperatorWriter {
  readonly name: string;
  readonly operator: Operator;
  /** The type of the installed function. */
  readonly type: ts.Type;
  readonly edits: readonly Edit[];
  write(subject: Operand, args: string): string;
}

export function operatorWriterOf(
  file: LintedFile,
  at: ts.Node,
  result: ResultType,
  role: Role,
): OperatorWriter | undefined {
  const { project } = file;
  const method = methodForRole(project, result, role);
  if (method) return { ...method, edits: [], write: ({ receiver }, args) => `${receiver}.${method.name}(${args})` };

  const spelling = spellRole(file, at, result, role);
  const found = spelling && operatorOfSymbol(project, spelling.symbol);
  if (!spelling || !found) return undefined;
  const { name, code, symbol } = spelling;
  if (result.dialect === structural && (found.dataLast || !isFunctionFor(project, symbol, result))) return undefined;
  const described = { name, operator: found.operator, type: symbolType(project, symbol) };
  if (result.carrier.style !== 'pipe') {
    const write: OperatorWriter['write'] = ({ argument }, args) =>
      `${code}(${argument},${/^\s/.test(args) ? '' : ' '}${args})`;
    return { ...described, edits: spelling.edits, write };
  }
  const pipe = spell(file, file.es(at), result, 'pipe');
  const write: OperatorWriter['write'] = ({ argument }, args) => `${pipe?.code}(${argument}, ${code}(${args}))`;
  return pipe && { ...described, edits: importEdits(spelling, pipe), write };
}

export interface Handler {
  readonly code: string;
  readonly comments?: readonly string[];
}

export interface MatchWriter {
  readonly name: string;
  readonly typing: MatchTyping;
  readonly edits: readonly Edit[];
  /** Puts each handler on its own line if given the indentation of the call. */
  write(subject: Operand, handlers: Record<Track, Handler>, indent?: string): string;
}

function matchArguments(
  file: LintedFile,
  operator: Operator,
  handlers: Record<Track, Handler>,
  indent: string | undefined,
): string {
  const { eol, step } = styleOf(file.source);
  const parameters = argumentsOf(operator);
  const [first] = parameters;
  const isKeyed = typeof first === 'object';
  const entries = isKeyed
    ? Object.entries(first).sort(([, slot]) => (slot === 'value' ? -1 : 1))
    : parameters.map((slot) => ['', slot] as const);
  const items = entries.map(([key, slot]) => {
    const { code, comments = [] } = handlers[slot === 'value' ? 'ok' : 'err'];
    return [...comments, isKeyed ? `${key}: ${code}` : code];
  });
  if (indent === undefined) return isKeyed ? `{ ${items.join(', ')} }` : items.join(', ');
  const lines = items.map((item) => `${item.map((line) => `${eol}${indent}${step}${line}`).join('')},`).join('');
  return isKeyed ? `{${lines}${eol}${indent}}` : `${lines}${eol}${indent}`;
}

export function matchWriterOf(file: LintedFile, at: ts.Node, result: ResultType): MatchWriter | undefined {
  const { project } = file;
  const call = result.isWhole ? operatorWriterOf(file, at, result, 'match') : undefined;
  if (!call || !isTwoWay(argumentsOf(call.operator))) return undefined;
  const typing = matchTyping(project, call.type);
  if (!typing || (result.dialect === structural && !isPlainMatch(project, call.type, call.operator))) return undefined;
  const write: MatchWriter['write'] = (subject, handlers, indent) =>
    call.write(subject, matchArguments(file, call.operator, handlers, indent));
  return { name: call.name, typing, edits: call.edits, write };
}

/** A match call whose error handler is left for the user to fill in. It has no parameters, since they would be unused. */
export function unfinishedMatch(file: LintedFile, match: MatchWriter, subject: Operand, indent: string): string {
  const onError = block(file, [HANDLE_ERROR_TODO], indent + styleOf(file.source).step);
  return match.write(subject, { ok: { code: '() => {}' }, err: { code: `() => ${onError}` } }, indent);
}

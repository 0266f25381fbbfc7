// A match call in the shape that the library wants.
import type * as ts from '../compiler';
import { argumentsOf, type Argument, type Track } from '../dialects/model';
import { structural } from '../dialects/structural';
import type { LintedFile } from '../host/linted-file';
import {
  isFunctionFor,
  isPlainMatch,
  isTwoWay,
  matchMethod,
  matchTyping,
  type MatchTyping,
} from '../recognition/match-signatures';
import { operatorOfSymbol } from '../recognition/operators';
import type { ResultType } from '../recognition/results';
import { symbolType } from '../compiler/types';
import { freshName, importEdits, spell } from './names';
import { spellRole, type Proposal } from './operator-code';
import { block } from './statements';
import { asOperand, asReceiver, indentOf, styleOf } from './style';

export interface Handler {
  readonly code: string;
  readonly comments?: readonly string[];
}

export interface MatchCall extends Proposal {
  readonly typing: MatchTyping;
  /** Puts each handler on its own line if given the indentation of the call. */
  write(handlers: Record<Track, Handler>, indent?: string): string;
}

function writeArguments(
  file: LintedFile,
  parameters: readonly Argument[],
  handlers: Record<Track, Handler>,
  indent: string | undefined,
): string {
  const { eol, step } = styleOf(file.source);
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

export function matchCallOn(file: LintedFile, subject: ts.Node, result: ResultType): MatchCall | undefined {
  const { project, source } = file;
  const node = file.es(subject);
  const build = (
    word: string,
    type: ts.Type,
    parameters: readonly Argument[],
    edits: Proposal['edits'],
    around: (args: string) => string,
  ): MatchCall | undefined => {
    const typing = isTwoWay(parameters) ? matchTyping(project, type) : undefined;
    return (
      typing && {
        word,
        edits,
        typing,
        write: (handlers, indent) => around(writeArguments(file, parameters, handlers, indent)),
      }
    );
  };

  const method = matchMethod(project, result);
  if (method)
    return build(
      method.name,
      method.type,
      argumentsOf(method.operator),
      [],
      (args) => `${asReceiver(source, node)}.${method.name}(${args})`,
    );

  const match = spellRole(file, subject, result, 'match');
  const found = match && operatorOfSymbol(project, match.symbol);
  if (!match || !found) return undefined;
  const type = symbolType(project, match.symbol);
  const isUsable = (): boolean =>
    !found.dataLast && isPlainMatch(project, type, found.operator) && isFunctionFor(project, match.symbol, result);
  if (result.dialect === structural && !isUsable()) return undefined;
  const input = asOperand(source.getText(node), node);
  const parameters = argumentsOf(found.operator);
  if (result.carrier.style !== 'pipe') {
    return build(
      found.name,
      type,
      parameters,
      match.edits,
      (args) => `${match.code}(${input},${/^\s/.test(args) ? '' : ' '}${args})`,
    );
  }
  const pipe = spell(file, node, result, 'pipe');
  return (
    pipe &&
    build(
      found.name,
      type,
      parameters,
      importEdits(match, pipe),
      (args) => `${pipe.code}(${input}, ${match.code}(${args}))`,
    )
  );
}

export function parameterNames(file: LintedFile, around: ts.Node): Record<Track, string> {
  return { ok: freshName(file, around, ['value', 'okValue']), err: freshName(file, around, ['error', 'failure']) };
}

/** A handler whose body is these lines, for a call that starts on the line of `at`. */
export function blockHandler(file: LintedFile, at: ts.Node, parameter: string, lines: readonly string[]): Handler {
  const indent = indentOf(file.source, file.es(at)) + styleOf(file.source).step;
  return { code: `(${parameter}) => ${block(file, lines, indent)}` };
}

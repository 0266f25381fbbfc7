// Edits that put a failure, thrown or nested, back on the failure track.
import { AST_NODE_TYPES as T } from '../host/estree';
import * as ts from '../compiler';
import { operatorFor } from '../dialects/model';
import { structural } from '../dialects/structural';
import { canComplete } from '../analysis/control/can-complete';
import type { Nesting } from '../analysis/nesting/nested-results';
import type { LintedFile } from '../host/linted-file';
import type { OperatorCall } from '../recognition/calls';
import { isAssignable, typeOf } from '../compiler/types';
import { eventualResultAt, resultAt } from '../recognition/values';
import { wordFor } from '../recognition/message-words';
import {
  bare,
  isAsync,
  isFunction,
  outcomesOf,
  ownStatements,
  returnedBy,
  type FunctionNode,
} from '../compiler/syntax';
import { importEdits } from './names';
import { renameOperator, spellConstructor, type Proposal } from './operator-code';
import { afterTrailingComments, indentOf, insertAt, replace, styleOf, type Edit } from './style';

/** Whether the chain can take on these errors. */
function accepts({ project }: LintedFile, call: OperatorCall, errors: readonly ts.Type[]): boolean {
  if (!call.carrier.fixedError && call.dialect !== structural) return true;
  const known = call.subject ? (eventualResultAt(project, call.subject)?.errors ?? []) : [];
  return errors.every((error) => known.some((type) => isAssignable(project, error, type)));
}

/** The library's name for a role, among the methods of this receiver if it is home-made. */
function nameFor({ project }: LintedFile, call: OperatorCall, role: 'flat-map' | 'recover'): string | undefined {
  return (
    wordFor((call.receiver && resultAt(project, call.receiver)) ?? call, role) ??
    operatorFor(call.carrier, role)?.names[0]
  );
}

/** Turns `return x` or `throw x` into `return ${prefix}(x)`. */
function wrapExit(file: LintedFile, exit: ts.Node, prefix: string, empty = 'undefined'): Edit[] {
  const node = file.es(exit);
  const keyword = file.source.getFirstToken(node) ?? node;
  const argument = 'argument' in node ? node.argument : undefined;
  if (!argument) return [replace(keyword, `return ${prefix}(${empty})`)];
  const [open, close] = argument.type === T.SequenceExpression ? ['((', '))'] : ['(', ')'];
  return [replace(keyword, 'return'), insertAt(argument.range[0], prefix + open), insertAt(argument.range[1], close)];
}

/** Makes every plain return of a map or map-error callback a Result on the same track. */
function wrapReturns(file: LintedFile, body: ts.Block, prefix: string): Edit[] {
  const { source, project } = file;
  const { eol, semi } = styleOf(source);
  const edits = ownStatements(body)
    .filter(ts.isReturnStatement)
    .flatMap((node) => wrapExit(file, node, prefix));
  const last = body.statements.at(-1);
  if (!last || !canComplete(project, body)) return edits;
  return [
    ...edits,
    insertAt(
      afterTrailingComments(source, file.es(last)),
      `${eol}${indentOf(source, file.es(last))}return ${prefix}(undefined)${semi}`,
    ),
  ];
}

/** `throws` are all the throws that escape `fn`. */
export function returnFailure(
  file: LintedFile,
  call: OperatorCall,
  fn: FunctionNode,
  throws: readonly ts.ThrowStatement[],
): Proposal | undefined {
  const { project } = file;
  const { role, flattens } = call.operator;
  const returned = returnedBy(fn)
    .flatMap(outcomesOf)
    .flatMap((node) => eventualResultAt(project, node) ?? []);
  const keepsOperator =
    role === 'flat-map' || role === 'recover' || role === 'generator' || (flattens && role !== 'tap-error');
  const fail = spellConstructor(file, fn.body, (keepsOperator && role !== 'generator' && returned[0]) || call, 'err');
  const thrown = throws.map(({ expression }) => typeOf(project, expression));
  if (!fail || fail.arity !== 1 || fn.type || !ts.isBlock(fn.body) || !accepts(file, call, thrown)) return undefined;

  const failures = throws.flatMap((node) =>
    wrapExit(file, node, role === 'generator' && !flattens ? `yield* ${fail.code}` : fail.code),
  );
  if (keepsOperator)
    return role === 'tap' && canComplete(project, fn.body)
      ? undefined
      : { word: fail.code, edits: [...fail.edits, ...failures] };

  const isMap = role === 'map';
  if (
    (!isMap && role !== 'map-error') ||
    isAsync(fn) ||
    call.callbacks.length !== 1 ||
    call.operator.names[0] !== operatorFor(call.carrier, role)?.names[0]
  )
    return undefined;
  if (returnedBy(fn).some((node) => typeOf(project, node).getProperty('then'))) return undefined;
  const renamed = renameOperator(file, call, nameFor(file, call, isMap ? 'flat-map' : 'recover'));
  const keep = isMap ? spellConstructor(file, fn.body, call, 'ok') : fail;
  if (!renamed || !keep) return undefined;
  const returns = wrapReturns(file, fn.body, keep.code);
  return {
    word: fail.code,
    edits: [...importEdits(fail, returns.length > 0 ? keep : undefined, renamed), ...failures, ...returns],
  };
}

export function flattenNesting(file: LintedFile, { call, inner, node }: Nesting): Proposal | undefined {
  const { operator, carrier, callbacks } = call;
  const isSame = inner.carrier === carrier || (inner.dialect === structural && inner.file === call.file);
  if (inner.dialect !== call.dialect || !inner.isWhole) return undefined;
  if (operator.role === 'generator') {
    const isWhole = ts.isReturnStatement(node.parent) && isSame;
    return isWhole ? { word: 'yield*', edits: [insertAt(file.es(node).range[0], 'yield* ')] } : undefined;
  }
  const [callback, ...others] = callbacks;
  if (!callback || others.length > 0) return undefined;
  if (operator.role === 'ok') {
    const whole = file.es(call.node);
    const isPlain =
      callback.slot === 'data' &&
      isSame &&
      (ts.isCallExpression(node) || ts.isIdentifier(node)) &&
      file.source.getCommentsInside(whole).length === 0;
    return isPlain ? { word: call.name, edits: [replace(whole, file.source.getText(file.es(node)))] } : undefined;
  }

  const fn = bare(callback.node);
  const isAlwaysResult =
    !isFunction(fn) ||
    (!isAsync(fn) &&
      !(ts.isBlock(fn.body) && canComplete(file.project, fn.body)) &&
      returnedBy(fn).every((one) => resultAt(file.project, one)?.isWhole));
  if (callback.slot !== 'value' || !isAlwaysResult || !accepts(file, call, inner.errors)) return undefined;
  const turnsAsync = carrier.timing === 'eager' && inner.carrier.timing === 'async';
  const name = turnsAsync
    ? carrier.operators.find(({ role, awaits }) => role === 'flat-map' && awaits)?.names[0]
    : nameFor(file, call, 'flat-map');
  return isSame || turnsAsync || carrier.timing === 'async' ? renameOperator(file, call, name) : undefined;
}

// Edits that bring out a Result which a success or a failure has hidden.
import { type Nesting, type NestingSite, neverRuns } from '../../../analysis/no-nested-result/nested-results';
import * as ts from '../../../compiler';
import { callOfCallee, isAsync, isFunction, possibleValuesOf, returnValuesOf } from '../../../compiler/syntax';
import { membersOf } from '../../../compiler/types';
import { operatorFor } from '../../../dialects/model';
import { structural } from '../../../dialects/structural';
import { canComplete } from '../../../flow/control/can-complete';
import type { LintedFile } from '../../../host/linted-file';
import { callbackReturnsOfOperator, operatorTakes } from '../../../recognition/callback-returns';
import { nextLinkOf } from '../../../recognition/chains';
import { resultOfType } from '../../../recognition/results';
import { eventualResultAt, resultAt } from '../../../recognition/values';
import type { Proposal } from '../../suggestions';
import { insertAt, replace } from '../../text/style';
import { writerFor } from '../../writer';
import { areAmong } from '../../writer/callback-results';
import { operandOf } from '../../writer/calls';
import { flattenCallback, isSameKind } from '../../writer/flat-maps';
import { renameOperator } from '../../writer/swaps';

export function yieldReturned(file: LintedFile, node: ts.Node): Proposal | undefined {
  return ts.isReturnStatement(node.parent)
    ? { name: 'yield*', edits: [insertAt(file.rangeOf(node)[0], 'yield* ')] }
    : undefined;
}

/** Whether the argument gives a Result like the inner one on every path, which the outer one can take on. */
function isAlwaysInner({ project }: LintedFile, { call, callback: { node }, inner }: Nesting): boolean {
  if (inner.dialect === structural || call.carrier.fixedError) return false;
  if (!isFunction(node)) return true;
  if (node.type || (ts.isBlock(node.body) && canComplete(project, node.body))) return false;
  const results = returnValuesOf(node)
    .flatMap(possibleValuesOf)
    .map((one) => eventualResultAt(project, one));
  return results.every((result) => result?.isWhole && result.carrier === inner.carrier);
}

/** Adds the step that flattens what a wrapper gives. */
function flattenAfter(file: LintedFile, nesting: Nesting): Proposal | undefined {
  const { project } = file;
  const { call, inner } = nesting;
  const made = call.operator.deferred ? callOfCallee(call.node) : call.node;
  const outer = made && resultAt(project, made);
  const flatMap = outer && isAlwaysInner(file, nesting) ? writerFor(file, made, outer).call('flat-map') : undefined;
  if (!made || !outer || !flatMap) return undefined;
  const held = outer.values.map((value) => resultOfType(project, value)?.carrier);
  const types = membersOf(project, flatMap.type);
  if (!held.every((carrier) => carrier && (carrier === outer.carrier || operatorTakes(project, types, carrier))))
    return undefined;
  const isFixed = callbackReturnsOfOperator(project, types)[0]?.errors === 'fixed';
  if (isFixed && !areAmong(project, inner.errors, outer.errors)) return undefined;
  const code = flatMap.write(operandOf(file, file.es(made)), '(inner) => inner');
  return { name: flatMap.name, edits: [...flatMap.edits, replace(file.es(made), code)] };
}

/** Whether a wrapper for promises is given a lazy Result, on which it calls `then` and so throws. */
export function isNoPromise({ project }: LintedFile, nesting: Nesting): boolean {
  const { call, callback, inner, node, isCallback } = nesting;
  const isDirect = !isCallback && isFunction(callback.node) && !isAsync(callback.node) && !!resultAt(project, node);
  return isDirect && !!call.operator.awaits && inner.carrier === call.carrier && neverRuns(nesting);
}

/** `ok(save())` and `Effect.promise(() => save())` become `save()`. */
function removeOuter(file: LintedFile, { call, callback, inner, node }: Nesting): Proposal | undefined {
  const whole = file.es(call.node);
  const given = isFunction(callback.node) && callback.node.parameters.length === 0 ? callback.node.body : callback.node;
  const isPlain = given === node && call.callbacks.length === 1 && (ts.isCallExpression(node) || ts.isIdentifier(node));
  return isPlain && isSameKind(call, inner) && file.source.getCommentsInside(whole).length === 0
    ? { edits: [replace(whole, node.getText())] }
    : undefined;
}

/**
 * Swaps a map-error for the operator that uses the Result from its callback. A Result that succeeds with nothing, or
 * that success steps follow, is a side effect such as `markFailed()`: to recover with it would turn the failure into a success.
 */
function useOnError(file: LintedFile, nesting: Nesting): Proposal | undefined {
  const { project } = file;
  const { call, inner, callback } = nesting;
  const { carrier, operator } = call;
  const canJoin =
    carrier === inner.carrier || (!!call.receiver && carrier.timing === 'async' && inner.carrier.timing === 'eager');
  if (operator.role !== 'map-error' || !canJoin || (isFunction(callback.node) && isAsync(callback.node)))
    return undefined;
  const isAction = inner.values.every(({ flags }) => flags & ts.TypeFlags.VoidLike);
  const isFollowed = nextLinkOf(project, call.node)?.steps.some((step) => step.call?.callbacks[0]?.slot === 'value');
  const isSideEffect = inner.values.length > 0 && (isAction || isFollowed);
  if (isSideEffect && inner.carrier.timing !== 'lazy') return undefined;
  const renamed = renameOperator(file, call, operatorFor(carrier, isSideEffect ? 'tap-error' : 'recover')?.names[0]);
  return renamed && operatorTakes(project, renamed.types, inner.carrier) && isAlwaysInner(file, nesting)
    ? renamed
    : undefined;
}

export function unnest(file: LintedFile, nesting: Nesting, site: NestingSite): Proposal | undefined {
  const { call, callback, inner, node } = nesting;
  if (inner.dialect !== call.dialect || !inner.isWhole) return undefined;
  switch (site) {
    case 'wrapper':
      return (isNoPromise(file, nesting) ? removeOuter : flattenAfter)(file, nesting);
    case 'ok':
      return removeOuter(file, nesting);
    case 'mapError':
      return useOnError(file, nesting);
    case 'generator':
      return isSameKind(call, inner) ? yieldReturned(file, node) : undefined;
    case 'map':
      return callback.slot === 'value' || call.operator.flatTwin
        ? flattenCallback(file, call, inner, callback.node)
        : undefined;
    default:
      return undefined;
  }
}

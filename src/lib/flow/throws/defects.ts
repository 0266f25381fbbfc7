// In Effect a throw or a rejection becomes a defect, which handlers for typed errors do not see.
// This finds the first handler of either kind that follows a step.
import * as ts from '../../compiler';
import { symbolOf } from '../../compiler/symbols';
import {
  callOfArgument,
  enclosingFunction,
  outermostValueParent,
  outermostWrapper,
  returningFunctionOf,
  skipWrappers,
} from '../../compiler/syntax';
import { type Dialect, operatorFor, type Role } from '../../dialects/model';
import { type OperatorCall, operatorCallAt, useAsCallback } from '../../recognition/calls';
import { nextLinkOf, type Step, stepsOfCall } from '../../recognition/chains';
import { dialectDeclaring } from '../../recognition/libraries';
import { plainName } from '../../recognition/operators';
import type { Project } from '../../recognition/project';
import type { Library } from '../../recognition/results';
import { isCaughtLocally } from './escaping-throws';

export type FollowingHandler =
  /** It sees defects too, as `catchCause` does. */
  | { readonly kind: 'defects' }
  /** An operator that sees only typed errors. It is direct if no other step that can fail feeds it. */
  | { readonly kind: 'typed-errors'; readonly call: OperatorCall; readonly isDirect: boolean }
  /** A `catch` around the `yield*`, which sees neither. */
  | { readonly kind: 'catch-clause' };

export const hasDefects = ({ carrier }: Library): boolean => !!operatorFor(carrier, 'die');

/** Whether it is `Effect.promise`, which turns a rejection into a defect. */
export const diesOnRejection = (call: OperatorCall): boolean =>
  call.operator.role === 'ok' && !!call.operator.awaits && hasDefects(call);

function seesDefects(project: Project, dialect: Dialect, { node, call }: Step): boolean {
  if (call?.operator.givesCause && call.operator.role !== 'tap-error') return true;
  const symbol = symbolOf(project, ts.isCallExpression(node) ? node.expression : node);
  if (!symbol || !dialect.uncaught?.metBy?.includes(plainName(symbol))) return false;
  return dialectDeclaring(project, symbol.valueDeclaration) === dialect;
}

const HANDLER_ROLES = new Set<Role>(['recover', 'map-error', 'tap-error', 'match', 'fallback', 'convert']);

const handlesEveryTypedError = ({ operator, isPartial, callbacks }: OperatorCall): boolean =>
  !isPartial &&
  !operator.givesCause &&
  (HANDLER_ROLES.has(operator.role) || callbacks.some(({ slot }) => slot === 'error'));

/** The steps that directly follow a value, and the expression that they end in. */
function stepsAfter(project: Project, node: ts.Node): { steps: readonly Step[]; end: ts.Node } | undefined {
  const link = nextLinkOf(project, node);
  const around = callOfArgument(node);
  // An operator that the dialect does not list, called data-first.
  const isFirstArgument = around && skipWrappers(around.arguments[0] ?? around) === node;
  return link ?? (isFirstArgument ? { steps: [{ node: around, call: undefined }], end: around } : undefined);
}

/** The steps that follow the body of a generator runner, as in `Effect.fn(function* () {}, step, step)`. */
function trailingSteps(project: Project, node: ts.Node): readonly Step[] {
  return operatorCallAt(project, node)?.operator.role === 'generator' ? stepsOfCall(project, node) : [];
}

/** The operator call whose callback yields or returns this value, and so takes on its defects. */
function enclosingStep(project: Project, node: ts.Node): ts.Node | undefined {
  const outer = outermostValueParent(node);
  const fn = ts.isYieldExpression(outer.parent) ? enclosingFunction(outer) : returningFunctionOf(node);
  const call = fn && useAsCallback(project, fn)?.call;
  return call && ['generator', 'flat-map', 'recover', 'tap'].includes(call.operator.role) ? call.node : undefined;
}

export function firstHandlerAfter(project: Project, dialect: Dialect, start: ts.Node): FollowingHandler | undefined {
  let isDirect = true;
  for (let node: ts.Node | undefined = start; node;) {
    const next = stepsAfter(project, node);
    for (const step of [...trailingSteps(project, node), ...(next?.steps ?? [])]) {
      if (seesDefects(project, dialect, step)) return { kind: 'defects' };
      if (step.call && handlesEveryTypedError(step.call)) return { kind: 'typed-errors', call: step.call, isDirect };
      isDirect &&= step.call?.operator.role === 'map';
    }
    const { parent } = outermostWrapper(node);
    // A run rejects with a defect, so a `catch` around its `await` does see one.
    if (ts.isAwaitExpression(parent) && isCaughtLocally(node)) return { kind: 'defects' };
    if (ts.isYieldExpression(parent) && isCaughtLocally(node)) return { kind: 'catch-clause' };
    isDirect &&= !!next;
    node = next?.end ?? enclosingStep(project, node);
  }
  return undefined;
}

// Throws that get past an operator: out of its callbacks, or before its promise exists.
import * as ts from '../../compiler';
import type { Operator } from '../../dialects/model';
import { mayCall, operatorCallAt, type OperatorCall } from '../../recognition/calls';
import type { Project } from '../../recognition/project';
import { functionOf } from '../../compiler/symbols';
import { isAsync, isFunction, isInside, unbound, type FunctionNode } from '../../compiler/syntax';
import { escapesFrom, hasThrow, isCaughtLocally, throwWhileEvaluating, type Escape } from './escaping-throws';

export interface CallbackEscape {
  readonly call: OperatorCall;
  readonly escape: Escape;
  /** For a `throw` statement: its callback, and all of those that escape it. */
  readonly inline?: { readonly fn: FunctionNode; readonly throws: readonly ts.ThrowStatement[] };
}

const CHAIN_ROLES = new Set(['map', 'map-error', 'flat-map', 'recover', 'tap', 'tap-error', 'generator']);
const letsThrowsOut = ({ role, catches }: Operator): boolean => CHAIN_ROLES.has(role) && catches !== true;

/** Whether the argument could be, or hold, a function with a `throw`. It takes no types for an inline function. */
function mayThrow(project: Project, argument: ts.Node): boolean {
  const node = unbound(argument);
  return isFunction(node) ? hasThrow(project, node) : !ts.isLiteralExpression(node) && !ts.isCallExpression(node);
}

export function escapesAt(project: Project, node: ts.CallExpression, followCalls: boolean): CallbackEscape[] {
  if (!followCalls && !node.arguments.some((argument) => mayThrow(project, argument))) return [];
  const call = mayCall(project, node, letsThrowsOut) ? operatorCallAt(project, node) : undefined;
  if (!call || !letsThrowsOut(call.operator)) return [];
  const { role, catches, awaits } = call.operator;

  return call.callbacks.flatMap(({ node: callback, slot }): CallbackEscape[] => {
    const fn = functionOf(project, callback);
    if (role === 'generator' ? !fn?.asteriskToken : slot !== 'value' && slot !== 'error') return [];
    const isGenerator = !!fn?.asteriskToken;
    const exposure = {
      throws: catches !== 'sync',
      rejections: isGenerator || (catches !== 'async' && (!!awaits || (!!fn && isAsync(fn)))),
    };
    // Handlers that are kept elsewhere are reported where they are passed, like a function passed by name.
    const argument = isInside(callback, node) ? undefined : call.args.at(-1);
    const escapes = escapesFrom(project, callback, exposure, followCalls);
    if (argument)
      return escapes.slice(0, 1).map((escape) => ({
        call,
        escape: { ...escape, node: argument, chain: [argument.getText(), ...escape.chain] },
      }));
    const throws = escapes.map((escape) => escape.node).filter(ts.isThrowStatement);
    return escapes.map((escape) => ({
      call,
      escape,
      inline: fn && ts.isThrowStatement(escape.node) ? { fn, throws } : undefined,
    }));
  });
}

const takesPromise = ({ role, args }: Operator): boolean => role === 'try' && !!args?.includes('promise');

/** A throw that comes while the promise for a catching wrapper is still being made. */
export function earlyThrowAt(
  project: Project,
  node: ts.CallExpression,
): (CallbackEscape & { promise: ts.Node }) | undefined {
  const call = mayCall(project, node, takesPromise) ? operatorCallAt(project, node) : undefined;
  const promise = call?.callbacks.find(({ slot }) => slot === 'promise')?.node;
  const escape = promise && !isCaughtLocally(node) && throwWhileEvaluating(project, promise);
  return call && escape ? { call, escape, promise } : undefined;
}

// Throws that escape the callbacks which a library runs without catching.
import * as ts from '../../compiler';
import type { Invocation } from '../../compiler/overloads';
import { functionOf } from '../../compiler/symbols';
import { type FunctionNode, isAsync, isFunction, isInside, keyOf, skipBind, skipWrappers } from '../../compiler/syntax';
import { isLiteral, propertyType } from '../../compiler/types';
import type { Operator, Role, Slot } from '../../dialects/model';
import { diesOnRejection, firstHandlerAfter, hasDefects } from '../../flow/throws/defects';
import { type Escape, escapesFrom, type Exposure, hasThrow } from '../../flow/throws/escaping-throws';
import { isReportedByOwner } from '../../overlaps';
import { type Callback, mayCall, type OperatorCall, operatorCallAt, propertyValues } from '../../recognition/calls';
import type { Project } from '../../recognition/project';
import type { Library } from '../../recognition/results';
import { isRunBy, mayBeRun, uncaughtDialectOf, unlistedCallAt } from '../../recognition/unlisted-calls';
import { yieldableErrorOf } from '../../recognition/yieldable-errors';

export interface ThrowOptions {
  readonly followCalls: boolean;
  readonly allowDefects: boolean;
}

export interface CallbackEscape {
  readonly node: Invocation;
  readonly library: Library;
  /** The name of the function that runs the callback. */
  readonly callee: ts.Node;
  /** That function as an operator, if its dialect lists it. */
  readonly call: OperatorCall | undefined;
  readonly callback: ts.Node;
  readonly slot: Slot;
  readonly escape: Escape;
  /** Set when the callback is written inside the call, and the `throw` is one of its own statements. */
  readonly inline?: { readonly fn: FunctionNode; readonly statement: ts.ThrowStatement };
}

type Site = Omit<CallbackEscape, 'escape' | 'inline'>;

/** The callbacks of these roles end the chain, so they are allowed to throw. */
const TERMINAL_ROLES = new Set<Role>(['match', 'unwrap', 'unwrap-error', 'convert', 'is-ok', 'is-err', 'run', 'die']);
const mustNotThrow = ({ role }: Operator): boolean => !TERMINAL_ROLES.has(role);

/** Whether the argument could be, or hold, a function with a `throw`. It needs no types. */
function mayContainThrow(project: Project, argument: ts.Node): boolean {
  const node = skipBind(argument);
  return isFunction(node) ? hasThrow(project, node) : !ts.isLiteralExpression(node) && !ts.isCallExpression(node);
}

function disablesCatching({ operator: { catchesUnless }, args }: OperatorCall): boolean {
  const isSet = (property: ts.Node): boolean =>
    ts.isPropertyAssignment(property) &&
    keyOf(property) === catchesUnless &&
    skipWrappers(property.initializer).kind === ts.SyntaxKind.TrueKeyword;
  return (
    !!catchesUnless &&
    args.map(skipWrappers).some((node) => ts.isObjectLiteralExpression(node) && node.properties.some(isSet))
  );
}

/** Whether the operator leaves a callback's throws and rejections uncaught. It is `undefined` if the callback may throw. */
function uncaughtByOperator(call: OperatorCall, slot: Slot, fn: FunctionNode | undefined): Exposure | undefined {
  const { role, catches, awaits } = call.operator;
  // In libraries without defects, a throw from an error mapper or a fallback reaches the caller, as the author intends.
  const makesDefect = hasDefects(call);
  // A wrapper that takes a promise may take a function that makes one too.
  if (slot === 'data' || (slot === 'promise' && !fn)) return undefined;
  if (slot === 'body' && disablesCatching(call)) return { throws: true, rejections: true };
  if (role === 'fallback' || (slot === 'mapper' && role !== 'filter'))
    return makesDefect ? { throws: true, rejections: false } : undefined;
  if (role === 'try' || catches === true || (role === 'generator' && !fn?.asteriskToken && !makesDefect))
    return undefined;
  return {
    throws: catches !== 'sync',
    rejections: !!fn?.asteriskToken || (catches !== 'async' && (!!awaits || (!!fn && isAsync(fn)))),
  };
}

const STEP_ROLES = new Set<Role>(['map', 'map-error', 'flat-map', 'recover', 'tap', 'tap-error']);

function isTypedError(project: Project, type: ts.Type | undefined): boolean {
  const tag = type && propertyType(project, type, '_tag');
  return !!type && (!!yieldableErrorOf(project, type) || (!!tag && isLiteral(tag)));
}

/** Removes the throws that are handled as defects, or that the author probably meant as defects. */
function withoutIntendedDefects(project: Project, site: Site, escapes: Escape[], options: ThrowOptions): Escape[] {
  const { node, library, call, slot } = site;
  if (escapes.length === 0 || !library.dialect.uncaught?.metBy) return escapes;
  const handler = firstHandlerAfter(project, library.dialect, node);
  if (handler?.kind === 'defects') return [];
  const isCatchAroundDefect = handler?.kind === 'catch-clause' && !!call && diesOnRejection(call);
  if (isCatchAroundDefect && isReportedByOwner('catchAroundDefect')) return [];
  const isStep = slot === 'mapper' || (!!call && STEP_ROLES.has(call.operator.role));
  if (!options.allowDefects || !hasDefects(library) || isStep || handler) return escapes;
  return escapes.filter(({ type }) => isTypedError(project, type));
}

function escapesOf(project: Project, site: Site, exposure: Exposure, options: ThrowOptions): CallbackEscape[] {
  const { node, callback, call } = site;
  const escapes = withoutIntendedDefects(
    project,
    site,
    escapesFrom(project, callback, exposure, options.followCalls),
    options,
  );
  // An object of handlers that is declared elsewhere is reported where it is passed.
  const argument = isInside(callback, node) ? undefined : call?.args.at(-1);
  if (argument)
    return escapes.slice(0, 1).map((escape) => ({
      ...site,
      escape: { ...escape, node: argument, chain: [argument.getText(), ...escape.chain] },
    }));
  return escapes.map((escape) => ({
    ...site,
    escape,
    inline:
      isFunction(callback) && ts.isThrowStatement(escape.node) ? { fn: callback, statement: escape.node } : undefined,
  }));
}

function fromOperator(
  project: Project,
  node: ts.CallExpression,
  call: OperatorCall,
  options: ThrowOptions,
): CallbackEscape[] {
  // The callbacks in the first call of a curried operator were checked with that call.
  const isOwn = ({ node: callback }: Callback): boolean => !isInside(callback, node.expression);
  // Any argument of `Result.all` and its like may be a function that returns a Result.
  const callbacks =
    call.operator.role === 'combine'
      ? call.args.map((arg): Callback => ({ node: skipWrappers(arg), slot: 'body' }))
      : call.callbacks;
  return callbacks.filter(isOwn).flatMap(({ node: callback, slot }) => {
    const exposure = uncaughtByOperator(call, slot, functionOf(project, callback));
    const site = { node, library: call, callee: call.callee, call, callback, slot };
    return exposure ? escapesOf(project, site, exposure, options) : [];
  });
}

function fromUnlisted(project: Project, node: Invocation, options: ThrowOptions): CallbackEscape[] {
  const exposure = { throws: true, rejections: false };
  const callbacks = (node.arguments ?? [])
    .map(skipWrappers)
    .flatMap((argument) => (ts.isObjectLiteralExpression(argument) ? propertyValues(argument) : argument))
    .filter((callback) => isFunction(callback) || mayBeRun(project, callback))
    .filter((callback) => escapesFrom(project, callback, exposure, options.followCalls).length > 0);
  const library = callbacks.length > 0 ? unlistedCallAt(project, node) : undefined;
  if (!library) return [];
  return callbacks
    .filter((callback) => isRunBy(project, library, callback))
    .flatMap((callback) => {
      const site = { node, library, callee: library.callee, call: undefined, callback, slot: 'body' } as const;
      return escapesOf(project, site, exposure, options);
    });
}

export function escapesAt(project: Project, node: Invocation, options: ThrowOptions): CallbackEscape[] {
  if (!options.followCalls && !node.arguments?.some((argument) => mayContainThrow(project, argument))) return [];
  const isCall = ts.isCallExpression(node);
  const call = isCall && mayCall(project, node, mustNotThrow) && operatorCallAt(project, node);
  if (call) return mustNotThrow(call.operator) ? fromOperator(project, node, call, options) : [];
  return uncaughtDialectOf(project, node) ? fromUnlisted(project, node, options) : [];
}

// Whether later code treats something that was put inside a Result, such as another Result or a promise, as what it is.
import * as ts from '../compiler';
import { isBindingName, isPattern } from '../compiler/patterns';
import { callOfArgument, isFunction, outermostWrapper, returningFunctionOf } from '../compiler/syntax';
import {
  callSignaturesOf,
  contextualTypeOf,
  derivesFrom,
  isCastToUntyped,
  isErrorObject,
  isNullish,
  isPromise,
  isUnresolved,
  isUntyped,
  membersOf,
  parameterType,
  promisedType,
  typeOf,
} from '../compiler/types';
import { useAsCallback } from '../recognition/calls';
import { nextLinkOf } from '../recognition/chains';
import { partOf } from '../recognition/fields';
import type { Project } from '../recognition/project';
import { awaitedResultOfType } from '../recognition/results';
import { eventualResult, eventualResultAt, resultAt } from '../recognition/values';
import { isReportedAsDropped } from './failures/lost-failures';
import { isTrack } from './roles';
import type { Verdict } from './syntax/search';
import { outputOf, someUse, type Use } from './uses';
import { resultsFrom, type WrappedValue } from './wrapped-values';

export type NestedKind = 'result' | 'promise' | 'error';

interface Question {
  readonly project: Project;
  readonly kind: NestedKind;
  /** The result where the value escapes and no type says what is expected of it there. */
  readonly ifUnknown: boolean;
}

function isInner({ project, kind }: Question, type: ts.Type): boolean {
  if (kind === 'result')
    return derivesFrom(project, type, (one) => !!(awaitedResultOfType(project, one) ?? eventualResult(project, one)));
  return membersOf(project, type).some(kind === 'promise' ? isPromise : isErrorObject);
}

/** Whether a type expects the inner value at the place of this use. */
function expectsInner(question: Question, type: ts.Type | undefined, { path }: Use): boolean {
  const track = path.find(isTrack);
  if (!type) return false;
  const results = resultsFrom(question.project, type);
  if (!track) return isInner(question, type) || (path.length > 0 && results.length > 0);
  const expected = results.flatMap(({ values, errors }) => (track === 'ok' ? values : errors));
  return expected.some((one) => (isUntyped(one) ? question.ifUnknown : isInner(question, one)));
}

/** The type that is written for the value here: in a cast, on the variable that receives it, or as a return type. */
function writtenTypeAt(project: Project, { kind, node }: Use): ts.Type | undefined {
  const outer = outermostWrapper(node);
  if (ts.isAsExpression(outer) && !isUntyped(typeOf(project, outer))) return typeOf(project, outer);
  const variable = isBindingName(node) && ts.isVariableDeclaration(node.parent) ? node.parent : undefined;
  const written = (kind === 'returned' ? returningFunctionOf(node) : variable)?.type;
  return written && typeOf(project, written);
}

/** Nobody can tell what a function expects when its import does not resolve. */
function goesToUnresolved(project: Project, node: ts.Node): boolean {
  const isPart = (one: ts.Node): boolean => ts.isObjectLiteralElement(one) || ts.isObjectLiteralExpression(one);
  const call = callOfArgument(ts.findAncestor(node, ({ parent }) => !isPart(parent)) ?? node);
  return !!call && isUnresolved(typeOf(project, call.expression));
}

/** The first parameter of a function that is passed by name, or of a step that is no known operator. */
function takesInner(question: Question, use: Use, fn: ts.Node): boolean {
  const { project } = question;
  return callSignaturesOf(project, typeOf(project, fn)).some((signature) => {
    const written = signature.declaration?.parameters[0]?.type;
    const type = use.step?.call ? parameterType(project, signature, 0) : written && typeOf(project, written);
    return expectsInner(question, type, use) || (!!use.step?.call && (question.ifUnknown || !!type?.isTypeParameter()));
  });
}

function judgeEscape(question: Question, use: Use): Verdict {
  const { project } = question;
  const { node, path, step } = use;
  if (step) return !isTrack(path[0]) && takesInner(question, use, node);
  // A function that infers its return type returns the inner value for what it is.
  if (!path.some(isTrack) && path[0] === 'function') return true;
  // What a generic function expects is inferred from what it is given. If it passes that on, so does the search.
  const call = callOfArgument(node);
  if (call && path.some(isTrack) && expectsInner(question, typeOf(project, call), use))
    return [{ node: call, path: path.filter(isTrack) }];
  const expected = isBindingName(node) ? undefined : contextualTypeOf(project, node);
  const values = expected && path[0] === 'ok' ? resultsFrom(project, expected).flatMap((one) => one.values) : [];
  if (values.length > 0 && values.every(isNullish)) return false;
  return question.ifUnknown || expectsInner(question, expected, use) || goesToUnresolved(project, node);
}

/** A use of the inner value itself. To map it, or to read only its value, is not to look at its failure. */
function judgeInner(question: Question, use: Use): Verdict | undefined {
  const { project } = question;
  const { kind, node, key = '' } = use;
  if (kind === 'discarded') {
    const value = isBindingName(node) && ts.isVariableDeclaration(node.parent) ? node.parent.initializer : undefined;
    return value ? isReportedAsDropped(project, value) : question.kind === 'promise' && ts.isAwaitExpression(node);
  }
  if (kind === 'waived' || isPattern(node) || use.builtIn) return true;
  if (kind === 'container') return false;
  // A step on the way may have changed the value into something that is not followed.
  if (ts.isParameter(node.parent) && isBindingName(node) && !isInner(question, typeOf(project, node))) return true;
  if (kind === 'moved' && !use.next.some(({ path }) => path.some(isTrack))) return undefined;
  if (question.kind !== 'result' || question.ifUnknown) return true;
  if (kind === 'moved') return undefined;

  const inner =
    kind === 'member' && !ts.isBindingElement(node) ? (node as ts.PropertyAccessExpression).expression : node;
  const link = nextLinkOf(project, inner);
  if (link) return link.steps.some(({ call }) => call?.operator.role !== 'map') || [{ node: link.end, path: [] }];
  const result = kind === 'member' ? resultAt(project, inner) : undefined;
  if (kind === 'member') return !!result && (partOf(result, key) ?? 'value') !== 'value';
  const returner = kind === 'returned' ? returningFunctionOf(node) : undefined;
  const { role, flattens } = (returner && useAsCallback(project, returner)?.call.operator) ?? {};
  if (role === 'flat-map' || role === 'recover' || flattens || ts.isYieldExpression(outermostWrapper(node).parent))
    return true;
  return returner ? undefined : judgeEscape(question, use);
}

function judgeUse(question: Question, use: Use): Verdict | undefined {
  const { project } = question;
  const { kind, node, path, step } = use;
  // A cast to `any` overrules the types, unless there is a written one for the value to go to.
  if (isCastToUntyped(project, node) && !contextualTypeOf(project, outermostWrapper(node))) return true;
  const written = use.afterSteps === undefined && !isFunction(node) ? writtenTypeAt(project, use) : undefined;
  if (written && (path.length > 0 || kind === 'returned')) return expectsInner(question, written, use);
  if (path.length === 0 && !(step && kind === 'escaped')) return judgeInner(question, use);
  if (ts.isCallExpression(node) && node.typeArguments?.some((one) => isInner(question, typeOf(project, one))))
    return true;
  if (kind === 'escaped') return judgeEscape(question, use);
  if (kind === 'waived') return isBindingName(node);
  const role = step?.call?.operator.role;
  if (role === 'flatten' && path[0] === 'ok') return true;
  // A promise that leaves the Result is awaited with whatever promise it is returned in.
  if (question.kind === 'promise' && (role === 'convert' || step?.call?.operator.gives === 'value')) return true;
  if (!step || (step.call && role !== 'convert')) return undefined;
  if (!step.call && takesInner(question, use, step.node)) return true;
  const type = typeOf(project, node);
  if (use.next[0]?.afterSteps !== undefined || expectsInner(question, type, use)) return undefined;
  // An unknown last step took it out of the Result: to run it or to return it, or else only to discard it.
  const values = eventualResultAt(project, node)?.values ?? [promisedType(project, type) ?? type];
  return values.some(({ flags }) => !(flags & ts.TypeFlags.VoidLike));
}

/** Whether later code treats the wrapped value as what it is, or a written type asks for it. */
export function isInnerValueUsed(
  project: Project,
  { call, track }: WrappedValue,
  kind: NestedKind,
  ifUnknown: boolean,
): boolean {
  const question = { project, kind, ifUnknown };
  if (ts.isCallExpression(call.node) && call.node.typeArguments?.some((one) => isInner(question, typeOf(project, one))))
    return true;
  return someUse(project, outputOf(project, call, [track]), (use) => judgeUse(question, use));
}

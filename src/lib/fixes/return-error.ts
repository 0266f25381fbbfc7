// Leaving the enclosing function with an error: as its failure where its return type allows that, or else by a throw.
import * as ts from '../compiler';
import { enclosingFunction, isAsync, type FunctionNode } from '../compiler/syntax';
import {
  contextualTypeOf,
  elementTypesOf,
  isAssignable,
  isNullish,
  isPromise,
  isString,
  isTuple,
  membersOf,
  promisedType,
  propertyType,
  returnTypeOf,
  returnTypesOf,
  symbolType,
  typeOf,
  unionParts,
} from '../compiler/types';
import { operatorFor } from '../dialects/model';
import { structural, vocabulary } from '../dialects/structural';
import { findVariable } from '../host/estree';
import type { LintedFile } from '../host/linted-file';
import { useAsCallback } from '../recognition/calls';
import type { Project } from '../recognition/project';
import { awaitedResultOfType, resultOfType, type ResultType } from '../recognition/results';
import { isFlagName, isOptional } from '../recognition/shapes/properties';
import { canBeMade, type FailureReturn } from './failure-code';
import { failureInCallback, wrapExit } from './failure-in-callback';
import type { FailureTest } from './failure-test';
import { literalCode } from './names';
import { spellConstructor, type Proposal } from './operator-code';
import type { Edit } from './style';

/** The Result that a function has to return. */
interface ReturnedResult {
  readonly result: ResultType;
  /** Whether the type is inferred from the `return` statements, so that another one could change it. */
  readonly isInferred: boolean;
  /** Whether the function returns a promise of the Result without being `async`. */
  readonly needsPromise: boolean;
}

/** The function that a `return` at this node would leave. */
export function functionToReturnFrom(file: LintedFile, at: ts.Node): FunctionNode | undefined {
  // A static block has none, nor has a Svelte `$:` statement, which its parser shows TypeScript inside a function.
  const isInFunction = file.source.getScope(file.es(at)).variableScope.block.type.includes('Function');
  return isInFunction ? enclosingFunction(at) : undefined;
}

function resultReturnedAt(file: LintedFile, at: ts.Node): ReturnedResult | undefined {
  const { project } = file;
  const fn = functionToReturnFrom(file, at);
  if (!fn || fn.asteriskToken || ts.isConstructorDeclaration(fn)) return undefined;
  const context = fn.type ? undefined : contextualTypeOf(project, fn);
  const [expected] = context ? returnTypesOf(project, context) : [];
  const type = expected && !expected.isTypeParameter() ? expected : returnTypeOf(project, fn);
  if (!type) return undefined;
  const isInferred = !fn.type && type !== expected;
  const direct = isAsync(fn) ? undefined : resultOfType(project, type);
  if (direct) return { result: direct, isInferred, needsPromise: false };
  const promise = membersOf(project, type).find((one) => (isAsync(fn) || isPromise(one)) && promisedType(project, one));
  const awaited = promise && promisedType(project, promise);
  const result = awaited && awaitedResultOfType(project, awaited);
  return result && { result, isInferred, needsPromise: !isAsync(fn) };
}

const areAssignable = (project: Project, types: readonly ts.Type[], target: ts.Type): boolean =>
  types.length > 0 && types.every((type) => isAssignable(project, type, target));

/** `err(error)`, with the library's constructor or the project's own. */
function byConstructor(
  file: LintedFile,
  at: ts.Node,
  result: ResultType,
  errors: readonly ts.Type[],
): FailureReturn | undefined {
  const { project } = file;
  const fits = result.errors.some((target) => areAssignable(project, errors, target));
  const fail = fits && operatorFor(result.carrier, 'err') ? spellConstructor(file, at, result, 'err') : undefined;
  if (fail?.arity !== 1 || !errors.every((error) => canBeMade(project, fail, error))) return undefined;
  return { word: fail.code, edits: fail.edits, write: (error: string) => `${fail.code}(${error})` };
}

/** `{ success: false, error }` or `[error, null]`, if the error is all that this failure member needs. */
function byLiteral(
  file: LintedFile,
  at: ts.Node,
  { result, isInferred }: ReturnedResult,
  member: ts.Type,
  errors: readonly ts.Type[],
): FailureReturn | undefined {
  const { project } = file;
  const key = result.carrier.fields?.err ?? '';
  const target = propertyType(project, member, key);
  const isClass = !!((member.symbol?.flags ?? 0) & ts.SymbolFlags.Class);
  if (!target || isClass || !areAssignable(project, errors, target)) return undefined;

  /** The value that another part of the failure has: its only possible one, null, or the flag for a failure. */
  const valueFor = (type: ts.Type, name = ''): string | undefined => {
    if (type.flags & ts.TypeFlags.Boolean && isFlagName(name)) return String(vocabulary.flags[name] === 'err');
    const parts = unionParts(type);
    const only = parts.length === 1 ? type : parts.find(isNullish);
    const code = only && literalCode(file, at, only);
    return code && isInferred && !isNullish(only) ? `${code} as const` : code;
  };
  const literal = (write: FailureReturn['write']): FailureReturn => ({ word: '', edits: [], write });

  if (isTuple(member)) {
    const halves = elementTypesOf(project, member).map((type, index) => (`${index}` === key ? '' : valueFor(type)));
    if (isInferred || halves.includes(undefined)) return undefined;
    return literal((error) => `[${halves.map((code) => code || error).join(', ')}]`);
  }
  const entries = member
    .getProperties()
    .filter((property) => property.name === key || !isOptional(property))
    .map((property) => {
      const { name } = property;
      return { name, code: name === key ? '' : valueFor(symbolType(project, property), name) };
    });
  if (entries.some(({ code }) => code === undefined)) return undefined;
  return literal((error) => {
    const properties = entries.map(({ name, code }) => (!code && error === name ? name : `${name}: ${code || error}`));
    return `{ ${properties.join(', ')} }`;
  });
}

const promised = (code: string, { needsPromise }: ReturnedResult): string =>
  needsPromise ? `Promise.resolve(${code})` : code;

function failureOfSameType(file: LintedFile, at: ts.Node, errors: readonly ts.Type[]): FailureReturn | undefined {
  const returned = resultReturnedAt(file, at);
  if (!returned) return undefined;
  const { result, isInferred } = returned;
  const isHomeMade = result.dialect === structural;
  const literal = result.members
    .filter((_, index) => isHomeMade && result.tracks[index] !== 'ok')
    .map((member) => byLiteral(file, at, returned, member, errors))
    .find(Boolean);
  const found = (isInferred ? literal : undefined) ?? byConstructor(file, at, result, errors) ?? literal;
  return found && { ...found, write: (error) => promised(found.write(error), returned) };
}

/**
 * How the function around `at` can return an error of these types as its failure. It can if its written,
 * expected or inferred return type is a Result that allows such an error, or if it is the callback of an operator
 * whose chain can take one.
 */
function failureReturnAt(file: LintedFile, at: ts.Node, errors: readonly ts.Type[]): FailureReturn | undefined {
  const fn = functionToReturnFrom(file, at);
  const use = fn && useAsCallback(file.project, fn);
  const inChain = use && isInOperatorCallback(file.project, at);
  const callback = inChain ? { ...use, fn, node: use.call.node, library: use.call } : undefined;
  return (callback && failureInCallback(file, callback, at, errors)) ?? failureOfSameType(file, at, errors);
}

/** `throw error` becomes `return err(error)`. */
export function returnThrownError(file: LintedFile, statement: ts.ThrowStatement): Edit[] | undefined {
  const failure = failureReturnAt(file, statement, [typeOf(file.project, statement.expression)]);
  return failure && [...wrapExit(file, statement, failure.write), ...failure.edits];
}

/** A statement that leaves the function with a failure. */
export interface FailureExit extends Pick<Proposal, 'edits'> {
  readonly keyword: 'return' | 'throw';
  /** Whether it needs the variable that holds the whole Result, and not only the error. */
  readonly needsResult?: true;
  /** The statement without its semicolon, given the expressions for the error and for the whole Result. */
  write(error: string, result: string): string;
}

/** `failureTypes` is empty where no variable holds the whole Result. */
type Failure = Pick<FailureTest, 'errorTypes' | 'failureTypes'>;

export function returnExit(
  file: LintedFile,
  at: ts.Node,
  { errorTypes, failureTypes }: Failure,
): FailureExit | undefined {
  const returned = resultReturnedAt(file, at);
  // An inferred type stays as it is only if the failure is already one of its members.
  const fitsAsItIs = returned?.isInferred
    ? failureTypes.length > 0 && failureTypes.every((type) => returned.result.members.includes(type))
    : returned && areAssignable(file.project, failureTypes, returned.result.type);
  if (returned && fitsAsItIs)
    return {
      keyword: 'return',
      edits: [],
      needsResult: true,
      write: (_, name) => `return ${promised(name, returned)}`,
    };
  const failure = failureReturnAt(file, at, errorTypes);
  return failure && { keyword: 'return', edits: failure.edits, write: (error) => `return ${failure.write(error)}` };
}

/** Whether a throw here would escape from a Result's operator or be swallowed by it, which is a new mistake. */
export function isInOperatorCallback(project: Project, at: ts.Node): boolean {
  const fn = enclosingFunction(at);
  const role = fn && useAsCallback(project, fn)?.call.operator.role;
  return !!role && role !== 'match' && role !== 'try' && role !== 'fallback';
}

/** A string is thrown as the message of an `Error`, so that it has a stack trace. */
export function throwExit(file: LintedFile, at: ts.Node, { errorTypes }: Failure): FailureExit | undefined {
  const { project, source } = file;
  if (isInOperatorCallback(project, at)) return undefined;
  const parts = errorTypes.flatMap(unionParts).filter(({ flags }) => !(flags & ts.TypeFlags.Undefined));
  const isErrorShadowed = !!findVariable(source.getScope(file.es(at)), 'Error')?.defs.length;
  const isMessage = parts.length > 0 && parts.every(isString) && !isErrorShadowed;
  return { keyword: 'throw', edits: [], write: (error) => `throw ${isMessage ? `new Error(${error})` : error}` };
}

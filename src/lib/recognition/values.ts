// "What is this value?" for an expression.
import type * as ts from '../compiler';
import { exactTypeOf, isOpenType, mayHaveType } from '../compiler/declared-types';
import { symbolOf } from '../compiler/symbols';
import {
  elementTypesOf,
  isErrorObject,
  isObject,
  membersOf,
  promisedType,
  returnTypesOf,
  symbolType,
  typeArgumentsOf,
  typeOf,
} from '../compiler/types';
import type { Query, Track } from '../dialects/model';
import { isAwaitedValue } from '../flow/syntax/backward';
import { countsAt } from './makers';
import { cached, type Project } from './project';
import {
  awaitedResultOfType,
  includedResultOfType,
  isIgnored,
  isListedThenable,
  knownTrack,
  resultOfType,
  type ResultType,
} from './results';
import { mayBeInShape } from './shapes';
import { queryOf } from './shapes/replies';

/** A Result, perhaps inside promises and arrays. */
export interface ContainedResult {
  readonly result: ResultType;
  readonly inPromise: boolean;
  readonly inArray: boolean;
  /** Set where the promise is a client's query, which does nothing until it is awaited. */
  readonly query?: Query;
  /** The promise has an `abort` method, so it is a handle to a request whose Result is kept elsewhere too. */
  readonly isAbortable?: boolean;
}

/** How many promises and arrays deep a Result is looked for. */
export const MAX_NESTING = 4;

interface Content {
  readonly inner: ts.Type;
  /** The promise that it is in, unless it is in an array. */
  readonly promise?: ts.Type;
}

export function contentsOf(project: Project, type: ts.Type): Content[] {
  return membersOf(project, type)
    .filter((member) => isObject(member) && !isIgnored(project, member))
    .flatMap((member): Content[] => {
      const promised = promisedType(project, member);
      if (promised) return [{ inner: promised, promise: member }];
      const isSettled = member.symbol?.name === 'PromiseFulfilledResult';
      const inner = isSettled ? typeArgumentsOf(project, member).slice(0, 1) : elementTypesOf(project, member);
      return inner.map((one) => ({ inner: one }));
    });
}

function resultsInside(project: Project, type: ts.Type, depth: number, find: typeof resultOfType): ContainedResult[] {
  const result = find(project, type);
  if (result) return [{ result, inPromise: false, inArray: false }];
  if (depth === MAX_NESTING) return [];
  return contentsOf(project, type).flatMap(({ inner, promise }) =>
    resultsInside(project, inner, depth + 1, promise && find === resultOfType ? awaitedResultOfType : find).flatMap(
      (held) => {
        if (!promise) return { ...held, inArray: true };
        const isAbortable = !!promise.getProperty('abort');
        // Only a client's dialect can say where else the Result of such a request is read.
        if (isAbortable && !held.result.carrier.client) return [];
        return { ...held, inPromise: true, isAbortable, query: queryOf(project, promise) };
      },
    ),
  );
}

export const containedResultsOfType = cached((project, type: ts.Type) => resultsInside(project, type, 0, resultOfType));
const containedOnceAwaited = cached((project, type: ts.Type) => resultsInside(project, type, 0, awaitedResultOfType));
const containedIncluded = cached((project, type: ts.Type) => resultsInside(project, type, 0, includedResultOfType));

const canNarrowToResult = cached((project, type: ts.Type): boolean => {
  const members = membersOf(project, type);
  return (
    [type, ...members].some((one) => resultOfType(project, one) ?? includedResultOfType(project, one)) ||
    members.some((one) => mayBeInShape(project, one) || (isObject(one) && isListedThenable(project, one)))
  );
});

function couldHold(project: Project, type: ts.Type, depth: number): boolean {
  if (isOpenType(type) || canNarrowToResult(project, type)) return true;
  return depth < MAX_NESTING && contentsOf(project, type).some(({ inner }) => couldHold(project, inner, depth + 1));
}

/** Whether a declared type could come to hold a Result, once its type parameters are filled in. */
export const mayContainResult = cached((project, type: ts.Type) => couldHold(project, type, 0));

export function containedResultsAt(project: Project, node: ts.Node): readonly ContainedResult[] {
  if (!mayHaveType(project, node, (type) => mayContainResult(project, type))) return [];
  const type = exactTypeOf(project, node);
  const [always, ifAwaited] = [containedResultsOfType(project, type), containedOnceAwaited(project, type)];
  const byType = ifAwaited.length > always.length && isAwaitedValue(project, node) ? ifAwaited : always;
  const all = project.settings.include ? [...byType, ...containedIncluded(project, type)] : byType;
  return all.length === 0 ? all : all.filter(({ result, inArray }) => countsAt(project, node, result, inArray));
}

/** Whether a name could be a function that returns a Result, judging by declarations. */
export function mayReturnResult(project: Project, node: ts.Node): boolean {
  return mayHaveType(project, node, (type) =>
    returnTypesOf(project, type).some((one) => mayContainResult(project, one)),
  );
}

export function mayBeResult(project: Project, node: ts.Node): boolean {
  return mayHaveType(project, node, (type) => canNarrowToResult(project, type));
}

/** The Result that a type is, as the type of this expression or pattern. */
export function resultAs(project: Project, node: ts.Node, type: ts.Type): ResultType | undefined {
  const ifAwaited = awaitedResultOfType(project, type);
  const result = ifAwaited
    ? (resultOfType(project, type) ?? (isAwaitedValue(project, node) ? ifAwaited : undefined))
    : includedResultOfType(project, type);
  return result && countsAt(project, node, result) ? result : undefined;
}

export function resultAt(project: Project, node: ts.Node): ResultType | undefined {
  return mayBeResult(project, node) ? resultAs(project, node, exactTypeOf(project, node)) : undefined;
}

/** The Result that a variable or property is declared as, before any narrowing. */
export function unnarrowedResultAt(project: Project, node: ts.Node): ResultType | undefined {
  if (!mayBeResult(project, node)) return undefined;
  const symbol = symbolOf(project, node);
  return (symbol && resultAs(project, node, symbolType(project, symbol))) ?? resultAt(project, node);
}

/** The track that the compiler has narrowed a Result to. */
export function narrowedTrack(project: Project, node: ts.Node): Track | undefined {
  const narrowed = resultAt(project, node);
  if (narrowed) return knownTrack(narrowed);
  // One variant of a home-made Result may not look like a Result on its own.
  const { members = [], tracks = [], isValueOrError } = unnarrowedResultAt(project, node) ?? {};
  const [track, ...others] = new Set(
    membersOf(project, typeOf(project, node)).map((member) =>
      isValueOrError && isErrorObject(member) ? 'err' : tracks[members.indexOf(member)],
    ),
  );
  return others.length === 0 ? track : undefined;
}

/** The Result that a type is, or is a promise of. */
export function eventualResult(project: Project, type: ts.Type): ResultType | undefined {
  return containedResultsOfType(project, type).find(({ inArray }) => !inArray)?.result;
}

export function eventualResultAt(project: Project, node: ts.Node): ResultType | undefined {
  return containedResultsAt(project, node).find(({ inArray }) => !inArray)?.result;
}

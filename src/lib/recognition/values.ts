// "What is this value?" for an expression.
import type * as ts from '../compiler';
import type { Track } from '../dialects/model';
import { exactTypeOf, isOpen, mayBe } from '../compiler/declared-types';
import { cached, type Project } from './project';
import { isIgnored, knownTrack, resultOfType, type ResultType } from './results';
import { symbolOf } from '../compiler/symbols';
import {
  elementTypesOf,
  isObject,
  membersOf,
  promisedType,
  returnTypesOf,
  symbolType,
  typeArgumentsOf,
  typeOf,
} from '../compiler/types';

/** A Result, perhaps inside promises and arrays. */
export interface Holding {
  readonly result: ResultType;
  readonly inPromise: boolean;
  readonly inArray: boolean;
}

/** How many promises and arrays deep a Result is looked for. */
const MAX_NESTING = 4;

function contentsOf(project: Project, type: ts.Type): { inner: ts.Type; isPromised: boolean }[] {
  return membersOf(project, type)
    .filter((member) => isObject(member) && !isIgnored(project, member))
    .flatMap((member): { inner: ts.Type; isPromised: boolean }[] => {
      const promised = promisedType(project, member);
      // One that can be aborted is a handle to a request, whose outcome is kept elsewhere too.
      if (promised) return member.getProperty('abort') ? [] : [{ inner: promised, isPromised: true }];
      const isSettled = member.symbol?.name === 'PromiseFulfilledResult';
      const inner = isSettled ? typeArgumentsOf(project, member).slice(0, 1) : elementTypesOf(project, member);
      return inner.map((one) => ({ inner: one, isPromised: false }));
    });
}

function holdings(project: Project, type: ts.Type, depth: number): Holding[] {
  const result = resultOfType(project, type);
  if (result) return [{ result, inPromise: false, inArray: false }];
  if (depth === MAX_NESTING) return [];
  return contentsOf(project, type).flatMap(({ inner, isPromised }) =>
    holdings(project, inner, depth + 1).map((held) => ({ ...held, [isPromised ? 'inPromise' : 'inArray']: true })),
  );
}

export const holdingsOfType = cached((project, type: ts.Type) => holdings(project, type, 0));

const canNarrowToResult = cached((project, type: ts.Type): boolean =>
  [type, ...membersOf(project, type)].some((one) => resultOfType(project, one)),
);

function couldHold(project: Project, type: ts.Type, depth: number): boolean {
  if (isOpen(type) || canNarrowToResult(project, type)) return true;
  return depth < MAX_NESTING && contentsOf(project, type).some(({ inner }) => couldHold(project, inner, depth + 1));
}

/** Whether a declared type could come to hold a Result, once its type parameters are filled in. */
export const mayHold = cached((project, type: ts.Type) => couldHold(project, type, 0));

export function holdingsAt(project: Project, node: ts.Node): readonly Holding[] {
  return mayBe(project, node, (type) => mayHold(project, type))
    ? holdingsOfType(project, exactTypeOf(project, node))
    : [];
}

/** Whether a name could be a function that returns a Result, judging by declarations. */
export function mayReturnResult(project: Project, node: ts.Node): boolean {
  return mayBe(project, node, (type) => returnTypesOf(project, type).some((one) => mayHold(project, one)));
}

export function mayBeResult(project: Project, node: ts.Node): boolean {
  return mayBe(project, node, (type) => canNarrowToResult(project, type));
}

export function resultAt(project: Project, node: ts.Node): ResultType | undefined {
  return mayBeResult(project, node) ? resultOfType(project, exactTypeOf(project, node)) : undefined;
}

/** The Result that a variable or property is declared as, before any narrowing. */
export function unnarrowedResultAt(project: Project, node: ts.Node): ResultType | undefined {
  if (!mayBeResult(project, node)) return undefined;
  const symbol = symbolOf(project, node);
  return (symbol && resultOfType(project, symbolType(project, symbol))) ?? resultAt(project, node);
}

/** The track that the compiler has narrowed a Result to. */
export function narrowedTrack(project: Project, node: ts.Node): Track | undefined {
  const narrowed = resultAt(project, node);
  if (narrowed) return knownTrack(narrowed);
  // One variant of a home-made Result may not look like a Result on its own.
  const { members = [], tracks = [] } = unnarrowedResultAt(project, node) ?? {};
  const [track, ...others] = new Set(
    membersOf(project, typeOf(project, node)).map((member) => tracks[members.indexOf(member)]),
  );
  return others.length === 0 ? track : undefined;
}

/** The Result that a type is, or is a promise of. */
export function eventualResult(project: Project, type: ts.Type): ResultType | undefined {
  return holdingsOfType(project, type).find(({ inArray }) => !inArray)?.result;
}

export function eventualResultAt(project: Project, node: ts.Node): ResultType | undefined {
  return holdingsAt(project, node).find(({ inArray }) => !inArray)?.result;
}

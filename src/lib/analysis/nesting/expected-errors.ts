// Which errors the code around a chain lets it have, so that an edit adds none that would not compile.
import * as ts from '../../compiler';
import { carriedTo, enclosingFunction, returnerOf } from '../../compiler/syntax';
import { contextualTypeOf, isAssignable, membersOf, typeOf } from '../../compiler/types';
import { useAsCallback } from '../../recognition/calls';
import { onwardFrom } from '../../recognition/chains';
import type { Project } from '../../recognition/project';
import { resultsFrom } from './wrapped-values';

export function endOfChain(project: Project, start: ts.Node): ts.Node {
  let node = start;
  for (let onward = onwardFrom(project, node); onward; onward = onwardFrom(project, node)) node = onward.end;
  return node;
}

/** Nothing where the error type is free to grow. */
export function expectedErrors(project: Project, start: ts.Node): readonly ts.Type[] | undefined {
  const end = carriedTo(endOfChain(project, start));
  const isYielded = ts.isYieldExpression(end.parent);
  const owner = isYielded ? enclosingFunction(end) : returnerOf(end);
  const use = owner && !owner.type ? useAsCallback(project, owner) : undefined;
  if (use) return expectedErrors(project, use.call.node);
  const written = owner?.type && typeOf(project, owner.type);
  if (isYielded) return written && [];
  const expected = written ?? contextualTypeOf(project, end);
  const results = expected ? resultsFrom(project, expected) : [];
  return results.length > 0 ? results.flatMap(({ errors }) => errors) : undefined;
}

export function canTakeErrors(project: Project, node: ts.Node, errors: readonly ts.Type[]): boolean {
  const expected = expectedErrors(project, node);
  return (
    !expected ||
    errors
      .flatMap((error) => membersOf(project, error))
      .every((error) => expected.some((type) => isAssignable(project, error, type)))
  );
}

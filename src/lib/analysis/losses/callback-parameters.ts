// Whether a callback looks at what it is given.
import * as ts from '../../compiler';
import { declaredTypesOf } from '../../compiler/declared-types';
import { referencesTo } from '../../compiler/symbols';
import { skipWrappers, isFunction, memberOf } from '../../compiler/syntax';
import { callSignaturesOf, contextualTypeOf, parameterType } from '../../compiler/types';
import type { Project } from '../../recognition/project';
import { eventualResult, eventualResultAt } from '../../recognition/values';

export function ignoresArgument(project: Project, callback: ts.Node): boolean {
  if (!isFunction(callback)) {
    const signatures = declaredTypesOf(project, callback).flatMap((type) => type.getCallSignatures());
    return signatures.length > 0 && signatures.every(({ parameters }) => parameters.length === 0);
  }
  const name = callback.parameters[0]?.name;
  return !name || (ts.isIdentifier(name) && referencesTo(project, name).length === 0);
}

/** Whether a Result's own method, which is no listed operator, hands the whole outcome to a callback that looks at it. */
export function showsOutcome(project: Project, call: ts.CallExpression): boolean {
  const receiver = call.arguments.length > 0 ? memberOf(skipWrappers(call.expression))?.object : undefined;
  const takesOutcome = (argument: ts.Node): boolean => {
    const expected = contextualTypeOf(project, argument);
    const given = (expected ? callSignaturesOf(project, expected) : []).flatMap(
      (one) => parameterType(project, one, 0) ?? [],
    );
    return given.some((type) => eventualResult(project, type)) && !ignoresArgument(project, skipWrappers(argument));
  };
  return !!receiver && !!eventualResultAt(project, receiver) && call.arguments.some(takesOutcome);
}

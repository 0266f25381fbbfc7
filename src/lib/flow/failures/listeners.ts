// Whether a call is also given a callback that receives its Result, such as `onSuccess: (result) => ...`.
import * as ts from '../../compiler';
import { referencesTo } from '../../compiler/symbols';
import { isFunction, isInside } from '../../compiler/syntax';
import { callSignaturesOf, contextualTypeOf, membersOf, parameterType, symbolType, typeOf } from '../../compiler/types';
import type { Project } from '../../recognition/project';
import type { ResultType } from '../../recognition/results';
import { containedResultsOfType } from '../../recognition/values';
import { isWaivingName } from './waivers';

/** Whether a type is or contains a Result of the same library. */
export function containsResult(project: Project, type: ts.Type | undefined, { dialect }: ResultType): boolean {
  return !!type && containedResultsOfType(project, type).some(({ result }) => result.dialect === dialect);
}

/** Whether an argument is a callback that reads the Result, or an object with one. `source` is where the Result went in. */
export function receivesResult(project: Project, argument: ts.Node, result: ResultType, source?: ts.Node): boolean {
  const receives = (node: ts.Node): boolean => receivesResult(project, node, result, source);
  if (argument === source || ts.isLiteralExpression(argument)) return false;
  if (ts.isSpreadAssignment(argument) || ts.isSpreadElement(argument)) return true;
  if (ts.isObjectLiteralExpression(argument)) return argument.properties.some(receives);
  if (ts.isPropertyAssignment(argument)) return receives(argument.initializer);
  if (ts.isShorthandPropertyAssignment(argument)) return receives(argument.name);
  if (source && isInside(source, argument)) return false;
  if (isFunction(argument)) {
    const isRead = (name: ts.Node): boolean =>
      !ts.isIdentifier(name) || isWaivingName(name.text) || referencesTo(project, name).length > 0;
    return argument.parameters.some((one) => isRead(one.name) && containsResult(project, typeOf(project, one), result));
  }

  const positionsIn = (type: ts.Type | undefined): number[] =>
    (type ? callSignaturesOf(project, type) : []).flatMap((signature) =>
      signature.parameters.flatMap((_, index) =>
        containsResult(project, parameterType(project, signature, index), result) ? index : [],
      ),
    );
  const expected = contextualTypeOf(project, argument);
  const own = typeOf(project, argument);
  const signatures = callSignaturesOf(project, own);
  if (signatures.length > 0)
    return positionsIn(expected).some((index) => signatures.some(({ parameters }) => index < parameters.length));
  // An object of options that was built elsewhere can have any callback that its type allows.
  const options = (expected ? membersOf(project, expected) : []).flatMap((type) => type.getProperties());
  return options.some((one) => !!own.getProperty(one.name) && positionsIn(symbolType(project, one)).length > 0);
}

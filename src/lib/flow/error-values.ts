// Whether a value is an error, or a part of one.
import * as ts from '../compiler';
import { argumentsOf } from '../dialects/model';
import { structural } from '../dialects/structural';
import { callOfCallee, isFunction, keyOf, skipAwait, outermostWrapper } from '../compiler/syntax';
import { operatorCallAt, useAsCallback } from '../recognition/calls';
import { mayHaveType } from '../compiler/declared-types';
import { perProject, type Project } from '../recognition/project';
import { isPair, partOf, resultOfPattern } from '../recognition/fields';
import { accessOf, keyOfBinding } from '../compiler/patterns';
import type { ResultType } from '../recognition/results';
import { isReassigned, functionReferencesOf, variableOf } from '../compiler/symbols';
import { isErrorObject, isNullish, membersOf, propertyType, typeOf, typeText } from '../compiler/types';
import { narrowedTrack, unnarrowedResultAt } from '../recognition/values';

/** How many properties and aliases lie between a tag and its error, at most. */
const MAX_STEPS = 8;

function isErrorUnion(project: Project, node: ts.Node): boolean {
  const errorsIn = (type: ts.Type): ts.Type[] => membersOf(project, type).filter((member) => isErrorObject(member));
  if (!mayHaveType(project, node, (type) => errorsIn(type).length > 0)) return false;
  const members = membersOf(project, typeOf(project, node)).filter((member) => !isNullish(member));
  return members.length > 1 && members.every((member) => isErrorObject(member));
}

function isFailureField(result: ResultType | undefined, name: string, isFailed: () => boolean): boolean {
  if (!result) return false;
  const { fields } = result.carrier;
  if (partOf(result, name) === 'error') return name !== fields?.ok || isFailed();
  // A home-made failure may spread its error over several properties, and its tag may tell several failures apart.
  return result.dialect === structural && isFailed();
}

/** The keys of every dialect's match handlers, as `success error`. */
const matcherKeys = perProject((project): Set<string> => {
  const places = project.dialects.flatMap(({ carriers }) =>
    carriers.flatMap(({ operators }) => operators.filter(({ role }) => role === 'match').flatMap(argumentsOf)),
  );
  const keyFor = (place: object, slot: string): string | undefined =>
    Object.entries(place).find(([, one]) => one === slot)?.[0];
  return new Set(
    places.flatMap((place) => (typeof place === 'object' ? `${keyFor(place, 'value')} ${keyFor(place, 'error')}` : [])),
  );
});

/** The error handler of a matcher that is built away from the `match` call, such as in a helper. */
function isInMatcher(project: Project, node: ts.Node): boolean {
  const property = ts.isMethodDeclaration(node) ? node : outermostWrapper(node).parent;
  if (!ts.isObjectLiteralElement(property) || !ts.isObjectLiteralExpression(property.parent)) return false;
  const [other, ...rest] = property.parent.properties.filter((sibling) => sibling !== property);
  return !!other && rest.length === 0 && matcherKeys(project).has(`${keyOf(other)} ${keyOf(property)}`);
}

function isErrorParameter(project: Project, parameter: ts.ParameterDeclaration): boolean {
  const fn = parameter.parent;
  if (!isFunction(fn) || fn.parameters.find((one) => keyOf(one) !== 'this') !== parameter) return false;
  return functionReferencesOf(project, fn).some(
    (node) => useAsCallback(project, node)?.slot === 'error' || isInMatcher(project, node),
  );
}

/** The parameter of a helper that its own file calls, and only ever with an error. */
function isGivenErrors(project: Project, parameter: ts.ParameterDeclaration, steps: number): boolean {
  const fn = parameter.parent;
  if (!isFunction(fn) || !parameter.type) return false;
  const index = fn.parameters.filter((one) => keyOf(one) !== 'this').indexOf(parameter);
  const given = functionReferencesOf(project, fn).flatMap((node) => callOfCallee(node)?.arguments[index] ?? []);
  return given.length > 0 && given.every((argument) => isError(project, argument, steps + MAX_STEPS / 2));
}

function isErrorDeclaration(project: Project, declaration: ts.Node, steps: number): boolean {
  if (ts.isParameter(declaration))
    return isErrorParameter(project, declaration) || isGivenErrors(project, declaration, steps);
  if (ts.isVariableDeclaration(declaration))
    return !!declaration.initializer && isError(project, declaration.initializer, steps + 1);
  if (!ts.isBindingElement(declaration)) return false;

  const pattern = declaration.parent;
  const source = ts.isVariableDeclaration(pattern.parent) ? pattern.parent.initializer : undefined;
  const key = keyOfBinding(declaration) ?? '';
  const result = resultOfPattern(project, pattern);
  if (ts.isArrayBindingPattern(pattern)) {
    const index = source && operatorCallAt(project, skipAwait(source))?.operator.errorIndex;
    return key === (result && isPair(result) ? result.carrier.fields?.err : String(index));
  }
  if (isFailureField(result, key, () => !!source && narrowedTrack(project, source) === 'err')) return true;
  return isErrorDeclaration(project, pattern.parent, steps + 1) || isErrorUnion(project, source ?? pattern);
}

/** Whether the value comes from a Result's failure track or is a union of Error classes, or is a property of either. */
export function isError(project: Project, expression: ts.Node, steps = 0): boolean {
  if (steps > MAX_STEPS) return false;
  const node = skipAwait(expression);
  const member = accessOf(node);
  if (member) {
    const isFailed = (): boolean => narrowedTrack(project, member.object) === 'err';
    if (isFailureField(unnarrowedResultAt(project, member.object), member.key, isFailed)) return true;
    if (isError(project, member.object, steps + 1)) return true;
  }
  const variable = variableOf(project, node);
  if (variable && isErrorDeclaration(project, variable.parent, steps) && !isReassigned(project, variable)) return true;
  const { operator, subject } = operatorCallAt(project, node) ?? {};
  // All that a conversion can take from a failure is its error.
  if (operator?.role === 'convert' && subject && narrowedTrack(project, subject) === 'err') return true;
  return operator?.role === 'unwrap-error' || isErrorUnion(project, expression);
}

/** If this is a Result's own tag, as in `saved.type`, the text of each value that marks a failure. */
export function failureTagsAt(project: Project, expression: ts.Node): string[] {
  const member = accessOf(skipAwait(expression));
  const result = member && unnarrowedResultAt(project, member.object);
  if (!result || result.carrier.tag?.field !== member.key) return [];
  return result.members
    .flatMap((one, index) => (result.tracks[index] === 'err' && propertyType(project, one, member.key)) || [])
    .flatMap((tag) => membersOf(project, tag).map((one) => typeText(project, one)));
}

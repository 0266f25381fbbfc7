// Whether a value is an error or a part of one, because of where it comes from or because of its type.
import * as ts from '../../compiler';
import { accessOf, isBindingName, keyOfBinding } from '../../compiler/patterns';
import { functionReferencesOf } from '../../compiler/symbols';
import { isFunction, keyOf, outermostWrapper, skipAwait } from '../../compiler/syntax';
import { membersOf, propertyType, typeText } from '../../compiler/types';
import { structural, vocabulary } from '../../dialects/structural';
import { ownersOf } from '../../flow/syntax/backward';
import { operatorCallAt, useAsCallback } from '../../recognition/calls';
import { partOf, resultOfPattern } from '../../recognition/fields';
import type { Project } from '../../recognition/project';
import type { ResultType } from '../../recognition/results';
import { narrowedTrack, unnarrowedResultAt } from '../../recognition/values';
import { hasErrorType } from './error-types';

/** `owner` is the expression that the property is read from, if there is one. */
function isFailureField(project: Project, result: ResultType | undefined, key: string, owner?: ts.Node): boolean {
  if (!result) return false;
  const hasFailed = (): boolean => !!owner && narrowedTrack(project, owner) === 'err';
  if (partOf(result, key) === 'error') return key !== result.carrier.fields?.ok || hasFailed();
  // A home-made failure may spread its error over several properties, and its tag may tell several failures apart.
  return result.dialect === structural && hasFailed();
}

function isErrorBinding(project: Project, declaration: ts.Node): boolean {
  const { parent } = declaration;
  if (ts.isBindingElement(declaration)) {
    const owner = ts.isVariableDeclaration(parent.parent) ? parent.parent.initializer : undefined;
    return isFailureField(
      project,
      resultOfPattern(project, declaration.parent),
      keyOfBinding(declaration) ?? '',
      owner,
    );
  }
  if (ts.isParameter(declaration) && vocabulary.errorParameters.test(keyOf(declaration) ?? '')) return true;
  if (!isFunction(parent) || parent.parameters.find((one) => keyOf(one) !== 'this') !== declaration) return false;
  return functionReferencesOf(project, parent).some((node) => useAsCallback(project, node)?.slot === 'error');
}

function isTakenFromFailure(project: Project, node: ts.Node): boolean {
  if (isBindingName(node)) return isErrorBinding(project, node.parent);
  const access = accessOf(node);
  if (access) return isFailureField(project, unnarrowedResultAt(project, access.object), access.key, access.object);
  const { operator, subject } = operatorCallAt(project, node) ?? {};
  // All that a conversion can take from a failure is its error.
  if (operator?.role === 'convert' && subject) return narrowedTrack(project, subject) === 'err';
  return operator?.role === 'unwrap-error';
}

export function isErrorOrPartOfOne(project: Project, node: ts.Node): boolean {
  const owners = ownersOf(project, node);
  return (
    owners.some((one) => isTakenFromFailure(project, one)) ||
    owners.some((one) => hasErrorType(project, outermostWrapper(one)))
  );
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

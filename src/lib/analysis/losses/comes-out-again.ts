// Whether a Result that is handed to some call reaches the project's code again: in a callback, or from what the call gives.
import * as ts from '../../compiler';
import type { Invocation } from '../../compiler/overloads';
import { referencesTo } from '../../compiler/symbols';
import { outermostValueParent, isFunction, isInside, memberOf, outermostWrapper } from '../../compiler/syntax';
import {
  callSignaturesOf,
  contextualTypeOf,
  isUntyped,
  membersOf,
  parameterType,
  returnTypesOf,
  symbolType,
  typeOf,
} from '../../compiler/types';
import type { Project } from '../../recognition/project';
import type { ResultType } from '../../recognition/results';
import { containedResultsOfType } from '../../recognition/values';
import type { Search } from './fate';
import { isWaived } from './waivers';

/** How many variables on a value is followed. Past that the Result counts as read. */
const MAX_ALIASES = 8;

interface Quest extends Search {
  readonly result: ResultType;
  /** The argument or option by which the Result went in. */
  readonly entrance: ts.Node;
}

function holds({ project, result }: Quest, type: ts.Type | undefined): boolean {
  return !!type && containedResultsOfType(project, type).some((held) => held.result.dialect === result.dialect);
}

/** The positions at which a callback of this type is given the Result. */
function positionsIn(quest: Quest, type: ts.Type | undefined): number[] {
  return (type ? callSignaturesOf(quest.project, type) : []).flatMap((signature) =>
    signature.parameters.flatMap((_, index) =>
      holds(quest, parameterType(quest.project, signature, index)) ? index : [],
    ),
  );
}

/** Whether an argument is, or has among its options, a callback that takes the Result. */
function receives(quest: Quest, node: ts.Node): boolean {
  const { project } = quest;
  if (node === quest.entrance || ts.isLiteralExpression(node)) return false;
  if (ts.isSpreadAssignment(node) || ts.isSpreadElement(node)) return true;
  if (ts.isObjectLiteralExpression(node)) return node.properties.some((property) => receives(quest, property));
  if (ts.isPropertyAssignment(node)) return receives(quest, node.initializer);
  if (ts.isShorthandPropertyAssignment(node)) return receives(quest, node.name);
  if (isInside(quest.entrance, node)) return false;

  if (isFunction(node)) {
    const isRead = (name: ts.Node): boolean =>
      !ts.isIdentifier(name) || isWaived(quest, { name: name.text }) || referencesTo(project, name).length > 0;
    return node.parameters.some((parameter) => isRead(parameter.name) && holds(quest, typeOf(project, parameter)));
  }
  const expected = contextualTypeOf(project, node);
  const positions = positionsIn(quest, expected);
  const signatures = callSignaturesOf(project, typeOf(project, node));
  if (signatures.length > 0)
    return positions.some((index) => signatures.some(({ parameters }) => index < parameters.length));
  // Options that were put together elsewhere may have any callback that their type allows.
  const own = typeOf(project, node);
  const options = (expected ? membersOf(project, expected) : []).flatMap((type) => type.getProperties());
  return options.some(
    (option) => !!own.getProperty(option.name) && positionsIn(quest, symbolType(project, option)).length > 0,
  );
}

/** A listener is given the Result as `any` where the compiler has not inferred its type. */
function readsUntyped(project: Project, node: ts.Node): boolean {
  const isRead = ({ name }: ts.ParameterDeclaration): boolean =>
    !ts.isIdentifier(name) || referencesTo(project, name).length > 0;
  return isFunction(node) && node.parameters.some((one) => isRead(one) && isUntyped(typeOf(project, one)));
}

/** Whether the Result is read from this value, or from a member of it or a call to it. */
function isReadFrom(quest: Quest, node: ts.Node): boolean {
  const { project } = quest;
  const outer = outermostValueParent(node);
  const { parent } = outer;
  if (ts.isVariableDeclaration(parent)) return isReadThrough(quest, parent.name);
  const call = ts.isCallExpression(parent) && parent.expression === outermostWrapper(node) ? parent : undefined;
  if (call?.arguments.some((argument) => receives(quest, argument) || readsUntyped(project, argument))) return true;
  const next = call ?? (memberOf(parent)?.object === outer ? parent : undefined);
  return !!next && (holds(quest, typeOf(project, next)) || isReadFrom(quest, next));
}

function isReadThrough(quest: Quest, name: ts.Node): boolean {
  const { project } = quest;
  if (ts.isObjectBindingPattern(name)) return name.elements.some((element) => isReadThrough(quest, element.name));
  if (!ts.isIdentifier(name) || quest.depth > MAX_ALIASES) return true;
  const type = typeOf(project, name);
  if ([type, ...returnTypesOf(project, type)].some((one) => holds(quest, one))) return true;
  return referencesTo(project, name).some((mention) => isReadFrom({ ...quest, depth: quest.depth + 1 }, mention));
}

export function comesOutAgain(search: Search, call: Invocation, entrance: ts.Node, result: ResultType): boolean {
  const quest = { ...search, result, entrance };
  return (
    (call.arguments ?? []).some((argument) => receives(quest, argument)) ||
    holds(quest, typeOf(search.project, call)) ||
    isReadFrom(quest, call)
  );
}

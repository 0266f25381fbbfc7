// "Is this waived?": the ways in which an author says that a failure does not matter.
import * as ts from '../../compiler';
import { docTagOf } from '../../compiler/declarations';
import { declaredTypesOf } from '../../compiler/declared-types';
import { aliasesOf, symbolOf } from '../../compiler/symbols';
import {
  skipWrappers,
  outermostValueParent,
  isFunction,
  keyOf,
  nameOf,
  referenceText,
  outermostWrapper,
} from '../../compiler/syntax';
import { typeOf } from '../../compiler/types';
import { cached, type Project } from '../../recognition/project';
import type { Search } from './fate';

/** A place where a waiver can stand. */
export type Place =
  /** An expression, which `void` waives. */
  | { readonly value: ts.Node }
  /** What takes the Result or its error, which a leading `_` waives. */
  | { readonly name: string }
  /** A branch or a handler that does nothing, which a comment waives. */
  | { readonly idle: ts.Node }
  /** The function that gives the Result, which `@discardable` or the `allow` option waives. */
  | { readonly callee: ts.Node };

/** A name matches a callee that ends with it, or a method as `Class.method`. */
export function isAllowed({ project, allow }: Search, callee: ts.Node): boolean {
  if (allow.length === 0) return false;
  const symbol = symbolOf(project, callee);
  const owner = symbol?.declarations?.[0]?.parent;
  const ownerName = owner && (ts.isClassLike(owner) || ts.isInterfaceDeclaration(owner)) ? owner.name?.text : '';
  const names = [referenceText(callee), nameOf(skipWrappers(callee)), `${ownerName}.${symbol?.name}`];
  return allow.some((name) => names.some((candidate) => `.${candidate}`.endsWith(`.${name}`)));
}

/** The declarations that a class member implements or overrides, whose doc comments it inherits. */
function inheritedBy(project: Project, member: ts.Node): ts.Node[] {
  const { parent } = member;
  const key = keyOf(member as ts.NamedDeclaration);
  const bases = key && ts.isClassLike(parent) ? (parent.heritageClauses ?? []).flatMap(({ types }) => [...types]) : [];
  return bases.flatMap((base) => typeOf(project, base).getProperty(key ?? '')?.declarations ?? []);
}

const isTagged = cached((project, declaration: ts.Node): boolean => {
  const hasTag = (node: ts.Node): boolean => docTagOf(node, 'discardable') !== undefined;
  // The comment of a function without a name stands on the variable, property or alias that holds it.
  const isHeld = ts.isFunctionLike(declaration) && !declaration.name && 'name' in declaration.parent;
  if (isHeld && !ts.isFunctionLike(declaration.parent) && hasTag(declaration.parent)) return true;
  return hasTag(declaration) || inheritedBy(project, declaration).some(hasTag);
});

function isDiscardable(project: Project, callee: ts.Node): boolean {
  const symbol = symbolOf(project, callee);
  const named = symbol ? aliasesOf(project, symbol).flatMap(({ declarations = [] }) => declarations) : [];
  // A function keeps its signature when it is destructured, injected or given another name.
  const signatures = declaredTypesOf(project, callee).flatMap((type) => type.getCallSignatures());
  return [...named, ...signatures.flatMap(({ declaration }) => declaration ?? [])].some((one) =>
    isTagged(project, one),
  );
}

/** The code does nothing, so it holds no string that could look like a comment. */
function hasComment(node: ts.Node): boolean {
  const whole = ts.isPropertyAssignment(node.parent) ? node.parent : outermostWrapper(node);
  const { text } = node.getSourceFile();
  // What ends the line before is about that line.
  const above = text.slice(whole.pos, whole.getStart()).replace(/^.*\r?\n/, '');
  return /\/[/*]/.test(above + whole.getText());
}

export function isWaived(search: Search, place: Place): boolean {
  if ('value' in place) return ts.isVoidExpression(outermostValueParent(place.value).parent);
  if ('name' in place) return place.name.startsWith('_');
  if ('callee' in place) return isAllowed(search, place.callee) || isDiscardable(search.project, place.callee);
  const parameter = isFunction(place.idle) ? place.idle.parameters[0] : undefined;
  return isWaived(search, { name: keyOf(parameter ?? {}) ?? '' }) || hasComment(place.idle);
}

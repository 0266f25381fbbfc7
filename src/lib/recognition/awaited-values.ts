// Whether a value is what some async work resolved to, or a part of that.
import * as ts from '../compiler';
import { isBindingName } from '../compiler/patterns';
import { placesOf, syntaxSourcesOf } from '../flow/syntax/backward';
import { search, type Tracked } from '../flow/syntax/search';
import type { Project } from './project';

/** The object that a property is read from, by a member access or by a pattern. */
function ownerOf({ node }: Tracked): Tracked[] | undefined {
  if (ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node)) return placesOf(node.expression);
  return ts.isBindingElement(node.parent) && isBindingName(node) ? [{ node: node.parent.parent, path: [] }] : undefined;
}

/** `node` is an expression, or the pattern that takes a value apart. */
export function isAwaitedValue(project: Project, node: ts.Node): boolean {
  return !!search(placesOf(node), (at) => !!at.isAwaited || (ownerOf(at) ?? syntaxSourcesOf(project, at) ?? false));
}

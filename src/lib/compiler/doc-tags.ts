// The doc tags that apply to a function or a type, wherever they are written.
import * as ts from '.';
import { cached, type Compilation } from './compilation';
import { docTagOf } from './declarations';
import { declaredSignaturesOf } from './declared-types';
import { aliasesOf, symbolOf } from './symbols';
import { keyOf } from './syntax';
import { typeOf } from './types';

/** The declarations that a class member implements or overrides, whose doc comments it inherits. */
function inheritedBy(project: Compilation, member: ts.Node): ts.Node[] {
  const { parent } = member;
  const key = keyOf(member as ts.NamedDeclaration);
  const bases = key && ts.isClassLike(parent) ? (parent.heritageClauses ?? []).flatMap(({ types }) => [...types]) : [];
  return bases.flatMap((base) => typeOf(project, base).getProperty(key ?? '')?.declarations ?? []);
}

/** The declarations whose doc comments describe this one. */
const documentedBy = cached((project, declaration: ts.Node): ts.Node[] => {
  // The comment of a function or an object type without a name is on the variable, property or alias that holds it.
  const isAnonymous = (ts.isFunctionLike(declaration) && !declaration.name) || ts.isTypeLiteralNode(declaration);
  const holder = ts.isUnionTypeNode(declaration.parent) ? declaration.parent.parent : declaration.parent;
  const isHeld = isAnonymous && 'name' in holder && !ts.isFunctionLike(holder);
  return [...(isHeld ? [holder] : []), declaration, ...inheritedBy(project, declaration)];
});

function tagAmong(project: Compilation, declarations: readonly ts.Node[], name: string): string | undefined {
  return declarations
    .flatMap((declaration) => (ts.isSourceFile(declaration) ? [] : documentedBy(project, declaration)))
    .map((node) => docTagOf(node, name))
    .find((text) => text !== undefined);
}

/** The text after a tag such as `@discardable` on the function that a callee refers to, if it has that tag. */
export function tagOfCallee(project: Compilation, callee: ts.Node, name: string): string | undefined {
  const symbol = symbolOf(project, callee);
  const named = symbol ? aliasesOf(project, symbol).flatMap(({ declarations = [] }) => declarations) : [];
  // A function keeps its signature when it is destructured, injected or given another name.
  const signatures = declaredSignaturesOf(project, callee).flatMap(({ declaration }) => declaration ?? []);
  return tagAmong(project, [...named, ...signatures], name);
}

/** The same for a type or its alias. */
export function tagOfType(project: Compilation, { aliasSymbol, symbol }: ts.Type, name: string): string | undefined {
  return tagAmong(
    project,
    [aliasSymbol, symbol].flatMap((one) => one?.declarations ?? []),
    name,
  );
}

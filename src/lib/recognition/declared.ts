// The main shortcut. The checker finds a call's type by resolving overloads and checking every argument, which pulls
// in most of the program. Declarations alone usually show that an expression cannot be what a rule is looking for.
import * as tsutils from 'ts-api-utils';
import ts from 'typescript';
import { memberOf } from '../syntax';
import { cached, type Project } from './project';
import { symbolOf } from './symbols';
import { isNullish, isObject, promisedType, propertyType, symbolType, typeOf } from './types';

const { TypeFlags: Flags } = ts;

/** Past this depth of members, calls and variables, the checker is asked. */
const MAX_DEPTH = 64;
/** Overloads multiply the candidates at each step of a chain. Past this many, the checker picks one. */
const MAX_CANDIDATES = 4;

/** Whether inference or narrowing could turn the type into something that it does not show. */
export function isOpen(type: ts.Type): boolean {
  if (type.isUnionOrIntersection()) return type.types.some(isOpen);
  if (type.flags & (Flags.Any | Flags.Unknown | Flags.NonPrimitive | Flags.Instantiable)) return true;
  if (!tsutils.isObjectType(type) || type.objectFlags & ts.ObjectFlags.Reference) return false;
  if (type.objectFlags & ts.ObjectFlags.Mapped && type.aliasTypeArguments?.some(isOpen)) return true;
  return (
    type.getProperties().length === 0 &&
    type.getCallSignatures().length === 0 &&
    type.getConstructSignatures().length === 0
  );
}

type Types = readonly ts.Type[];

function distinct(types: Types): Types {
  return types.length > 1 ? [...new Set(types)] : types;
}

const partsOf = (types: Types): Types => types.flatMap(tsutils.unionConstituents).filter((type) => !isNullish(type));

/** Declared types if none of them is open, or else the checker's answer. */
function closed(project: Project, node: ts.Node, depth: number): Types {
  const types = declared(project, node, depth + 1);
  return partsOf(types.length > MAX_CANDIDATES || types.some(isOpen) ? [typeOf(project, node)] : types);
}

function ofName(project: Project, node: ts.Identifier, depth: number): Types | undefined {
  const symbol = symbolOf(project, node);
  const declaration = symbol?.valueDeclaration;
  if (!symbol || !declaration) return undefined;
  if (ts.isVariableDeclaration(declaration) && !declaration.type) {
    const { initializer } = declaration;
    // Without a type of its own, a variable such as `let x = null` or `const x = []` takes one from later assignments.
    if (!initializer || ts.isArrayLiteralExpression(initializer) || initializer.flags & ts.NodeFlags.JavaScriptFile)
      return undefined;
    const types = declared(project, initializer, depth + 1);
    return types.every(isNullish) ? undefined : types;
  }
  return [symbolType(project, symbol)];
}

function fromDeclarations(project: Project, node: ts.Node, depth: number): Types | undefined {
  if (ts.isIdentifier(node)) return ofName(project, node, depth);
  if (ts.isParenthesizedExpression(node) || ts.isNonNullExpression(node) || ts.isSatisfiesExpression(node)) {
    return declared(project, node.expression, depth + 1);
  }
  if (ts.isAwaitExpression(node)) {
    return declared(project, node.expression, depth + 1)
      .flatMap(tsutils.unionConstituents)
      .map((type) => promisedType(project, type) ?? type);
  }
  if (ts.isCallExpression(node) || ts.isNewExpression(node)) {
    const kind = ts.isCallExpression(node) ? ts.SignatureKind.Call : ts.SignatureKind.Construct;
    const signatures = closed(project, node.expression, depth).flatMap((type) =>
      project.checker.getSignaturesOfType(type, kind),
    );
    return signatures.length > 0 ? signatures.map((signature) => signature.getReturnType()) : undefined;
  }
  const member = memberOf(node);
  if (!member) return undefined;
  const types = closed(project, member.object, depth).flatMap(
    (type) => propertyType(project, isObject(type) ? type : project.checker.getApparentType(type), member.name) ?? [],
  );
  return types.length > 0 ? types : undefined;
}

const known = cached((_, __: null) => new Map<ts.Node, Types>());

function declared(project: Project, node: ts.Node, depth: number): Types {
  const cache = known(project, null);
  let types = cache.get(node);
  if (!types) {
    types = distinct(
      (depth < MAX_DEPTH ? fromDeclarations(project, node, depth) : undefined) ?? [typeOf(project, node)],
    );
    cache.set(node, types);
  }
  return types;
}

/**
 * Whether an expression's type can pass a test, judging by declarations alone. `false` is final, and `true` calls for
 * the real type. The test sees types with their parameters not filled in, and must accept those that could come to pass.
 */
export function mayBe(project: Project, node: ts.Node, test: (type: ts.Type) => boolean): boolean {
  return !project.shortcuts || declared(project, node, 0).some((type) => isOpen(type) || test(type));
}

/** The types of a callee or receiver, without checking more than it takes to know its members and signatures. */
export function outlineOf(project: Project, node: ts.Node): Types {
  return project.shortcuts ? closed(project, node, 0) : partsOf([typeOf(project, node)]);
}

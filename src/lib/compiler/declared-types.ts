// The main shortcut. The checker finds a call's type by resolving overloads and checking every argument, which pulls
// in most of the program. Declarations alone usually show that an expression cannot be what a rule is looking for.
import * as ts from '.';
import { ofKind, SyntaxKind as Kind, TypeFlags as Flags } from './enums';
import { fastFlatMap } from './lists';
import { enclosingFunction, isAsync, isBinary, isFunction, isNullishLiteral, keyOf, memberOf } from './syntax';
import { perProject, type Compilation } from './compilation';
import { isConstant } from './declarations';
import { overloadsFor, returnedArgumentOf, type Invocation } from './overloads';
import { declarationOf, isReassigned, symbolOf, variableOf } from './symbols';
import {
  elementTypesOf,
  isMapped,
  isReference,
  unionParts,
  isNullish,
  isObject,
  isUntyped,
  parameterType,
  promisedType,
  propertyType,
  returnTypesOf,
  symbolType,
  typeOf,
} from './types';

/** Past this depth of members, calls and variables, the checker is asked. */
const MAX_DEPTH = 64;
/** Overloads multiply the candidates at each step of a chain. Past this many, the checker picks one. */
const MAX_CANDIDATES = 4;

/** Every type that something may have, with type parameters not filled in. */
type Types = readonly ts.Type[];

const openTypes = new WeakMap<ts.Type, boolean>();

/** Whether inference or narrowing could turn the type into something that it does not show. */
export function isOpenType(type: ts.Type): boolean {
  let open = openTypes.get(type);
  if (open === undefined) openTypes.set(type, (open = hasOpenPart(type)));
  return open;
}

function hasOpenPart(type: ts.Type): boolean {
  if (type.flags & (Flags.Any | Flags.Unknown | Flags.NonPrimitive | Flags.Instantiable)) return true;
  if (type.isUnion() || type.isIntersection()) return type.types.some(isOpenType);
  if (!(type.flags & Flags.Object) || isReference(type)) return false;
  if (isMapped(type) && type.aliasTypeArguments?.some(isOpenType)) return true;
  const members = [type.getProperties(), type.getCallSignatures(), type.getConstructSignatures()];
  return members.every(({ length }) => length === 0);
}

function partsOf(types: Types): Types {
  const [only] = types;
  if (types.length === 1 && only && only.flags & Flags.Object) return types;
  return fastFlatMap(types, unionParts).filter((type) => !isNullish(type));
}

const nonEmpty = (types: Types): Types | undefined => (types.length > 0 ? types : undefined);
const isClosed = (types: Types): boolean => types.length <= MAX_CANDIDATES && !types.some(isOpenType);

/** The declared types if there are few and none is open. Otherwise the type from the checker. */
function closed(project: Compilation, node: ts.Node, depth: number): Types {
  const types = declared(project, node, depth + 1);
  return partsOf(isClosed(types) ? types : [typeOf(project, node)]);
}

function declaredPropertyTypes(project: Compilation, owners: Types, name: string): Types {
  return fastFlatMap(
    owners,
    (type) => propertyType(project, isObject(type) ? type : project.checker.getApparentType(type), name) ?? [],
  );
}

function signaturesOf(project: Compilation, call: Invocation, depth: number): ts.Signature[] {
  const isCall = ts.isCallExpression(call);
  return fastFlatMap(closed(project, call.expression, depth), (type) =>
    overloadsFor(call, isCall ? type.getCallSignatures() : type.getConstructSignatures()),
  );
}

/** The return types of a call. A function such as `pipe` returns what one of its callbacks returns. */
function returnedFrom(project: Compilation, call: Invocation, signature: ts.Signature, depth: number): Types {
  const type = signature.getReturnType();
  const supplier = type.isTypeParameter() ? returnedArgumentOf(call, signature) : undefined;
  const given = supplier && !isFunction(supplier) ? declared(project, supplier, depth + 1) : [];
  return (!given.some(isOpenType) && nonEmpty(fastFlatMap(given, (one) => returnTypesOf(project, one)))) || [type];
}

/** The declared types of the parameter, variable or property that receives an expression. */
function expected(project: Compilation, node: ts.Node, depth: number): Types | undefined {
  const { parent } = node;
  if (ts.isCallExpression(parent) || ts.isNewExpression(parent)) {
    const index = parent.arguments?.indexOf(node as ts.Expression) ?? -1;
    if (index < 0 || parent.arguments?.some(ts.isSpreadElement)) return undefined;
    return fastFlatMap(
      signaturesOf(project, parent, depth),
      (signature) => parameterType(project, signature, index) ?? [],
    );
  }
  if (ts.isParenthesizedExpression(parent) || ts.isConditionalExpression(parent))
    return expected(project, parent, depth);
  if (ts.isVariableDeclaration(parent) || ts.isPropertyDeclaration(parent))
    return parent.type ? [typeOf(project, parent.type)] : [];
  const returner = ts.isReturnStatement(parent) || ts.isArrowFunction(parent) ? enclosingFunction(node) : undefined;
  if (returner && !isAsync(returner) && !returner.asteriskToken) {
    if (returner.type) return [typeOf(project, returner.type)];
    const callbacks = ts.isFunctionDeclaration(returner) ? [] : expected(project, returner, depth + 1);
    return callbacks?.flatMap((type) => (isOpenType(type) ? type : returnTypesOf(project, type)));
  }
  const property = ts.isMethodDeclaration(node) ? node : parent;
  if (!ts.isObjectLiteralElement(property) || !ts.isObjectLiteralExpression(property.parent)) return undefined;
  const owners = expected(project, property.parent, depth + 1);
  // An open member of an intersection can add a property, but cannot remove one that another member declares.
  const found =
    owners &&
    partsOf(owners).map(
      (owner) =>
        propertyType(project, owner, keyOf(property) ?? '') ?? (isOpenType(owner) || owner.getStringIndexType()),
    );
  return found?.includes(true) ? undefined : found?.filter((type) => typeof type === 'object');
}

function ofParameter(project: Compilation, parameter: ts.ParameterDeclaration, depth: number): Types | undefined {
  const fn = parameter.parent;
  if (!isFunction(fn) || parameter.initializer || parameter.dotDotDotToken || keyOf(fn.parameters[0] ?? {}) === 'this')
    return undefined;
  const callbacks = expected(project, fn, depth);
  if (!callbacks || callbacks.some(isOpenType)) return undefined;
  const signatures = partsOf(callbacks).flatMap((type) => type.getCallSignatures());
  return nonEmpty(
    signatures.flatMap((signature) => parameterType(project, signature, fn.parameters.indexOf(parameter)) ?? []),
  );
}

/** The type of a variable, a parameter or a part of a pattern. */
function ofBinding(
  project: Compilation,
  declaration: ts.VariableDeclaration | ts.ParameterDeclaration | ts.BindingElement,
  depth: number,
): Types | undefined {
  if (declaration.flags & ts.NodeFlags.JavaScriptFile || depth > MAX_DEPTH) return undefined;
  if (ts.isBindingElement(declaration)) {
    const whole =
      declaration.initializer || declaration.dotDotDotToken
        ? undefined
        : ofBinding(project, declaration.parent.parent, depth + 1);
    if (!whole || !isClosed(whole)) return undefined;
    const key =
      ts.isObjectBindingPattern(declaration.parent) && keyOf({ name: declaration.propertyName ?? declaration.name });
    return nonEmpty(
      key
        ? declaredPropertyTypes(project, partsOf(whole), key)
        : partsOf(whole).flatMap((type) => elementTypesOf(project, type)),
    );
  }
  if (declaration.type) return [project.checker.getTypeFromTypeNode(declaration.type)];
  if (ts.isParameter(declaration)) return ofParameter(project, declaration, depth);
  const loop = declaration.parent.parent;
  if (ts.isForOfStatement(loop) && !loop.awaitModifier) {
    return nonEmpty(closed(project, loop.expression, depth).flatMap((type) => elementTypesOf(project, type)));
  }
  // A variable such as `let x = null` or `const x = []` takes its type from later assignments.
  if (!declaration.initializer || ts.isArrayLiteralExpression(declaration.initializer)) return undefined;
  const types = declared(project, declaration.initializer, depth + 1);
  return types.length > 0 && types.every(isNullish) ? undefined : types;
}

const isPlainLiteral = ofKind('StringLiteral', 'NumericLiteral', 'TrueKeyword', 'FalseKeyword');

/** Comparisons, arithmetic and the like. Their values are never Results, so they count as having no types. */
function isPrimitive(node: ts.Node): boolean {
  if (!ts.isBinaryExpression(node)) return ts.isTemplateExpression(node) || ts.isPrefixUnaryExpression(node);
  return node.operatorToken.kind >= Kind.LessThanToken && node.operatorToken.kind <= Kind.CaretToken;
}

/** What `name` is in a constant that is an object literal. Its other properties need not be checked. */
function literalValue(project: Compilation, object: ts.Node, name: string): ts.Node | undefined {
  const declaration = ts.isIdentifier(object) ? declarationOf(project, object) : undefined;
  const isInferred =
    !!declaration && ts.isVariableDeclaration(declaration) && !declaration.type && isConstant(declaration);
  const literal = isInferred && declaration.initializer;
  if (!literal || !ts.isObjectLiteralExpression(literal) || literal.properties.some(ts.isSpreadAssignment))
    return undefined;
  const property = literal.properties.find((one) => keyOf(one) === name);
  return property && ts.isPropertyAssignment(property) && !isNullishLiteral(property.initializer)
    ? property.initializer
    : undefined;
}

/** What an `unknown`, such as a caught error, is inside `if (name instanceof Class)`. */
function testedClass(project: Compilation, node: ts.Identifier, depth: number): Types | undefined {
  const variable = variableOf(project, node);
  for (let inner: ts.Node = node; variable && !ts.isFunctionLike(inner) && inner.parent; inner = inner.parent) {
    const test = ts.isIfStatement(inner.parent) && inner.parent.thenStatement === inner && inner.parent.expression;
    if (!test || !isBinary(test, Kind.InstanceOfKeyword) || variableOf(project, test.left) !== variable) continue;
    if (isReassigned(project, variable)) return undefined;
    return nonEmpty(declaredPropertyTypes(project, closed(project, test.right, depth), 'prototype'));
  }
  return undefined;
}

function fromDeclarations(project: Compilation, node: ts.Node, depth: number): Types | undefined {
  if (ts.isIdentifier(node)) {
    const symbol = symbolOf(project, node);
    const declaration = symbol?.valueDeclaration;
    if (!symbol || !declaration) return undefined;
    const isBinding =
      ts.isVariableDeclaration(declaration) || ts.isParameter(declaration) || ts.isBindingElement(declaration);
    const types = isBinding ? ofBinding(project, declaration, depth) : [symbolType(project, symbol)];
    return (types?.length && types.every(isUntyped) && testedClass(project, node, depth)) || types;
  }
  if (ts.isCallExpression(node) || ts.isNewExpression(node)) {
    return nonEmpty(fastFlatMap(signaturesOf(project, node, depth), (one) => returnedFrom(project, node, one, depth)));
  }
  if (ts.isParenthesizedExpression(node) || ts.isNonNullExpression(node) || ts.isSatisfiesExpression(node)) {
    return declared(project, node.expression, depth + 1);
  }
  if (ts.isAwaitExpression(node)) {
    const types = fastFlatMap(declared(project, node.expression, depth + 1), unionParts);
    return types.map((type) => promisedType(project, type) ?? type);
  }
  if (isPrimitive(node)) return [];
  if (ts.isYieldExpression(node) && node.asteriskToken && node.expression) {
    const given = declared(project, node.expression, depth + 1).map((type) => project.yieldedBy(type));
    return given.every((types) => !!types) ? nonEmpty(given.flat()) : undefined;
  }
  if (ts.isConditionalExpression(node) || isBinary(node, Kind.BarBarToken, Kind.QuestionQuestionToken)) {
    const sides = ts.isConditionalExpression(node) ? [node.whenTrue, node.whenFalse] : [node.left, node.right];
    return sides.flatMap((side) => declared(project, side, depth + 1));
  }
  const member = memberOf(node);
  const value = member && literalValue(project, member.object, member.name);
  if (value) return declared(project, value, depth + 1);
  return member && nonEmpty(declaredPropertyTypes(project, closed(project, member.object, depth), member.name));
}

const known = perProject(() => new Map<ts.Node, Types>());

function declared(project: Compilation, node: ts.Node, depth: number): Types {
  const cache = known(project);
  let types = cache.get(node);
  if (!types) {
    types = (depth < MAX_DEPTH ? fromDeclarations(project, node, depth) : undefined) ?? [typeOf(project, node)];
    cache.set(node, (types = types.length > 1 ? [...new Set(types)] : types));
  }
  return types;
}

/**
 * Whether an expression's type can pass a test, judging by declarations alone. `false` is final, and `true` calls for
 * the real type. The test sees types with their parameters not filled in, and must accept those that could come to pass.
 */
export function mayHaveType(project: Compilation, node: ts.Node, test: (type: ts.Type) => boolean): boolean {
  if (isPlainLiteral(node) || isPrimitive(node)) return false;
  return !project.shortcuts || declared(project, node, 0).some((type) => isOpenType(type) || test(type));
}

/** The same for the type that is expected in an expression's place. The test also sees the open types. */
export function mayExpectType(project: Compilation, node: ts.Node, test: (type: ts.Type) => boolean): boolean {
  return !project.shortcuts || (expected(project, node, 0)?.some(test) ?? true);
}

/** The types of a callee or receiver, without checking more than it takes to know its members and signatures. */
export function declaredTypesOf(project: Compilation, node: ts.Node): Types {
  return project.shortcuts ? closed(project, node, 0) : partsOf([typeOf(project, node)]);
}

export function declaredSignaturesOf(project: Compilation, node: ts.Node): ts.Signature[] {
  return fastFlatMap(declaredTypesOf(project, node), (type) => type.getCallSignatures());
}

/** The type of a call to a function with one signature and nothing generic about it, which its arguments cannot change. */
function plainReturnType(project: Compilation, call: ts.CallExpression): ts.Type | undefined {
  const [signature, ...others] = call.flags & ts.NodeFlags.OptionalChain ? [] : signaturesOf(project, call, 0);
  const declaration = others.length === 0 ? signature?.declaration : undefined;
  const isGeneric = (node: ts.Node): boolean =>
    !!(node as Partial<ts.SignatureDeclaration>).typeParameters || ts.isMappedTypeNode(node);
  const isPlain =
    declaration?.type && declaration.type.kind !== Kind.ThisType && !ts.findAncestor(declaration, isGeneric);
  return isPlain ? signature?.getReturnType() : undefined;
}

/** An expression's real type, without checking a call's arguments where they do not matter. */
export function exactTypeOf(project: Compilation, node: ts.Node): ts.Type {
  return (project.shortcuts && ts.isCallExpression(node) && plainReturnType(project, node)) || typeOf(project, node);
}

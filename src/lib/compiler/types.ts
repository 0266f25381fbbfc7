// General questions about types, with no knowledge of Results.
import * as ts from '.';
import { TypeFlags as Flags } from './enums';
import { fastFlatMap } from './lists';
import { outermostWrapper } from './syntax';
import { cached, perProject, type Compilation } from './compilation';

/** The checker recurses from the end of a chain to its start, so a longer one is checked from its start first. */
const SAFE_CHAIN_LENGTH = 32;
const warmed = perProject(() => new Set<ts.Node>());

function warmChain(project: Compilation, end: ts.Node): void {
  const calls: ts.Node[] = [];
  const isLink = (node: ts.Node): node is ts.CallExpression | ts.PropertyAccessExpression =>
    ts.isCallExpression(node) || ts.isPropertyAccessExpression(node);
  if (!isLink(end)) return;
  const done = warmed(project);
  for (let node: ts.Node = end; isLink(node) && !done.has(node); node = node.expression) {
    if (ts.isCallExpression(node)) calls.push(node);
  }
  if (calls.length <= SAFE_CHAIN_LENGTH) return;
  for (const call of calls.reverse()) {
    done.add(call);
    project.checker.getTypeAtLocation(call);
  }
}

export const typeOf = cached((project, node: ts.Node): ts.Type => {
  warmChain(project, node);
  return project.checker.getTypeAtLocation(node);
});

export function contextualTypeOf({ checker }: Compilation, node: ts.Node): ts.Type | undefined {
  if (ts.isMethodDeclaration(node) && ts.isObjectLiteralExpression(node.parent)) {
    const owner = checker.getContextualType(node.parent);
    return owner && propertyType({ checker }, checker.getNonNullableType(owner), node.name.getText());
  }
  return ts.isExpression(node) ? checker.getContextualType(node) : undefined;
}

export function signatureOf({ checker }: Compilation, call: ts.CallLikeExpression): ts.Signature | undefined {
  return checker.getResolvedSignature(call);
}

export function symbolType({ checker }: Compilation, symbol: ts.Symbol): ts.Type {
  return checker.getTypeOfSymbol(symbol);
}

export function propertyType(
  { checker }: Pick<Compilation, 'checker'>,
  type: ts.Type,
  name: string,
): ts.Type | undefined {
  // If `Ok<T>` declares `value: T`, the type argument is the answer, and the members of `Ok<string>` are not resolved.
  const generic = isReference(type) && type.target !== type ? type.target : undefined;
  const declared = generic && propertyType({ checker }, generic, name);
  const index = declared?.isTypeParameter() ? (generic?.typeParameters?.indexOf(declared) ?? -1) : -1;
  if (index >= 0) return checker.getTypeArguments(type)[index];
  const property = type.getProperty(name);
  return property && checker.getTypeOfSymbol(property);
}

/** The members of a union, with type parameters replaced by their constraints. */
export function membersOf({ checker }: Compilation, type: ts.Type): readonly ts.Type[] {
  const members = unionParts(type);
  if (!members.some(({ flags }) => flags & Flags.Instantiable)) return members;
  return members.flatMap((member) =>
    member.flags & Flags.Instantiable ? unionParts(checker.getBaseConstraintOfType(member) ?? member) : member,
  );
}

export const isNever = (type: ts.Type): boolean => !!(type.flags & Flags.Never);
export const isNullish = (type: ts.Type): boolean => !!(type.flags & (Flags.Null | Flags.Undefined | Flags.Void));
export const isObject = (type: ts.Type): boolean => !!(type.flags & (Flags.Object | Flags.Intersection));
export const isString = (type: ts.Type): boolean => !!(type.flags & Flags.StringLike);
export const isLiteral = (type: ts.Type): boolean => !!(type.flags & Flags.Unit) && !isNullish(type);

export const isReference = (type: ts.Type): boolean => hasObjectFlag(type, ts.ObjectFlags.Reference);
export const isMapped = (type: ts.Type): boolean => hasObjectFlag(type, ts.ObjectFlags.Mapped);
export const isTuple = (type: ts.Type): boolean => isReference(type) && !!type.target?.elementFlags;
export const unionParts = (type: ts.Type): readonly ts.Type[] => (type.isUnion() ? type.types : [type]);
export const intersectionParts = (type: ts.Type): readonly ts.Type[] => (type.isIntersection() ? type.types : [type]);

/** `Array<T>` for `Array<string>`. It declares the same members, so all its instantiations can share one question. */
export const genericOf = (type: ts.Type): ts.Type => (isReference(type) && type.target) || type;

function hasObjectFlag(type: ts.Type, flag: number): boolean {
  return !!(type.flags & Flags.Object && (type.objectFlags ?? 0) & flag);
}

/** The value of the type `true` or `false`. */
export function booleanValue(type: ts.Type): boolean | undefined {
  return type.flags & Flags.BooleanLiteral ? type.intrinsicName === 'true' : undefined;
}

/** The `any` that stands for a name which does not resolve. */
export function isUnresolved(type: ts.Type): boolean {
  return !!(type.flags & Flags.Any) && type.intrinsicName === 'error';
}

/** A real `any` or `unknown`, not the `any` that stands for a name which does not resolve. */
export function isUntyped(type: ts.Type): boolean {
  return !!(type.flags & (Flags.Any | Flags.Unknown)) && !isUnresolved(type);
}

/** Whether an expression is cast to `any` or `unknown`, which overrules its type. */
export function isCastToUntyped(project: Compilation, node: ts.Node): boolean {
  const outer = outermostWrapper(node);
  return ts.isAsExpression(outer) && isUntyped(typeOf(project, outer));
}

/** Whether a property's name is the one that the compiler gives to a key that is a symbol. */
export const isSymbolKey = (name: string): boolean => name.startsWith('__@');

export function typeArgumentsOf({ checker }: Compilation, type: ts.Type): readonly ts.Type[] {
  return isReference(type) ? checker.getTypeArguments(type) : [];
}

export function callSignaturesOf(project: Compilation, type: ts.Type): ts.Signature[] {
  return fastFlatMap(membersOf(project, type), (member) => member.getCallSignatures());
}

export function returnTypesOf(project: Compilation, type: ts.Type): ts.Type[] {
  return callSignaturesOf(project, type).map((signature) => signature.getReturnType());
}

/** The declared type of the parameter that takes argument number `index`. */
export function parameterType(project: Compilation, signature: ts.Signature, index: number): ts.Type | undefined {
  const last = signature.parameters.at(-1);
  const isRest =
    !!last?.valueDeclaration && ts.isParameter(last.valueDeclaration) && !!last.valueDeclaration.dotDotDotToken;
  if (isRest && index >= signature.parameters.length - 1) return signature.getTypeParameterAtPosition(index);
  const parameter = signature.parameters[index];
  return parameter && symbolType(project, parameter);
}

export function isPromise(type: ts.Type): boolean {
  return type.symbol?.name === 'Promise' || type.symbol?.name === 'PromiseLike';
}

function firstParameterTypeOf(project: Compilation, fn: ts.Type | undefined): ts.Type | undefined {
  const [signature] = fn ? callSignaturesOf(project, fn) : [];
  const parameter = signature?.parameters[0];
  return parameter && symbolType(project, parameter);
}

/**
 * What a promise or other thenable gives its `then` callback. This takes one step only, because the checker's own
 * unwrapping never ends for a type such as `interface Step<A> extends PromiseLike<Step<Step<A>>> {}`.
 */
export const promisedType = cached((project, type: ts.Type): ts.Type | undefined => {
  if (isPromise(type)) return typeArgumentsOf(project, type)[0];
  if (!isObject(type) || !type.getProperty('then')) return undefined;
  const base = baseTypesOf(project, type).find(isPromise);
  const [declared] = base ? typeArgumentsOf(project, base) : [];
  const index = declared ? (genericOf(type).typeParameters?.indexOf(declared) ?? -1) : -1;
  if (index >= 0) return typeArgumentsOf(project, type)[index];
  return firstParameterTypeOf(project, firstParameterTypeOf(project, propertyType(project, type, 'then')));
});

export const awaitedType = ({ checker }: Compilation, type: ts.Type): ts.Type => checker.getAwaitedType(type) ?? type;

export function elementTypesOf(project: Compilation, type: ts.Type): readonly ts.Type[] {
  if (project.checker.isArrayType(type)) return typeArgumentsOf(project, type).slice(0, 1);
  return isTuple(type) ? typeArgumentsOf(project, type).slice(0, type.target?.elementFlags?.length) : [];
}

/** The types that a class or interface extends directly, in terms of its own type parameters. */
export function baseTypesOf({ checker }: Compilation, type: ts.Type): readonly ts.Type[] {
  const target = genericOf(type);
  return target.isClassOrInterface() ? checker.getBaseTypes(target) : [];
}

/** Whether the type, or anything that it extends, passes the test. */
export function derivesFrom(project: Compilation, type: ts.Type, test: (ancestor: ts.Type) => boolean): boolean {
  if (test(type)) return true;
  const parents = type.isIntersection() ? type.types : baseTypesOf(project, type);
  return parents.some((parent) => derivesFrom(project, parent, test));
}

export function isErrorObject(type: ts.Type): boolean {
  // Some libraries give their errors a base that has Error's members without extending it.
  return isObject(type) && ['message', 'name', 'stack'].every((name) => type.getProperty(name));
}

const PRIMITIVES = {
  string: 'StringLike',
  number: 'NumberLike',
  bigint: 'BigIntLike',
  boolean: 'BooleanLike',
  symbol: 'ESSymbolLike',
  undefined: 'VoidLike',
} as const;

/** Whether the type is a list, or a record with any keys. */
export function isCollection(project: Compilation, type: ts.Type): boolean {
  return (
    elementTypesOf(project, type).length > 0 ||
    (isObject(type) && type.getProperties().length === 0 && !!type.getStringIndexType())
  );
}

/** What `typeof` says of a type that is no union, if that is certain. */
export function typeofName(type: ts.Type): string | undefined {
  const parts = intersectionParts(type);
  const primitive = Object.entries(PRIMITIVES).find(([, flag]) => parts.some(({ flags }) => flags & Flags[flag]));
  if (primitive || !(isObject(type) || type.flags & Flags.Null)) return primitive?.[0];
  return type.getCallSignatures().length + type.getConstructSignatures().length > 0 ? 'function' : 'object';
}

export function isAssignable({ checker }: Compilation, source: ts.Type, target: ts.Type): boolean {
  return checker.isTypeAssignableTo(source, target);
}

export const nonNullable = ({ checker }: Compilation, type: ts.Type): ts.Type => checker.getNonNullableType(type);

export function widened({ checker }: Compilation, type: ts.Type): ts.Type {
  return checker.getWidenedType(checker.getBaseTypeOfLiteralType(type));
}

/** A union of names and literals that is a whole type, or a whole type argument. */
const PLAIN_UNION = /(?<=^|<|, )(?:[\w$.-]+|"[^"|]*")(?: \| (?:[\w$.-]+|"[^"|]*"))+(?=$|[>,])/g;

/** Compilers order a union's members in their own ways, so those of a union without a name are sorted. */
export const typeText = cached(({ checker }, type: ts.Type): string =>
  checker.typeToString(type).replace(PLAIN_UNION, (union) => union.split(' | ').sort().join(' | ')),
);

/** Whether a call is to an assertion function, and so narrows the code after it. */
export function isAssertionCall(project: Compilation, call: ts.CallExpression): boolean {
  const returned = signatureOf(project, call)?.declaration?.type;
  return !!returned && ts.isTypePredicateNode(returned) && !!returned.assertsModifier;
}

export function returnTypeOf({ checker }: Compilation, fn: ts.SignatureDeclaration): ts.Type | undefined {
  return checker.getSignatureFromDeclaration(fn)?.getReturnType();
}

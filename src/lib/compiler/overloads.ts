// What the written signatures of a callee say about a call, before any argument is checked.
import * as ts from '.';
import { descendants, keyOf } from './syntax';

export type Invocation = ts.CallExpression | ts.NewExpression;

const parametersOf = ({ declaration }: ts.Signature): ts.ParameterDeclaration[] =>
  [...(declaration?.parameters ?? [])].filter((one) => keyOf(one) !== 'this');

const arities = new WeakMap<ts.Signature, readonly [number, number]>();

function arityOf(signature: ts.Signature): readonly [least: number, most: number] {
  let arity = arities.get(signature);
  if (!arity) {
    const parameters = parametersOf(signature);
    const isOpen = !signature.declaration || parameters.some((one) => one.dotDotDotToken);
    const required = parameters.filter((one) => !one.questionToken && !one.initializer && !one.dotDotDotToken);
    arities.set(signature, (arity = [required.length, isOpen ? Infinity : parameters.length]));
  }
  return arity;
}

/** The overloads that take as many arguments as the call has, or all of them if none does. */
export function overloadsFor(call: Invocation, all: readonly ts.Signature[]): readonly ts.Signature[] {
  if (all.length < 2 || call.arguments?.some(ts.isSpreadElement)) return all;
  const count = call.arguments?.length ?? 0;
  const fitting = all.filter((one) => arityOf(one)[0] <= count && count <= arityOf(one)[1]);
  return fitting.length > 0 ? fitting : all;
}

const suppliers = new WeakMap<ts.Signature, number>();

/** The index of `next` in `<A, B>(first: A, next: (a: A) => B): B`, if `B` is inferred from it alone. */
function returnedArgumentIndex(signature: ts.Signature): number {
  const { declaration } = signature;
  const name = declaration?.type?.getText();
  if (!declaration?.typeParameters?.some((one) => keyOf(one) === name)) return -1;
  const parameters = parametersOf(signature);
  const mentions = declaration.parameters
    .flatMap((one) => descendants(one))
    .filter((one) => ts.isIdentifier(one) && one.text === name);
  const returnsIt = ({ type, dotDotDotToken }: ts.ParameterDeclaration): boolean =>
    !dotDotDotToken && ts.isFunctionLike(type) && type.type?.getText() === name;
  return mentions.length === 1 ? parameters.findIndex(returnsIt) : -1;
}

/** The callback argument whose return value, according to this signature, is the return value of the call. */
export function returnedArgumentOf(call: Invocation, signature: ts.Signature): ts.Node | undefined {
  if (call.typeArguments || call.arguments?.some(ts.isSpreadElement)) return undefined;
  if (!suppliers.has(signature)) suppliers.set(signature, returnedArgumentIndex(signature));
  return call.arguments?.[suppliers.get(signature) ?? -1];
}

// Whether two branches keep their type when a match call infers it from its handlers.
import ts from 'typescript';
import { isOpen } from '../recognition/declared';
import type { MatchTyping } from '../recognition/matchers';
import type { Project } from '../recognition/project';
import { bindingOf, identifiersNamed, isExported } from '../recognition/symbols';
import {
  contextualTypeOf,
  isAssignable,
  isLiteral,
  isNever,
  membersOf,
  promisedType,
  typeOf,
  widened,
} from '../recognition/types';
import { carriedTo, isFunction, keyOf, outcomesOf, returnerOf, wrapped } from '../syntax';
import type { TwoWay } from './two-way';

/** Whether other files get their view of this value's type by inference. */
function isInferredForExport(value: ts.Node): boolean {
  const owner = returnerOf(value) ?? carriedTo(value).parent;
  const holder = ts.isArrowFunction(owner) || ts.isFunctionExpression(owner) ? wrapped(owner).parent : owner;
  return (
    isExported(holder) ||
    ts.isExportAssignment(holder) ||
    ts.isClassElement(holder) ||
    ts.isObjectLiteralElement(holder)
  );
}

/**
 * Object literals in one union get each other's keys as optional, so `{ a }` or `{ b }` can be asked for `.a`.
 * Through a match call they do not.
 */
function reliesOnSharedKeys(project: Project, values: readonly ts.Node[]): boolean {
  const literals = values.filter(ts.isObjectLiteralExpression);
  const keys = literals.map((literal) =>
    typeOf(project, literal)
      .getProperties()
      .map(({ name }) => name),
  );
  const unshared = keys.flat().filter((key) => !keys.every((others) => others.includes(key)));
  const [first] = literals;
  if (!first || unshared.length === 0) return false;
  const isOfLiteral = (symbol: ts.Symbol | undefined): boolean =>
    !!symbol?.declarations?.some(({ parent }) => (literals as ts.Node[]).includes(parent));
  const isUse = (name: ts.Identifier): boolean => {
    const { parent } = name;
    if (ts.isBindingElement(parent)) return isOfLiteral(typeOf(project, parent.parent).getProperty(name.text));
    if (ts.isPropertyAccessExpression(parent)) return parent.name === name && isOfLiteral(bindingOf(project, name));
    return false;
  };
  const isExportedLater = (): boolean => {
    const owner = returnerOf(first);
    const name = owner && (keyOf(owner) ?? keyOf(wrapped(owner).parent as ts.NamedDeclaration));
    return (
      !!name &&
      identifiersNamed(project, first.getSourceFile(), name).some(
        ({ parent }) => ts.isExportSpecifier(parent) || ts.isExportAssignment(parent),
      )
    );
  };
  return (
    isInferredForExport(first) ||
    isExportedLater() ||
    unshared.some((key) => identifiersNamed(project, first.getSourceFile(), key).some(isUse))
  );
}

export function keepsType(project: Project, { ok, err }: TwoWay, { wantsOneType, isComputed }: MatchTyping): boolean {
  const whole = [...ok.values, ...err.values];
  const values = whole.flatMap(outcomesOf);
  if (!whole[0]) return true;
  // A function takes its parameters' types from where it stands.
  if (values.some(isFunction)) return false;

  const context = contextualTypeOf(project, whole[0]);
  const isArgument = ts.isCallLikeExpression(carriedTo(whole[0]).parent) || !!returnerOf(whole[0])?.type === false;
  const expected = context && !isOpen(context) && !isComputed ? context : undefined;
  const types = whole.map((node) => typeOf(project, node));
  const wide = types.map((type) => widened(project, type));
  if (types.some(isNever)) return false;

  // A handler that returns one literal is inferred to return its wider type, unless an expected type holds it.
  const widens = [ok, err].some(({ values: own }) => {
    const [type, ...others] = new Set(own.map((node) => typeOf(project, node)));
    return !!type && others.length === 0 && isLiteral(type) && !(type.flags & ts.TypeFlags.BooleanLiteral);
  });
  const staysWide = types.some(
    (type, index) => type === wide[index] && wide.every((other) => isAssignable(project, other, type)),
  );
  const fitsWide = !!context && !isOpen(context) && wide.every((type) => isAssignable(project, type, context));
  const isDeclared = !!expected && (!isArgument || ts.isVariableDeclaration(carriedTo(whole[0]).parent));
  if (widens && !staysWide && !fitsWide && !isDeclared) return false;
  if (!expected && reliesOnSharedKeys(project, values)) return false;

  const isShapedByContext = (node: ts.Node): boolean =>
    ts.isObjectLiteralExpression(node) || ts.isArrayLiteralExpression(node);
  if (context && !isDeclared && values.some(isShapedByContext) && !isOpen(context) && isComputed) return false;
  if (
    isComputed &&
    wide.some((type) => isOpen(type) || membersOf(project, type).some((member) => promisedType(project, member)))
  )
    return false;
  if (!wantsOneType) return true;
  const [model] = wide;
  const same = (type: ts.Type): boolean =>
    !!model && isAssignable(project, type, model) && isAssignable(project, model, type);
  const shaped = values.some(isShapedByContext) && !!context ? types : wide;
  return (
    wide.every(same) &&
    shaped.every(
      (type) => isAssignable(project, type, shaped[0] as ts.Type) && isAssignable(project, shaped[0] as ts.Type, type),
    )
  );
}

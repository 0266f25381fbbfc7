// Whether two branches keep their type when a match call infers it from its handlers.
import * as ts from '../../compiler';
import { isOpenType } from '../../compiler/declared-types';
import type { MatchTyping } from '../../recognition/match-signatures';
import type { Project } from '../../recognition/project';
import { containedResultsOfType } from '../../recognition/values';
import { bindingOf, functionOf, identifiersNamed, isExported } from '../../compiler/symbols';
import {
  contextualTypeOf,
  isAssignable,
  isLiteral,
  isNever,
  isUntyped,
  membersOf,
  promisedType,
  typeOf,
  widened,
} from '../../compiler/types';
import {
  outermostValueParent,
  isFunction,
  keyOf,
  possibleValuesOf,
  returningFunctionOf,
  outermostWrapper,
} from '../../compiler/syntax';
import type { Branch, TwoWay } from './two-way-branch';

/** Whether this value determines the inferred type of something that other files can use. */
function isInferredForExport(value: ts.Node): boolean {
  const owner = returningFunctionOf(value) ?? outermostValueParent(value).parent;
  const holder = ts.isArrowFunction(owner) || ts.isFunctionExpression(owner) ? outermostWrapper(owner).parent : owner;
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
    const owner = returningFunctionOf(first);
    const name = owner && (keyOf(owner) ?? keyOf(outermostWrapper(owner).parent as ts.NamedDeclaration));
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

/** A function's inferred type ignores its own call where that is returned directly, but not inside a callback. */
function isUntypedRecursion(project: Project, value: ts.Node): boolean {
  const owner = returningFunctionOf(value);
  return !!owner && !owner.type && ts.isCallExpression(value) && functionOf(project, value.expression) === owner;
}

/** Whether a branch gives just one literal. A handler that returns it is inferred to return the wider type. */
function hasLoneLiteral(project: Project, { values, reads }: Branch): boolean {
  // A payload's literal type is a declared one, which does not widen.
  if (values.every((value) => reads.includes(value))) return false;
  const [type, ...others] = new Set(values.map((node) => typeOf(project, node)));
  return !!type && others.length === 0 && isLiteral(type) && !(type.flags & ts.TypeFlags.BooleanLiteral);
}

function areAlike(project: Project, [model, ...others]: readonly ts.Type[]): boolean {
  return !!model && others.every((type) => isAssignable(project, type, model) && isAssignable(project, model, type));
}

export function keepsType(project: Project, { ok, err }: TwoWay, { wantsOneType, isComputed }: MatchTyping): boolean {
  const returned = [...ok.values, ...err.values];
  const [first] = returned;
  if (!first) return true;
  const values = returned.flatMap(possibleValuesOf);
  const types = returned.map((node) => typeOf(project, node));
  // The parameters of a function expression get their types from its context, which the match call would change.
  if (types.some(isNever) || values.some((value) => isFunction(value) || isUntypedRecursion(project, value)))
    return false;

  const wide = types.map((type) => widened(project, type));
  const context = contextualTypeOf(project, first);
  const fitsWidened = !!context && wide.every((type) => isAssignable(project, type, context));
  // A written type reaches the handlers through the match call, and holds their literals as it did before.
  const isWritten = ts.isVariableDeclaration(outermostValueParent(first).parent) || !!returningFunctionOf(first)?.type;
  const isHeld = isWritten && !!context && !isOpenType(context) && !isComputed;
  const isAlreadyWide = types.some(
    (type, index) => type === wide[index] && wide.every((other) => isAssignable(project, other, type)),
  );
  if ([ok, err].some((branch) => hasLoneLiteral(project, branch)) && !isAlreadyWide && !fitsWidened && !isHeld)
    return false;
  if (!isHeld && reliesOnSharedKeys(project, values)) return false;

  const isShapedByContext =
    !!context &&
    !isUntyped(context) &&
    values.some((node) => ts.isObjectLiteralExpression(node) || ts.isArrayLiteralExpression(node));
  const mayBePromise = (type: ts.Type): boolean =>
    isOpenType(type) || membersOf(project, type).some((member) => promisedType(project, member));
  if (isComputed && (isShapedByContext || wide.some(mayBePromise))) return false;
  return !wantsOneType || (areAlike(project, wide) && (!isShapedByContext || areAlike(project, types)));
}

/** The only statement of a branch, apart from a leading `const x = r.value`, if it is a call. */
function loneCall({ body, naming }: Branch): ts.Node | undefined {
  const statements = ts.isBlock(body) ? body.statements : [body];
  const [only, ...others] = statements.filter((statement) => statement !== naming?.statement);
  const isLone = !!only && others.length === 0 && ts.isExpressionStatement(only);
  return isLone && ts.isCallExpression(only.expression) ? only.expression : undefined;
}

/**
 * Whether branches that are only run for their effects can return what their one call gives. A promise or a Result
 * must stay a statement, where the rules that watch for dropped ones see it.
 */
export function canReturnCalls(project: Project, { ok, err }: TwoWay, { wantsOneType }: MatchTyping): boolean {
  const calls = [ok, err].flatMap((branch) => loneCall(branch) ?? []);
  const types = calls.map((call) => typeOf(project, call));
  const isWatched = (type: ts.Type): boolean =>
    containedResultsOfType(project, type).length > 0 ||
    membersOf(project, type).some((member) => member.getProperty('then'));
  const isVoid = ({ flags }: ts.Type): boolean => !!(flags & ts.TypeFlags.Void);
  if (calls.length === 0 || types.some(isWatched)) return false;
  return !wantsOneType || types.every(isVoid) || (types.length === 2 && areAlike(project, types));
}

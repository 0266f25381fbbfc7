// Results, and guards that are not called or awaited, where a boolean is expected.
import * as ts from '../../compiler';
import { hasModifier, isConstant } from '../../compiler/declarations';
import { mayHaveType } from '../../compiler/declared-types';
import { SyntaxKind as Kind } from '../../compiler/enums';
import { declarationOf, isSameReference, variableOf } from '../../compiler/symbols';
import {
  callOfCallee,
  descendants,
  isBinary,
  isLogical,
  isNot,
  memberOf,
  nameOf,
  outermostValueParent,
  outermostWrapper,
  referenceText,
  skipAwait,
  skipWrappers,
  statementsOf,
} from '../../compiler/syntax';
import { isAssertionCall, isPromise, returnTypesOf, signatureOf, typeOf } from '../../compiler/types';
import type { Operator } from '../../dialects/model';
import { provenTrack } from '../../flow/control/proven-track';
import { placesOf } from '../../flow/syntax/backward';
import { search, type Verdict } from '../../flow/syntax/search';
import { readsOf } from '../../flow/syntax/variables';
import { mayCall, operatorCallAt } from '../../recognition/calls';
import { guardOf } from '../../recognition/guards';
import { isBuiltInCallee } from '../../recognition/operators';
import type { Project } from '../../recognition/project';
import { resultOfType, type ResultType } from '../../recognition/results';
import { mayBeResult, mayReturnResult, resultAt } from '../../recognition/values';

/** The types say that a lookup, or a variable that is assigned later, is never `undefined`, although it can be. */
function mayBeMissing(project: Project, node: ts.Node): Verdict {
  const { hasStrictNullChecks } = project.program;
  if (ts.isYieldExpression(node) || (ts.isCallExpression(node) && hasStrictNullChecks)) return !hasStrictNullChecks;
  if (ts.isCallExpression(node)) {
    // Without strict null checks only the written type still shows `undefined`.
    const written = signatureOf(project, node)?.declaration?.type;
    const isNullable = ({ kind }: ts.Node): boolean => kind === Kind.UndefinedKeyword || kind === Kind.NullKeyword;
    return !written || isBuiltInCallee(project, node.expression) || descendants(written).some(isNullable);
  }
  const declaration = ts.isElementAccessExpression(node) ? undefined : declarationOf(project, node);
  if (!ts.isVariableDeclaration(declaration))
    return !hasStrictNullChecks || !(ts.isParameter(declaration) || ts.isPropertySignature(declaration));
  if (declaration.initializer)
    return hasStrictNullChecks || isConstant(declaration) ? placesOf(declaration.initializer) : true;
  return (
    !hasStrictNullChecks || !(hasModifier(declaration, 'Declare') || ts.isForOfStatement(declaration.parent.parent))
  );
}

const isPresent = (project: Project, expression: ts.Node): boolean =>
  search(placesOf(expression), ({ node }) => mayBeMissing(project, node)) === false;

/**
 * Whether the test only checks for a missing value, because another test looks inside the same Result: one in the same
 * condition (`r && r.isOk()`), in an enclosing or the next `if`, or in an earlier guard clause.
 */
function isNullCheck(project: Project, node: ts.Node): boolean {
  if (!referenceText(node)) return false;
  const isSame = (other: ts.Node | undefined): boolean => !!other && isSameReference(project, other, node);
  let test = outermostWrapper(node);
  while (isNot(test.parent) || isLogical(test.parent)) test = outermostWrapper(test.parent);
  if (descendants(test).some((other) => other.pos >= node.end && isSame(other))) return true;

  const siblings: readonly ts.Node[] = (isNot(test) && statementsOf(test.parent.parent)) || [];
  const looksInside = (branch: ts.Node | undefined): boolean => {
    const condition = ts.isIfStatement(branch)
      ? branch.expression
      : ts.isConditionalExpression(branch) && branch.condition;
    return (
      !!condition &&
      descendants(condition).some((part) => isSame(memberOf(part)?.object ?? guardOf(project, part)?.subject))
    );
  };
  return (
    looksInside(siblings[siblings.indexOf(test.parent) + 1]) ||
    !!ts.findAncestor(test.parent, looksInside) ||
    provenTrack(project, node) === 'err'
  );
}

/** Whether the test itself, or another test of the same variable, tells a value from the Error that it may be. */
function isToldFromError(project: Project, node: ts.Node): boolean {
  const variable = variableOf(project, node);
  const isGuarded = ({ parent }: ts.Node): boolean =>
    isBinary(parent, Kind.InstanceOfKeyword) ||
    ts.isTypeOfExpression(parent) ||
    (ts.isCallExpression(parent) && !!guardOf(project, parent));
  return !!guardOf(project, outermostValueParent(node)) || (!!variable && readsOf(project, variable).some(isGuarded));
}

/** The Result that this expression gives, if testing it as a boolean is always true and so misleads. */
export function alwaysTruthyResult(project: Project, expression: ts.Node): ResultType | undefined {
  const node = skipAwait(expression);
  if (!ts.isCallExpression(node) && !ts.isIdentifier(node) && !memberOf(node)) return undefined;
  // For a name, this check needs no types, so it comes first.
  if (ts.isIdentifier(node) && !isPresent(project, node)) return undefined;
  const result = resultAt(project, expression);
  const canMislead = result?.isWhole && (result.errors.length > 0 || result.carrier.timing === 'lazy');
  if (result?.isValueOrError && isToldFromError(project, node)) return undefined;
  return canMislead && isPresent(project, expression) && !isNullCheck(project, expression) ? result : undefined;
}

/** The operands whose value becomes that of a condition. The left side of `&&` and `||` is checked separately. */
export function conditionOperandsOf(test: ts.Node): ts.Node[] {
  const node = skipWrappers(test);
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse].flatMap(conditionOperandsOf);
  return isBinary(node, Kind.AmpersandAmpersandToken, Kind.BarBarToken, Kind.CommaToken)
    ? conditionOperandsOf(node.right)
    : [test];
}

/** A guard of an async Result returns a promise, which is always truthy. */
export function isUnawaitedGuard(project: Project, node: ts.Node): boolean {
  const isGuard = ({ role }: Operator): boolean => role === 'is-ok' || role === 'is-err';
  const isCandidate =
    ts.isCallExpression(node) && mayCall(project, node, isGuard) && mayHaveType(project, node, isPromise);
  const call = isCandidate ? operatorCallAt(project, node) : undefined;
  return !!call && isGuard(call.operator) && !guardOf(project, node) && isPromise(typeOf(project, node));
}

/** The argument that `Boolean(x)`, `assert(x)` or `invariant(x)` tests for truth. */
export function testedArgument(project: Project, call: ts.CallExpression): ts.Node | undefined {
  const [argument] = call.arguments;
  const member = memberOf(call.expression);
  const name = nameOf(member?.name === 'ok' ? member.object : call.expression);
  if (name === 'Boolean' && !member) return argument;
  const isAssertion = name === 'assert' || name === 'invariant';
  return isAssertion && argument && mayBeResult(project, argument) && isAssertionCall(project, call)
    ? argument
    : undefined;
}

const PREDICATE_METHODS = new Set(['filter', 'find', 'findIndex', 'findLast', 'findLastIndex', 'some', 'every']);

/** The predicate of `list.filter(...)` and its relatives. */
export function predicateOf(project: Project, call: ts.CallExpression): ts.Node | undefined {
  const [predicate] = call.arguments;
  const isMethod = PREDICATE_METHODS.has(memberOf(call.expression)?.name ?? '');
  return predicate && isMethod && isBuiltInCallee(project, call.expression) ? skipWrappers(predicate) : undefined;
}

/** The Result that a named function always returns. */
export function resultAlwaysReturnedBy(project: Project, name: ts.Node): ResultType | undefined {
  const mayReturn = mayReturnResult(project, name);
  const results =
    mayReturn && project.program.hasStrictNullChecks
      ? returnTypesOf(project, typeOf(project, name)).map((type) => resultOfType(project, type))
      : [];
  return results.every((result) => result?.isWhole && !result.isValueOrError) ? results[0] : undefined;
}

export function isInCondition(node: ts.Node): boolean {
  const { parent } = outermostValueParent(node);
  return (
    ts.isIfStatement(parent) || ts.isIterationStatement(parent) || ts.isConditionalExpression(parent) || isNot(parent)
  );
}

/** Whether `r.isOk` is used as a value, and is not called, bound, assigned or passed to `typeof`. */
export function isUncalled(node: ts.Node): boolean {
  const { parent } = outermostWrapper(node);
  const isAboutMethod =
    !!memberOf(parent) || ts.isTypeOfExpression(parent) || (isBinary(parent, Kind.EqualsToken) && parent.left === node);
  return !callOfCallee(node) && !isAboutMethod;
}

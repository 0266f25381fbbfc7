// Whether a function of the project can fail, whatever its declared type says. What cannot be followed can fail.
import * as ts from '../../compiler';
import { hasModifier, isConstant } from '../../compiler/declarations';
import { isBindingName } from '../../compiler/patterns';
import { declarationOf, definitionOf, functionOf, identifiersNamed, symbolOf } from '../../compiler/symbols';
import {
  descendants,
  isFunction,
  memberOf,
  returningFunctionOf,
  skipBind,
  type FunctionNode,
} from '../../compiler/syntax';
import { operatorCallAt } from '../../recognition/calls';
import { guardOf } from '../../recognition/guards';
import { operatorAt } from '../../recognition/operators';
import { cached, type Project } from '../../recognition/project';
import { canFail } from '../../recognition/results';
import { containedResultsAt } from '../../recognition/values';
import { provenTrack } from '../control/proven-track';
import { addsFailure } from '../roles';
import { sourcesOf, stepBefore } from '../sources';
import { placesOf, returnedBy } from '../syntax/backward';
import { search, type Tracked, type Verdict } from '../syntax/search';
import { isSuccessValue } from './success-values';

const isPrivateConstructor = (node: ts.Node): boolean =>
  ts.isConstructorDeclaration(node) && hasModifier(node, 'Private');

/** Whether a name is a constant for a `new` expression or an object literal, so that no subclass is behind it. */
function isExactObject(project: Project, name: ts.Node): boolean {
  const holder = declarationOf(project, name);
  const isFixed = !!holder && (isConstant(holder) || hasModifier(holder, 'Readonly') || ts.isExportAssignment(holder));
  const value =
    isFixed && !(holder as ts.VariableDeclaration).type ? definitionOf(project, symbolOf(project, name)) : undefined;
  return ts.isNewExpression(value) || ts.isObjectLiteralExpression(value);
}

/** Whether the code shows that a member is meant to be overridden. Subclasses in other files are not looked for. */
function isOverridable(project: Project, member: ts.Node, owner: ts.Node & { name?: ts.Identifier }): boolean {
  const isExtended = (reference: ts.Node): boolean =>
    reference.parent.kind === ts.SyntaxKind.ExpressionWithTypeArguments;
  const references = owner.name ? identifiersNamed(project, owner.getSourceFile(), owner.name.text) : [];
  return hasModifier(member, 'Protected') || hasModifier(owner, 'Abstract') || references.some(isExtended);
}

/** The function that a callee is certain to be. A method that can be overridden or decorated is not certain. */
function certainFunctionOf(project: Project, expression: ts.Node): FunctionNode | undefined {
  const callee = skipBind(expression);
  const fn = functionOf(project, callee);
  if (!fn || fn === callee) return fn;
  const member = ts.isMethodDeclaration(fn) ? fn : fn.parent;
  if (!ts.isClassElement(member) && !ts.isObjectLiteralElement(member)) return fn;
  const { modifiers = [], name } = member as ts.Node & { modifiers?: readonly ts.Node[]; name?: ts.Node };
  if (modifiers.some(({ kind }) => kind === ts.SyntaxKind.Decorator)) return undefined;
  if (hasModifier(member, 'Private') || hasModifier(member, 'Static')) return fn;
  if (name?.kind === ts.SyntaxKind.PrivateIdentifier) return fn;
  const owner = member.parent;
  const receiver = memberOf(callee)?.object;
  if (ts.isClassLike(owner) && owner.members.some(isPrivateConstructor)) return fn;
  if (ts.isClassLike(owner) && receiver?.kind === ts.SyntaxKind.ThisKeyword)
    return isOverridable(project, member, owner) ? undefined : fn;
  return receiver && isExactObject(project, receiver) ? fn : undefined;
}

/** The Result whose failure leads to this return value, as `first` in `if (first.isErr()) return err(first.error)`. */
function causeOfReturn(project: Project, value: ts.Node): ts.Node | undefined {
  const fn = returningFunctionOf(value);
  if (!fn) return undefined;
  for (let node = value; node !== fn; node = node.parent) {
    const { parent } = node;
    if (!ts.isIfStatement(parent) || parent.expression === node) continue;
    const guard = guardOf(project, parent.expression);
    if (guard && (guard.track === 'err') === (node === parent.thenStatement)) return guard.subject;
  }
  return descendants(value, (node) => !isFunction(node))
    .flatMap((node) => memberOf(node)?.object ?? [])
    .find((node) => ts.isIdentifier(node) && provenTrack(project, node) === 'err');
}

function judgeSource(project: Project, at: Tracked): Verdict {
  const { node, path, afterSteps } = at;
  if (path[0] === 'function' && !isFunction(node)) {
    const fn = certainFunctionOf(project, node);
    return fn ? [{ node: fn, path }] : operatorAt(project, node)?.operator.role !== 'ok';
  }
  const isExpression = afterSteps === undefined && path[0] !== 'function' && !isBindingName(node);
  if (isExpression && path.length === 1) {
    const results = containedResultsAt(project, node);
    const isList = results.length === 0 && ts.isArrayLiteralExpression(node) && !returningFunctionOf(node);
    const isSuccess =
      results.length > 0 ? !results.some(({ result }) => canFail(result)) : isSuccessValue(project, node);
    if (!isList && (isSuccess || (ts.isIdentifier(node) && provenTrack(project, node) === 'ok'))) return false;
    const cause = causeOfReturn(project, node);
    if (cause) return placesOf(cause, path);
    if (ts.isArrayLiteralExpression(node) && returningFunctionOf(node)) return true;
  }
  const call = isExpression ? operatorCallAt(project, node) : stepBefore(project, at)?.call;
  if (call && addsFailure(call)) return true;
  return (
    sourcesOf(project, at) ?? (isExpression && ts.isCallExpression(node) ? [returnedBy(node.expression, path)] : true)
  );
}

const functionCanFail = cached(
  (project, fn: FunctionNode) => search([returnedBy(fn, ['err'])], (at) => judgeSource(project, at)) ?? true,
);

/** The same for one value that a function returns, such as a call of the project's own `Ok`. */
export const returnValueCanFail = (project: Project, value: ts.Node): boolean =>
  search(placesOf(value, ['err']), (at) => judgeSource(project, at)) ?? true;

export function calleeCanFail(project: Project, callee: ts.Node): boolean {
  const fn = certainFunctionOf(project, callee);
  return !fn || functionCanFail(project, fn);
}

// Whether a function of the project's can fail, whatever it is declared to do. What cannot be followed can fail.
import * as ts from '../../compiler';
import { hasModifier, isConstant } from '../../compiler/declarations';
import { declarationOf, definitionOf, functionOf, symbolOf, variableOf } from '../../compiler/symbols';
import {
  skipWrappers,
  descendants,
  isFunction,
  isNullishLiteral,
  memberOf,
  possibleValuesOf,
  ownNodes,
  returnValuesOf,
  skipBind,
  type FunctionNode,
} from '../../compiler/syntax';
import { isObject, isUntyped, isUnresolved, membersOf, promisedType, typeOf } from '../../compiler/types';
import { isSource } from '../../dialects/model';
import { operatorCallAt, type OperatorCall } from '../../recognition/calls';
import { linkAt, type Link } from '../../recognition/chains';
import { guardOf } from '../../recognition/guards';
import { operatorAt } from '../../recognition/operators';
import { cached, type Project } from '../../recognition/project';
import { canFail } from '../../recognition/results';
import { eventualResultAt } from '../../recognition/values';
import { provenTrack } from '../../flow/control/proven-track';
import { isSuccessLiteral } from './success-literals';
import { supplyOf } from './suppliers';
import { valuesOf } from './variable-values';

/** How many functions and variables are read for one callee. */
const MAX_READ = 48;

interface Reading {
  readonly project: Project;
  /** Whether each function or variable can fail. One that is being read cannot, so a cycle adds nothing. */
  readonly answers: Map<ts.Node, boolean>;
}

function once({ answers }: Reading, node: ts.Node, read: () => boolean): boolean {
  if (!answers.has(node) && answers.size < MAX_READ) answers.set(node, false).set(node, read());
  return answers.get(node) ?? true;
}

const isPrivateConstructor = (node: ts.Node): boolean =>
  ts.isConstructorDeclaration(node) && hasModifier(node, 'Private');

/** Whether a name can only be the object that it was defined as, and so is of that very class. */
function isMadeOnTheSpot(project: Project, name: ts.Node): boolean {
  const holder = declarationOf(project, name);
  const isFixed = !!holder && (isConstant(holder) || hasModifier(holder, 'Readonly') || ts.isExportAssignment(holder));
  const made =
    isFixed && !(holder as ts.VariableDeclaration).type ? definitionOf(project, symbolOf(project, name)) : undefined;
  return ts.isNewExpression(made) || ts.isObjectLiteralExpression(made);
}

/** The function that a callee is sure to be. A subclass or another object can put its own in a method's place. */
function certainFunction(project: Project, expression: ts.Node): FunctionNode | undefined {
  const callee = skipBind(expression);
  const fn = functionOf(project, callee);
  if (!fn || fn === callee) return fn;
  const member = ts.isMethodDeclaration(fn) ? fn : fn.parent;
  if (!ts.isClassElement(member) && !ts.isObjectLiteralElement(member)) return fn;
  const { modifiers = [], name } = member as ts.Node & { modifiers?: readonly ts.Node[]; name?: ts.Node };
  if (modifiers.some(({ kind }) => kind === ts.SyntaxKind.Decorator)) return undefined;
  if (hasModifier(member, 'Private') || hasModifier(member, 'Static')) return fn;
  if (name?.kind === ts.SyntaxKind.PrivateIdentifier) return fn;
  const isSealed = ts.isClassLike(member.parent) && member.parent.members.some(isPrivateConstructor);
  const receiver = memberOf(callee)?.object;
  return isSealed || (receiver && isMadeOnTheSpot(project, receiver)) ? fn : undefined;
}

/** Whether this runs only after a failure that cannot happen, as in `if (first.isErr()) return err(first.error)`. */
function isUnreachable(reading: Reading, returned: ts.Node, fn: FunctionNode): boolean {
  const { project } = reading;
  const guards: ts.Node[] = [];
  for (let node = returned; node !== fn; node = node.parent) {
    const { parent } = node;
    const isBranch = ts.isIfStatement(parent) && parent.expression !== node;
    const guard = isBranch ? guardOf(project, parent.expression) : undefined;
    if (isBranch && guard && (guard.track === 'err') === (node === parent.thenStatement)) guards.push(guard.subject);
  }
  const read = descendants(returned, (node) => !isFunction(node)).flatMap((node) => memberOf(node)?.object ?? []);
  const failed = read.filter((node) => ts.isIdentifier(node) && provenTrack(project, node) === 'err');
  return [...guards, ...failed].some((subject) => !variableCanFail(reading, skipWrappers(subject)));
}

function bodyCanFail(reading: Reading, fn: FunctionNode, flattens = true): boolean {
  return once(reading, fn, () => {
    const yields = fn.asteriskToken ? ownNodes(fn.body).filter(ts.isYieldExpression) : [];
    const given = [...yields.flatMap(({ expression }) => expression ?? []), ...(flattens ? returnValuesOf(fn) : [])];
    return given
      .flatMap(possibleValuesOf)
      .some((node) => outcomeCanFail(reading, node) && !isUnreachable(reading, node, fn));
  });
}

function callCanFail(reading: Reading, callee: ts.Node): boolean {
  const fn = certainFunction(reading.project, callee);
  if (operatorAt(reading.project, callee)?.operator.role === 'ok') return false;
  return !fn || !!fn.asteriskToken || bodyCanFail(reading, fn);
}

function variableCanFail(reading: Reading, node: ts.Node): boolean {
  const variable = variableOf(reading.project, node);
  const values = variable && valuesOf(reading.project, variable);
  return !variable || !values || once(reading, variable, () => values.some((one) => valueCanFail(reading, one)));
}

function sourceCanFail(reading: Reading, { operator, args, callbacks }: OperatorCall): boolean {
  const body = callbacks[0]?.node;
  if (operator.role === 'combine') return args.some((one) => valueCanFail(reading, one));
  if (operator.role === 'generator')
    return !body || !isFunction(body) || bodyCanFail(reading, body, !!operator.flattens);
  return operator.role === 'ok' ? !!operator.flattens : operator.role !== 'die';
}

function linkCanFail(reading: Reading, { input, steps }: Link): boolean {
  for (const { call } of steps.toReversed()) {
    if (!call) return true;
    const { role, flattens, catches } = call.operator;
    const isTap = role === 'tap' || role === 'tap-error';
    if (!/^(map|map-error|flat-map|recover|tap|tap-error|match)$/.test(role) || (catches && !isTap)) return true;
    const joins = flattens || role === 'flat-map' || role === 'recover' || role === 'match';
    if (joins && (call.callbacks.length === 0 || call.callbacks.some(({ node }) => callCanFail(reading, node))))
      return true;
    if ((role === 'recover' || role === 'match') && !call.isPartial) return false;
  }
  return valueCanFail(reading, input);
}

function outcomeCanFail(reading: Reading, node: ts.Node): boolean {
  const { project } = reading;
  if (isNullishLiteral(node) || isSuccessLiteral(project, node)) return false;
  if (ts.isArrayLiteralExpression(node) && ts.isCallExpression(node.parent))
    return node.elements.some((one) => valueCanFail(reading, one));
  const source = operatorCallAt(project, node);
  if (source && isSource(source.operator.role)) return sourceCanFail(reading, source);

  const result = eventualResultAt(project, node);
  if (result ? !canFail(result) : isPlainValue(project, node)) return false;
  if (ts.isIdentifier(node)) return variableCanFail(reading, node) && provenTrack(project, node) !== 'ok';
  const link = linkAt(project, node);
  if (link || !ts.isCallExpression(node)) return !link || linkCanFail(reading, link);
  const suppliers = supplyOf(project, node);
  if (typeof suppliers !== 'object') return callCanFail(reading, node.expression);
  return (
    suppliers.values.some((one) => valueCanFail(reading, one)) ||
    suppliers.callbacks.some((one) => callCanFail(reading, one))
  );
}

/** A number, a string, nothing or the like, which no Result can be. */
function isPlainValue(project: Project, node: ts.Node): boolean {
  const type = typeOf(project, node);
  const isOpaque = (one: ts.Type): boolean =>
    isObject(one) ||
    isUntyped(one) ||
    isUnresolved(one) ||
    !!(one.flags & (ts.TypeFlags.NonPrimitive | ts.TypeFlags.Instantiable));
  return !membersOf(project, promisedType(project, type) ?? type).some(isOpaque);
}

function valueCanFail(reading: Reading, expression: ts.Node): boolean {
  return possibleValuesOf(expression).some((node) => outcomeCanFail(reading, node));
}

// Only the first function of a reading is remembered, so that no answer depends on the order of the files.
const functionCanFail = cached((project, fn: FunctionNode) => bodyCanFail({ project, answers: new Map() }, fn));

export function calleeCanFail(project: Project, callee: ts.Node): boolean {
  const fn = certainFunction(project, callee);
  return !fn || !!fn.asteriskToken || functionCanFail(project, fn);
}

// How an error leaves the place where a Result is dropped or ignored. Tools apply the first suggestion unattended, so
// a failure is only sent where something receives it. The page of no-unhandled-result shows the same table.
import * as ts from '../compiler';
import { ofKind } from '../compiler/enums';
import {
  enclosingFunction,
  type FunctionNode,
  isAsync,
  isFunction,
  keyOf,
  outermostWrapper,
  possibleValuesOf,
  returnValuesOf,
} from '../compiler/syntax';
import { mayFollowFailure } from '../flow/control/failure-branches';
import { isLazy } from '../flow/failures/contained-failures';
import { isCaughtLocally } from '../flow/throws/escaping-throws';
import { isIgnoredByCaller, throwGoesUnreceived } from '../flow/throws/receivers';
import type { LintedFile } from '../host/linted-file';
import { type OperatorCall, useAsCallback } from '../recognition/calls';
import type { ResultType } from '../recognition/results';
import { resultReturnedBy } from './writer/returned-failures';

/** With `inPlace` the error does not leave, and the user has to handle it where it is. */
export type Exit = 'inPlace' | 'yield' | 'return' | 'throw';

/** What the Result and its place make possible. */
export interface Abilities {
  /** False for a promise that cannot be awaited here. */
  readonly isSettled: boolean;
  readonly canYield: boolean;
  readonly canReturn: boolean;
}

/** The function that a `return` at this node would leave. */
export function functionAround(file: LintedFile, at: ts.Node): FunctionNode | undefined {
  // A static block has none, nor has a Svelte `$:` statement, which its parser shows TypeScript inside a function.
  const isInFunction = file.source.getScope(file.es(at)).variableScope.block.type.includes('Function');
  return isInFunction ? enclosingFunction(at) : undefined;
}

const isMarkup = ofKind('JsxElement', 'JsxSelfClosingElement', 'JsxFragment');

/** Whether code in a Vue, Svelte or Astro file runs for the framework: it is in no named function, or the markup uses that name. */
function isRunByFramework(file: LintedFile, at: ts.Node): boolean {
  if (!file.isComponent) return false;
  const statement = ts.findAncestor(at, (node) => ts.isSourceFile(node.parent));
  const owner = ts.isVariableStatement(statement) ? statement.declarationList.declarations[0] : statement;
  const value = ts.isVariableDeclaration(owner) ? owner.initializer : owner;
  const name = value && isFunction(value) ? keyOf(owner as ts.NamedDeclaration) : undefined;
  return !name || file.isReadOutsideScript(name);
}

/** A function that renders markup, or a hook. */
function isComponent(node: ts.Node): boolean {
  if (!isFunction(node)) return false;
  const name = keyOf(node) ?? keyOf(outermostWrapper(node).parent as ts.NamedDeclaration) ?? '';
  const isNamedAsOne =
    /^use[A-Z]/.test(name) || (/^[A-Z][a-z]/.test(name) && node.getSourceFile().fileName.endsWith('x'));
  return isNamedAsOne || returnValuesOf(node).flatMap(possibleValuesOf).some(isMarkup);
}

export function exitAt(file: LintedFile, at: ts.Node, { isSettled, canYield, canReturn }: Abilities): Exit {
  const { project } = file;
  const fn = functionAround(file, at);
  if (mayFollowFailure(project, at)) return 'inPlace';
  if (!isSettled || (fn ? isComponent(fn) || isIgnoredByCaller(project, fn) : file.isComponent)) return 'inPlace';
  if (canYield) return 'yield';
  if (isCaughtLocally(at)) return 'throw';
  if (canReturn) return 'return';
  if (!fn) return 'throw';
  if (resultReturnedBy(project, fn) || useAsCallback(project, fn)) return 'inPlace';
  // A function inside a component is there to be an event handler or an effect.
  const isInComponent = ts.findAncestor(fn, isComponent) ?? isRunByFramework(file, fn);
  return isInComponent || throwGoesUnreceived(project, fn) ? 'inPlace' : 'throw';
}

/** The operator call that runs the generator around a node. */
export function runnerAround({ project }: LintedFile, node: ts.Node): OperatorCall | undefined {
  const fn = enclosingFunction(node);
  return fn?.asteriskToken && useAsCallback(project, fn)?.call;
}

/** Whether the node is in a generator of this Result's library, and `yield*` there takes the Result as it is. */
export function canYieldAt(file: LintedFile, at: ts.Node, result: ResultType): boolean {
  const runner = runnerAround(file, at);
  if (runner?.dialect !== result.dialect || runner.operator.yieldsThrough || !result.isWhole) return false;
  if ((isLazy({ result }) || runner.carrier.timing === 'lazy') && runner.carrier !== result.carrier) return false;
  const iterator = isAsync(enclosingFunction(at) as FunctionNode) ? /^__@(i|asyncI)terator/ : /^__@iterator/;
  return result.members.every((member) => member.getProperties().some(({ name }) => iterator.test(name)));
}

// Whether a later step of a chain deals with the defect that a throw makes.
import * as ts from '../../compiler';
import { symbolOf } from '../../compiler/symbols';
import {
  skipWrappers,
  callOfArgument,
  outermostValueParent,
  enclosingFunction,
  returningFunctionOf,
  outermostWrapper,
} from '../../compiler/syntax';
import type { Dialect } from '../../dialects/model';
import { operatorCallAt, useAsCallback, type OperatorCall } from '../../recognition/calls';
import { nextLinkOf } from '../../recognition/chains';
import { dialectOf } from '../../recognition/libraries';
import { plainName } from '../../recognition/operators';
import type { Project } from '../../recognition/project';
import { isCaughtLocally } from '../../flow/throws/escaping-throws';

/** `step` is a function of the library, called or not. */
function meetsDefects(project: Project, dialect: Dialect, step: ts.Node): boolean {
  const symbol = symbolOf(project, ts.isCallExpression(step) ? step.expression : step);
  const file = symbol?.valueDeclaration?.getSourceFile();
  return (
    !!symbol && !!file && !!dialect.uncaught?.metBy?.includes(plainName(symbol)) && dialectOf(project, file) === dialect
  );
}

/** A handler for every error that the throw goes past, though its author may expect it there. */
function isBypassed(call: OperatorCall | undefined): boolean {
  return !!call && !call.isPartial && !call.operator.givesCause && call.callbacks.some(({ slot }) => slot === 'error');
}

/** The call whose callback yields or returns this chain, and so takes on its defects. */
function outerStep(project: Project, end: ts.Node): ts.Node | undefined {
  const outer = outermostValueParent(end);
  const fn = ts.isYieldExpression(outer.parent) ? enclosingFunction(outer) : returningFunctionOf(end);
  const call = fn && useAsCallback(project, fn)?.call;
  return call && ['generator', 'flat-map', 'recover', 'tap'].includes(call.operator.role) ? call.node : undefined;
}

/** A chain that is run to a promise rejects with a defect as with a failure, and a `catch` around the `await` gets both. */
function isRunInTry(end: ts.Node): boolean {
  const around = callOfArgument(end);
  // A call that takes other arguments may be a step, with a handler among them.
  const run = around?.arguments.length === 1 ? around : end;
  return ts.isAwaitExpression(outermostWrapper(run).parent) && isCaughtLocally(run);
}

export function isDefectMet(project: Project, dialect: Dialect, start: ts.Node): boolean {
  if (!dialect.uncaught?.metBy) return false;
  for (let node: ts.Node | undefined = start; node;) {
    // A generator runner may take the later steps as further arguments.
    const own = operatorCallAt(project, node);
    const trailing = own?.operator.role === 'generator' ? own.args.map(skipWrappers) : [];
    const around = callOfArgument(node);
    const dataFirst = around && skipWrappers(around.arguments[0] ?? around) === node ? [around] : [];
    if ([...trailing, ...dataFirst].some((step) => meetsDefects(project, dialect, step))) return true;

    const onward = nextLinkOf(project, node);
    for (const step of onward?.steps ?? []) {
      if (meetsDefects(project, dialect, step.node)) return true;
      if (isBypassed(step.call)) return false;
    }
    if (!onward && isRunInTry(node)) return true;
    node = onward?.end ?? outerStep(project, node);
  }
  return false;
}

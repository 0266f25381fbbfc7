// Whether a callee tells someone of its own failure, which makes it a candidate for `@discardable`.
import * as ts from '../../compiler';
import { functionOf } from '../../compiler/symbols';
import {
  enclosingStatement,
  memberOf,
  nameOf,
  outcomesOf,
  pathOf,
  returnedBy,
  settled,
  statementsOf,
} from '../../compiler/syntax';
import { operatorCallAt } from '../../recognition/calls';
import { linksOf } from '../../recognition/chains';
import type { Project } from '../../recognition/project';
import { acts } from './callback-acts';
import { isSuccessLiteral } from './success-literals';

const LOGS = /log|warn|error|report|capture/i;

function isLogCall(statement: ts.Node): boolean {
  const call = ts.isExpressionStatement(statement) ? settled(statement.expression) : undefined;
  const callee = ts.isCallExpression(call) ? call.expression : undefined;
  return !!callee && LOGS.test(pathOf(callee) ?? memberOf(callee)?.name ?? '');
}

function isLogged(project: Project, node: ts.Node): boolean {
  const links = linksOf(project, node);
  const calls = [
    ...links.flatMap(({ steps }) => steps.map(({ call }) => call)),
    operatorCallAt(project, links.at(-1)?.input ?? node),
  ];
  const handlers = calls.flatMap(
    (call) => call?.callbacks.filter(({ slot }) => slot === 'error' || slot === 'mapper') ?? [],
  );
  if (handlers.some((handler) => acts(project, handler.node))) return true;
  // A failure that is returned from a branch or a `catch` of its own, straight after a line that logs.
  const block = enclosingStatement(node).parent;
  const isSuccess = operatorCallAt(project, node)?.operator.role === 'ok' || isSuccessLiteral(project, node);
  const isBranch = ts.isIfStatement(block.parent) || ts.isCatchClause(block.parent);
  return isBranch && !isSuccess && !!statementsOf(block)?.some(isLogCall);
}

/** The name of the project's function that this chain starts with, if that function logs a failure that it returns. */
export function loggingCallee(project: Project, end: ts.Node): string | undefined {
  const start = settled(linksOf(project, end).at(-1)?.input ?? end);
  const callee = ts.isCallExpression(start) ? start.expression : start;
  const fn = functionOf(project, callee);
  return fn &&
    returnedBy(fn)
      .flatMap(outcomesOf)
      .some((node) => isLogged(project, node))
    ? nameOf(callee)
    : undefined;
}

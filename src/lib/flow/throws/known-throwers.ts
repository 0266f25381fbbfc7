import * as ts from '../../compiler';
import type { Project } from '../../recognition/project';
import { declarationOf, symbolOf, throwsTagOf } from '../../compiler/symbols';
import { skipWrappers, referenceText } from '../../compiler/syntax';

/** Globals that throw on bad input, and what they throw. */
const GLOBALS = new Map([
  ['JSON.parse', 'SyntaxError'],
  ['URL', 'TypeError'],
  ['BigInt', 'SyntaxError or RangeError'],
  ['RegExp', 'SyntaxError'],
  ['decodeURI', 'URIError'],
  ['decodeURIComponent', 'URIError'],
  ['atob', 'DOMException'],
  ['btoa', 'DOMException'],
  ['structuredClone', 'DOMException'],
]);

/** Node's blocking file and process functions all throw, apart from these. */
const NODE_MODULES = /\/@types\/node\/(.+\/)?(fs|child_process)\.d\.ts$/;
const NODE_EXCEPTIONS = new Set(['existsSync', 'spawnSync']);

/** What a function whose body is not followed is known to throw: the empty string if its type is not known. */
export function knownThrow(project: Project, expression: ts.Node, args?: readonly ts.Node[]): string | undefined {
  const callee = skipWrappers(expression);
  const symbol = symbolOf(project, callee);
  const file = declarationOf(project, callee)?.getSourceFile();
  const global = file?.isDeclarationFile ? GLOBALS.get(referenceText(callee) ?? '') : undefined;
  // Input that is written out in the call has been seen to work.
  if (global) return args?.every((argument) => ts.isLiteralExpression(argument)) ? undefined : global;
  if (symbol?.name.endsWith('Sync') && NODE_MODULES.test(file?.fileName ?? '') && !NODE_EXCEPTIONS.has(symbol.name))
    return 'Error';
  return throwsTagOf(project, symbol);
}

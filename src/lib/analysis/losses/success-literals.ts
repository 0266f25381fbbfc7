// Successes that are written out, such as `{ ok: true, value }` or `[null, value]`.
import * as ts from '../../compiler';
import { skipWrappers, enclosingFunction, isNullishLiteral, keyOf } from '../../compiler/syntax';
import { booleanValue, returnTypeOf, typeOf } from '../../compiler/types';
import { vocabulary } from '../../dialects/structural';
import { partOf } from '../../recognition/fields';
import type { Project } from '../../recognition/project';
import type { ResultType } from '../../recognition/results';
import { eventualResult } from '../../recognition/values';

/** The keys and values of an object or an array, unless a spread hides some. */
function entriesOf(node: ts.Node): [key: string, value: ts.Node][] | undefined {
  if (ts.isArrayLiteralExpression(node))
    return node.elements.some(ts.isSpreadElement) ? undefined : node.elements.map((one, index) => [`${index}`, one]);
  if (!ts.isObjectLiteralExpression(node) || node.properties.some(ts.isSpreadAssignment)) return undefined;
  return node.properties.map((one) => [keyOf(one) ?? '', ts.isPropertyAssignment(one) ? one.initializer : one]);
}

function saysSuccess(project: Project, result: ResultType, key: string, value: ts.Node): boolean {
  const { tag } = result.carrier;
  const part = partOf(result, key);
  if (part !== 'sign') return part !== 'error' || isNullishLiteral(skipWrappers(value));
  const type = typeOf(project, value);
  if (key === tag?.field) return (type.isStringLiteral() ? type.value : type.symbol?.name) === tag.ok;
  const flags: Readonly<Record<string, string>> = vocabulary.flags;
  return booleanValue(type) === (flags[key] === 'ok');
}

/** Whether an object or an array is a success of the Result that its function returns. */
export function isSuccessLiteral(project: Project, node: ts.Node): boolean {
  const entries = entriesOf(node);
  const fn = entries && enclosingFunction(node);
  const returned = fn && returnTypeOf(project, fn);
  const result = returned && eventualResult(project, returned);
  return !!entries && !!result && entries.every(([key, value]) => saysSuccess(project, result, key, value));
}

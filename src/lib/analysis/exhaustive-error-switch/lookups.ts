// Reads the expressions that stand in for a switch: a lookup table with a fallback, and ts-pattern's `otherwise`.
import * as ts from '../../compiler';
import type { Comparisons } from '../../compiler/missing-cases';
import { packageOf } from '../../compiler/packages';
import { declarationOf, definitionOf, symbolOf } from '../../compiler/symbols';
import { isFunction, keyOf, memberOf, nameOf, referenceText, skipWrappers } from '../../compiler/syntax';
import { isLiteral, typeOf } from '../../compiler/types';
import type { Project } from '../../recognition/project';
import type { Branching } from './branchings';

const argumentsOfCallTo = (name: string, node: ts.Node): ts.Node[] | undefined =>
  (ts.isCallExpression(node) || ts.isNewExpression(node)) && nameOf(node.expression) === name
    ? node.arguments?.map(skipWrappers)
    : undefined;

/** The keys of an object literal or of `new Map([...])`. An entry whose key is not written out gives `undefined`. */
function keysOf(project: Project, table: ts.Node): (ts.Node | undefined)[] {
  const definition = definitionOf(project, symbolOf(project, table)) ?? skipWrappers(table);
  const [literal = definition] = argumentsOfCallTo('freeze', definition) ?? argumentsOfCallTo('Map', definition) ?? [];
  if (ts.isObjectLiteralExpression(literal)) return literal.properties.map(({ name }) => name);
  if (literal === definition || !ts.isArrayLiteralExpression(literal)) return [];
  return literal.elements.map((entry) => (ts.isArrayLiteralExpression(entry) ? entry.elements[0] : undefined));
}

/** Reads `table[key] ?? fallback` or `table.get(key) ?? fallback`. */
export function branchingOfTable(project: Project, { left, right }: ts.BinaryExpression): Branching | undefined {
  const lookup = skipWrappers(left);
  const [table, subject] = ts.isElementAccessExpression(lookup)
    ? [lookup.expression, lookup.argumentExpression]
    : [ts.isCallExpression(lookup) && memberOf(lookup.expression)?.object, argumentsOfCallTo('get', lookup)?.[0]];
  const keys = table && subject && referenceText(subject) ? keysOf(project, table) : [];
  // A table that starts empty is filled at run time, as a cache or a counter is.
  if (!subject || keys.length === 0 || !keys.every((key) => !!key)) return undefined;
  return { comparisons: { subject: skipWrappers(subject), by: 'value', against: keys }, fallback: [right] };
}

const alternativesOf = (pattern: ts.Node): ts.Node[] =>
  argumentsOfCallTo('union', pattern)?.flatMap(alternativesOf) ?? [pattern];

function propertyValue(pattern: ts.Node, key: string | undefined): ts.Node | undefined {
  const property = ts.isObjectLiteralExpression(pattern) && pattern.properties.find((one) => keyOf(one) === key);
  return property && ts.isPropertyAssignment(property) ? skipWrappers(property.initializer) : undefined;
}

/** The patterns must be all literals, all `P.instanceOf(...)`, or all objects with a literal under one key. */
function comparisonsOfPatterns(project: Project, subject: ts.Node, patterns: ts.Node[]): Comparisons | undefined {
  const classes = patterns.map((pattern) => argumentsOfCallTo('instanceOf', pattern)?.[0]);
  if (classes.every((one) => !!one)) return { subject, by: 'class', against: classes };
  const [first] = patterns;
  if (!first || !ts.isObjectLiteralExpression(first)) return { subject, by: 'value', against: patterns };
  for (const property of first.properties.map(keyOf)) {
    const against = patterns.flatMap((pattern) => alternativesOf(propertyValue(pattern, property) ?? pattern));
    if (against.every((tag) => isLiteral(typeOf(project, tag)))) return { subject, property, by: 'value', against };
  }
  return undefined;
}

/** Reads `match(value).with(pattern, handler).otherwise(fallback)`. */
export function branchingOfPatternMatch(project: Project, otherwise: ts.CallExpression): Branching | undefined {
  const [fallback] = argumentsOfCallTo('otherwise', otherwise) ?? [];
  if (!fallback) return undefined;
  const patterns: ts.Node[] = [];
  let call = otherwise;
  for (let inner = memberOf(call.expression)?.object; inner && ts.isCallExpression(inner);) {
    call = inner;
    inner = memberOf(call.expression)?.object;
    // A predicate can match any case, so the cases that are left cannot be counted.
    if (nameOf(call.expression) === 'when') return undefined;
    const given = argumentsOfCallTo('with', call)?.slice(0, -1) ?? [];
    patterns.unshift(...given.filter((argument) => !isFunction(argument)).flatMap(alternativesOf));
  }
  const [subject] = call.arguments;
  const file = declarationOf(project, call.expression)?.getSourceFile();
  if (!subject || patterns.length === 0 || !file || packageOf(project, file)?.name !== 'ts-pattern') return undefined;
  const comparisons = comparisonsOfPatterns(project, subject, patterns);
  // A fallback that is passed by name receives the error, and may well pass it on.
  if (!comparisons || !isFunction(fallback)) return undefined;
  return { comparisons, fallback: [fallback.body], parameter: fallback.parameters[0]?.name };
}

// Which members of a closed type a switch or an if-chain leaves out.
import * as ts from '.';
import { nodesInImports, skipWrappers, equalityOf, isBinary, memberOf, referenceText } from './syntax';
import { symbolOf } from './symbols';
import { isTypeOnly } from './declarations';
import type { Compilation } from './compilation';
import {
  derivesFrom,
  isAssignable,
  isLiteral,
  isNullish,
  isObject,
  membersOf,
  propertyType,
  symbolType,
  typeOf,
  typeofName,
  typeText,
} from './types';

/** One `case`, or one test of a chain. */
interface Comparison {
  readonly subject: ts.Node;
  readonly against: ts.Node;
  readonly by: 'value' | 'class' | 'constructor';
}

export interface Case {
  /** How a message names it. */
  readonly label: string;
  /** Its value, if it is a plain string. */
  readonly text?: string;
  /** Otherwise the source text that refers to it, if it has a name in scope. */
  readonly code?: string;
}

export interface Comparisons {
  readonly subject: ts.Node;
  /** The property of the subject that is compared, where the subject itself is not. */
  readonly property?: string;
  readonly by: Comparison['by'];
  /** Expressions, or the keys of an object literal. */
  readonly against: readonly ts.Node[];
}

function equalTo(subject: ts.Node, against: ts.Node): Comparison {
  const member = memberOf(subject);
  return member?.name === 'constructor'
    ? { subject: skipWrappers(member.object), against, by: 'constructor' }
    : { subject, against, by: 'value' };
}

function comparisonsIn(test: ts.Node): (Comparison | undefined)[] {
  const node = skipWrappers(test);
  if (isBinary(node, ts.SyntaxKind.BarBarToken)) return [...comparisonsIn(node.left), ...comparisonsIn(node.right)];
  if (isBinary(node, ts.SyntaxKind.InstanceOfKeyword))
    return [{ subject: skipWrappers(node.left), against: node.right, by: 'class' }];
  const equality = equalityOf(node);
  return [equality?.equal ? equalTo(equality.left, equality.right) : undefined];
}

function subjectPath({ subject }: Comparison): string | undefined {
  const path = referenceText(ts.isTypeOfExpression(subject) ? subject.expression : subject);
  return path && ts.isTypeOfExpression(subject) ? `typeof ${path}` : path;
}

/** Reads tests that all compare the same subject in the same way. Any other test gives `undefined`. */
export function comparisonsOfTests(tests: readonly ts.Node[]): Comparisons | undefined {
  const all = tests.flatMap(comparisonsIn);
  const [first] = all;
  const path = first && subjectPath(first);
  if (!path || !all.every((one): one is Comparison => one?.by === first.by && subjectPath(one) === path))
    return undefined;
  return { ...first, against: all.map(({ against }) => against) };
}

export function comparisonsOfSwitch(node: ts.SwitchStatement): Comparisons | undefined {
  const against = node.caseBlock.clauses.filter(ts.isCaseClause).map(({ expression }) => expression);
  if (node.expression.kind === ts.SyntaxKind.TrueKeyword) return comparisonsOfTests(against);
  // A cast is kept, because it tells which cases the author expects.
  let subject = node.expression;
  while (ts.isParenthesizedExpression(subject)) subject = subject.expression;
  return { ...equalTo(subject, node), against };
}

/** `Codes.Busy`, when the other cases are written as members of `Codes`. */
function memberCode(project: Compilation, type: ts.Type, against: readonly ts.Node[]): string | undefined {
  const holder = against.map((node) => memberOf(skipWrappers(node))?.object).find(Boolean);
  const key =
    holder &&
    typeOf(project, holder)
      .getProperties()
      .find((one) => caseValueOf(symbolType(project, one)) === caseValueOf(type))?.name;
  return (
    key && (/^[a-z_$][\w$]*$/i.test(key) ? `${holder.getText()}.${key}` : `${holder.getText()}[${JSON.stringify(key)}]`)
  );
}

/** Numbers become strings, as they do when they are the keys of an object. */
function caseValueOf(type: ts.Type): unknown {
  if (type.isStringLiteral() || type.isNumberLiteral()) return String(type.value);
  return type.regularType ?? type;
}

function missingValues(
  project: Compilation,
  members: readonly ts.Type[],
  against: readonly ts.Node[],
): Case[] | undefined {
  const isPlainKey = (node: ts.Node): node is ts.Identifier =>
    ts.isObjectLiteralElement(node.parent) && node.parent.name === node && !ts.isComputedPropertyName(node);
  const compared = against
    .filter((node) => !isPlainKey(node))
    .map((node) => typeOf(project, ts.isComputedPropertyName(node) ? node.expression : node))
    .filter((type) => !isNullish(type));
  if (!members.every(isLiteral) || !compared.every(isLiteral)) return undefined;
  const covered = new Set([...compared.map(caseValueOf), ...against.filter(isPlainKey).map(({ text }) => text)]);
  return members
    .filter((member) => !covered.has(caseValueOf(member)))
    .map((member) => {
      const label = typeText(project, member);
      const isNamed = !!(member.flags & (ts.TypeFlags.EnumLike | ts.TypeFlags.UniqueESSymbol));
      const code = memberCode(project, member, against);
      if (code || isNamed) return { label, code };
      return member.isStringLiteral() ? { label, text: member.value } : { label, code: label };
    });
}

/** The name by which code at this place can refer to a class: its own, or that of an import. */
function nameInScope(project: Compilation, target: ts.Symbol, at: ts.Node): string | undefined {
  const { checker } = project;
  const imported = nodesInImports(at.getSourceFile())
    .filter(ts.isIdentifier)
    .filter((name) => symbolOf(project, name) === target);
  return [...imported.map(({ text }) => text), target.name].find((name) => {
    const symbol = checker.resolveName(name, at, ts.SymbolFlags.Value | ts.SymbolFlags.Alias, false);
    if (!symbol || !(symbol.flags & ts.SymbolFlags.Alias))
      return !!symbol && checker.getExportSymbolOfSymbol(symbol) === target;
    return !symbol.declarations?.some(isTypeOnly) && checker.getAliasedSymbol(symbol) === target;
  });
}

function missingClasses(
  project: Compilation,
  members: readonly ts.Type[],
  { subject, by, against }: Comparisons,
): Case[] | undefined {
  const classes = against.map((node) => propertyType(project, typeOf(project, node), 'prototype'));
  if (members.length < 2 || !classes.every((type) => !!type && isObject(type))) return undefined;
  const symbols = new Set(classes.map((type) => type?.symbol));
  const isCovered = (member: ts.Type): boolean => {
    if (by === 'constructor') return symbols.has(member.symbol);
    const isClass = !!((member.symbol?.flags ?? 0) & ts.SymbolFlags.Class);
    return (
      derivesFrom(project, member, ({ symbol }) => symbols.has(symbol)) ||
      (!isClass && classes.some((type) => type && isAssignable(project, member, type)))
    );
  };

  return members
    .filter((member) => !isCovered(member))
    .map((member) => ({
      label: typeText(project, member),
      code: member.symbol && nameInScope(project, member.symbol, subject),
    }));
}

/** The cases that are left out, or nothing when the subject's type is open and they cannot be counted. */
export function missingCases(project: Compilation, comparisons: Comparisons): Case[] | undefined {
  const { subject, property } = comparisons;
  const presentMembers = (type: ts.Type): ts.Type[] => membersOf(project, type).filter((member) => !isNullish(member));
  const tagsOf = (type: ts.Type): ts.Type[] =>
    presentMembers((property && propertyType(project, type, property)) || type);
  const members = [...new Set(presentMembers(typeOf(project, subject)).flatMap(tagsOf))];
  const missing =
    comparisons.by === 'value'
      ? missingValues(project, members, comparisons.against)
      : missingClasses(project, members, comparisons);
  // The compilers order a union's members differently.
  return missing?.sort((a, b) => a.label.localeCompare(b.label, 'en', { numeric: true }));
}

export function isExhaustive(project: Compilation, comparisons: Comparisons | undefined): boolean {
  if (!comparisons) return false;
  const { subject, against } = comparisons;
  if (!ts.isTypeOfExpression(subject)) return missingCases(project, comparisons)?.length === 0;
  const covered = against.filter(ts.isStringLiteralLike).map(({ text }) => text);
  return membersOf(project, typeOf(project, subject.expression)).every((type) =>
    covered.includes(typeofName(type) ?? ''),
  );
}

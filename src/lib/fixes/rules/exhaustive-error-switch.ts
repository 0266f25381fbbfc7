// Adds the cases that a switch leaves out.
import type { TSESTree } from '@typescript-eslint/utils';
import type { UnhandledErrors } from '../../analysis/exhaustive-error-switch/unhandled-errors';
import type * as ts from '../../compiler';
import type { Case } from '../../compiler/missing-cases';
import { allComplete } from '../../flow/control/can-complete';
import { AST_NODE_TYPES as T } from '../../host/estree';
import type { LintedFile } from '../../host/linted-file';
import { type Fixes, fixes } from '../suggestions';
import { afterTrailingComments, type Edit, indentOf, insertAt, stringLiteral, styleOf } from '../text/style';

function testFor(
  file: LintedFile,
  node: TSESTree.SwitchStatement,
  { comparisons }: UnhandledErrors,
  { text, code }: Case,
): string | undefined {
  const value = text === undefined ? code : stringLiteral(file.source, text);
  if (value === undefined || node.discriminant.type !== T.Literal) return value;
  const subject = file.source.getText(file.es(comparisons.subject));
  return {
    class: `${subject} instanceof ${value}`,
    constructor: `${subject}.constructor === ${value}`,
    value: `${subject} === ${value}`,
  }[comparisons.by];
}

function addCases(file: LintedFile, node: TSESTree.SwitchStatement, found: UnhandledErrors): Edit[] | undefined {
  const { source, project } = file;
  const { eol, step, semi } = styleOf(source);
  const { cases } = node;
  const fallsThrough = (clause: TSESTree.SwitchCase | undefined): boolean =>
    !!clause && allComplete(project, (file.ts(clause) as ts.CaseOrDefaultClause).statements);

  // New cases go last, or else before the `default` and whatever falls into it.
  let index = cases.findIndex(({ test }) => !test);
  if (index < 0) index = cases.length;
  else while (fallsThrough(cases[index - 1])) index -= 1;
  const previous = cases[index - 1];

  const [first] = cases;
  const indent =
    first && first.loc.start.line > node.loc.start.line ? indentOf(source, first) : indentOf(source, node) + step;
  const hasBraces =
    cases.length > 0 &&
    cases.every(({ consequent }) => consequent.length === 0 || consequent[0]?.type === T.BlockStatement) &&
    cases.some(({ consequent }) => consequent.length > 0);
  const lines = found.missing.flatMap((missing) => {
    const test = testFor(file, node, found, missing);
    const todo = stringLiteral(source, `TODO: handle ${missing.text ?? missing.label}`);
    // A class or an enum that is not in scope has no name to write.
    if (test === undefined) return [`// TODO: add a case for ${missing.label.replace(/\s+/g, ' ')}`];
    return [
      `case ${test}:${hasBraces ? ' {' : ''}`,
      `${step}throw new Error(${todo})${semi}`,
      ...(hasBraces ? ['}'] : []),
    ];
  });
  if (fallsThrough(previous)) lines.unshift(`${step}break${semi}`);

  const anchor = previous ?? source.getTokenAfter(node.discriminant, ({ value }) => value === '{');
  if (!anchor) return undefined;
  const continuesOnSameLine = source.getTokenAfter(anchor)?.loc.start.line === anchor.loc.end.line;
  const text =
    lines.map((line) => `${eol}${indent}${line}`).join('') + (continuesOnSameLine ? eol + indentOf(source, node) : '');
  return [insertAt(afterTrailingComments(source, anchor), text)];
}

export function fixSwitch(file: LintedFile, node: ts.SwitchStatement, found: UnhandledErrors): Fixes<'addCases'> {
  return fixes({}, { addCases: addCases(file, file.es(node) as TSESTree.SwitchStatement, found) });
}

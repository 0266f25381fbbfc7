// The edit that adds a test of a stored Result, as a statement of its own.
import * as ts from '../../../compiler';
import { elementsOf, isBindingName, isPattern, keyOfBinding, type Pattern } from '../../../compiler/patterns';
import {
  enclosingFunction,
  enclosingStatement,
  equalityOf,
  isInside,
  keyOf,
  statementsOf,
} from '../../../compiler/syntax';
import { readsOf } from '../../../flow/syntax/variables';
import type { LintedFile } from '../../../host/linted-file';
import { guardOf } from '../../../recognition/guards';
import type { FailureCheck } from '../../failure-check';
import { reserveName } from '../../text/names';
import { insertAfter, insertBefore } from '../../text/statements';
import { type Edit, indentOf, insertAt, styleOf } from '../../text/style';

/** The variable in which a pattern takes the property `key`, and the edits that add it if it is not there yet. */
function takeProperty(file: LintedFile, pattern: Pattern, key: string): { name: string; edits: Edit[] } | undefined {
  const elements = elementsOf(pattern);
  const present = elements.find((one) => keyOfBinding(one) === key);
  if (present) return ts.isIdentifier(present.name) ? { name: present.name.text, edits: [] } : undefined;
  const last = elements.at(-1);
  if (!last || last.dotDotDotToken) return undefined;

  const isPair = ts.isArrayBindingPattern(pattern);
  const name = reserveName(file, pattern, isPair ? 'error' : key, elements.map(keyOf).find(Boolean));
  const node = file.es(pattern);
  if (key === '0') return { name, edits: [insertAt(node.range[0] + 1, name)] };
  const isMultiline = node.loc.start.line !== node.loc.end.line;
  const first = file.es(elements[0]?.propertyName ?? elements[0]?.name ?? last);
  const gap = isMultiline ? styleOf(file.source).eol + indentOf(file.source, first) : ' ';
  return {
    name,
    edits: [insertAt(file.rangeOf(last)[1], `,${gap}${isPair || name === key ? name : `${key}: ${name}`}`)],
  };
}

/** Where the test goes: just before the statement of a guard, or else right after the declaration. */
function placementOf(
  file: LintedFile,
  holder: ts.Node,
  guard: ts.Node | undefined,
): { statement: ts.Node; insert: typeof insertAfter } | undefined {
  const statement = enclosingStatement(guard ?? holder);
  if (!statementsOf(statement.parent) || enclosingFunction(guard ?? holder) !== enclosingFunction(statement))
    return undefined;
  if (!guard) return ts.isVariableStatement(statement) ? { statement, insert: insertAfter } : undefined;
  if (isInside(holder, statement)) return undefined;
  // The test narrows the Result to a success, and a later comparison with a failure's tag would not compile.
  const isTagCompared = (read: ts.Node): boolean =>
    !!equalityOf(read.parent.parent) && !!guardOf(file.project, read.parent.parent);
  const last = readsOf(file.project, holder).findLast(isTagCompared);
  if (!last || last.end <= statement.pos) return { statement, insert: insertBefore };
  return last.end <= statement.end && ts.isIfStatement(statement) && !statement.elseStatement
    ? { statement, insert: insertAfter }
    : undefined;
}

/** `holder` is the variable or the pattern that the Result is stored in. */
export function insertCheck(
  file: LintedFile,
  holder: ts.Node,
  guard: ts.Node | undefined,
  check: FailureCheck,
): Edit[] | undefined {
  const isPlain =
    isBindingName(holder) && !(isPattern(holder) && (holder.parent as Partial<ts.VariableDeclaration>).type);
  const placement = isPlain ? placementOf(file, holder, guard) : undefined;
  if (!placement) return undefined;
  const { statement, insert } = placement;
  const indent = indentOf(file.source, file.es(statement));
  if (ts.isIdentifier(holder)) return [insert(file, statement, check.write(holder.text, indent)), ...check.edits];
  const taken = new Map(check.keys?.map((key) => [key, takeProperty(file, holder as Pattern, key)]));
  const parts = [...taken.values()];
  if (parts.length === 0 || !parts.every((one) => !!one)) return undefined;
  const code = check.write((key) => taken.get(key)?.name ?? key, indent);
  return [...parts.flatMap((one) => one.edits), insert(file, statement, code), ...check.edits];
}

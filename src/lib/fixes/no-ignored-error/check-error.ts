// The edit for a Result of which only the value is read: it reads the error too, and returns or throws it.
import * as ts from '../../compiler';
import { enclosingFunction, enclosingStatement, keyOf, statementsOf } from '../../compiler/syntax';
import type { LintedFile } from '../../host/linted-file';
import { keyOfBinding, type Pattern } from '../../compiler/patterns';
import type { ResultType } from '../../recognition/results';
import { checkFailure } from '../check-failure';
import { reserveName } from '../names';
import type { FailureExit } from '../return-error';
import { insertAfter } from '../statements';
import { indentOf, insertAt, styleOf, type Edit } from '../style';

/** The variable in which a pattern takes the property `key`, and the edits that add it if it is not there yet. */
function takeProperty(file: LintedFile, pattern: Pattern, key: string): { name: string; edits: Edit[] } | undefined {
  const elements = (pattern.elements as readonly ts.Node[]).filter(ts.isBindingElement);
  const present = elements.find((one) => keyOfBinding(one) === key);
  if (present) return ts.isIdentifier(present.name) ? { name: present.name.text, edits: [] } : undefined;
  const last = elements.at(-1);
  if (!last || last.dotDotDotToken) return undefined;

  const isPair = ts.isArrayBindingPattern(pattern);
  const value = elements.map(keyOf).find(Boolean);
  const word = isPair ? 'error' : key;
  const name = reserveName(file, pattern, word, value);
  const node = file.es(pattern);
  if (key === '0') return { name, edits: [insertAt(node.range[0] + 1, name)] };
  const isMultiline = node.loc.start.line !== node.loc.end.line;
  const first = file.es(elements[0]?.propertyName ?? elements[0]?.name ?? last);
  const gap = isMultiline ? styleOf(file.source).eol + indentOf(file.source, first) : ' ';
  return { name, edits: [insertAt(last.end, `,${gap}${isPair || name === key ? name : `${key}: ${name}`}`)] };
}

/** `holder` is the variable or the pattern that a declaration stores the Result in. */
export function checkError(
  file: LintedFile,
  holder: ts.Node,
  result: ResultType,
  keyword: FailureExit['keyword'],
): Edit[] | undefined {
  const statement = enclosingStatement(holder);
  const declaration = ts.findAncestor(holder, ts.isVariableDeclaration);
  const isDeclared =
    ts.isVariableStatement(statement) &&
    !!statementsOf(statement.parent) &&
    enclosingFunction(holder) === enclosingFunction(statement);
  if (!isDeclared || !declaration?.initializer || declaration.type || holder.end > declaration.name.end)
    return undefined;
  const indent = indentOf(file.source, file.es(statement));

  if (ts.isIdentifier(holder)) {
    const check = checkFailure(file, holder, [result.type], { keywords: [keyword] });
    return check && [insertAfter(file, statement, check.write(holder.text, indent)), ...check.edits];
  }
  const { destructured, edits = [] } =
    checkFailure(file, holder, [result.type], { keywords: [keyword], isDestructured: true }) ?? {};
  const taken = destructured?.keys.map((key) => takeProperty(file, holder as Pattern, key));
  if (!destructured || !taken?.every((one) => !!one)) return undefined;
  const check = destructured.write(
    taken.map(({ name }) => name),
    indent,
  );
  return [...taken.flatMap((one) => one.edits), insertAfter(file, statement, check), ...edits];
}

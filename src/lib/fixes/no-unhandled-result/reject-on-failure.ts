// The edit that turns a promised failure into a rejection, for a caller that notices nothing else.
import * as ts from '../../compiler';
import type { Loss } from '../../flow/failures/dropped-values';
import { callSignaturesOf, promisedType, propertyType, typeOf } from '../../compiler/types';
import { operatorFor } from '../../dialects/model';
import { structural } from '../../dialects/structural';
import type { LintedFile } from '../../host/linted-file';
import { resultOfType, type ResultType } from '../../recognition/results';
import { indentOf, insertAt, stringLiteral, styleOf, type Edit } from '../style';

/** The test for a failure, as it follows the name of a Result. */
function failureTest({ project, source }: LintedFile, { carrier, dialect, members }: ResultType): string | undefined {
  for (const name of operatorFor(carrier, 'is-err')?.names ?? []) {
    const type = members[0] && propertyType(project, members[0], name);
    if (type) return callSignaturesOf(project, type).length > 0 ? `.${name}()` : `.${name}`;
  }
  const { tag, fields } = carrier;
  if (tag && dialect !== structural) return `.${tag.field} === ${stringLiteral(source, tag.err)}`;
  return fields && members.every((member) => member.getProperty(fields.err)) ? `.${fields.err}` : undefined;
}

export function rejectOnFailure(file: LintedFile, { node, kind, inArray }: Loss): Edit[] | undefined {
  const { project, source } = file;
  const promised =
    ts.isCallExpression(node) && kind === 'dropped' && !inArray && promisedType(project, typeOf(project, node));
  const result = promised ? resultOfType(project, promised) : undefined;
  const [test, field] = [result?.isWhole && failureTest(file, result), result?.carrier.fields?.err];
  // A thenable of another kind gives only a `PromiseLike`, which may not be what is asked for.
  const isFit = result && (typeOf(project, node).symbol?.name === 'Promise' || ts.isAwaitExpression(node.parent));
  if (!test || !field || !isFit || !/^[a-z_$]/i.test(field)) return undefined;
  const { eol, semi, step } = styleOf(source);
  const outer = eol + indentOf(source, file.es(node));
  const lines = [`if (outcome${test}) throw outcome.${field}${semi}`, `return outcome${semi}`];
  const body = lines.map((line) => outer + step + line).join('');
  return [insertAt(file.es(node).range[1], `.then((outcome) => {${body}${outer}})`)];
}

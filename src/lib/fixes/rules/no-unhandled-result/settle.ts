// The code that gets a finished Result out of a dropped value, by calling it and awaiting it as needed.
import type * as ts from '../../../compiler';
import { awaitedType, elementTypesOf, membersOf, promisedType, typeOf } from '../../../compiler/types';
import { AST_NODE_TYPES as T } from '../../../host/estree';
import type { LintedFile } from '../../../host/linted-file';
import { awaitedResultOfType, includedResultOfType, resultOfType, type ResultType } from '../../../recognition/results';
import { asReceiver, indentOf, rewritten } from '../../text/style';

export interface Settled {
  readonly code: string;
  /** What the finished value can be or, if it is a list, what its elements can be. */
  readonly results: readonly (ResultType | undefined)[];
  readonly isList: boolean;
  /** Whether `code` is still a promise, because it was not to be awaited. */
  readonly isPending?: boolean;
  readonly addsAwait?: boolean;
}

/** `indent` is the indentation of the line that the code will start on. */
export function settle(file: LintedFile, expression: ts.Node, mayAwait: boolean, indent: string): Settled | undefined {
  const { project, source } = file;
  const node = file.es(expression);
  const text = rewritten(source, node, [], indentOf(source, node), indent);
  let code = node.type === T.SequenceExpression ? `(${text})` : text;
  let operand =
    node.type === T.ChainExpression || asReceiver(source, node) === source.getText(node) ? text : `(${text})`;
  let type = typeOf(project, expression);

  if (resultOfType(project, type)?.carrier.timing === 'lazy' && !promisedType(project, type)) {
    // A lazy value that is a function, such as a TaskEither, is run by calling it.
    const [signature] = type.getCallSignatures();
    if (signature?.parameters.length !== 0) return undefined;
    code = operand = `${operand}()`;
    type = signature.getReturnType();
  }

  const awaited = (one: ts.Type): ts.Type => awaitedType(project, one);
  const isThenable = (one: ts.Type): boolean => !!promisedType(project, one);
  const isPromised = (one: ts.Type): boolean => membersOf(project, one).some(isThenable);
  const elementsOf = (one: ts.Type): readonly ts.Type[] =>
    resultOfType(project, one) ? [] : elementTypesOf(project, one);
  const hasPromises = elementsOf(type).some(isPromised);
  const elements = hasPromises ? elementsOf(type).map(awaited) : elementsOf(awaited(type));
  const results = (elements.length > 0 ? elements : [awaited(type)]).map(
    (one) => includedResultOfType(project, one) ?? awaitedResultOfType(project, one),
  );
  const value = { results, isList: elements.length > 0 };
  if (!hasPromises && !isPromised(type)) return { ...value, code };

  const promise = hasPromises ? `Promise.all(${code})` : operand;
  if (mayAwait) return { ...value, code: `await ${promise}`, addsAwait: true };
  const hasThen = hasPromises || membersOf(project, type).every(isThenable);
  return { ...value, code: hasThen ? promise : `Promise.resolve(${code})`, isPending: true };
}

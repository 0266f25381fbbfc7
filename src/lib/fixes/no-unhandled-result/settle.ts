// The code that gets a finished Result out of a dropped value, by running it and awaiting it as needed.
import * as ts from '../../compiler';
import {
  awaitedType,
  elementTypesOf,
  isNever,
  isNullish,
  membersOf,
  promisedType,
  typeArgumentsOf,
  typeOf,
} from '../../compiler/types';
import { operatorFor } from '../../dialects/model';
import { AST_NODE_TYPES as T } from '../../host/estree';
import type { LintedFile } from '../../host/linted-file';
import { resultOfType, type ResultType } from '../../recognition/results';
import { spellRole } from '../operator-code';
import { asReceiver, indentOf, rewritten, type Edit } from '../style';

export interface Settled {
  readonly code: string;
  /** The types of the finished value or, if it is a list, of its elements. */
  readonly types: readonly ts.Type[];
  readonly isList: boolean;
  /** Where the function cannot await, `code` is still a promise, and this is the operator to put before `then`. */
  readonly pending?: '.' | '?.';
  readonly addsAwait?: boolean;
  /** Set where `code` is a call of the library's runner, which throws a failure by itself. */
  readonly runner?: { readonly word: string; readonly edits: readonly Edit[] };
}

/** `await Effect.runPromise(effect)`, for a lazy value that needs no services. */
function byRunner(file: LintedFile, at: ts.Node, code: string, result: ResultType): Settled | undefined {
  const { type: positions } = result.carrier;
  const needsNothing = result.members.every((member) =>
    typeArgumentsOf(file.project, member)
      .slice(0, member.target?.typeParameters?.length)
      .every((type, index) => index === positions?.value || index === positions?.error || isNever(type)),
  );
  const throws = operatorFor(result.carrier, 'run')?.gives === 'value';
  const run = throws && needsNothing && result.isWhole ? spellRole(file, at, result, 'run') : undefined;
  return (
    run && {
      code: `await ${run.code}(${code})`,
      types: [],
      isList: false,
      runner: { word: run.code, edits: run.edits },
    }
  );
}

/** `indent` is the indentation of the line that the code will start on. */
export function settle(file: LintedFile, expression: ts.Node, canAwait: boolean, indent: string): Settled | undefined {
  const { project, source } = file;
  const node = file.es(expression);
  const text = rewritten(source, node, [], indentOf(source, node), indent);
  let code = node.type === T.SequenceExpression ? `(${text})` : text;
  let operand =
    node.type === T.ChainExpression || asReceiver(source, node) === source.getText(node) ? text : `(${text})`;
  let type = typeOf(project, expression);

  const lazy = resultOfType(project, type);
  if (lazy?.carrier.timing === 'lazy' && !promisedType(project, type)) {
    // A lazy value that is a function, such as a TaskEither, is run by calling it.
    const [signature] = type.getCallSignatures();
    if (!signature) return canAwait ? byRunner(file, expression, code, lazy) : undefined;
    if (signature.parameters.length > 0) return undefined;
    code = operand = `${operand}()`;
    type = signature.getReturnType();
  }

  const awaited = (one: ts.Type): ts.Type => awaitedType(project, one);
  const isPromised = (one: ts.Type): boolean => membersOf(project, one).some((part) => promisedType(project, part));
  const elementsOf = (one: ts.Type): readonly ts.Type[] =>
    resultOfType(project, one) ? [] : elementTypesOf(project, one);
  const hasPromises = elementsOf(type).some(isPromised);
  const elements = hasPromises ? elementsOf(type).map(awaited) : elementsOf(awaited(type));
  const value = { types: elements.length > 0 ? elements : [awaited(type)], isList: elements.length > 0 };
  if (!hasPromises && !isPromised(type)) return { ...value, code };

  const promise = hasPromises ? `Promise.all(${code})` : operand;
  if (canAwait) return { ...value, code: `await ${promise}`, addsAwait: true };
  const members = hasPromises ? [] : membersOf(project, type);
  if (!members.every((member) => isNullish(member) || promisedType(project, member))) return undefined;
  const present = members.filter((member) => !isNullish(member));
  if (present.length === members.length) return { ...value, code: promise, pending: '.' };
  const isVoid = members.some(({ flags }) => flags & ts.TypeFlags.Void);
  return isVoid || value.isList ? undefined : { ...value, types: present.map(awaited), code: promise, pending: '?.' };
}

// Advice for a message, with each function named as the user would type it in that file.
import * as ts from '../compiler';
import { referenceText } from '../compiler/syntax';
import { isSource, operatorFor, type Role } from '../dialects/model';
import { structural, vocabulary } from '../dialects/structural';
import type { LintedFile } from '../host/linted-file';
import type { OperatorCall } from '../recognition/calls';
import { isPair } from '../recognition/fields';
import { operatorNameFor } from '../recognition/message-text';
import type { Library, ResultType } from '../recognition/results';
import type { ContainedResult } from '../recognition/values';
import { spellConstructor, spellRole } from './operator-code';

/** The operator as this call writes it: `map`, `E.map` or `Effect.map`. */
export function calledAs({ callee, name, receiver }: OperatorCall): string {
  return receiver ? name : (referenceText(callee) ?? name);
}

/** What to type at `at` for a role: `andThen`, `TE.flatMap` or `Effect.fail`. It is the name that edits write. */
export function typedName(
  file: LintedFile,
  at: ts.Node,
  library: Library | ResultType,
  role: Role,
): string | undefined {
  const { carrier, dialect } = library;
  const word = operatorNameFor(library, role);
  // `or` and `and` take a Result, not a callback that makes one.
  if ((role === 'recover' || role === 'flat-map') && operatorFor(carrier, role)?.args?.[0] === 'data') return undefined;
  const isMethod = !isSource(role) && (dialect === structural || (carrier.style ?? 'method') === 'method');
  if (word && isMethod) return word;
  const nodeInFile = ts.findAncestor(at, (node) => file.has(node)) ?? file.ts(file.source.ast);
  const spelling =
    role === 'ok' || role === 'err'
      ? spellConstructor(file, nodeInFile, library, role)
      : operatorFor(carrier, role) && spellRole(file, nodeInFile, library, role);
  const holder = carrier.entry?.namespace;
  return spelling?.unaliased ?? spelling?.code ?? (word && holder ? `${holder}.${word}` : word);
}

/** The same in backticks, or else a description. */
export function quotedName(
  file: LintedFile,
  at: ts.Node,
  library: Library | ResultType,
  role: Role,
  description: string,
): string {
  const name = typedName(file, at, library, role);
  return name ? `\`${name}\`` : description;
}

/** For a Result that has no guard. */
function testOfFields(result: ResultType): string {
  const { tag, fields, client } = result.carrier;
  if (isPair(result)) return `Test its ${fields?.err === '0' ? 'first' : 'second'} element`;
  // Where a flag tells the members apart, the error often cannot be read before that flag is tested.
  const isFlag = (name: string): boolean =>
    !client && name !== fields?.ok && result.members.every((one) => one.getProperty(name));
  const flag = Object.keys(vocabulary.flags).find(isFlag);
  const field = [tag?.field, flag, fields?.err].find(
    (name) => name && result.members.some((one) => one.getProperty(name)),
  );
  return field ? `Test its \`${field}\`` : 'Test it';
}

export function adviceToHandle(file: LintedFile, at: ts.Node, { result, inArray }: ContainedResult): string {
  const name = (role: Role): string | undefined => typedName(file, at, result, role);
  if (inArray) {
    const combine = name('combine');
    return combine ? `Join them with \`${combine}\` and handle that, or test each one.` : 'Test each one.';
  }
  const match = name('match');
  if (match) return `Handle it with \`${match}\`, or return it.`;
  if (result.carrier.timing === 'async') return 'Await it and test the Result, or return it.';
  const guard = name('is-err');
  return `${guard ? `Test it with \`${guard}\`` : testOfFields(result)}, or return it.`;
}

export function adviceToTest(file: LintedFile, at: ts.Node, result: ResultType): string {
  const { timing } = result.carrier;
  if (timing !== 'eager') return `${timing === 'lazy' ? 'Run' : 'Await'} it, and test the Result.`;
  const guard = typedName(file, at, result, 'is-ok');
  return guard ? `Test it with \`${guard}\`.` : `${testOfFields(result)}.`;
}

// Results that are put in a local variable and then not read.
import * as ts from '../../compiler';
import { isConstant } from '../../compiler/declarations';
import { elementsOf, isPattern } from '../../compiler/patterns';
import { referencesTo } from '../../compiler/symbols';
import { enclosingFunction, isInside, possibleValuesOf } from '../../compiler/syntax';
import { failsFunction } from '../../flow/control/failure-branches';
import { fatesOfWrites } from '../../flow/control/unread-writes';
import type { LossContext } from '../../flow/failures/context';
import { isWaivingName } from '../../flow/failures/waivers';
import type { LintedFile } from '../../host/linted-file';
import type { Loss } from './dropped-values';
import {
  isFailureBuilt,
  isLocal,
  isReadOutsideScript,
  isRealRead,
  lossesOfStored,
  lossesOfWrite,
  type Write,
  writeAt,
} from './variable-references';

export interface Unread {
  readonly loss: Loss;
  readonly name: string;
  readonly how: 'unread' | 'unreadOnSomePaths' | 'overwritten';
}

/** Whether an expression can make a new Result. */
function mayProduce({ value }: Write): boolean {
  const isProducer = (node: ts.Node): boolean =>
    ts.isCallLikeExpression(node) || ts.isYieldExpression(node) || ts.isArrayLiteralExpression(node);
  return possibleValuesOf(value).some(isProducer);
}

/** A closure, another module and Svelte's `$:` statements can read a variable at any time. */
function runsInOrder(node: ts.Node, variable: ts.Node): boolean {
  const isReactive = (one: ts.Node): boolean => ts.isLabeledStatement(one) && one.label.text === '$';
  const scopeOf = (one: ts.Node): ts.Node | undefined =>
    ts.findAncestor(one, (around) => ts.isFunctionLike(around) || ts.isClassLike(around) || isReactive(around));
  return !ts.isExportSpecifier(node.parent) && scopeOf(node) === scopeOf(variable);
}

/** Whether an assignment stands in a loop that never reads the variable. */
function isUnreadInLoop({ node }: Write, reads: readonly ts.Node[]): boolean {
  const loop = ts.isVariableDeclaration(node) ? undefined : ts.findAncestor(node, ts.isIterationStatement);
  return !!loop && !reads.some((read) => isInside(read, loop));
}

/** The Results that are written to the variable which `name` declares, and are not read. */
export function unreadIn(
  context: LossContext,
  file: LintedFile,
  name: ts.Identifier,
  readOnEveryPath: boolean,
): Unread[] {
  const { project } = context;
  const first = writeAt(name);
  if (isWaivingName(name.text) || (isConstant(name.parent) && !(first && mayProduce(first)))) return [];
  const references = referencesTo(project, name);
  const writes = [name, ...references].flatMap((one) => writeAt(one) ?? []);
  if (!writes.some(mayProduce) || !isLocal(name)) return [];
  const unread = (write: Write, how: Unread['how']): Unread[] =>
    lossesOfWrite(context, write)
      .filter(() => !isReadOutsideScript(file, name))
      .map((loss) => ({ loss, name: name.text, how }));
  if (!references.some((one) => isRealRead(project, one))) return writes.flatMap((write) => unread(write, 'unread'));

  const isWrittenAgain = writes.some((write) => write.name !== name);
  if (!isWrittenAgain && !(readOnEveryPath && first && lossesOfWrite(context, first).length > 0)) return [];
  const reads = references.filter((one) => isRealRead(project, one));
  if (!reads.every((read) => runsInOrder(read, name))) return [];
  const local = writes.filter((write) => runsInOrder(write.name, name));
  const body = enclosingFunction(name)?.body ?? name.getSourceFile();
  const events = { writes: new Set(local.map(({ node }) => node)), reads: new Set(reads) };
  const { read } = fatesOfWrites(body, { ...events, entersCatch: true, isExcusedExit: () => false });
  const { repeated, missed } = fatesOfWrites(body, {
    ...events,
    entersCatch: false,
    isExcusedExit: (statement) => readOnEveryPath && failsFunction(project, statement),
  });
  return local.flatMap((write) => {
    // `let outcome = err('not tried')` only gives a variable something to hold until the work is done.
    if (write.name === name && isWrittenAgain && isFailureBuilt(project, write)) return [];
    if (!read.has(write.node)) return unread(write, 'unread');
    if (repeated.has(write.node) && isUnreadInLoop(write, reads) && !isFailureBuilt(project, write))
      return unread(write, 'overwritten');
    const isMissed = readOnEveryPath && missed.has(write.node);
    return isMissed ? unread(write, 'unreadOnSomePaths').filter(({ loss }) => loss.kind === 'dropped') : [];
  });
}

/** A Result that a pattern takes apart, of whose names none is read. */
export function unreadInPattern(
  context: LossContext,
  file: LintedFile,
  { name, initializer }: ts.VariableDeclaration,
): Unread[] {
  const namesIn = (one: ts.Node): ts.Identifier[] =>
    ts.isIdentifier(one) ? [one] : elementsOf(one).flatMap((element) => namesIn(element.name));
  const isUsed = (one: ts.Identifier): boolean =>
    isWaivingName(one.text) ||
    referencesTo(context.project, one).some((reference) => isRealRead(context.project, reference)) ||
    !isLocal(one);
  if (!isPattern(name) || !initializer || namesIn(name).some(isUsed)) return [];
  return lossesOfStored(context, initializer)
    .filter((loss) => !loss.inArray && !namesIn(name).some((one) => isReadOutsideScript(file, one)))
    .map((loss) => ({ loss, name: name.getText().replace(/\s+/g, ' '), how: 'unread' }));
}

// What becomes of the values that are written to one variable, along every path through its function.
import * as ts from '../../compiler';
import { SyntaxKind as Kind } from '../../compiler';
import { isBinary, isLogical } from '../../compiler/syntax';
import { jumpTargetOf } from './can-complete';

export interface VariableEvents {
  /** The declarations and assignments that write the variable, and the identifiers that read it. */
  readonly writes: ReadonlySet<ts.Node>;
  readonly reads: ReadonlySet<ts.Node>;
  /** Whether the paths from a `try` block into its `catch` are followed. */
  readonly entersCatch: boolean;
  /** Whether a path that ends at this statement need not have read the variable. A `throw` never needs to. */
  isExcusedExit(statement: ts.Node): boolean;
}

/** Each set holds the writes to which that happens on some path. */
export interface Fates {
  readonly read: Set<ts.Node>;
  /** It runs again before its value is read. */
  readonly repeated: Set<ts.Node>;
  /** Its value is overwritten, or the function ends, before it is read. */
  readonly missed: Set<ts.Node>;
}

/** The writes whose value may be in the variable and has not been read. It is missing where code is unreachable. */
type Unread = ReadonlySet<ts.Node> | undefined;

type LoopParts = ts.Node & Partial<Record<'initializer' | 'condition' | 'incrementor' | 'expression', ts.Node>>;

const either = (a: Unread, b: Unread): Unread =>
  !a || a === b || b?.size === 0 ? (a ?? b) : new Set([...a, ...(b ?? [])]);

/** `body` is that of the function that declares the variable, or its file. */
export function fatesOfWrites(body: ts.Node, events: VariableEvents): Fates {
  const fates: Fates = { read: new Set(), repeated: new Set(), missed: new Set() };
  const hasEvent = new Set<ts.Node>();
  for (const event of [...events.writes, ...events.reads])
    for (let node = event; node && !hasEvent.has(node); node = node.parent) hasEvent.add(node);
  const breaks = new Map<ts.Node | undefined, Unread>();
  const continues = new Map<ts.Node | undefined, Unread>();
  let returned: Unread;
  /** What may be unread when something in the current `try` block throws. */
  let thrown: Unread;

  function take(jumps: typeof breaks, target: ts.Node): Unread {
    const unread = jumps.get(target);
    jumps.delete(target);
    return unread;
  }

  function runChildren(node: ts.Node, before: Unread): Unread {
    let unread = before;
    node.forEachChild((child) => void (unread = run(child, unread)));
    return unread;
  }

  function runLoop(node: ts.IterationStatement, before: Unread): Unread {
    const { initializer, condition, incrementor, expression } = node as LoopParts;
    const isEach = node.kind === Kind.ForOfStatement || node.kind === Kind.ForInStatement;
    const test = isEach ? undefined : (condition ?? expression);
    const canEnd = isEach || (!!test && test.kind !== Kind.TrueKeyword);
    let start = run(isEach ? expression : initializer, before);
    let after: Unread;
    // A second iteration sees everything that the first has left.
    for (let count = hasEvent.has(node) ? 2 : 1; count > 0; count -= 1) {
      const entered = ts.isDoStatement(node) ? start : run(test, start);
      const end = either(run(node.statement, entered), either(take(continues, node), take(continues, node.parent)));
      const next = run(ts.isDoStatement(node) ? test : incrementor, end);
      if (canEnd) after = either(after, ts.isDoStatement(node) ? next : entered);
      start = either(start, next);
    }
    return either(after, take(breaks, node));
  }

  function runSwitch(node: ts.SwitchStatement, before: Unread): Unread {
    const { clauses } = node.caseBlock;
    const start = run(node.expression, before);
    const end = clauses.reduce<Unread>((unread, clause) => runChildren(clause, either(start, unread)), undefined);
    return either(either(end, take(breaks, node)), clauses.some(ts.isDefaultClause) ? undefined : start);
  }

  function runTry({ tryBlock, catchClause, finallyBlock }: ts.TryStatement, before: Unread): Unread {
    const outer = { thrown, returned };
    [thrown, returned] = [before, undefined];
    let after = run(tryBlock, before);
    if (catchClause && events.entersCatch) after = either(after, run(catchClause.block, thrown));
    // The writes inside a `catch` are followed even where no earlier one is.
    else if (catchClause) after = either(after, run(catchClause.block, new Set()));
    if (finallyBlock && events.entersCatch) run(finallyBlock, thrown);
    returned = either(outer.returned, run(finallyBlock, returned));
    thrown = either(outer.thrown, thrown);
    return run(finallyBlock, after);
  }

  function runWrite(node: ts.Node, before: Unread): Unread {
    for (const write of runChildren(node, before) ?? []) {
      fates.missed.add(write);
      if (write === node) fates.repeated.add(write);
    }
    const unread = new Set([node]);
    thrown &&= either(thrown, unread);
    return unread;
  }

  function runExit(node: ts.Node, before: Unread): Unread {
    const unread = runChildren(node, before);
    if (ts.isBreakOrContinueStatement(node)) {
      const jumps = ts.isBreakStatement(node) ? breaks : continues;
      jumps.set(jumpTargetOf(node), either(jumps.get(jumpTargetOf(node)), unread));
    } else if (ts.isThrowStatement(node) || (unread?.size && events.isExcusedExit(node))) return undefined;
    else if (ts.isReturnStatement(node)) returned = either(returned, unread);
    else return unread;
    return undefined;
  }

  function run(node: ts.Node | undefined, before: Unread): Unread {
    if (!node || !before || ts.isFunctionLike(node)) return before;
    if (ts.isExpression(node) && !hasEvent.has(node)) return before;
    if (events.reads.has(node)) {
      for (const write of before) fates.read.add(write);
      return new Set();
    }
    if (events.writes.has(node)) return runWrite(node, before);
    if (ts.isIfStatement(node) || ts.isConditionalExpression(node)) {
      const [test, first, second] = ts.isIfStatement(node)
        ? [node.expression, node.thenStatement, node.elseStatement]
        : [node.condition, node.whenTrue, node.whenFalse];
      const tested = run(test, before);
      return either(run(first, tested), run(second, tested));
    }
    if (isLogical(node) || isBinary(node, Kind.QuestionQuestionToken)) {
      const tested = run(node.left, before);
      return either(tested, run(node.right, tested));
    }
    if (ts.isIterationStatement(node)) return runLoop(node, before);
    if (ts.isSwitchStatement(node)) return runSwitch(node, before);
    if (ts.isTryStatement(node)) return runTry(node, before);
    if (ts.isLabeledStatement(node)) return either(run(node.statement, before), take(breaks, node));
    const mayLeave =
      ts.isReturnStatement(node) ||
      ts.isThrowStatement(node) ||
      ts.isBreakOrContinueStatement(node) ||
      ts.isExpressionStatement(node);
    return mayLeave ? runExit(node, before) : runChildren(node, before);
  }

  for (const write of either(run(body, new Set()), returned) ?? []) fates.missed.add(write);
  return fates;
}

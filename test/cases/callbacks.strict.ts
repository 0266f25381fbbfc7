// Throws in the callbacks of functions that no dialect lists, and in those that are neither map nor its kin.
import { Result as Byethrow } from '@praha/byethrow';
import { Data, Effect, Option, Ref, Stream, pipe } from 'effect';
import { Context, Effect as Effect3, Either, Exit, Stream as Stream3 } from 'effect3';
import * as A from 'fp-ts/Array';
import * as E from 'fp-ts/Either';
import * as TE from 'fp-ts/TaskEither';
import { Task } from 'true-myth/task';
import { Result as Typed } from 'typescript-result';
import { ok, type Result } from 'neverthrow';

class Banned extends Data.TaggedError('Banned') {}
declare const ids: string[];
declare const stamp: Effect.Effect<number, 'NoInk'>;
declare const stamp3: Effect3.Effect<number, 'NoInk'>;
declare const task: TE.TaskEither<'Slow', number>;
declare const count: Ref.Ref<number>;
declare const parsed: Result<number, 'Syntax'>;

function checked(id: string) {
  if (!id) throw new RangeError('id');
  return stamp;
}

export const made = [
  Effect.sync(() => { if (!ids[0]) throw new Error('a'); }), // strict: no-throw-in-map
  Effect.promise(async () => { throw new Error('a'); }), // strict: no-throw-in-map
  Effect3.suspend(() => { if (!ids[0]) throw new Error('a'); return stamp3; }), // strict: no-throw-in-map
  Effect.callback<number>(() => { throw new Error('a'); }), // strict: no-throw-in-map
  Effect.try({ try: () => 1, catch: (cause) => { throw cause; } }), // expect: no-throw-in-map
  Effect.fn('named')((id: string) => { if (!id) throw new Error('a'); return stamp; }), // strict: no-throw-in-map
  Effect3.if(true, { onTrue: () => stamp3, onFalse() { throw new Error('a'); } }), // strict: no-throw-in-map
  Ref.update(count, () => { throw new Error('a'); }), // strict: no-throw-in-map
  new Task<number, 'Slow'>(() => { throw new Error('a'); }), // expect: no-throw-in-map
  Byethrow.try({ safe: true, try: () => { throw new Error('a'); } }), // expect: no-throw-in-map
  Typed.all(Typed.ok(1), () => { if (!ids[0]) throw new Error('a'); return 1; }), // expect: no-throw-in-map
  Typed.fromAsync(async () => { if (!ids[0]) throw new Error('a'); return Typed.ok(1); }), // expect: no-throw-in-map
];

export const traversed = [
  Effect.forEach(ids, (id) => { if (!id) throw new Error('a'); return stamp; }), // strict: no-throw-in-map
  Effect.forEach(ids, checked), // strict: no-throw-in-map
  pipe(ids, Effect3.partition((id) => { if (!id) throw new Error('a'); return stamp3; })), // strict: no-throw-in-map
  Effect3.reduce(ids, 0, (_, id) => { if (!id) throw new Error('a'); return stamp3; }), // strict: no-throw-in-map
  pipe(ids, TE.traverseArray((id) => { if (!id) throw new Error('a'); return task; })), // expect: no-throw-in-map
  pipe(ids, A.traverse(E.Applicative)((id) => { if (!id) throw new Error('a'); return E.right(id); })), // expect: no-throw-in-map
  Byethrow.sequence(ids, (id) => { if (!id) throw new Error('a'); return Byethrow.succeed(id); }), // expect: no-throw-in-map
];

export const steps = [
  Effect.acquireRelease(stamp, (n) => { if (!n) throw new Error('a'); return Effect.void; }), // strict: no-throw-in-map
  Effect3.acquireUseRelease(stamp3, (n) => { if (!n) throw new Error('a'); return stamp3; }, () => Effect3.void), // strict: no-throw-in-map
  stamp.pipe(Effect.filterOrFail(() => { throw new Error('a'); }, () => 'Odd')), // strict: no-throw-in-map
  stamp.pipe(Effect.orElseSucceed(() => { throw new Error('a'); })), // strict: no-throw-in-map
  Stream.make(1).pipe(Stream.filter(() => { throw new Error('a'); })), // strict: no-throw-in-map
  Stream3.make(1).pipe(Stream3.runForEach((n) => { if (!n) throw new Error('a'); return stamp3; })), // strict: no-throw-in-map
  pipe(task, TE.chainOptionK(() => 'Slow')(() => { throw new Error('a'); })), // expect: no-throw-in-map
];

// No suggestion may add an error that the code after the step refuses.
export const written = (): Result<number, 'Syntax'> =>
  parsed.map((n) => { if (!n) throw new RangeError('n'); return n; }); // expect: no-throw-in-map (adds an error)
export const handledLater = parsed
  .andThen((n) => { if (!n) throw new RangeError('n'); return ok(n); }) // expect: no-throw-in-map (adds an error)
  .mapErr((error) => error.length);
export const chained = pipe(
  task,
  TE.map((n) => { if (!n) throw new RangeError('n'); return n; }), // expect: no-throw-in-map (adds an error)
  TE.chain(() => task),
);
export const nested: Effect.Effect<number, 'NoInk'> = Effect.gen(function* () {
  return yield* Effect.forEach(ids, (id) => { if (!id) throw new Error('a'); return stamp; }).pipe(Effect.as(1)); // strict: no-throw-in-map
});

class Printer extends Context.Tag('Printer')<Printer, { print(): void }>() {}

// A later step that sees defects, or makes one of any failure, leaves nothing for the type to hide.
export const met = [
  Effect.gen(function* () { throw new Error('a'); }).pipe(Effect.tapCause(Effect.logError), Effect.catchCause(() => stamp)),
  Effect3.catchAllDefect(Effect3.sync(() => { throw new Error('a'); }), () => stamp3),
  stamp.pipe(Effect.map(() => { throw new Error('a'); }), Effect.orDie),
  Effect.fn(function* () { throw new Error('a'); }, Effect.catchDefect(() => stamp)),
  Effect.gen(function* () { yield* Effect.sync(() => { throw new Error('a'); }); }).pipe(Effect.catchDefect(() => stamp)),
  stamp.pipe(Effect.map(() => { throw new Error('a'); }), Effect.catch(() => stamp), Effect.orDie), // expect: no-throw-in-map
  stamp.pipe(Effect.catchDefect(() => stamp), Effect.map(() => { throw new Error('a'); })), // expect: no-throw-in-map
];

export const fine = [
  new Promise(() => { throw new Error('a'); }),
  Typed.allCatching(() => { throw new Error('a'); }),
  Typed.fromAsyncCatching(async () => { throw new Error('a'); }),
  Effect.gen(function* () { if (!ids[0]) throw yield* new Banned(); }),
  stamp3.pipe(Effect3.andThen(async () => { throw new Error('a'); }), Effect3.tap(async () => { throw new Error('a'); })),
  Effect3.tryMap(stamp3, { try: () => { throw new Error('a'); }, catch: () => 'Odd' }),
  Effect3.orDieWith(stamp3, () => { throw new Error('a'); }),
  Effect.catchDefect(stamp, (defect) => { throw defect; }),
  Effect3.provideService(stamp3, Printer, { print() { throw new Error('a'); } }),
  Effect.succeedSome(() => { throw new Error('a'); }),
  Option.match(Option.some(1), { onNone: () => { throw new Error('a'); }, onSome: () => stamp }),
  pipe(1, (n) => { if (!n) throw new Error('a'); return stamp; }), // strict: no-throw-in-result-function
  Exit.getOrElse(Exit.succeed(1), () => { throw new Error('a'); }),
  Either.try({ try: () => 1, catch: (cause) => { throw cause; } }),
  TE.tryCatch(async () => 1, (cause) => { throw cause; }),
];

// prettier-ignore
export async function runInTry() {
  try {
    await Effect.gen(function* () { throw new Error('a'); }).pipe(Effect.withSpan('a'), Effect.runPromise);
    await Effect3.runPromise(Effect3.sync(() => { throw new Error('a'); }));
    await Effect3.sync(() => { throw new Error('a'); }).pipe(Effect3.catchAll(() => stamp3), Effect3.runPromise); // expect: no-throw-in-map
  } catch (thrown) {
    console.error(thrown);
  }
  await Effect3.runPromise(Effect3.sync(() => { throw new Error('a'); })); // strict: no-throw-in-map
}

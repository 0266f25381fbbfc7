// In Effect a throw or a rejection is a defect, which neither a `catch` clause nor a handler for typed errors sees.
import { Data, Effect } from 'effect';
import { Effect as Effect3 } from 'effect3';
import { flag, log, upload } from './shop';

class Jammed extends Data.TaggedError('Jammed') {}
declare const stamp: Effect.Effect<number, 'NoInk'>;
const send = () => upload('a');
async function sendQuietly() {
  try {
    await upload('a');
  } catch (cause) {
    log(cause);
  }
}

export const failureWasMeant = [
  Effect.sync(() => { if (flag) throw new Jammed(); }), // expect: no-throw-in-map
  Effect.sync(() => { if (flag) throw { _tag: 'Torn' as const }; }), // expect: no-throw-in-map
  Effect.sync(() => { if (flag) throw new Error('a'); }).pipe(Effect.mapError(String)), // expect: no-throw-in-map
  Effect.result(Effect.gen(function* () { if (yield* stamp) throw new Error('a'); })), // expect: no-throw-in-map
  Effect.fn(function* () { if (yield* stamp) throw new Error('a'); }, Effect.catch(Effect.log)), // expect: no-throw-in-map
  Effect.promise(async () => { if (flag) throw new Error('a'); }).pipe(Effect.catch(Effect.log)), // expect: no-throw-in-map
];
export const defectWasMeant = [
  Effect.gen(function* () { if (yield* stamp) throw new Error('a'); }), // strict: no-throw-in-map
  Effect.gen(function* () { if (yield* stamp) throw new Error('a'); }).pipe(Effect.withSpan('a')), // strict: no-throw-in-map
  Effect.gen(function* () { if (yield* stamp) throw new Jammed(); }).pipe(Effect.catchCause(Effect.log)),
];

export const pastAHandler = [
  Effect.promise(send).pipe(Effect.catch(Effect.log)), // expect: no-misused-result
  Effect.promise(() => upload('a')).pipe(Effect.as(1), Effect.orElseSucceed(() => 0)), // expect: no-misused-result
  Effect3.either(Effect3.promise(send)), // expect: no-misused-result
  Effect3.promise(send).pipe(Effect3.mapError(() => 'Offline'), Effect3.catchAllCause(Effect3.log)), // expect: no-misused-result
  Effect.gen(function* () {
    yield* Effect.promise(send); // expect: no-misused-result
    yield* Effect.promise(send); // expect: no-misused-result
  }).pipe(Effect.catch(Effect.log)),
  Effect.promise(send).pipe(Effect.tap(Effect.log), Effect.ignore), // expect: no-misused-result
];
export const handled = [
  Effect.gen(function* () { yield* Effect.promise(send); yield* stamp; }).pipe(Effect.catch(Effect.log)),
  Effect.promise(send).pipe(Effect.catchDefect(Effect.log), Effect.catch(Effect.log)),
  Effect.promise(send).pipe(Effect.flatMap(() => stamp), Effect.catch(Effect.log)),
  Effect.promise(send).pipe(Effect.exit),
  Effect3.promise(send).pipe(Effect3.matchCause({ onFailure: log, onSuccess: log })),
  Effect.promise(sendQuietly).pipe(Effect.catch(Effect.log)),
];

export const inTry = Effect.gen(function* () {
  try { yield* Effect.promise(send); } catch { log('offline'); } // expect: no-misused-result
  try { yield* Effect.promise(send).pipe(Effect.withSpan('a')); } finally { log('released'); } // expect: no-misused-result
  try { yield* Effect.promise(async () => { throw new Jammed(); }); } catch { log('jammed'); } // expect: no-misused-result
  try { yield* Effect.promise(send).pipe(Effect.catchCause(Effect.log)); } catch { log('other'); }
  try { yield* Effect.promise(() => send().catch(log)); } catch { log('other'); }
  try { yield* Effect.promise(() => new Promise((resolve) => setTimeout(resolve, 1))); } catch { log('other'); }
  try { yield* Effect.promise(sendQuietly); } catch { log('other'); }
});

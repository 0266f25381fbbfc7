// How to make and run a Stream, whose outcome is taken to be its first element.
import * as effect4 from 'effect';
import * as effect3 from 'effect3';

const stream = ({ Effect, Option, Stream }) => ({
  holders: [Stream],
  ok: Stream.succeed,
  err: Stream.fail,
  read: (r) => r,
  run: (r) =>
    Effect.runPromise(
      Effect.match(Stream.runHead(r), {
        onSuccess: (head) => ({ ok: Option.getOrUndefined(head) }),
        onFailure: (err) => ({ err }),
      }),
    ),
  defect: () => Stream.die('defect'),
  styles: ['data-first', 'curried'],
  related: [{ ok: Effect.succeed, err: Effect.fail }],
});

export const streams = { 'effect 3': { Stream: stream(effect3) }, 'effect 4': { Stream: stream(effect4) } };

// Counts what is sent to and from TypeScript 7. Unlike a time, these counts do not depend on the machine.
import { createRequire } from 'node:module';
import path from 'node:path';
import { ROOT } from '../paths';

export interface Traffic {
  /** Round trips. */
  requests: number;
  /** Each request in a batch is one, and so is each node or symbol in a list. */
  questions: number;
  /** The size of the answers. */
  bytes: number;
}

interface Params {
  readonly requests?: readonly { readonly params?: Params }[];
  readonly locations?: readonly unknown[];
  readonly symbols?: readonly unknown[];
}

type Send = (method: string, params?: Params) => unknown;
type Prototype = Record<string, Send>;

function questionsIn({ requests, locations, symbols }: Params = {}): number {
  return requests?.reduce((total, one) => total + questionsIn(one.params), 0) ?? (locations ?? symbols)?.length ?? 1;
}

const load = createRequire(path.join(ROOT, 'node_modules/@typescript/native/dist/api/index.js'));

/** Calls `onCall` after each call of a method, until the returned function is called. */
function observe(
  file: string,
  name: string,
  method: string,
  onCall: (answer: unknown, params?: Params) => void,
): () => void {
  const { prototype } = (load(file) as Record<string, { prototype: Prototype }>)[name] as { prototype: Prototype };
  const original = prototype[method] as Send;
  prototype[method] = function (...args) {
    const answer = original.apply(this, args);
    onCall(answer, args[1]);
    return answer;
  };
  return () => void (prototype[method] = original);
}

/** Adds this process's traffic to the returned counts, until `stop` is called. */
export function countTraffic(): { traffic: Traffic; stop: () => void } {
  const traffic: Traffic = { requests: 0, questions: 0, bytes: 0 };
  const stops = [
    observe('./syncChannel.js', 'SyncRpcChannel', 'requestBytesSync', (answer) => {
      traffic.requests += 1;
      traffic.bytes += (answer as Uint8Array).length;
    }),
    ...['apiRequest', 'apiRequestBinary'].map((method) =>
      observe('./sync/transportClient.js', 'TransportClient', method, (_, params) => {
        traffic.questions += questionsIn(params ?? undefined);
      }),
    ),
  ];
  return { traffic, stop: () => stops.forEach((stop) => stop()) };
}

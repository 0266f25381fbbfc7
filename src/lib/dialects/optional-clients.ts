// Functions of the platform that return their failures. `settings.railway.include` turns them on.
import type { Carrier, Settings } from './model';

export interface OptionalClient {
  /** Only what this function returns counts, since a value of the same type from elsewhere may have been checked. */
  readonly callee: string;
  /** The declared name of its return type. */
  readonly type: string;
  /** The members that give the value, beside `fields.ok`. */
  readonly values: readonly string[];
  readonly carrier: Carrier;
}

export const optionalClients: Record<NonNullable<Settings['include']>[number], OptionalClient> = {
  fetch: {
    callee: 'fetch',
    type: 'Response',
    values: ['json', 'text', 'blob', 'arrayBuffer', 'bytes', 'formData'],
    carrier: {
      name: 'Response',
      timing: 'eager',
      fields: { ok: 'body', err: 'statusText' },
      client: { signs: ['ok', 'status'], successSign: 'ok' },
      operators: [{ role: 'is-ok', names: ['ok'] }],
    },
  },
  child_process: {
    callee: 'spawnSync',
    type: 'SpawnSyncReturns',
    values: ['output'],
    carrier: {
      name: 'process result',
      timing: 'eager',
      fields: { ok: 'stdout', err: 'error' },
      client: { signs: ['status', 'signal', 'stderr'], successSign: 'status === 0' },
      operators: [],
    },
  },
};

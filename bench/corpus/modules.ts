import type { Random } from '../random';

/** What every generated module imports. */
export const PLATFORM = `import type { ResultAsync } from 'neverthrow';

export type AppError =
  | { kind: 'not-found'; id: string }
  | { kind: 'invalid'; field: string }
  | { kind: 'conflict'; version: number };

export interface Store<T> {
  load(id: string): ResultAsync<T, AppError>;
  save(item: T): ResultAsync<T, AppError>;
}

export declare function memoryStore<T>(items: T[]): Store<T>;
export declare function publish(topic: string, payload: unknown): Promise<void>;
export declare const log: Record<'info' | 'warn', (message: string, fields?: object) => void>;
`;

type Template = (entity: string, id: number, random: Random) => string;

const ORDINARY: Template[] = [
  (entity, id, random) => `export function summarize${id}(items: ${entity}[]): string {
  const totals = new Map<string, number>();
  for (const item of items) {
    if (item.amount < ${random.between(1, 99)}) continue;
    totals.set(item.owner, (totals.get(item.owner) ?? 0) + item.amount);
  }
  const rows = [...totals].sort((a, b) => b[1] - a[1]).slice(0, ${random.between(3, 20)});
  log.info('summarized', { rows: rows.length });
  return rows.map(([owner, total]) => owner.padEnd(20) + total.toFixed(2)).join(', ');
}`,
  (entity, id, random) => `export class Cache${id} {
  private readonly entries = new Map<string, ${entity}>();
  private readonly listeners: ((item: ${entity}) => void)[] = [];

  subscribe(listener: (item: ${entity}) => void): void {
    this.listeners.push(listener);
  }

  put(item: ${entity}): void {
    if (this.entries.size > ${random.between(100, 999)}) this.entries.clear();
    this.entries.set(item.id, item);
    this.listeners.forEach((listener) => listener(item));
  }
}`,
  (entity, id, random) => `export async function announce${id}(items: ${entity}[]): Promise<number> {
  const due = items.filter((item) => item.status === 'open' && item.tags.length > ${random.between(0, 3)});
  try {
    await Promise.all(due.map((item) => publish('due', { id: item.id })));
  } catch (cause) {
    log.warn('announcement failed', { cause });
    throw new Error('could not announce', { cause });
  }
  return due.reduce((sum, item) => sum + item.amount, 0);
}`,
  (entity, id, random) => `export function label${id}(item: ${entity}): string {
  const name = item.owner.trim().toLowerCase();
  switch (item.status) {
    case 'draft':
      return name.concat(' (draft)');
    case 'open':
      return item.amount > ${random.between(100, 999)} ? name.toUpperCase() : name;
    case 'closed':
      return [name, ...item.tags].join('/');
  }
}`,
];

const HANDLED: Template[] = [
  (
    entity,
    id,
    random,
  ) => `export function raise${id}(store: Store<${entity}>, id: string): ResultAsync<number, AppError> {
  return store
    .load(id)
    .map((item) => ({ ...item, amount: item.amount + ${random.between(1, 50)} }))
    .andThen(validate)
    .andThen((item) => store.save(item))
    .map((item) => item.amount);
}`,
  (
    entity,
    id,
  ) => `export async function close${id}(store: Store<${entity}>, id: string): Promise<Result<void, AppError>> {
  const loaded = await store.load(id);
  if (loaded.isErr()) return err(loaded.error);
  const saved = await store.save({ ...loaded.value, status: 'closed' });
  if (saved.isErr()) return err(saved.error);
  await publish('closed', saved.value);
  return ok(undefined);
}`,
  (entity, id) => `export function status${id}(item: ${entity}): number {
  const checked = validate(item);
  if (checked.isOk()) return 200;
  switch (checked.error.kind) {
    case 'not-found':
      return 404;
    case 'invalid':
      return 422;
    case 'conflict':
      return 409;
  }
}`,
];

const LOST: Template = (
  entity,
  id,
) => `export async function reopen${id}(store: Store<${entity}>, item: ${entity}): Promise<void> {
  await store.save({ ...item, status: 'open' });
  log.info('reopened', { id: item.id });
}`;

/** Of a hundred declarations, about 79 are ordinary code, 20 handle their Results and 1 loses one. */
function pickTemplate(random: Random): Template {
  const roll = random.between(1, 100);
  return roll === 1 ? LOST : random.pick(roll <= 21 ? HANDLED : ORDINARY);
}

export function featureModule(entity: string, random: Random): string {
  const declarations = Array.from({ length: random.between(8, 24) }, (_, id) =>
    pickTemplate(random)(entity, id, random),
  );
  return `import { err, ok, type Result, type ResultAsync } from 'neverthrow';
import { type AppError, log, publish, type Store } from '../platform';

export interface ${entity} {
  id: string;
  owner: string;
  amount: number;
  tags: string[];
  status: 'draft' | 'open' | 'closed';
}

export function validate(item: ${entity}): Result<${entity}, AppError> {
  if (item.amount < 0) return err({ kind: 'invalid', field: 'amount' });
  return ok(item);
}

${declarations.join('\n\n')}
`;
}

const TESTS: Template[] = [
  (_, id, random) => `  it('rejects negative amount ${id}', () => {
    const result = validate({ ...sample, amount: -${random.between(1, 99)} });
    expect(result.isErr()).toBe(true);
    expect(result._unsafeUnwrapErr()).toEqual({ kind: 'invalid', field: 'amount' });
  });`,
  (_, id) => `  it('loads saved item ${id}', async () => {
    const store = memoryStore([sample]);
    const loaded = await store.load(sample.id).andThen(validate);
    expect(loaded._unsafeUnwrap().owner).toBe(sample.owner);
  });`,
  (entity, id, random) => `  it('keeps the tags of copy ${id}', () => {
    const copy: ${entity} = structuredClone(sample);
    copy.tags.push('tag-${random.between(1, 99)}');
    expect(copy.tags).toHaveLength(1);
    expect(sample.tags).toEqual([]);
  });`,
];

export function testModule(entity: string, random: Random): string {
  const tests = Array.from({ length: random.between(6, 18) }, (_, id) => random.pick(TESTS)(entity, id, random));
  return `import { describe, expect, it } from 'vitest';
import { memoryStore } from '../platform';
import { type ${entity}, validate } from './${entity}';

const sample: ${entity} = { id: 'a', owner: 'Ada', amount: 1, tags: [], status: 'open' };

describe('${entity}', () => {
${tests.join('\n\n')}
});
`;
}

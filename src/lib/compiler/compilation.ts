import type { Checker, Program, Type } from './back-end';

/** A program and its caches. An edit makes a new program, so nothing cached here goes stale. */
export interface Compilation {
  readonly program: Program;
  readonly checker: Checker;
  /** Whether declared types may stand in for checking an expression. Reports are the same either way. */
  readonly shortcuts: boolean;
  /** One for each `cached` function. */
  readonly caches: Map<unknown, unknown>[];
  /** What `yield*` gives for a value of this type, where that is known without the checker. */
  yieldedBy(type: Type): readonly Type[] | undefined;
}

const CACHED_UNDEFINED = Symbol('nothing');
let slots = 0;

/** Memoizes a function for as long as the compilation lives. All rules share the cache. */
export function cached<Key, Value, Owner extends Compilation = Compilation>(
  compute: (project: Owner, key: Key) => Value,
): (project: Owner, key: Key) => Value {
  const slot = slots++;
  return (project, key) => {
    const cache = (project.caches[slot] ??= new Map<unknown, unknown>());
    let value: unknown = cache.get(key);
    if (value === undefined) cache.set(key, (value = compute(project, key) ?? CACHED_UNDEFINED));
    return (value === CACHED_UNDEFINED ? undefined : value) as Value;
  };
}

/** The same for a value that depends on the compilation alone. */
export function perProject<Value, Owner extends Compilation = Compilation>(
  compute: (project: Owner) => Value,
): (project: Owner) => Value {
  const get = cached<null, Value, Owner>(compute);
  return (project) => get(project, null);
}

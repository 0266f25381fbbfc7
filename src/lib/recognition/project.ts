import type * as ts from 'typescript';
import { builtInDialects } from '../dialects';
import type { Dialect } from '../dialects/model';
import type { Settings } from '../settings';

/** One program under one set of settings. An edit makes a new program, so nothing cached on a project goes stale. */
export interface Project {
  readonly program: ts.Program;
  readonly checker: ts.TypeChecker;
  readonly settings: Settings;
  readonly dialects: readonly Dialect[];
  /** Whether declared types may stand in for checking an expression. Only tests and the benchmark turn this off. */
  readonly shortcuts: boolean;
  /** One for each `cached` function. */
  readonly caches: Map<unknown, unknown>[];
}

const projects = new WeakMap<ts.Program, Map<Settings, Project>>();

export function projectFor(program: ts.Program, settings: Settings): Project {
  const shortcuts = !process.env.RAILWAY_NO_SHORTCUTS;
  const bySettings = projects.get(program) ?? new Map<Settings, Project>();
  let project = bySettings.get(settings);
  if (project?.shortcuts !== shortcuts) {
    const dialects = [...(settings.dialects ?? []), ...builtInDialects];
    project = { program, checker: program.getTypeChecker(), settings, dialects, shortcuts, caches: [] };
    projects.set(program, bySettings.set(settings, project));
  }
  return project;
}

const NOTHING = Symbol('nothing');
let slots = 0;

/** Remembers a function's answers for as long as the project lives, and shares them between rules. */
export function cached<Key, Value>(
  compute: (project: Project, key: Key) => Value,
): (project: Project, key: Key) => Value {
  const slot = slots++;
  return (project, key) => {
    const cache = (project.caches[slot] ??= new Map<unknown, unknown>());
    let value: unknown = cache.get(key);
    if (value === undefined) cache.set(key, (value = compute(project, key) ?? NOTHING));
    return (value === NOTHING ? undefined : value) as Value;
  };
}

/** The same for a value that depends on the project alone. */
export function perProject<Value>(compute: (project: Project) => Value): (project: Project) => Value {
  const get = cached(compute);
  return (project) => get(project, null);
}

import * as compilation from '../compiler/compilation';
import type { Dialect, Settings } from '../dialects/model';

/** A compilation under one set of settings. */
export interface Project extends compilation.Compilation {
  readonly settings: Settings;
  readonly dialects: readonly Dialect[];
}

/** Memoizes a function for as long as the project lives. All rules share the cache. */
export const cached: <Key, Value>(
  compute: (project: Project, key: Key) => Value,
) => (project: Project, key: Key) => Value = compilation.cached;

/** The same for a value that depends on the project alone. */
export const perProject: <Value>(compute: (project: Project) => Value) => (project: Project) => Value =
  compilation.perProject;

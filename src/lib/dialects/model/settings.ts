import type { Dialect } from './dialect';

/** What `settings.railway` accepts. */
export interface Settings {
  /** More libraries. They take precedence over the built-in ones. */
  readonly dialects?: readonly Dialect[];
  /** Names of types or packages that are never treated as Results. */
  readonly ignore?: readonly string[];
  /** Glob patterns of files that no rule checks, relative to the folder that the linter runs in. */
  readonly ignoreFiles?: readonly string[];
  /** Built-in functions that return their failures, and that are not checked unless they are listed here. */
  readonly include?: readonly ('fetch' | 'child_process')[];
  /** Whether home-made Results are recognised by their shape. The default is `true`. */
  readonly structural?: boolean;
  /** The package to open projects with, where the host has no types. The default is the project's newest TypeScript. */
  readonly typescript?: string;
}

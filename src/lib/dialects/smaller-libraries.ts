import type { Dialect } from './model';

export const smallerLibraries: readonly Dialect[] = [];

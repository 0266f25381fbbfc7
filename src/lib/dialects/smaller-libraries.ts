import { badrap } from './badrap';
import { boxed } from './boxed';
import type { Dialect } from './model';
import { optionT } from './option-t';
import { purify } from './purify';
import { sapphire } from './sapphire';
import { sweetMonads } from './sweet-monads';

export const smallerLibraries: readonly Dialect[] = [purify, boxed, badrap, sapphire, sweetMonads, optionT];

// What can become of a failure. Every file in this folder answers a part of that one question.
import type { Project } from '../../recognition/project';

/** From the best to the worst. */
const FATES = ['impossible', 'seen', 'waived', 'lost'] as const;

/**
 * - `impossible`: its type is `never`, a guard has ruled it out, or the callee can only succeed.
 * - `seen`: code reads the error, hands it on, or does something that it would not do on a success. So is whatever
 *   the analysis cannot follow.
 * - `waived`: the author says that it does not matter.
 * - `lost`: none of those.
 */
export type Fate = (typeof FATES)[number];

export interface SearchOptions {
  /** Names of functions whose failures may be dropped. */
  readonly allow: readonly string[];
  /** Whether a callee's body counts, and not only its declared type. */
  readonly readCallees: boolean;
}

/** Those options in a rule's schema. */
export const searchOptions = {
  allow: {
    type: 'array',
    items: { type: 'string' },
    description: 'Best-effort functions, whose failures do not matter.',
  },
  readCallees: {
    type: 'boolean',
    description: 'Whether a function whose body can only succeed is left alone, whatever its declared type.',
  },
} as const;

export interface Search extends SearchOptions {
  readonly project: Project;
  /** How many callbacks, variables and helpers deep the search is. */
  readonly depth: number;
  /** The variables that a forward search has entered. */
  readonly entered?: Set<object>;
}

export function searchIn(project: Project, { allow = [], readCallees = true }: Partial<SearchOptions> = {}): Search {
  return { project, allow, readCallees, depth: 0 };
}

export const deeper = (search: Search): Search => ({ ...search, depth: search.depth + 1 });

/** The search as it goes on into a variable's uses, or nothing if it has been there, as after `a = a ?? b`. */
export function entering(search: Search, variable: object): Search | undefined {
  const { entered = new Set() } = search;
  return entered.has(variable) ? undefined : { ...deeper(search), entered: entered.add(variable) };
}

/** The fate of several failures together, which is the worst of theirs. */
export function worstOf<Item>(items: readonly Item[], fateOf: (item: Item) => Fate): Fate {
  let worst: Fate = 'impossible';
  for (const item of items) {
    const fate = fateOf(item);
    if (fate === 'lost') return fate;
    if (FATES.indexOf(fate) > FATES.indexOf(worst)) worst = fate;
  }
  return worst;
}

// Packages that have no Results of their own, and run callbacks whose returned failures they take for successes.
import type { Dialect } from './model';

export const callers: readonly Dialect[] = [
  {
    name: 'bullmq',
    packages: ['bullmq'],
    callers: [{ callee: { name: 'Worker', argument: 1 }, harm: 'the job is marked as completed and is not retried' }],
    carriers: [],
  },
  {
    name: 'TanStack Query',
    packages: ['@tanstack/query-core'],
    callers: [{ option: 'mutationFn', beside: 'onSuccess', harm: '`onSuccess` runs and `onError` does not' }],
    carriers: [],
  },
];

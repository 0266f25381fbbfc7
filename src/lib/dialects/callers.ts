// Packages that have no Results of their own, and run callbacks whose returned failures they take for successes.
import type { Caller, Dialect } from './model';

const dialect = (name: string, packages: string[], callers: Caller[]): Dialect => ({
  name,
  packages,
  callers,
  carriers: [],
});

/** How the names of reading methods begin, in any database library and in the functions that a transaction is passed to. */
const READS = [
  ...[
    'select',
    'find',
    'get',
    'fetch',
    'list',
    'load',
    'read',
    'lookup',
    'count',
    'exist',
    'has',
    'is',
    'check',
    'assert',
    'validate',
    'lock',
  ],
  ...[
    'first',
    'pluck',
    'where',
    'aggregate',
    'group',
    'order',
    'limit',
    'min',
    'max',
    'sum',
    'average',
    'avg',
    '$count',
  ],
  ...['createQueryBuilder', 'setTransaction', 'fn', 'ref', 'rollback'],
];

const transaction = (callee: Caller['callee'], writes: string[]): Caller => ({
  callee,
  writes,
  reads: READS,
  rollback: 'rollback',
  evenIfRead: true,
  harm: 'the transaction commits what it has written',
});

const TYPEORM_WRITES = [
  ...['save', 'insert', 'update', 'upsert', 'delete', 'remove', 'increment', 'decrement'],
  ...['softDelete', 'softRemove', 'restore', 'recover', 'clear'],
];
const PRISMA_WRITES = [
  ...['create', 'createMany', 'createManyAndReturn', 'update', 'updateMany', 'updateManyAndReturn', 'upsert'],
  ...['delete', 'deleteMany'],
];
const MUTATION_HARM = '`onSuccess` runs and `onError` does not';

export const callers: readonly Dialect[] = [
  dialect(
    'bullmq',
    ['bullmq'],
    [{ callee: { name: 'Worker', argument: 1 }, harm: 'the job is marked as completed and is not retried' }],
  ),
  dialect(
    'TanStack Query',
    ['@tanstack/query-core'],
    [
      { option: 'mutationFn', beside: 'onError', harm: MUTATION_HARM },
      { option: 'mutationFn', beside: 'onSuccess', unlessEscapes: true, harm: MUTATION_HARM },
    ],
  ),
  dialect(
    'p-retry',
    ['p-retry'],
    ['pRetry', 'makeRetriable'].map((name) => ({
      callee: { name, argument: 0 },
      evenIfRead: true,
      harm: 'nothing is retried',
    })),
  ),
  dialect(
    'Drizzle',
    ['drizzle-orm'],
    [transaction({ name: 'transaction', argument: 0 }, ['insert', 'update', 'delete'])],
  ),
  dialect(
    'Kysely',
    ['kysely'],
    [
      transaction({ name: 'execute', argument: 0, owner: 'TransactionBuilder' }, [
        'insertInto',
        'replaceInto',
        'mergeInto',
        'updateTable',
        'deleteFrom',
      ]),
    ],
  ),
  dialect(
    'Knex',
    ['knex'],
    [
      transaction({ name: 'transaction', argument: 0 }, [
        'insert',
        'batchInsert',
        'upsert',
        'update',
        'increment',
        'decrement',
        'del',
        'delete',
        'truncate',
      ]),
    ],
  ),
  // TypeORM takes an optional isolation level before the callback.
  dialect(
    'TypeORM',
    ['typeorm'],
    [0, 1].map((argument) => transaction({ name: 'transaction', argument }, TYPEORM_WRITES)),
  ),
  {
    ...dialect('Prisma', ['@prisma/client'], [transaction({ name: '$transaction', argument: 0 }, PRISMA_WRITES)]),
    // The client is generated into a folder of the user's choice.
    exports: ['PrismaClient'],
  },
  {
    ...dialect('test runners', ['vitest', '@vitest/runner', '@jest/types', '@types/jest'], []),
    testFunctions: ['it', 'test', 'beforeEach', 'afterEach', 'beforeAll', 'afterAll'],
  },
];

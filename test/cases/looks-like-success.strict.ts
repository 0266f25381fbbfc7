// After these failures the program continues as it does after a success.
import { Effect, Fiber } from 'effect';
import { err, ok, type Result } from 'neverthrow';
import { flag, ids, log, ship, type ShopError } from './shop';

declare const readNames: Effect.Effect<string[], ShopError>;
declare const writeNames: (names: string[]) => Effect.Effect<void, ShopError>;
declare function loadTags(): Promise<Result<string[], ShopError>>;
declare function saveTags(document: { tags: string[] }): Promise<void>;

export const emptyValues = Effect.gen(function* () {
  const names = yield* readNames.pipe(Effect.catch(() => Effect.succeed([]))); // expect: no-ignored-error
  yield* writeNames([...names, 'new']);
  const shown = yield* readNames.pipe(Effect.catch(() => Effect.succeed([]))); // strict: no-ignored-error
  const guarded = yield* readNames.pipe(Effect.catch(() => Effect.succeed([]))); // strict: no-ignored-error
  if (guarded.length === 0) return 0;
  yield* writeNames(guarded);
  return shown.length;
});

export async function emptyBranchValue() {
  const loaded = await loadTags();
  const tags = loaded.isOk() ? loaded.value : []; // expect: no-ignored-error
  await saveTags({ tags: tags.concat('new') });
}

declare function loadDocument(): Promise<Result<{ tags?: string[] }, ShopError>>;
declare const readText: Effect.Effect<string, ShopError>;
declare function parse(text: string): { value?: string[] };

export async function partOfEmptyValue() {
  const loaded = await loadDocument();
  const document = loaded.isOk() ? loaded.value : {}; // expect: no-ignored-error
  await saveTags({ tags: [...(document.tags ?? []), 'new'] });
}

export const parsedEmptyValue = Effect.gen(function* () {
  const text = yield* readText.pipe(Effect.catch(() => Effect.succeed(''))); // expect: no-ignored-error
  const { value = [] } = parse(text);
  yield* writeNames([...value, 'new']);
  const counted = yield* readNames.pipe(Effect.catch(() => Effect.succeed([]))); // strict: no-ignored-error
  yield* Effect.log(counted.length);
});

export async function filters() {
  const all = await Promise.all(ids.map(loadTags));
  log(all.filter((one) => one.isOk()).map((one) => one.value)); // expect: no-ignored-error
  const counted = await Promise.all(ids.map(loadTags));
  log(counted.length - counted.filter((one) => one.isOk()).length);
}

export async function defaults(entry: { tags?: string[] }, byId: Record<string, string[]>) {
  const first = await loadTags();
  if (first.isOk()) entry.tags = first.value; // expect: no-ignored-error
  for (const id of ids) {
    const one = await loadTags();
    if (one.isOk()) byId[id] = one.value; // expect: no-ignored-error
  }
  let tags = ['untagged'];
  const second = await loadTags();
  if (second.isOk()) tags = second.value;
  return tags;
}

export async function withoutDefault() {
  let shown: string[] | undefined;
  const first = await loadTags();
  if (first.isOk()) shown = first.value; // expect: no-ignored-error
  let tested: string[] | undefined;
  const second = await loadTags();
  if (second.isOk()) tested = second.value;
  if (!tested) throw new Error('No tags');
  return { shown, tested };
}

export async function emptyValueInTry() {
  try {
    const loaded = await loadTags();
    return loaded.isOk() ? loaded.value : []; // expect: no-ignored-error
  } catch (error) {
    log(error);
    return [];
  }
}

export async function expectsAThrow() {
  let tags: string[] = [];
  try {
    const loaded = await loadTags();
    if (loaded.isOk()) tags = loaded.value; // expect: no-ignored-error
  } catch (error) {
    log(error);
  }
  return tags;
}

export const forks = Effect.gen(function* () {
  yield* Effect.forkChild(readNames); // expect: no-ignored-error
  yield* readNames.pipe(Effect.tapError(Effect.logError), Effect.forkChild);
  yield* Effect.forkChild(Effect.log('cannot fail'));
  const fiber = yield* Effect.forkChild(readNames);
  return yield* Fiber.join(fiber);
});

export const comments = [
  writeNames([]).pipe(Effect.catch(() => Effect.void)), // The cache is filled again on the next read.
  writeNames([]).pipe(
    Effect.catch(() => { // expect: no-ignored-error
      // log(error);
      return Effect.void;
    }),
  ),
];

/** @discardable */
class Dismissed extends Error { readonly _tag = 'Dismissed'; }
const confirm = async (): Promise<Result<boolean, Dismissed>> => (flag ? ok(true) : err(new Dismissed()));
const confirmAndShip = async () => (flag ? confirm() : ship('a'));

export async function discardableErrors() {
  await confirm();
  await confirmAndShip(); // expect: no-unhandled-result
}

// A record with a success flag is a Result, whatever else it holds. A state that was stored is not.
import { log } from './shop';

declare function importRows(): Promise<{ ok: boolean; imported?: number; skipped: string[]; error?: Error }>;
declare function lastImport(): { ok: boolean; imported?: number; error?: Error };
declare function readUpload(): Promise<{ name: string; size: number; error?: string }>;
declare function readForm(): Promise<{ success: boolean; fields: string[]; error?: string; reset(): void }>;
declare function readQuery(): Promise<{ isSuccess: boolean; isLoading: boolean; rows?: string[]; error?: Error }>;
declare function readRun(): Promise<{ success: boolean; status: 'running' | 'done'; error?: string; id: string }>;

export async function records() {
  await importRows(); // expect: no-unhandled-result
  const tested = await importRows();
  if (!tested.ok) log(tested.error);
  const halfTested = await importRows();
  if (halfTested.ok) log(halfTested.imported); // expect: no-ignored-error
  lastImport();
  await readUpload();
  await readForm();
  await readQuery();
  await readRun();
}

type Export = { state: 'queued' } | { state: 'failed'; error: Error } | { state: 'success'; value: string };
declare function remember<Next extends Export>(next: Next): Promise<Next>;
declare function finish(): Promise<Exclude<Export, { state: 'queued' }>>;

export async function states(error: Error, current: Export) {
  await remember({ state: 'failed', error });
  await remember(current);
  await finish(); // expect: no-unhandled-result
}

// The flag shows that this function only succeeds, although it fills in the error field.
async function deliver(warning?: string): Promise<{ ok: boolean; failure?: string }> {
  return { ok: true, failure: warning };
}
export async function onlySucceeds() {
  await deliver();
}

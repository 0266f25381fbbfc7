import type { Result } from 'neverthrow';

/** @discardable A cold cache is only slower. */
export declare const warmCache: () => Result<void, Error>;

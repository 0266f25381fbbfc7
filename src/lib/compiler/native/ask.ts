import { CompilerFailure } from '../projects/compiler';

/** Makes a round trip to the compiler's process. */
export function ask<Answer>(question: () => Answer): Answer {
  try {
    return question();
  } catch (cause) {
    if (cause instanceof CompilerFailure) throw cause;
    throw new CompilerFailure(cause instanceof Error ? cause.message : String(cause), { cause });
  }
}

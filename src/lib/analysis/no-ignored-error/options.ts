import type { LossContext } from '../../flow/failures/context';

/** The options turn on places where ignoring a failure is more often intentional. */
export interface IgnoredErrorContext extends LossContext {
  readonly checkSync: boolean;
  readonly checkOwnFunctions: boolean;
  readonly checkBareExits: boolean;
  readonly checkEmptyValues: boolean;
}

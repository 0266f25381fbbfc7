// The options that decide which failures count as lost. Two rules have them.
import type { Project } from '../../recognition/project';

export interface LossOptions {
  /** Names of functions whose failures may be dropped. */
  readonly allow: readonly string[];
  /** Whether a callee's body counts, and not only its declared type. */
  readonly readCallees: boolean;
}

export const lossOptionsSchema = {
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

export interface LossContext extends LossOptions {
  readonly project: Project;
}

export function lossContext(project: Project, options: Partial<LossOptions> = {}): LossContext {
  return { project, allow: options.allow ?? [], readCallees: options.readCallees ?? true };
}

// The little that is needed at run time to read a host's tree and scopes. `@typescript-eslint/utils` has the same, but
// loads ESLint, so only its types are used.
import type { TSESLint } from '@typescript-eslint/utils';

export { AST_NODE_TYPES, AST_TOKEN_TYPES } from '@typescript-eslint/types';

type Scope = TSESLint.Scope.Scope;

/** The kind of a scope or of a definition, as plain text. */
export function kindOf<Kind extends string>(item: { readonly type: Kind } | undefined): `${Kind}` | undefined {
  return item?.type as `${Kind}` | undefined;
}

/** The variable that a name refers to in a scope. */
export function findVariable(scope: Scope | null, name: string): TSESLint.Scope.Variable | undefined {
  return scope ? (scope.set.get(name) ?? findVariable(scope.upper, name)) : undefined;
}

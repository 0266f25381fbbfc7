// A later TypeScript 7 may rename a part of its API. Checking at start-up gives one clear error instead of no reports.
import type * as Native from '@typescript/native/sync';
import { CompilerFailure } from '../projects/compiler';

/** The plugin treats these members of a type as optional, so nothing else would notice that one is gone. */
const TYPE_MEMBERS = [
  'flags',
  'objectFlags',
  'value',
  'intrinsicName',
  'elementFlags',
  'getRegularType',
  'getTarget',
  'getTypeParameters',
  'getTypes',
];

/** Throws if the API lacks one of those members. Any other missing method throws when it is called. */
export function checkApi(api: Native.API): void {
  const snapshot = api.createSnapshot({ createPrograms: [{ rootFiles: [], compilerOptions: { noLib: true } }] });
  const type = snapshot.operation.createdPrograms[0].getProject().checker.getVoidType();
  const missing = TYPE_MEMBERS.find((name) => !(name in type));
  snapshot.dispose();
  if (missing) throw new CompilerFailure(`its types have no \`${missing}\``);
}

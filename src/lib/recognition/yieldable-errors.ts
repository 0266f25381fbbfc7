// Errors that a generator fails with by yielding them: `yield* new NotFound()`.
import type * as ts from '../compiler';
import { isErrorObject, membersOf } from '../compiler/types';
import { operatorFor } from '../dialects/model';
import { dialectOf } from './libraries';
import { cached, type Project } from './project';
import type { Library } from './results';

/** An error is yieldable when a library with a generator runner has made it iterable. */
function libraryOf(project: Project, type: ts.Type): Library | undefined {
  if (!isErrorObject(type)) return undefined;
  const iterator = type.getProperties().find(({ name }) => name.startsWith('__@iterator'));
  const file = iterator?.declarations?.[0]?.getSourceFile();
  const dialect = file && dialectOf(project, file);
  const carrier = dialect?.carriers.find((one) => operatorFor(one, 'generator'));
  return dialect && carrier && { dialect, carrier, file };
}

/** The library whose generators can yield every member of this type as a failure. */
export const yieldableErrorOf = cached((project, type: ts.Type): Library | undefined => {
  const libraries = membersOf(project, type).map((member) => libraryOf(project, member));
  return libraries.every(Boolean) ? libraries[0] : undefined;
});

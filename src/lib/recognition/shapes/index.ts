// Whether the object types of a union are a Result that no library names: a client's reply, or a home-made one.
import type * as ts from '../../compiler';
import { isMapped, isObject, isTuple, membersOf } from '../../compiler/types';
import { dialectDeclaring, dialectOf, libraryDeclarationsOf } from '../libraries';
import type { Project } from '../project';
import { mayBePair, pairShapeOf } from './pairs';
import { fieldType, isErrorField, propertiesOf } from './properties';
import { recordShapeOf } from './records';
import { isReplyField, replyShapeOf } from './replies';
import { isList, type Shape } from './shape';
import { hasErrorAccessor } from './splits';
import { unionShapeOf } from './unions';

export { opposite, type Part, type Shape } from './shape';

/** A mapped type is declared where its mapping is, which says nothing of whose it is. */
const ownSymbolOf = (type: ts.Type): ts.Symbol | undefined =>
  isMapped(type) || type.isIntersection() ? undefined : type.symbol;

/** A client that a generator has copied into the project shows itself by the HTTP `response` on each of its replies. */
function asGeneratedClient(project: Project, shape: Shape, members: readonly ts.Type[]): Shape {
  const hasResponse = (member: ts.Type): boolean => {
    const response = fieldType(project, member, 'response');
    return (
      !!response &&
      membersOf(project, response).some((one) => isObject(one) && propertiesOf(project, one).has('status'))
    );
  };
  const { ok, err } = shape.carrier.fields ?? {};
  const isClient = !!ok && !!err && ok !== 'response' && members.every(hasResponse);
  return isClient
    ? { ...shape, carrier: { ...shape.carrier, name: 'reply', client: { signs: ['response', 'status'] } } }
    : shape;
}

/** A library's other types (Option, Maybe) and the standard library's are not Results, whatever they look like. */
function isTaken(project: Project, symbol: ts.Symbol | undefined): boolean {
  const [first] = symbol ? project.program.filesOf(symbol) : [];
  if (!first?.isDeclarationFile) return false;
  const dialect = dialectDeclaring(project, libraryDeclarationsOf(project, symbol)[0]);
  return project.program.isBuiltIn(first) || (!!dialect?.packages && !dialect.carriers.some(({ client }) => client));
}

/** `objects` are those among the members of `type`. Records are looked for only, and instead, where it `isAwaited`. */
export function shapeOf(
  project: Project,
  type: ts.Type,
  objects: readonly ts.Type[],
  isAwaited: boolean,
): (Shape & { readonly file: ts.SourceFile | undefined }) | undefined {
  // A list may be the success beside a failure, as in `User[] | { error: string }`.
  const symbols = objects.flatMap((object) =>
    objects.length > 1 && isList(object) ? [] : (ownSymbolOf(object) ?? []),
  );
  if (symbols.some((symbol) => isTaken(project, symbol))) return undefined;
  const { ignore, structural } = project.settings;
  const reply = replyShapeOf(project, objects, isAwaited);
  if (reply)
    return dialectOf(project, reply.file)?.packages?.some((name) => ignore?.includes(name)) ? undefined : reply;
  if (structural === false) return undefined;
  const shape = isAwaited
    ? recordShapeOf(project, objects, objects.length < membersOf(project, type).length)
    : (pairShapeOf(project, objects) ?? unionShapeOf(project, objects));
  // A mapped type or an intersection belongs to whoever declares its `error`.
  const hasTakenError = (object: ts.Type): boolean =>
    !ownSymbolOf(object) && isTaken(project, propertiesOf(project, object).get('error'));
  if (!shape || objects.some(hasTakenError)) return undefined;
  const [declaration] = [...symbols, type.aliasSymbol].flatMap((symbol) => symbol?.declarations ?? []);
  return { ...asGeneratedClient(project, shape, objects), file: declaration?.getSourceFile() };
}

/** Whether narrowing, or filling in type parameters, could make it a member of a shape. Only its names can rule that out. */
export function mayBeInShape(project: Project, member: ts.Type): boolean {
  if (isTuple(member)) return mayBePair(project, member);
  if (!isObject(member) || isTaken(project, ownSymbolOf(member))) return false;
  return (
    hasErrorAccessor(project, member) ||
    [...propertiesOf(project, member).values()].some((one) => isErrorField(one) || isReplyField(project, one.name))
  );
}

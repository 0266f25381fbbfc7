// Recognises a client's replies and queries, by the package that declares them.
import type * as ts from '../../compiler';
import { declaredName } from '../../compiler/packages';
import { derivesFrom, isNullish, isPromise } from '../../compiler/types';
import type { Carrier, Query, Track } from '../../dialects/model';
import { conventionalOperators } from '../../dialects/structural';
import { carriersIn, libraryDeclarationsOf } from '../libraries';
import { cached, perProject, type Project } from '../project';
import {
  fieldType,
  isEmptyType,
  isOptional,
  isStatusWord,
  presenceOfField,
  propertiesOf,
  propertyOf,
} from './properties';
import { recordVariant } from './records';
import { isLookalike, type Shape, type Variant } from './shape';

interface Origin {
  readonly carrier: Carrier;
  readonly file: ts.SourceFile;
}

const errorNames = perProject(
  (project) =>
    new Set(
      project.dialects.flatMap(({ carriers }) => carriers.flatMap((one) => (one.client && one.fields?.err) ?? [])),
    ),
);

/** Whether some client keeps its error under this name. */
export const isReplyField = (project: Project, name: string): boolean => errorNames(project).has(name);

/** A property's declaration survives the intersections and mapped types that replies are built with. */
function originOf(project: Project, member: ts.Type): Origin | undefined {
  for (const name of errorNames(project)) {
    const file = libraryDeclarationsOf(project, propertiesOf(project, member).get(name))[0]?.getSourceFile();
    const carrier = file && carriersIn(project, file).find(({ client, fields }) => client && fields?.err === name);
    if (carrier) return { carrier, file };
  }
  return undefined;
}

/** One carrier for all the replies of a client, with the operators that any shape has. */
const asShape = cached((_, carrier: Carrier): Carrier => ({
  ...carrier,
  operators: [...carrier.operators, ...conventionalOperators],
}));

function replyVariantOf(project: Project, member: ts.Type, { fields, client }: Carrier): Variant {
  const { ok = '', err = '' } = fields ?? {};
  const errors = [err, ...(client?.errors ?? [])];
  const fills = errors.map((name) => presenceOfField(project, member, name));
  const on = (track: Track, type: ts.Type | undefined): Variant => ({
    track,
    [track === 'ok' ? 'value' : 'error']: type && !isEmptyType(type) ? type : member,
  });
  if (fills.includes('full')) return on('err', fieldType(project, member, errors[fills.indexOf('full')] ?? ''));
  if (fills.includes('either')) return recordVariant(project, member, ok, errors);
  // A server can fail though its schema lists no error, and the member that requires the field is still that failure.
  const [value, error] = [ok, err].map((name) => propertyOf(project, member, name));
  const isFailure = !!value && !!error && isOptional(value) && !isOptional(error);
  if (!isFailure) return on('ok', fieldType(project, member, ok));
  const held = fieldType(project, member, err);
  return { track: 'err', error: held && isNullish(held) ? held : member };
}

/** A reply whose tracks are not separate members counts only where it `isAwaited`, like any record. */
export function replyShapeOf(
  project: Project,
  members: readonly ts.Type[],
  isAwaited: boolean,
): (Shape & Origin) | undefined {
  const origins = members.map((member) => originOf(project, member));
  const origin = origins.find(Boolean);
  if (!origin || members.some((member) => isLookalike(project, member))) return undefined;
  const { fields, client } = origin.carrier;
  const listed = [fields?.err, ...(client?.errors ?? []), ...(client?.signs ?? [])];
  const isReply = (member: ts.Type): boolean => {
    const names = [...propertiesOf(project, member).keys()];
    return names.includes(fields?.ok ?? '') || names.every((name) => listed.includes(name) || isStatusWord(name));
  };
  // A union with the project's own failures or states among its members is the project's own shape.
  const isForeign = (member: ts.Type, index: number): boolean =>
    !origins[index] && !propertiesOf(project, member).has(fields?.ok ?? '');
  if (!members.every(isReply) || members.some(isForeign)) return undefined;
  const variants = members.map((member) => replyVariantOf(project, member, origin.carrier));
  if (!isAwaited && variants.some(({ track }) => !track)) return undefined;
  return { carrier: asShape(project, origin.carrier), file: origin.file, variants };
}

/** The kind of query that a thenable is. */
export const queryOf = cached((project, type: ts.Type): Query | undefined => {
  let found: Query | undefined;
  const isQuery = ({ symbol }: ts.Type): boolean => {
    const [declaration] = libraryDeclarationsOf(project, symbol);
    const carriers = declaration ? carriersIn(project, declaration.getSourceFile()) : [];
    const name = (declaration && declaredName(declaration)) ?? '';
    found = carriers.map(({ client }) => client?.query).find((query) => query?.types.includes(name));
    return !!found;
  };
  return !isPromise(type) && derivesFrom(project, type, isQuery) ? found : undefined;
});

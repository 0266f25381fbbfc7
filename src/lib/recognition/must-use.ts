// Values that must not be dropped, although the rules cannot tell their tracks apart: those with a `@mustUse` tag, and
// generic types that say by their name and their members that they are a Result.
import * as ts from '../compiler';
import { tagOfCallee, tagOfType } from '../compiler/doc-tags';
import { nameOf, skipBind } from '../compiler/syntax';
import { derivesFrom, isObject, membersOf } from '../compiler/types';
import { vocabulary } from '../dialects/structural';
import { cached, perProject, type Project } from './project';
import { isIgnored } from './results';
import { propertiesOf } from './shapes/properties';
import { isLookalike } from './shapes/shape';
import { contentsOf, MAX_NESTING } from './values';

export interface MustUse {
  /** What a message calls it. */
  readonly name: string;
  /** The rest of the tag's comment. It is missing where there is no tag. */
  readonly note?: string;
}

const TAG = 'mustUse';

/** Most projects have no such tag, and then no doc comment has to be read. */
export const hasMustUseTags = perProject(({ program }) => program.mentions(`@${TAG}`));

export function mustUseOfCallee(project: Project, callee: ts.Node): MustUse | undefined {
  const note = hasMustUseTags(project) ? tagOfCallee(project, callee, TAG) : undefined;
  const name = nameOf(skipBind(callee));
  return note === undefined ? undefined : { name: `The return value of ${name ? `\`${name}\`` : 'this call'}`, note };
}

function byName(project: Project, type: ts.Type): MustUse | undefined {
  const symbol = [type.aliasSymbol, type.symbol].find((one) => vocabulary.genericName.test(one?.name ?? ''));
  const isOwn = symbol && !project.program.filesOf(symbol).some(({ fileName }) => fileName.includes('/node_modules/'));
  if (!isOwn || !symbol.declarations?.some((node) => (node as Partial<ts.InterfaceDeclaration>).typeParameters))
    return undefined;
  // `Outcome<T, never>` cannot fail.
  if (type.aliasTypeArguments?.some((one) => one.flags & ts.TypeFlags.Never)) return undefined;
  const members = membersOf(project, type).filter(isObject);
  const names = members.flatMap((member) => [...propertiesOf(project, member).keys()]);
  const isState =
    members.some((member) => isLookalike(project, member) || member.getConstructSignatures().length > 0) ||
    names.some(
      (name) => vocabulary.controls.test(name) && !vocabulary.failureMembers.test(name) && name !== 'onSuccess',
    );
  return !isState && names.some((name) => vocabulary.failureMembers.test(name))
    ? { name: `This ${symbol?.name}` }
    : undefined;
}

function byTag(project: Project, type: ts.Type): MustUse | undefined {
  let found: MustUse | undefined;
  derivesFrom(project, type, (one) => {
    const note = tagOfType(project, one, TAG);
    const name = (one.aliasSymbol ?? one.symbol)?.name;
    if (note !== undefined) found = { name: `This ${name?.startsWith('__') ? 'value' : name}`, note };
    return !!found;
  });
  return found;
}

/** For a type, or for what it promises or is a list of. */
function mustUseInside(project: Project, type: ts.Type, depth: number): MustUse | undefined {
  if (depth > MAX_NESTING || isIgnored(project, type)) return undefined;
  for (const one of new Set([type, ...membersOf(project, type)])) {
    const found =
      (hasMustUseTags(project) ? byTag(project, one) : undefined) ??
      (project.settings.structural === false ? undefined : byName(project, one));
    if (found) return found;
  }
  return contentsOf(project, type)
    .map(({ inner }) => mustUseInside(project, inner, depth + 1))
    .find(Boolean);
}

export const mustUseOfType = cached((project, type: ts.Type) => mustUseInside(project, type, 0));

// Whether the options that configure a client make it handle its failures, or throw them.
import * as ts from '../compiler';
import { keyOfBinding } from '../compiler/patterns';
import { referencesTo } from '../compiler/symbols';
import { memberOf } from '../compiler/syntax';
import { isObject, membersOf, typeOf } from '../compiler/types';
import type { Client } from '../dialects/model';
import type { Project } from './project';
import { fieldType, presenceOf, truthOf } from './shapes/properties';

function hasOption(project: Project, type: ts.Type | undefined, [key, ...rest]: readonly string[]): boolean {
  if (!type || key === undefined) return presenceOf(project, type) !== 'empty' && truthOf(type) !== false;
  return membersOf(project, type).some(
    (one) => isObject(one) && hasOption(project, fieldType(project, one, key), rest),
  );
}

/** `path` holds the expressions that lead from a call back to its client: callees, objects and variable initializers. */
export function configurationHandlesFailure(project: Project, path: readonly ts.Node[], client: Client): boolean {
  const { options = [], conditionalOptions = [] } = client;
  const calls = path.filter((node) => ts.isCallExpression(node) || ts.isNewExpression(node));
  const args = calls.flatMap((call) => [...(call.arguments ?? [])]).filter((one) => !ts.isLiteralExpression(one));
  const isSet = (option: string): boolean =>
    args.some((one) => hasOption(project, typeOf(project, one), option.split('.')));
  const isOnPath = (name: string): boolean => path.some((node) => memberOf(node)?.name === name);
  return (
    options.some(isSet) || conditionalOptions.some(({ all, unless = [] }) => !unless.some(isOnPath) && all.every(isSet))
  );
}

/** Whether a name or pattern that holds a client's state takes one of its failure properties, or passes it all on. */
function readsFailureState(project: Project, target: ts.Node, state: readonly string[]): boolean {
  if (ts.isObjectBindingPattern(target))
    return target.elements.some((one) => !!one.dotDotDotToken || state.includes(keyOfBinding(one) ?? ''));
  if (!ts.isIdentifier(target)) return false;
  return referencesTo(project, target).some(({ parent }) => {
    const name = memberOf(parent)?.name;
    return name === undefined || state.includes(name);
  });
}

/** For `save` in `const [save, { error }] = useSave()`: whether the state that is returned beside it shows the failure. */
export function siblingReadsFailure(project: Project, element: ts.BindingElement, { state }: Client): boolean {
  if (!state) return false;
  if (ts.isObjectBindingPattern(element.parent)) return readsFailureState(project, element.parent, state);
  return element.parent.elements.some(
    (one) => one !== element && ts.isBindingElement(one) && readsFailureState(project, one.name, state),
  );
}

// Calls that make no Result of their own, and the expressions whose Results they pass along.
import * as ts from '../../compiler';
import { suppliersOfGeneric, type Suppliers } from '../../compiler/pass-through';
import { skipWrappers, isFunction, memberOf, nameOf, skipAwait } from '../../compiler/syntax';
import { isPromise, typeOf } from '../../compiler/types';
import { isBuiltInCallee } from '../../recognition/operators';
import type { Project } from '../../recognition/project';
import { ignoresArgument } from './callback-parameters';

/** `held` stands for Results that some collection holds, and that are still there afterwards. */
type Supply = Suppliers | 'held' | undefined;

const from = (values: (ts.Node | undefined)[], callbacks: (ts.Node | undefined)[] = []): Suppliers => ({
  values: values.flatMap((node) => node ?? []),
  callbacks: callbacks.flatMap((node) => (node ? skipWrappers(node) : [])),
});

function supplyOfBuiltIn(project: Project, call: ts.CallExpression): Supply {
  const { object, name = '' } = memberOf(skipWrappers(call.expression)) ?? {};
  const [first, second] = call.arguments;
  switch (name) {
    case 'all':
    case 'allSettled':
    case 'any':
    case 'race':
    case 'resolve':
      return from([first]);
    case 'then':
      return first ? from([], [first, second]) : from([object]);
    case 'catch':
      return from([object], [first]);
    case 'map':
    case 'flatMap':
      return from([], [first]);
    case 'from':
    case 'fromAsync':
      return second ? from([], [second]) : 'held';
    case 'call':
    case 'apply':
      return from([], [object]);
    case 'reduce':
      return undefined;
    default: {
      if (object && isPromise(typeOf(project, object))) return from([object]);
      // A list that was made on the spot is gone afterwards, unless a callback has looked at each Result in it.
      const looks = !!first && (isFunction(first) || !!nameOf(first)) && !ignoresArgument(project, skipWrappers(first));
      return object && !looks && ts.isCallExpression(skipAwait(object)) ? from([object]) : 'held';
    }
  }
}

/** For a method of a promise or a list, or a generic wrapper, where its Results come from. */
export function supplyOf(project: Project, call: ts.CallExpression): Supply {
  const isBuiltIn = nameOf(call.expression) === 'then' || isBuiltInCallee(project, call.expression);
  return isBuiltIn ? supplyOfBuiltIn(project, call) : suppliersOfGeneric(project, call);
}

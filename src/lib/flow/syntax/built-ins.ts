// What the methods of Promise and Array do to a value. Both directions of the search read this table.
import * as ts from '../../compiler';
import type { Compilation } from '../../compiler/compilation';
import { isBuiltIn, symbolOf } from '../../compiler/symbols';
import { memberOf, referenceText, skipWrappers } from '../../compiler/syntax';
import type { Layer } from './search';

interface Behavior {
  /** Whether the input is a list, whose elements the other fields are about. Otherwise it is a promise. */
  readonly takesList: boolean;
  /** The parameter of the callback that receives each value of the input. */
  readonly parameter?: number;
  /** The layers around a value of the input in the return value, if it is there. `index` is the layer that it had. */
  readonly keeps?: readonly (Layer | 'index')[];
  /** The layers around the callback's return value, if the call returns it. `flat` is a list of its elements. */
  readonly returns?: readonly Layer[] | 'flat';
}

type Table = Readonly<Record<string, Behavior>>;

const named = (names: string[], behavior: Behavior): Table => Object.fromEntries(names.map((name) => [name, behavior]));

/** Methods, whose input is their receiver. */
const METHODS: Table = {
  then: { takesList: false, parameter: 0, returns: [] },
  catch: { takesList: false, keeps: [], returns: [] },
  finally: { takesList: false, keeps: [] },
  map: { takesList: true, parameter: 0, returns: ['list'] },
  flatMap: { takesList: true, parameter: 0, returns: 'flat' },
  filter: { takesList: true, parameter: 0, keeps: ['list'] },
  reduce: { takesList: true, parameter: 1, returns: [] },
  entries: { takesList: true, keeps: ['list', 1] },
  ...named(['forEach', 'some', 'every', 'findIndex', 'findLastIndex'], { takesList: true, parameter: 0 }),
  ...named(['find', 'findLast'], { takesList: true, parameter: 0, keeps: [] }),
  ...named(['at', 'pop', 'shift'], { takesList: true, keeps: [] }),
  ...named(['slice', 'reverse', 'toReversed', 'values'], { takesList: true, keeps: ['list'] }),
};

/** Static functions, whose input is their first argument. */
const FUNCTIONS: Table = {
  'Promise.resolve': { takesList: false, keeps: [] },
  'Promise.all': { takesList: true, keeps: ['index'] },
  'Promise.allSettled': { takesList: true, keeps: ['index', 'settled'] },
  ...named(['Promise.race', 'Promise.any'], { takesList: true, keeps: [] }),
  ...named(['Array.from', 'Array.fromAsync'], { takesList: true, parameter: 0, keeps: ['list'], returns: ['list'] }),
};

const NAMES = new Set(Object.keys({ ...METHODS, ...FUNCTIONS }).map((name) => name.split('.').at(-1)));

export interface BuiltInCall extends Behavior {
  readonly node: ts.CallExpression;
  /** `map`, or `Promise.all`. */
  readonly name: string;
  readonly input: ts.Node;
  readonly callbacks: readonly ts.Node[];
}

function describe(node: ts.CallExpression, name: string, table: Table, input?: ts.Node): BuiltInCall | undefined {
  const behavior = Object.hasOwn(table, name) ? table[name] : undefined;
  if (!behavior || !input) return undefined;
  const takesCallback = behavior.parameter !== undefined || !!behavior.returns;
  const first = table === FUNCTIONS ? 1 : 0;
  const callbacks = takesCallback ? node.arguments.slice(first, name === 'then' ? 2 : first + 1).map(skipWrappers) : [];
  // With a callback, `Array.from` is a map. Without one, `then` passes the value on.
  const isMap = table === FUNCTIONS && callbacks.length > 0;
  const keeps = name === 'then' && callbacks.length === 0 ? [] : isMap ? undefined : behavior.keeps;
  const { takesList, parameter, returns } = behavior;
  return { takesList, parameter, returns, keeps, node, name, input, callbacks };
}

/** The built-in that this call is, judging by its name alone. That is enough where the input is known to be a list. */
export function builtInNamedAt(node: ts.Node | undefined): BuiltInCall | undefined {
  const member = ts.isCallExpression(node) ? memberOf(skipWrappers(node.expression)) : undefined;
  if (!member || !ts.isCallExpression(node)) return undefined;
  if (!NAMES.has(member.name)) return undefined;
  const owner = ts.isIdentifier(member.object) ? referenceText(node.expression) : undefined;
  return (
    describe(node, owner ?? '', FUNCTIONS, node.arguments[0]) ?? describe(node, member.name, METHODS, member.object)
  );
}

/** The same, for a method only if the standard library declares it. Any thenable's `then` counts. */
export function builtInAt(project: Compilation, node: ts.Node | undefined): BuiltInCall | undefined {
  const call = builtInNamedAt(node);
  if (!call || call.name === 'then' || call.name.includes('.')) return call;
  return isBuiltIn(project, symbolOf(project, call.node.expression)) ? call : undefined;
}

// The edit that replaces a `throw` in an operator's callback with a returned failure, which joins the chain.
import type { CallbackEscape } from '../../../analysis/no-throw-in-map/callback-escapes';
import * as ts from '../../../compiler';
import { declaredTypesOf } from '../../../compiler/declared-types';
import { type FunctionNode, isAsync, ownNodes, ownStatements, returnValuesOf } from '../../../compiler/syntax';
import { typeOf } from '../../../compiler/types';
import type { Track } from '../../../dialects/model';
import { structural } from '../../../dialects/structural';
import { canComplete } from '../../../flow/control/can-complete';
import type { LintedFile } from '../../../host/linted-file';
import {
  type CallbackReturn,
  callbackReturnOf,
  callbackReturnsOfOperator,
} from '../../../recognition/callback-returns';
import type { OperatorCall } from '../../../recognition/calls';
import type { Library } from '../../../recognition/results';
import { eventualResultAt, resultAt } from '../../../recognition/values';
import type { Proposal } from '../../suggestions';
import { importEdits } from '../../text/imports';
import { appendReturn, wrapExit } from '../../text/statements';
import type { Edit } from '../../text/style';
import { writerFor } from '../../writer';
import {
  acceptsErrors,
  haveSupertype,
  libraryToReturn,
  resultsReturnedBy,
  staysPromised,
} from '../../writer/callback-results';
import type { Maker } from '../../writer/constructors';
import { toFlatMap } from '../../writer/flat-maps';
import { resultReturnedBy } from '../../writer/returned-failures';
import type { Renaming } from '../../writer/swaps';

/** What it takes for a callback to be able to return a Result. */
interface Preparation {
  readonly library: Library;
  readonly allowed: CallbackReturn['errors'];
  /** The errors that its other paths have, or that the operator insists on. */
  readonly known: readonly ts.Type[];
  /** The swap of its operator for one that takes a Result from the callback. */
  readonly renamed?: Renaming;
  /** The track that its plain values go on, which then have to be made Results. */
  readonly plainTrack?: Track;
  readonly prefix?: string;
}

function returnsPromise({ project }: LintedFile, fn: FunctionNode): boolean {
  return returnValuesOf(fn).some((node) => !!typeOf(project, node).getProperty('then') && !resultAt(project, node));
}

/** For a callback whose Result joins the chain already. */
function prepareFlatMap(file: LintedFile, site: CallbackEscape, fn: FunctionNode): Preparation | undefined {
  const { project } = file;
  const operator = site.call?.operator;
  const allowed = callbackReturnOf(project, site.node, fn);
  const library = libraryToReturn(project, fn, site.library, allowed);
  if (!allowed || !library || staysPromised(fn, operator) || !(operator ?? allowed.result?.isWhole)) return undefined;
  const isFixed = !!fn.type || allowed.errors === 'fixed';
  const declared = isFixed ? resultReturnedBy(project, fn)?.result : undefined;
  if (fn.type && !declared) return undefined;
  const known = declared?.errors ?? resultsReturnedBy(project, fn).flatMap(({ errors }) => errors);
  // Some operators take a Result or a plain value, but give a mix of the two the wrong type.
  const needsAllResults = !!operator?.flattens && ['flat-map', 'tap', 'tap-error'].includes(operator.role);
  if (needsAllResults && returnsPromise(file, fn)) return undefined;
  return {
    library,
    allowed: isFixed ? 'fixed' : allowed.errors,
    known,
    plainTrack: needsAllResults ? 'ok' : undefined,
  };
}

/** For a callback that returns plain values. */
function prepareMap(file: LintedFile, call: OperatorCall, fn: FunctionNode): Preparation | undefined {
  const { project } = file;
  const given = returnValuesOf(fn).map((node) => typeOf(project, node));
  if (fn.type || isAsync(fn) || given.some((type) => type.getProperty('then'))) return undefined;
  const renamed = toFlatMap(file, call);
  const allowed = renamed && callbackReturnsOfOperator(project, renamed.types)[0];
  if (!allowed || !libraryToReturn(project, fn, call, allowed)) return undefined;
  if (allowed.errors !== 'any' && !haveSupertype(project, given)) return undefined;
  const plainTrack = call.operator.role === 'map-error' ? 'err' : 'ok';
  const before = allowed.errors === 'fixed' && call.subject && eventualResultAt(project, call.subject);
  const known = before ? before.errors : plainTrack === 'err' ? given : [];
  const library = (call.dialect === structural && allowed.result) || call;
  return { library, allowed: allowed.errors, known, renamed, plainTrack };
}

function prepareGenerator({ project }: LintedFile, call: OperatorCall, fn: FunctionNode): Preparation {
  const isReturned = call.operator.role === 'generator' && !!call.operator.flattens;
  const overloads = isReturned ? callbackReturnsOfOperator(project, declaredTypesOf(project, call.callee)) : [];
  const isOne = overloads.length > 0 && overloads.every(({ errors }) => errors === 'one');
  const steps = ownNodes(fn.body).flatMap((node) => (ts.isYieldExpression(node) && node.expression) || []);
  const results = [
    ...resultsReturnedBy(project, fn),
    ...steps.flatMap((node) => eventualResultAt(project, node) ?? []),
  ];
  const known = results.flatMap(({ errors }) => errors);
  return { library: call, allowed: isOne ? 'one' : 'any', known, prefix: isReturned ? '' : 'yield* ' };
}

function prepare(file: LintedFile, site: CallbackEscape, fn: FunctionNode): Preparation | undefined {
  const { call, slot } = site;
  const { role, flattens } = call?.operator ?? {};
  if (slot === 'mapper' || role === 'try') return undefined;
  if (fn.asteriskToken) return call && prepareGenerator(file, call, fn);
  const joins =
    !call || flattens || role === 'flat-map' || role === 'recover' || role === 'generator' || role === 'combine';
  return joins ? prepareFlatMap(file, site, fn) : prepareMap(file, call, fn);
}

/** Makes a Result of each plain value that the callback returns, and of the end of its body if that can be reached. */
function wrapPlainValues(
  file: LintedFile,
  body: ts.Block,
  { library, plainTrack, renamed }: Preparation,
): { imports?: Maker; edits: Edit[] } | undefined {
  const { project } = file;
  const returns = plainTrack ? ownStatements(body).filter(ts.isReturnStatement) : [];
  const plain = returns.filter(({ expression }) => renamed || !expression || !eventualResultAt(project, expression));
  const canEnd = !!plainTrack && canComplete(project, body);
  if (!plainTrack || (plain.length === 0 && !canEnd)) return { edits: [] };
  const maker = writerFor(file, body, library).make(plainTrack, { types: [] });
  if (!maker) return undefined;
  const edits = plain.flatMap((node) => wrapExit(file, node, (code) => maker.write(code)));
  return { imports: maker, edits: canEnd ? [...edits, appendReturn(file, body, maker.write('undefined'))] : edits };
}

/** `throw x` becomes `return err(x)`, or with the role `die`, `return Effect.die(x)`. `operator` is one that is swapped in. */
export function returnInstead(
  file: LintedFile,
  site: CallbackEscape,
  role: 'err' | 'die',
): (Proposal & { readonly operator?: string }) | undefined {
  const { project } = file;
  const { fn, statement } = site.inline ?? {};
  const prepared = fn && ts.isBlock(fn.body) ? prepare(file, site, fn) : undefined;
  if (!fn || !statement || !prepared) return undefined;
  const { library, allowed, known, renamed, prefix = '' } = prepared;
  const types = [typeOf(project, statement.expression)];
  if (role === 'err' && !acceptsErrors(project, allowed, types, known)) return undefined;
  const maker = writerFor(file, statement, library).make(role, { types });
  const wrapped = maker && wrapPlainValues(file, fn.body as ts.Block, prepared);
  if (!maker || !wrapped) return undefined;
  const thrown = wrapExit(file, statement, (error) => prefix + maker.write(error));
  const edits = [...thrown, ...importEdits(maker, wrapped.imports, renamed), ...wrapped.edits];
  return { name: maker.name && prefix + maker.name, operator: renamed?.name, edits };
}

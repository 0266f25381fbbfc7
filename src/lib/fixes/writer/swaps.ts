// Swaps the operator of an existing call for another of its library.
import * as ts from '../../compiler';
import { referenceText } from '../../compiler/syntax';
import { callSignaturesOf, membersOf, propertyType, symbolType, typeOf } from '../../compiler/types';
import { argumentsOf, operatorNamed } from '../../dialects/model';
import type { LintedFile } from '../../host/linted-file';
import type { OperatorCall } from '../../recognition/calls';
import { methodType, operatorOfSymbol } from '../../recognition/operators';
import type { Library } from '../../recognition/results';
import type { Proposal } from '../suggestions';
import { replace, surround } from '../text/style';
import { spell } from './spelling';

export interface Renaming extends Proposal {
  readonly name: string;
  /** The types of the new operator, one for each variant of a receiver that has its own. */
  readonly types: readonly ts.Type[];
}

/** Swaps `X.a` for `X.b`, if that exists. */
function siblingOperator(file: LintedFile, { callee, receiver }: OperatorCall, name: string): Renaming | undefined {
  const { project } = file;
  if (!ts.isPropertyAccessExpression(callee) || name === callee.name.text) return undefined;
  if (!methodType(project, callee.expression, name)) return undefined;
  const holder = receiver ? undefined : referenceText(callee.expression);
  const variants = membersOf(project, typeOf(project, callee.expression));
  return {
    name: holder ? `${holder}.${name}` : name,
    edits: [replace(file.es(callee.name), name)],
    types: variants.flatMap((variant) => propertyType(project, variant, name) ?? []),
  };
}

function freeOperator(file: LintedFile, call: OperatorCall, name: string, library: Library): Renaming | undefined {
  const { project } = file;
  const spelling = spell(file, file.es(call.callee), library, name);
  if (!spelling) return undefined;
  // A team's own operator is not called in the same way as the library's.
  const other = operatorOfSymbol(project, spelling.symbol);
  const isAlike = other
    ? other.isConventional === call.isConventional && other.dataLast === call.dataLast
    : !call.isConventional;
  const edits = [...spelling.edits, replace(file.es(call.callee), spelling.code)];
  return isAlike ? { name: spelling.name, edits, types: [symbolType(project, spelling.symbol)] } : undefined;
}

/**
 * Makes a call use another of the library's operators, if the installed version has it and it can be called in the same
 * style. `added` is how many more arguments the call will get.
 */
export function renameOperator(
  file: LintedFile,
  call: OperatorCall,
  name: string | undefined,
  library: Library = call,
  added = 0,
): Renaming | undefined {
  const { project } = file;
  const { node, receiver, subject, args } = call;
  if (!name || !file.has(call.callee) || (ts.isCallExpression(node) && node.typeArguments)) return undefined;
  const renamed = siblingOperator(file, call, name) ?? (receiver ? undefined : freeOperator(file, call, name, library));
  if (!renamed || receiver || !subject) return renamed;
  // Some functions of a library take their Result in the same call, and others only in a second one.
  const signatures = renamed.types.flatMap((type) => callSignaturesOf(project, type));
  return signatures.some(({ parameters }) => parameters.length > args.length + added) ? renamed : undefined;
}

/** Swaps a call that lets a rejection out for the wrapper that catches it, with an error mapper if that needs one. */
export function catchRejection(
  file: LintedFile,
  call: OperatorCall,
  name = call.operator.instead,
): Proposal | undefined {
  const wrapper = operatorNamed(call.carrier, name ?? '');
  const [argument] = call.args;
  const renamed = renameOperator(file, call, name);
  if (!wrapper || !argument || !renamed) return undefined;
  const [first, second] = argumentsOf(wrapper);
  const defer = call.callbacks[0]?.slot === 'data' && first !== 'promise' ? '() => ' : '';
  const mapper = second === 'mapper' ? ', (cause) => /* TODO: name the error */ cause' : '';
  return { name: renamed.name, edits: [...renamed.edits, ...surround(file.es(argument), defer, mapper)] };
}

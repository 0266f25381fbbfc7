// Functions of a library that its dialect does not list, and that make a Result out of callbacks: `forEach`, `suspend`,
// `traverseArray` and hundreds more. Their declared types say enough.
import * as ts from '../compiler';
import { isOpenType, mayExpectType, declaredTypesOf } from '../compiler/declared-types';
import type { Invocation } from '../compiler/overloads';
import { aliasesOf, isDeclaredInFunction, isModule, symbolOf } from '../compiler/symbols';
import { skipWrappers, memberOf } from '../compiler/syntax';
import { callSignaturesOf, contextualTypeOf, membersOf, returnTypesOf } from '../compiler/types';
import type { Dialect } from '../dialects/model';
import { operatorAt, plainName } from './operators';
import { dialectDeclaring, dialectOf, isIgnoredFile, libraryDeclarationsOf } from './libraries';
import { cached, type Project } from './project';
import { resultOfType, type Library } from './results';

export interface UnlistedCall extends Library {
  readonly node: Invocation;
  /** The function's name, before any currying. */
  readonly callee: ts.Node;
}

/** How many more calls a curried function may need before it gives its Result. */
const MAX_STAGES = 3;

const dialectOfFunction = cached((project, start: ts.Symbol): Dialect | undefined => {
  const symbol = aliasesOf(project, start).at(-1) ?? start;
  const file = libraryDeclarationsOf(project, symbol).length > 0 ? symbol.valueDeclaration?.getSourceFile() : undefined;
  const dialect = file && !isIgnoredFile(project, file) ? dialectOf(project, file) : undefined;
  return dialect?.uncaught?.except.includes(plainName(symbol)) === false ? dialect : undefined;
});

function rootOf(call: Invocation): ts.Node {
  const callee = skipWrappers(call.expression);
  return ts.isCallExpression(callee) ? rootOf(callee) : callee;
}

/** The dialect that says that the function called here lets throws out. It needs no types. */
export function uncaughtDialectOf(project: Project, node: Invocation): Dialect | undefined {
  const callee = rootOf(node);
  const member = memberOf(callee);
  const symbol = (member ? isModule(project, member.object) : ts.isIdentifier(callee)) && symbolOf(project, callee);
  return symbol && !isDeclaredInFunction(project, symbol) ? dialectOfFunction(project, symbol) : undefined;
}

export function unlistedCallAt(project: Project, node: Invocation): UnlistedCall | undefined {
  const dialect = uncaughtDialectOf(project, node);
  const callee = rootOf(node);
  if (!dialect || operatorAt(project, callee)) return undefined;
  // Before inference, `pipe` and `Option.match` give a type parameter, whatever their callbacks return.
  let types = declaredTypesOf(project, node.expression);
  for (let stage = 0; stage < MAX_STAGES; stage += 1) {
    types = types.flatMap((type) =>
      stage === 0 && ts.isNewExpression(node)
        ? type.getConstructSignatures().map((signature) => signature.getReturnType())
        : returnTypesOf(project, type),
    );
    const made = types.map((type) => resultOfType(project, type)).find((result) => result?.dialect === dialect);
    if (made) return { dialect, carrier: made.carrier, file: made.file, node, callee };
  }
  return undefined;
}

/** A shortcut: whether, by declarations alone, a function could be asked for in this place. */
export function mayBeRun(project: Project, argument: ts.Node): boolean {
  const mayBeFunction = (type: ts.Type): boolean => isOpenType(type) || type.getCallSignatures().length > 0;
  return mayExpectType(project, argument, (type) => membersOf(project, type).some(mayBeFunction));
}

/** Whether the library asks for a function in this place, as against data that happens to be or hold one. */
export function isRunBy(project: Project, { dialect }: Library, callback: ts.Node): boolean {
  const expected = contextualTypeOf(project, callback);
  return (
    !!expected &&
    callSignaturesOf(project, expected).some(({ declaration }) => dialectDeclaring(project, declaration) === dialect)
  );
}

// Implements the `Checker` interface on TypeScript 7.
import type * as Ast from '@typescript/native/ast';
import type * as Native from '@typescript/native/sync';
import type { Checker, Symbol, Type } from '../back-end';
import { ObjectFlags, TypeFlags } from '../enums';
import type { Node } from '../nodes';
import { ask } from './ask';
import { ImportSymbol } from './imports';
import type { NameResolver } from './names';
import type { Queries } from './queries';
import type { NativeSymbol } from './symbols';
import type { NativeType } from './types';

const native = (type: Type): NativeType => type as NativeType;
const nativeSymbol = (symbol: Symbol): NativeSymbol => symbol as NativeSymbol;

/** Caches a question about a node that is too rare to batch. */
function oncePerNode<Remote extends Ast.Node, Answer>(question: (node: Remote) => Answer): (node: Node) => Answer {
  const answers = new Map<Node, Answer>();
  return (node) => {
    if (!answers.has(node))
      answers.set(
        node,
        ask(() => question(node as unknown as Remote)),
      );
    return answers.get(node) as Answer;
  };
}

export function nativeChecker(queries: Queries, names: NameResolver): Checker {
  const { checker, wrapSymbol, wrapType, wrapSignature } = queries;
  const shorthandValue = oncePerNode((node) => wrapSymbol(checker.getShorthandAssignmentValueSymbol(node)));
  let voidType: Type | undefined;

  /** Caches a question that takes a type and returns one. */
  const derived =
    <Remote extends Native.Type | undefined>(key: string, question: (type: Native.Type) => Remote) =>
    (type: Type) =>
      native(type).once(key, (remote) => wrapType(question(remote)));
  const apparentType = derived('apparent', (type) => type.getApparentType());

  return {
    getSymbolAtLocation: (node) => names.resolve(node) ?? names.canonical(queries.symbolAt.get(node)),
    getShorthandAssignmentValueSymbol: (node) => names.resolve(node) ?? names.canonical(shorthandValue(node)),
    getExportSpecifierLocalTargetSymbol: oncePerNode((node: Ast.ExportSpecifier) =>
      wrapSymbol(checker.getExportSpecifierLocalTargetSymbol(node)),
    ),
    resolveName: (name, node, meaning) =>
      wrapSymbol(ask(() => checker.resolveName(name, meaning, node as unknown as Ast.Node))),
    getAliasedSymbol: (alias) =>
      alias instanceof ImportSymbol ? alias.target : queries.aliasTarget.get(nativeSymbol(alias)),
    getExportSymbolOfSymbol: (local) => wrapSymbol(ask(() => nativeSymbol(local).remote.getExportSymbol())),
    tryGetMemberInModuleExports: (name, module) => nativeSymbol(module).exports.get(name),

    getTypeAtLocation: (node) => queries.typeAt.get(node),
    getTypeFromTypeNode: oncePerNode((node: Ast.TypeNode) => wrapType(checker.getTypeFromTypeNode(node))),
    getContextualType: (node) => queries.contextualType.get(node),
    getTypeOfSymbol: (symbol) => nativeSymbol(symbol).type,
    getResolvedSignature: oncePerNode((node: Ast.CallExpression) => wrapSignature(checker.getResolvedSignature(node))),
    getSignatureFromDeclaration: oncePerNode((node: Ast.FunctionDeclaration) =>
      wrapSignature(checker.getSignatureFromDeclaration(node)),
    ),

    getApparentType: (type) =>
      type.flags & TypeFlags.Object && !(native(type).objectFlags & ObjectFlags.Mapped) ? type : apparentType(type),
    getAwaitedType: derived('awaited', (type) => checker.getAwaitedType(type)),
    getBaseConstraintOfType: derived('constraint', (type) => checker.getBaseConstraintOfType(type)),
    getBaseTypeOfLiteralType: derived('base', (type) => checker.getBaseTypeOfLiteralType(type)),
    getNonNullableType: derived('nonNullable', (type) => type.getNonNullableType()),
    getWidenedType: derived('widened', (type) => checker.getWidenedType(type)),
    getBaseTypes: (type) => queries.baseTypes.get(native(type)),
    getTypeArguments: (type) => queries.typeArguments.get(native(type)),
    getVoidType: () => (voidType ??= wrapType(ask(() => checker.getVoidType()))),
    isArrayType: (type) =>
      !!type.symbol?.name.endsWith('Array') &&
      !!native(type).target?.once('isArray', (remote) => checker.isArrayType(remote)),
    isTypeAssignableTo: (source, target) =>
      native(source).once(`to ${native(target).remote.id}`, (remote) =>
        checker.isTypeAssignableTo(remote, native(target).remote),
      ),
    typeToString: (type) => native(type).once('text', (remote) => checker.typeToString(remote)),
  };
}

// The checker's questions, put to TypeScript 7.
import type * as Ast from '@typescript/native/ast';
import type * as Native from '@typescript/native/sync';
import type { Checker, Program, Symbol, Type } from '../back-end';
import type { Node } from '../nodes';
import { ask } from './ask';
import { inBatches } from './in-batches';
import { nameResolver } from './names';
import type { NativeSymbol } from './symbols';
import type { NativeType } from './types';
import type { Wrappers } from './wrappers';

const own = (type: Type): NativeType => type as NativeType;
const remoteOf = (symbol: Symbol): Native.Symbol => (symbol as NativeSymbol).remote;

/** A question about a node, which is asked once. */
function aboutNode<Remote extends Ast.Node, Answer>(question: (node: Remote) => Answer): (node: Node) => Answer {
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

export function nativeChecker(wrappers: Wrappers): Pick<Program, 'checker' | 'turnTo'> {
  const { api, checker, symbol, type, signature } = wrappers;
  const names = nameResolver(wrappers);
  const types = inBatches((nodes) => checker.getTypeAtLocation(nodes as unknown as Ast.Node[]));
  const expected = inBatches((nodes) =>
    api.batch(...nodes.map((node) => checker.getContextualType.gen(node as unknown as Ast.Expression))),
  );
  const symbols = inBatches((nodes) => checker.getSymbolAtLocation(nodes as unknown as Ast.Node[]));
  const shorthandValue = aboutNode((node) => symbol(checker.getShorthandAssignmentValueSymbol(node)));
  const exported = new Map<Symbol, Map<string, Symbol | undefined>>();
  let voidType: Type | undefined;

  const questions: Checker = {
    getSymbolAtLocation: (node) => names.answer(node) ?? symbol(symbols.answer(node)),
    getShorthandAssignmentValueSymbol: (node) => names.answer(node) ?? shorthandValue(node),
    getExportSpecifierLocalTargetSymbol: aboutNode((node: Ast.ExportSpecifier) =>
      symbol(checker.getExportSpecifierLocalTargetSymbol(node)),
    ),
    getSymbolsInScope: (node, meaning) =>
      ask(() => checker.getSymbolsInScope(node as unknown as Ast.Node, meaning)).map(symbol),
    getAliasedSymbol: (alias) => (alias as NativeSymbol).target,
    getExportSymbolOfSymbol: (local) => symbol(ask(() => remoteOf(local).getExportSymbol())),
    tryGetMemberInModuleExports(name, module) {
      const members = exported.get(module) ?? new Map<string, Symbol | undefined>();
      if (!members.has(name))
        members.set(name, symbol(ask(() => checker.getMemberInModuleExports(remoteOf(module), name))));
      exported.set(module, members);
      return members.get(name);
    },

    getTypeAtLocation: (node) => type(types.answer(node)),
    getTypeFromTypeNode: aboutNode((node: Ast.TypeNode) => type(checker.getTypeFromTypeNode(node))),
    getContextualType: (node) => type(expected.answer(node)),
    getTypeOfSymbol: (owner) => (owner as NativeSymbol).type,
    getResolvedSignature: aboutNode((node: Ast.CallExpression) => signature(checker.getResolvedSignature(node))),
    getSignatureFromDeclaration: aboutNode((node: Ast.FunctionDeclaration) =>
      signature(checker.getSignatureFromDeclaration(node)),
    ),

    getApparentType: (of) => own(of).once('apparent', (remote) => type(remote.getApparentType())),
    getAwaitedType: (of) => own(of).once('awaited', (remote) => type(checker.getAwaitedType(remote))),
    getBaseConstraintOfType: (of) =>
      own(of).once('constraint', (remote) => type(checker.getBaseConstraintOfType(remote))),
    getBaseTypeOfLiteralType: (of) => own(of).once('base', (remote) => type(checker.getBaseTypeOfLiteralType(remote))),
    getBaseTypes: (of) => own(of).once('bases', (remote) => remote.getBaseTypes()?.map(type) ?? []),
    getNonNullableType: (of) => own(of).once('nonNullable', (remote) => type(remote.getNonNullableType())),
    getTypeArguments: (of) =>
      own(of).once('arguments', (remote) => checker.getTypeArguments(remote as Native.TypeReference).map(type)),
    getVoidType: () => (voidType ??= type(ask(() => checker.getVoidType()))),
    getWidenedType: (of) => own(of).once('widened', (remote) => type(checker.getWidenedType(remote))),
    isArrayType: (of) => own(of).target?.once('isArray', (remote) => checker.isArrayType(remote)) ?? false,
    isTypeAssignableTo: (source, target) =>
      own(source).once(`to ${own(target).remote.id}`, (remote) =>
        checker.isTypeAssignableTo(remote, own(target).remote),
      ),
    typeToString: (of) => own(of).once('text', (remote) => checker.typeToString(remote)),
  };
  return {
    checker: questions,
    turnTo: (file) => [names, symbols, types, expected].forEach(({ turnTo }) => turnTo(file)),
  };
}

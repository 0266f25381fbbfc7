// Queues questions before a rule asks them. Each round trip goes one level deeper into all the queued types at once, so
// the number of requests follows the depth of the types and not their number. Nothing here changes an answer.
import * as ts from '..';
import { descendants, isFunction, nodesOf } from '../syntax';
import type { NameResolver } from './names';
import { isFirstChild, planFor, similarNodes } from './plan';
import type { Queries } from './queries';
import type { Query } from './request-queue';
import type { NativeSymbol } from './symbols';
import type { NativeType } from './types';

export class Prefetcher {
  private readonly values = new Set<NativeType>();
  private readonly callables = new Set<NativeType>();
  private readonly plannedFunctions = new Set<ts.Node>();
  private lintedFile?: ts.SourceFile;
  private isPlanned = false;

  constructor(
    private readonly queries: Queries,
    private readonly names: NameResolver,
  ) {
    const { typeAt, symbolAt, contextualType, typeOfSymbol } = queries;
    typeAt.onMiss = (node) => {
      const isCallee = !!node.parent && ts.isCallExpression(node.parent) && isFirstChild(node);
      this.functionAround(node);
      typeAt.prefetchAll(this.nodesToAdd(typeAt, node), isCallee ? this.callableType : this.valueType);
    };
    symbolAt.onMiss = (node) =>
      symbolAt.prefetchAll(this.nodesToAdd(symbolAt, node), (symbol) => this.aliasTarget(symbol));
    contextualType.onMiss = (node) => {
      for (const similar of this.nodesToAdd(contextualType, node)) contextualType.prefetch(similar, this.callableType);
    };
    typeOfSymbol.onMiss = (symbol) =>
      typeOfSymbol.prefetchAll([symbol, ...this.relatedFields(symbol)], (type) => {
        this.valueType(type);
        if (type.mayHaveSignatures) queries.callSignatures.prefetch(type);
      });
    for (const query of [
      queries.symbolOfType,
      queries.aliasSymbol,
      queries.target,
      queries.members,
      queries.properties,
    ])
      query.onMiss = (type) => (type.siblings ?? [type]).forEach(this.valueType);
    queries.callSignatures.onMiss = (type) => (type.siblings ?? [type]).forEach(this.callableType);
  }

  /** The file is planned at its first question, so rules that ask nothing about it cost nothing. */
  startFile(file: ts.SourceFile): void {
    this.lintedFile = file;
    this.isPlanned = false;
  }

  /** The nodes to ask about together with one that has not been prefetched. */
  private nodesToAdd<Answer>(query: Query<ts.Node, Answer>, node: ts.Node): ts.Node[] {
    if (this.lintedFile && !this.isPlanned) this.file(this.lintedFile);
    this.isPlanned = true;
    return query.isRequested(node) ? [] : similarNodes(node, this.lintedFile);
  }

  private file(file: ts.SourceFile): void {
    const { typeAt, symbolAt } = this.queries;
    const { values, namedArguments, calleesByObject } = planFor(nodesOf(file));
    typeAt.prefetchAll(values, this.valueType);
    typeAt.prefetchAll(namedArguments, this.callableType);

    const topLevel = [...(this.names.scopeAt(file)?.values() ?? [])].filter((name) => name !== undefined);
    const packages = [...file.statements]
      .flatMap((statement) => (ts.isImportDeclaration(statement) ? statement.moduleSpecifier : []))
      .filter((specifier) => ts.isStringLiteralLike(specifier) && !specifier.text.startsWith('.'));
    symbolAt.prefetchAll([...topLevel, ...packages], (symbol) =>
      this.aliasTarget(symbol, (target) => {
        const callees = target.flags & ts.SymbolFlags.ValueModule ? calleesByObject.get(symbol?.name ?? '') : [];
        for (const { name } of callees ?? []) target.exports.prefetch(name.text, (one) => this.aliasTarget(one));
      }),
    );
  }

  /** A search that has entered a function in another file tends to read all of that function. */
  private functionAround(node: ts.Node): void {
    if (node.getSourceFile() === this.lintedFile) return;
    let outermost: ts.Node | undefined;
    for (let { parent } = node; parent; { parent } = parent) if (isFunction(parent)) outermost = parent;
    if (!outermost || this.plannedFunctions.has(outermost)) return;
    this.plannedFunctions.add(outermost);
    this.queries.typeAt.prefetchAll(planFor(descendants(outermost)).values, this.valueType);
  }

  /** The other fields of a property's type, and the property of the same name in the other members of its union. */
  private relatedFields({ name, owner }: NativeSymbol): NativeSymbol[] {
    const fields = owner?.getProperties().filter(({ flags }) => flags & ts.SymbolFlags.Property) ?? [];
    for (const sibling of owner?.siblings ?? [])
      fields.push(...(this.queries.properties.peek(sibling)?.filter((one) => one.name === name) ?? []));
    return fields;
  }

  private aliasTarget(symbol: NativeSymbol | undefined, onAnswer?: (target: NativeSymbol) => void): void {
    if (symbol && symbol.flags & ts.SymbolFlags.Alias) this.queries.aliasTarget.prefetch(symbol, onAnswer);
  }

  /** Queues what it takes to tell whether a type is a Result, or a promise or an array of Results. */
  private readonly valueType = (type: NativeType): void => {
    if (this.values.has(type)) return;
    this.values.add(type);
    const { queries } = this;
    const each = (types: readonly NativeType[]): void => types.forEach(this.valueType);
    if (type.flags & ts.TypeFlags.UnionOrIntersection) queries.members.prefetch(type, each);
    if (type.isIntersection()) queries.properties.prefetch(type);
    if (type.flags & ts.TypeFlags.EnumLiteral) queries.symbolOfType.prefetch(type);
    if (!(type.flags & ts.TypeFlags.Object)) return;

    const isReference = !!(type.objectFlags & ts.ObjectFlags.Reference);
    queries.aliasSymbol.prefetch(type);
    if (isReference) {
      queries.target.prefetch(type, this.valueType);
      queries.typeArguments.prefetch(type, (all) =>
        all.forEach((one) => one.isUnion() && queries.members.prefetch(one)),
      );
    }
    if (type.isClassOrInterface()) {
      queries.typeParameters.prefetch(type);
      queries.baseTypes.prefetch(type, each);
    }
    if (!isReference || type.isClassOrInterface()) queries.properties.prefetch(type);
    queries.symbolOfType.prefetch(type, (symbol) => {
      // A tuple has no symbol.
      if (isReference && (!symbol || /Promise|Array/.test(symbol.name))) queries.typeArguments.prefetch(type, each);
    });
  };

  /** Queues the signatures of a type that may be a function, and their return types. */
  private readonly callableType = (type: NativeType | undefined): void => {
    if (!type?.mayHaveSignatures || this.callables.has(type)) return;
    this.callables.add(type);
    const { members, target, callSignatures, returnType } = this.queries;
    const signatures = (): void =>
      callSignatures.prefetch(type, (all) => all.forEach((one) => returnType.prefetch(one, this.valueType)));
    if (type.flags & ts.TypeFlags.Union) members.prefetch(type, (parts) => parts.forEach(this.callableType));
    else if (!(type.objectFlags & ts.ObjectFlags.Reference)) signatures();
    else target.prefetch(type, (generic) => callSignatures.prefetch(generic, (all) => all[0] && signatures()));
  };
}

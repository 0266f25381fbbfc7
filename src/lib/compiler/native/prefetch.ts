// Queues questions before a rule asks them. Each round trip goes one level deeper into all the queued types at once, so
// the number of requests follows the depth of the types and not their number. Nothing here changes an answer.
import * as ts from '..';
import { Demand, isFirstChild, positionsIn, similarNodesNear } from './positions';
import type { Queries } from './queries';
import type { Query } from './request-queue';
import type { NativeSymbol } from './symbols';
import type { NativeType } from './types';

/** A question about nodes, with what it takes to queue it for many. */
interface NodeQuestion {
  readonly demand: Demand;
  readonly prefetch: (nodes: readonly ts.Node[]) => void;
}

/** A callee, or a name that is an argument, is asked about for its signatures. */
function mayBeAskedAsFunction(node: ts.Node): boolean {
  const { parent } = node;
  const isOperand = ts.isCallExpression(parent) || ts.isNewExpression(parent);
  return isOperand && (isFirstChild(node) || ts.isIdentifier(node) || ts.isPropertyAccessExpression(node));
}

export class Prefetcher {
  private readonly values = new Set<NativeType>();
  private readonly callables = new Set<NativeType>();
  private readonly questions: NodeQuestion[] = [];
  private lintedFile?: ts.SourceFile;
  private isPlanned = false;

  constructor(private readonly queries: Queries) {
    const { typeAt, symbolAt, contextualType, typeOfSymbol } = queries;
    this.watch(typeAt, (nodes) =>
      typeAt.prefetchAll(nodes, (type, node) =>
        (mayBeAskedAsFunction(node) ? this.callableType : this.valueType)(type),
      ),
    );
    this.watch(symbolAt, (nodes) =>
      symbolAt.prefetchAll(nodes, (symbol) => {
        if (symbol && symbol.flags & ts.SymbolFlags.Alias) queries.aliasTarget.prefetch(symbol);
      }),
    );
    this.watch(contextualType, (nodes) => nodes.forEach((node) => contextualType.prefetch(node, this.callableType)));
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

  private watch<Answer>(query: Query<ts.Node, Answer>, prefetch: NodeQuestion['prefetch']): void {
    const demand = new Demand();
    this.questions.push({ demand, prefetch });
    query.onUse = (node) => {
      const isLinted = node.getSourceFile() === this.lintedFile;
      if (isLinted) {
        this.planFile();
        demand.count(node);
      }
      if (!query.isRequested(node))
        prefetch([node, ...(isLinted ? demand.companionsOf(node) : similarNodesNear(node))]);
    };
  }

  private planFile(): void {
    if (this.isPlanned || !this.lintedFile) return;
    this.isPlanned = true;
    const positions = positionsIn(this.lintedFile);
    for (const { demand, prefetch } of this.questions) prefetch(demand.startFile(positions));
  }

  /** The other fields of a property's type, and the property of the same name in the other members of its union. */
  private relatedFields({ name, owner }: NativeSymbol): NativeSymbol[] {
    const fields = owner?.getProperties().filter(({ flags }) => flags & ts.SymbolFlags.Property) ?? [];
    for (const sibling of owner?.siblings ?? [])
      fields.push(...(this.queries.properties.peek(sibling)?.filter((one) => one.name === name) ?? []));
    return fields;
  }

  /** Queues what it takes to tell whether a type is a Result, or a promise or an array of Results. */
  private readonly valueType = (type: NativeType): void => {
    if (this.values.has(type)) return;
    this.values.add(type);
    const { queries } = this;
    const each = (types: readonly NativeType[]): void => types.forEach(this.valueType);
    if (type.flags & ts.TypeFlags.UnionOrIntersection) queries.members.prefetch(type, each);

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

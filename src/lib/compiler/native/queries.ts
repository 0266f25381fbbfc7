// The frequent questions to TypeScript 7 about one program, in a form that can be prefetched and batched.
import type * as Ast from '@typescript/native/ast';
import type * as Native from '@typescript/native/sync';
import type { Node } from '../nodes';
import { isDeclarationFileName } from '../packages';
import { ListQuery, mapAnswer, Query, type Request, type RequestQueue } from './request-queue';
import { NativeSignature, NativeSymbol } from './symbols';
import { NativeType } from './types';

type Wrap<Remote, Wrapper> = <Given extends Remote | undefined>(remote: Given) => Wrapper | (Given & undefined);

/** Gives each of the API's objects one wrapper, so that wrappers can be compared. */
function wrapOnce<Remote extends object | string, Wrapper>(create: (remote: Remote) => Wrapper): Wrap<Remote, Wrapper> {
  const wrappers = new Map<Remote, Wrapper>();
  return (remote) => {
    let wrapper = remote ? wrappers.get(remote) : undefined;
    if (remote && !wrapper) wrappers.set(remote, (wrapper = create(remote)));
    return wrapper as Wrapper;
  };
}

function wrapEach<Remote, Wrapper>(
  request: Request<readonly Remote[] | undefined>,
  wrap: (remote: Remote) => Wrapper,
): Request<readonly Wrapper[]> {
  return mapAnswer(request, (remotes) => remotes?.map(wrap) ?? []);
}

export class Queries {
  readonly wrapSymbol = wrapOnce((remote: Native.Symbol): NativeSymbol => new NativeSymbol(this, remote));
  readonly wrapType = wrapOnce((remote: Native.Type): NativeType => new NativeType(this, remote));
  readonly wrapSignature = wrapOnce((remote: Native.Signature): NativeSignature => new NativeSignature(this, remote));

  /** A file's path is its name, in lower case where the file system ignores case. */
  readonly fileAt = wrapOnce((path: string) => ({
    path,
    fileName: path,
    isDeclarationFile: isDeclarationFileName(path),
  }));

  readonly typeAt: ListQuery<Node, NativeType>;
  readonly symbolAt: ListQuery<Node, NativeSymbol | undefined>;
  readonly contextualType: Query<Node, NativeType | undefined>;
  readonly typeOfSymbol: ListQuery<NativeSymbol, NativeType>;
  readonly aliasTarget: Query<NativeSymbol, NativeSymbol>;
  readonly symbolOfType: Query<NativeType, NativeSymbol | undefined>;
  readonly aliasSymbol: Query<NativeType, NativeSymbol | undefined>;
  readonly target: Query<NativeType, NativeType>;
  readonly members: Query<NativeType, readonly NativeType[]>;
  readonly typeArguments: Query<NativeType, readonly NativeType[]>;
  readonly typeParameters: Query<NativeType, readonly NativeType[]>;
  readonly baseTypes: Query<NativeType, readonly NativeType[]>;
  readonly properties: Query<NativeType, readonly NativeSymbol[]>;
  readonly callSignatures: Query<NativeType, readonly NativeSignature[]>;
  readonly returnType: Query<NativeSignature, NativeType>;

  constructor(
    readonly queue: RequestQueue,
    readonly checker: Native.Checker,
  ) {
    const { wrapSymbol, wrapType, wrapSignature } = this;
    const remotes = (nodes: readonly Node[]): Ast.Node[] => nodes as unknown as Ast.Node[];
    this.typeAt = new ListQuery(queue, (nodes) => wrapEach(checker.getTypeAtLocation.gen(remotes(nodes)), wrapType));
    this.symbolAt = new ListQuery(queue, (nodes) =>
      wrapEach(checker.getSymbolAtLocation.gen(remotes(nodes)), wrapSymbol),
    );
    this.contextualType = new Query(queue, (node) =>
      mapAnswer(checker.getContextualType.gen(node as unknown as Ast.Expression), wrapType),
    );
    this.typeOfSymbol = new ListQuery(queue, (symbols) =>
      wrapEach(checker.getTypeOfSymbol.gen(symbols.map(({ remote }) => remote)), wrapType),
    );
    this.aliasTarget = new Query(queue, ({ remote }) => mapAnswer(checker.getAliasedSymbol.gen(remote), wrapSymbol));
    this.symbolOfType = new Query(queue, ({ remote }) => mapAnswer(remote.getSymbol.gen(), wrapSymbol));
    this.aliasSymbol = new Query(queue, ({ remote }) => mapAnswer(remote.getAliasSymbol.gen(), wrapSymbol));
    this.target = new Query(queue, ({ remote }) => mapAnswer(remote.getTarget.gen(), wrapType));
    this.members = new Query(queue, ({ remote }) => wrapEach(remote.getTypes.gen(), wrapType));
    this.typeArguments = new Query(queue, ({ remote }) => wrapEach(checker.getTypeArguments.gen(remote), wrapType));
    this.typeParameters = new Query(queue, ({ remote }) => wrapEach(remote.getTypeParameters.gen(), wrapType));
    this.baseTypes = new Query(queue, ({ remote }) => wrapEach(remote.getBaseTypes.gen(), wrapType));
    this.properties = new Query(queue, ({ remote }) => wrapEach(remote.getProperties.gen(), wrapSymbol));
    this.callSignatures = new Query(queue, ({ remote }) => wrapEach(remote.getCallSignatures.gen(), wrapSignature));
    this.returnType = new Query(queue, ({ remote }) => mapAnswer(remote.getReturnType.gen(), wrapType));
  }
}

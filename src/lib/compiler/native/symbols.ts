// TypeScript 7's symbols and signatures, with the fields of 5 and 6. Each field is fetched when it is first read.
import type * as Native from '@typescript/native/sync';
import type { DeclaringFile, Signature, Symbol } from '../back-end';
import type { Declaration, SignatureDeclaration } from '../nodes';
import { ask } from './ask';
import type { Queries } from './queries';
import { mapAnswer, Query } from './request-queue';
import type { NativeType } from './types';

const resolve = (handle: Native.NodeHandle | undefined): Declaration | undefined =>
  handle && (ask(() => handle.resolve()) as unknown as Declaration);

export class NativeSymbol implements Symbol {
  readonly name: string;
  readonly flags: number;
  /** For a property, the type whose properties were last listed with it. */
  owner?: NativeType;
  private knownDeclarations?: readonly Declaration[];
  private knownFiles?: readonly DeclaringFile[];
  private knownValue?: Declaration;
  private knownExports?: Query<string, NativeSymbol | undefined>;

  constructor(
    private readonly queries: Queries,
    readonly remote: Native.Symbol,
  ) {
    this.name = remote.name;
    this.flags = remote.flags;
  }

  get declarations(): readonly Declaration[] {
    if (this.knownDeclarations) return this.knownDeclarations;
    const handles = this.remote.declarations;
    // A namespace can be declared in hundreds of files, which are fetched together.
    const oneInEachFile = new Map(handles.map((handle) => [handle.path, handle]));
    if (oneInEachFile.size > 1) this.queries.queue.send([...oneInEachFile.values()].map((one) => one.resolve.gen()));
    return (this.knownDeclarations = handles.flatMap((handle) => resolve(handle) ?? []));
  }

  get files(): readonly DeclaringFile[] {
    return (this.knownFiles ??= this.remote.declarations.map(({ path }) => this.queries.fileAt(path)));
  }

  get valueDeclaration(): Declaration | undefined {
    return (this.knownValue ??= resolve(this.remote.valueDeclaration));
  }

  get type(): NativeType {
    return this.queries.typeOfSymbol.get(this);
  }

  /** For a module, its exports by name. */
  get exports(): Query<string, NativeSymbol | undefined> {
    const { queue, checker, wrapSymbol } = this.queries;
    return (this.knownExports ??= new Query(queue, (name) =>
      mapAnswer(checker.getMemberInModuleExports.gen(this.remote, name), wrapSymbol),
    ));
  }
}

export class NativeSignature implements Signature {
  private knownParameters?: readonly NativeSymbol[];
  private knownDeclaration?: Declaration;
  private readonly typesAt: NativeType[] = [];

  constructor(
    private readonly queries: Queries,
    readonly remote: Native.Signature,
  ) {}

  get declaration(): SignatureDeclaration | undefined {
    return (this.knownDeclaration ??= resolve(this.remote.declaration)) as SignatureDeclaration | undefined;
  }

  get parameters(): readonly NativeSymbol[] {
    return (this.knownParameters ??= ask(() => this.remote.getParameters()).map(this.queries.wrapSymbol));
  }

  get typeParameters(): readonly NativeType[] | undefined {
    const parameters = ask(() => this.remote.getTypeParameters());
    return parameters.length > 0 ? parameters.map(this.queries.wrapType) : undefined;
  }

  getReturnType(): NativeType {
    return this.queries.returnType.get(this);
  }

  getTypeParameterAtPosition(index: number): NativeType {
    return (this.typesAt[index] ??= this.queries.wrapType(ask(() => this.remote.getTypeParameterAtPosition(index))));
  }
}

// TypeScript 7's symbols and signatures, with the fields of 5 and 6. Each is fetched when it is first read.
import type * as Native from '@typescript/native/sync';
import type { Signature, Symbol } from '../back-end';
import type { Declaration, SignatureDeclaration } from '../nodes';
import { ask } from './ask';
import type { NativeType } from './types';
import type { Wrappers } from './wrappers';

const resolve = (handle: Native.NodeHandle | undefined): Declaration | undefined =>
  handle && (ask(() => handle.resolve()) as unknown as Declaration);

export class NativeSymbol implements Symbol {
  readonly name: string;
  readonly flags: number;
  knownType?: NativeType;
  knownTarget?: NativeSymbol;
  /** The few properties that it stands among. Whoever wants one's type tends to want the others'. */
  siblings?: readonly NativeSymbol[];
  private knownDeclarations?: readonly Declaration[];
  private knownValue?: Declaration;

  constructor(
    private readonly wrappers: Wrappers,
    readonly remote: Native.Symbol,
  ) {
    this.name = remote.name;
    this.flags = remote.flags;
  }

  get declarations(): readonly Declaration[] {
    return (this.knownDeclarations ??= this.remote.declarations.flatMap((handle) => resolve(handle) ?? []));
  }

  get valueDeclaration(): Declaration | undefined {
    return (this.knownValue ??= resolve(this.remote.valueDeclaration));
  }

  get type(): NativeType {
    const { checker, type } = this.wrappers;
    if (this.knownType) return this.knownType;
    const wanted = this.siblings?.filter(({ knownType }) => !knownType) ?? [this];
    const types = ask(() => checker.getTypeOfSymbol(wanted.map(({ remote }) => remote)));
    wanted.forEach((one, index) => (one.knownType = type(types[index])));
    return this.type;
  }

  /** What an import or an export stands for. */
  get target(): NativeSymbol {
    const { checker, symbol } = this.wrappers;
    return (this.knownTarget ??= symbol(ask(() => checker.getAliasedSymbol(this.remote))));
  }
}

export class NativeSignature implements Signature {
  knownReturnType?: NativeType;
  private knownParameters?: readonly NativeSymbol[];
  private knownDeclaration?: Declaration;
  private readonly typesAt: NativeType[] = [];

  constructor(
    private readonly wrappers: Wrappers,
    readonly remote: Native.Signature,
  ) {}

  get declaration(): SignatureDeclaration | undefined {
    return (this.knownDeclaration ??= resolve(this.remote.declaration)) as SignatureDeclaration | undefined;
  }

  get parameters(): readonly NativeSymbol[] {
    return (this.knownParameters ??= ask(() => this.remote.getParameters()).map(this.wrappers.symbol));
  }

  get typeParameters(): readonly NativeType[] | undefined {
    const parameters = ask(() => this.remote.getTypeParameters());
    return parameters.length > 0 ? parameters.map(this.wrappers.type) : undefined;
  }

  getReturnType(): NativeType {
    return (this.knownReturnType ??= this.wrappers.type(ask(() => this.remote.getReturnType())));
  }

  getTypeParameterAtPosition(index: number): NativeType {
    return (this.typesAt[index] ??= this.wrappers.type(ask(() => this.remote.getTypeParameterAtPosition(index))));
  }
}

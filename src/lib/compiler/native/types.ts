// TypeScript 7's types, with the fields of 5 and 6. Each answer is kept, and what the flags settle is never asked.
import type * as Native from '@typescript/native/sync';
import type { Type } from '../back-end';
import { ObjectFlags, TypeFlags } from '../enums';
import { ask } from './ask';
import type { NativeSignature, NativeSymbol } from './symbols';
import type { Wrappers } from './wrappers';

/** Every kind of type at once. The flags say which parts are there. */
type Remote = Native.Type &
  Partial<Pick<Native.UnionType, 'getTypes'> & Pick<Native.TypeReference, 'getTarget' | 'objectFlags'>> &
  Partial<Pick<Native.InterfaceType, 'getTypeParameters'> & Pick<Native.TupleType, 'elementFlags'>> &
  Partial<Pick<Native.LiteralType, 'getRegularType' | 'value'> & Pick<Native.IntrinsicType, 'intrinsicName'>>;

/** After this many names, one round trip for all of a type's properties is cheaper than one for each. */
const SINGLE_PROPERTIES = 1;
const FEW_PROPERTIES = 8;
const NONE: readonly never[] = [];

const orNothing = <Item>(items: readonly Item[]): readonly Item[] | undefined => (items.length > 0 ? items : undefined);

export class NativeType implements Type {
  readonly flags: number;
  readonly objectFlags: number;
  readonly value: unknown;
  readonly intrinsicName: string | undefined;
  readonly elementFlags: readonly number[] | undefined;
  private readonly answers = new Map<string, unknown>();
  private readonly named = new Map<string, NativeSymbol | undefined>();
  private properties?: readonly NativeSymbol[];

  constructor(
    private readonly wrappers: Wrappers,
    readonly remote: Remote,
  ) {
    this.flags = remote.flags;
    this.objectFlags = this.flags & TypeFlags.Object ? (remote.objectFlags ?? 0) : 0;
    this.value = remote.value;
    this.intrinsicName = this.flags & TypeFlags.BooleanLiteral ? String(remote.value === true) : remote.intrinsicName;
    this.elementFlags = remote.elementFlags;
  }

  /** Asks a question about this type the first time, and remembers the answer under `key`. */
  once<Answer>(key: string, question: (remote: Remote) => Answer): Answer {
    const known = this.answers.get(key) as Answer;
    if (known !== undefined || this.answers.has(key)) return known;
    const answer = ask(() => question(this.remote));
    this.answers.set(key, answer);
    return answer;
  }

  /** The type of the class, interface or tuple that this is an instance of. */
  private get generic(): NativeType | undefined {
    const { target } = this;
    return target === this ? undefined : target;
  }

  private get hasMembers(): boolean {
    return !!(this.flags & (TypeFlags.Object | TypeFlags.UnionOrIntersection | TypeFlags.Instantiable));
  }

  get symbol(): NativeSymbol | undefined {
    return this.once('symbol', (remote) => this.wrappers.symbol(remote.getSymbol()));
  }

  get aliasSymbol(): NativeSymbol | undefined {
    return this.once('alias', (remote) => this.wrappers.symbol(remote.getAliasSymbol()));
  }

  get aliasTypeArguments(): readonly NativeType[] | undefined {
    return this.once('aliasArguments', (remote) => orNothing(remote.getAliasTypeArguments().map(this.wrappers.type)));
  }

  get regularType(): NativeType | undefined {
    return this.once('regular', (remote) => this.wrappers.type(remote.getRegularType?.()));
  }

  get target(): NativeType | undefined {
    if (!(this.objectFlags & ObjectFlags.Reference)) return undefined;
    return this.once('target', (remote) => this.wrappers.type(remote.getTarget?.()));
  }

  get typeParameters(): readonly NativeType[] | undefined {
    return this.once('parameters', (remote) => orNothing(remote.getTypeParameters?.().map(this.wrappers.type) ?? NONE));
  }

  get types(): readonly NativeType[] {
    return this.once('types', (remote) => remote.getTypes?.()?.map(this.wrappers.type) ?? NONE);
  }

  isUnion(): this is { readonly types: readonly Type[] } {
    return !!(this.flags & TypeFlags.Union);
  }

  isIntersection(): this is { readonly types: readonly Type[] } {
    return !!(this.flags & TypeFlags.Intersection);
  }

  isStringLiteral(): this is { readonly value: string } {
    return !!(this.flags & TypeFlags.StringLiteral);
  }

  isNumberLiteral(): this is { readonly value: number } {
    return !!(this.flags & TypeFlags.NumberLiteral);
  }

  isTypeParameter(): boolean {
    return !!(this.flags & TypeFlags.TypeParameter);
  }

  isClassOrInterface(): boolean {
    return !!(this.objectFlags & ObjectFlags.ClassOrInterface);
  }

  getProperty(name: string): NativeSymbol | undefined {
    if (this.named.has(name)) return this.named.get(name);
    // An instance has the same property names as its generic type, which many instances share.
    if (this.generic && !this.generic.getProperty(name)) return undefined;
    // The list of properties leaves out those that every object or function has.
    const isListed = !(name in Function.prototype);
    if (isListed && (this.properties || (!this.generic && this.named.size >= SINGLE_PROPERTIES))) {
      this.getProperties();
      return this.named.get(name);
    }
    const property = this.wrappers.symbol(ask(() => this.remote.getProperty(name)));
    this.named.set(name, property);
    return property;
  }

  getProperties(): readonly NativeSymbol[] {
    if (!this.properties) {
      this.properties = ask(() => this.remote.getProperties()).map(this.wrappers.symbol);
      for (const property of this.properties) {
        this.named.set(property.name, property);
        if (this.properties.length <= FEW_PROPERTIES) property.siblings ??= this.properties;
      }
    }
    return this.properties;
  }

  getCallSignatures(): readonly NativeSignature[] {
    if (!this.hasMembers || this.generic?.getCallSignatures().length === 0) return NONE;
    return this.once('calls', (remote) => remote.getCallSignatures().map(this.wrappers.signature));
  }

  getConstructSignatures(): readonly NativeSignature[] {
    if (!this.hasMembers || this.generic?.getConstructSignatures().length === 0) return NONE;
    return this.once('constructs', (remote) => remote.getConstructSignatures().map(this.wrappers.signature));
  }

  getStringIndexType(): NativeType | undefined {
    return this.once('index', (remote) => this.wrappers.type(remote.getStringIndexType()));
  }
}

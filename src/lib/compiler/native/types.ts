// TypeScript 7's types, with the fields of 5 and 6. Every answer is cached, and none is requested if flags decide it.
import type * as Native from '@typescript/native/sync';
import type { Type } from '../back-end';
import { ObjectFlags, TypeFlags } from '../enums';
import { ask } from './ask';
import type { Queries } from './queries';
import type { NativeSignature, NativeSymbol } from './symbols';

/** The API declares these members on subtypes, but one class implements them all. The flags say which apply. */
type Remote = Native.InterfaceType &
  Pick<Native.UnionType, 'getTypes'> &
  Pick<Native.LiteralType, 'getRegularType'> &
  Partial<Pick<Native.TupleType, 'elementFlags'> & Pick<Native.IntrinsicType, 'intrinsicName'> & { value: unknown }>;

const NONE: readonly never[] = [];

const unlessEmpty = <Item>(items: readonly Item[]): readonly Item[] | undefined =>
  items.length > 0 ? items : undefined;

export class NativeType implements Type {
  readonly remote: Remote;
  readonly flags: number;
  readonly objectFlags: number;
  readonly value: unknown;
  readonly intrinsicName: string | undefined;
  readonly elementFlags: readonly number[] | undefined;
  /** For a member of a union or an intersection, all of its members. Code that asks about one asks about the others. */
  siblings?: readonly NativeType[];
  private answers?: Map<string, unknown>;
  private propertiesByName?: Map<string, NativeSymbol | undefined>;
  private knownMembers?: readonly NativeType[];
  private knownProperties?: readonly NativeSymbol[];

  constructor(
    private readonly queries: Queries,
    type: Native.Type,
  ) {
    const remote = (this.remote = type as Remote);
    this.flags = remote.flags;
    this.objectFlags = this.flags & TypeFlags.Object ? remote.objectFlags : 0;
    this.value = remote.value;
    this.intrinsicName = this.flags & TypeFlags.BooleanLiteral ? String(remote.value === true) : remote.intrinsicName;
    this.elementFlags = remote.elementFlags;
  }

  /** Asks a question that is too rare to batch, and caches the answer under `key`. */
  once<Answer>(key: string, question: (remote: Remote) => Answer): Answer {
    const answers = (this.answers ??= new Map<string, unknown>());
    if (!answers.has(key))
      answers.set(
        key,
        ask(() => question(this.remote)),
      );
    return answers.get(key) as Answer;
  }

  /** The generic class, interface or tuple that this is an instantiation of. */
  private get generic(): NativeType | undefined {
    const { target } = this;
    return target === this ? undefined : target;
  }

  /** False where the flags show that the type has no call or construct signatures. */
  get mayHaveSignatures(): boolean {
    const isStructured = this.flags & (TypeFlags.Object | TypeFlags.UnionOrIntersection | TypeFlags.Instantiable);
    return !!isStructured && !(this.objectFlags & (ObjectFlags.ObjectLiteral | ObjectFlags.Mapped));
  }

  get symbol(): NativeSymbol | undefined {
    return this.queries.symbolOfType.get(this);
  }

  get aliasSymbol(): NativeSymbol | undefined {
    return this.queries.aliasSymbol.get(this);
  }

  get aliasTypeArguments(): readonly NativeType[] | undefined {
    const { wrapType } = this.queries;
    return this.once('aliasArguments', (remote) => unlessEmpty(remote.getAliasTypeArguments().map(wrapType)));
  }

  get regularType(): NativeType | undefined {
    return this.once('regular', (remote) => this.queries.wrapType(remote.getRegularType()));
  }

  get target(): NativeType | undefined {
    return this.objectFlags & ObjectFlags.Reference ? this.queries.target.get(this) : undefined;
  }

  get typeParameters(): readonly NativeType[] | undefined {
    return unlessEmpty(this.queries.typeParameters.get(this));
  }

  get types(): readonly NativeType[] {
    if (!this.knownMembers) {
      this.knownMembers = this.queries.members.get(this);
      for (const member of this.knownMembers) member.siblings = this.knownMembers;
    }
    return this.knownMembers;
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
    // An instantiation has the same property names as its generic type, whose answer many instantiations share.
    if (this.generic && !this.generic.getProperty(name)) return undefined;
    // The same goes for the parts of an intersection, which can have hundreds of properties between them.
    const parts =
      !this.knownProperties && this.isIntersection() && this.types.every(({ objectFlags }) => objectFlags)
        ? this.types
        : undefined;
    if (parts && !parts.some((part) => (part.generic ?? part).getProperty(name))) return undefined;
    // The list of properties leaves out those that every object or function has.
    const isListed = !(name in Function.prototype);
    if (isListed && !this.generic && !parts) this.getProperties();
    const byName = (this.propertiesByName ??= new Map<string, NativeSymbol | undefined>());
    if (!byName.has(name) && !(isListed && this.knownProperties))
      byName.set(name, this.queries.wrapSymbol(ask(() => this.remote.getProperty(name))));
    return byName.get(name);
  }

  getProperties(): readonly NativeSymbol[] {
    if (!this.knownProperties) {
      this.knownProperties = this.queries.properties.get(this);
      this.propertiesByName ??= new Map();
      for (const property of this.knownProperties) {
        this.propertiesByName.set(property.name, property);
        property.owner = this;
      }
    }
    return this.knownProperties;
  }

  getCallSignatures(): readonly NativeSignature[] {
    if (!this.mayHaveSignatures || this.generic?.getCallSignatures().length === 0) return NONE;
    return this.queries.callSignatures.get(this);
  }

  getConstructSignatures(): readonly NativeSignature[] {
    if (!this.mayHaveSignatures || this.generic?.getConstructSignatures().length === 0) return NONE;
    return this.once('constructs', (remote) => remote.getConstructSignatures().map(this.queries.wrapSignature));
  }

  getStringIndexType(): NativeType | undefined {
    return this.once('index', (remote) => this.queries.wrapType(remote.getStringIndexType()));
  }
}

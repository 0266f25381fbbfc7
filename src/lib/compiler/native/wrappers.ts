// One wrapper for each of a snapshot's symbols, signatures and types, so that they can be compared and remember.
import type * as Native from '@typescript/native/sync';
import { NativeSignature, NativeSymbol } from './symbols';
import { NativeType } from './types';

type Wrapped<Remote, Wrapper> = Wrapper | (Remote & undefined);

export class Wrappers {
  private readonly known = new Map<object, unknown>();

  constructor(
    readonly api: Native.API,
    readonly checker: Native.Checker,
  ) {}

  private wrap<Remote extends object, Wrapper>(
    remote: Remote | undefined,
    Class: new (wrappers: Wrappers, remote: Remote) => Wrapper,
  ): Wrapper | undefined {
    if (!remote) return undefined;
    let wrapper = this.known.get(remote) as Wrapper | undefined;
    if (!wrapper) this.known.set(remote, (wrapper = new Class(this, remote)));
    return wrapper;
  }

  readonly symbol = <Remote extends Native.Symbol | undefined>(remote: Remote): Wrapped<Remote, NativeSymbol> =>
    this.wrap(remote, NativeSymbol) as Wrapped<Remote, NativeSymbol>;

  readonly type = <Remote extends Native.Type | undefined>(remote: Remote): Wrapped<Remote, NativeType> =>
    this.wrap(remote, NativeType) as Wrapped<Remote, NativeType>;

  readonly signature = <Remote extends Native.Signature | undefined>(
    remote: Remote,
  ): Wrapped<Remote, NativeSignature> => this.wrap(remote, NativeSignature) as Wrapped<Remote, NativeSignature>;
}

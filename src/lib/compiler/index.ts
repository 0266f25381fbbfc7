// What the other layers know as `ts`: the part of TypeScript that every back end provides.
export type { Checker, DeclaringFile, Program, Signature, Symbol, Type } from './back-end';
export * from './node-families';
export * from './nodes';
export { NodeFlags, ObjectFlags, SymbolFlags, SyntaxKind, TypeFlags } from './enums';

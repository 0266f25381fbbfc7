// All that is asked of a compiler. The objects of TypeScript 5 and 6 fit as they are; `native/` wraps those of 7.
import type { Declaration, Node, SignatureDeclaration, SourceFile } from './nodes';
import type { CompilerEnums } from './enums';

export interface Symbol {
  readonly name: string;
  readonly flags: number;
  readonly declarations?: readonly Declaration[];
  readonly valueDeclaration?: Declaration;
}

export interface Signature {
  readonly declaration?: SignatureDeclaration;
  readonly parameters: readonly Symbol[];
  readonly typeParameters?: readonly Type[];
  getReturnType(): Type;
  /** The type of the argument at this position, also where a rest parameter takes it. */
  getTypeParameterAtPosition(index: number): Type;
}

type Compound = { readonly types: readonly Type[] };

export interface Type {
  readonly flags: number;
  readonly objectFlags?: number;
  readonly intrinsicName?: string;
  readonly symbol?: Symbol;
  readonly aliasSymbol?: Symbol;
  readonly aliasTypeArguments?: readonly Type[];
  /** For a literal type, the type that all literals with the same value share. */
  readonly regularType?: Type;
  /** For a reference: the generic type, which has `typeParameters`, and `elementFlags` if it is a tuple. */
  readonly target?: Type;
  readonly typeParameters?: readonly Type[];
  readonly elementFlags?: readonly number[];
  isUnion(): this is Compound;
  isIntersection(): this is Compound;
  isStringLiteral(): this is { readonly value: string };
  isNumberLiteral(): this is { readonly value: number };
  isTypeParameter(): boolean;
  isClassOrInterface(): boolean;
  getProperty(name: string): Symbol | undefined;
  getProperties(): readonly Symbol[];
  getCallSignatures(): readonly Signature[];
  getConstructSignatures(): readonly Signature[];
  getStringIndexType(): Type | undefined;
}

export interface Checker {
  getSymbolAtLocation(node: Node): Symbol | undefined;
  getShorthandAssignmentValueSymbol(node: Node): Symbol | undefined;
  getExportSpecifierLocalTargetSymbol(node: Node): Symbol | undefined;
  resolveName(name: string, location: Node, meaning: number, excludeGlobals: false): Symbol | undefined;
  getAliasedSymbol(symbol: Symbol): Symbol;
  getExportSymbolOfSymbol(symbol: Symbol): Symbol;
  tryGetMemberInModuleExports(name: string, module: Symbol): Symbol | undefined;

  getTypeAtLocation(node: Node): Type;
  getTypeFromTypeNode(node: Node): Type;
  getContextualType(node: Node): Type | undefined;
  getTypeOfSymbol(symbol: Symbol): Type;
  getResolvedSignature(call: Node): Signature | undefined;
  getSignatureFromDeclaration(fn: SignatureDeclaration): Signature | undefined;

  getApparentType(type: Type): Type;
  getAwaitedType(type: Type): Type | undefined;
  getBaseConstraintOfType(type: Type): Type | undefined;
  getBaseTypeOfLiteralType(type: Type): Type;
  getBaseTypes(type: Type): readonly Type[];
  getNonNullableType(type: Type): Type;
  getTypeArguments(type: Type): readonly Type[];
  getVoidType(): Type;
  getWidenedType(type: Type): Type;
  isArrayType(type: Type): boolean;
  isTypeAssignableTo(source: Type, target: Type): boolean;
  typeToString(type: Type): string;
}

export interface DeclaringFile {
  readonly fileName: string;
  readonly isDeclarationFile: boolean;
}

/** One project at one moment. An edit makes a new one. */
export interface Program {
  readonly enums: CompilerEnums;
  readonly checker: Checker;
  readonly hasStrictNullChecks: boolean;
  /** Whether checking an expression costs more than the many small questions that could stand in for it. */
  readonly isCheckerExpensive: boolean;
  /** Says which file the next questions are about. */
  turnTo?(file: SourceFile): void;
  /** Whether any source file outside the standard library has this text in it. */
  mentions(text: string): boolean;
  /** Whether the file is part of the standard library. */
  isBuiltIn(file: DeclaringFile): boolean;
  /** The files that declare a symbol. TypeScript 7 can name them without sending them, unlike its declarations. */
  filesOf(symbol: Symbol): readonly DeclaringFile[];
  /** Whether the file was reached through an import of a package. */
  isExternal(file: SourceFile): boolean;
  /** The module that an import of `specifier` would load, if the program already has it. */
  resolveModule(specifier: string, from: SourceFile): Symbol | undefined;
}

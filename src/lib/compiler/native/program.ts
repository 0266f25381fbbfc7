// The back end for TypeScript 7.
import path from 'node:path';
import type * as Ast from '@typescript/native/ast';
import type * as Native from '@typescript/native/sync';
import type { DeclaringFile, Program } from '../back-end';
import type { CompilerEnums } from '../enums';
import { ask } from './ask';
import { nativeChecker } from './checker';
import { NameResolver, type ResolvedSymbol } from './names';
import { Prefetcher } from './prefetch';
import { Queries } from './queries';
import { RequestQueue } from './request-queue';

export function nativeProgram(
  api: Native.API,
  project: Native.Project,
  enums: CompilerEnums,
  mentions: Program['mentions'],
): Program {
  const { program, checker } = project;
  const options = program.getCompilerOptions();
  const queries = new Queries(new RequestQueue(api), checker);
  const names = new NameResolver(queries);
  const prefetcher = new Prefetcher(queries);
  const metadataOf = (file: DeclaringFile): ReturnType<Native.Program['getSourceFileMetadata']> =>
    ask(() => program.getSourceFileMetadataByPath((file as unknown as Ast.SourceFile).path));
  return {
    enums,
    checker: nativeChecker(queries, names),
    turnTo: (file) => prefetcher.startFile(file),
    mentions,
    isCheckerExpensive: false,
    hasStrictNullChecks: options.strictNullChecks ?? options.strict ?? true,
    // The standard library is in `lib.*.d.ts` files, or in the `@typescript/lib-*` packages that replace those.
    isBuiltIn: (file) => /\/lib[.-]/.test(file.fileName) && !!metadataOf(file)?.isDefaultLibrary,
    filesOf: (symbol) => (symbol as NonNullable<ResolvedSymbol>).files,
    isExternal: (file) => metadataOf(file)?.isFromExternalLibrary ?? false,
    resolveModule: (specifier, from) =>
      ask(() => {
        const resolver = api.createModuleResolver(options);
        const mode = (metadataOf(from)?.impliedNodeFormat || undefined) as Native.ResolutionMode;
        const { resolvedModule } = resolver.resolveModuleName(specifier, path.dirname(from.fileName), mode);
        resolver.dispose();
        const file = resolvedModule && program.getSourceFile(resolvedModule.resolvedFileName);
        return queries.wrapSymbol(file && checker.getSymbolAtLocation(file));
      }),
  };
}

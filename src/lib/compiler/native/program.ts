// The back end for TypeScript 7.
import path from 'node:path';
import type * as Ast from '@typescript/native/ast';
import type * as Native from '@typescript/native/sync';
import type { Program } from '../back-end';
import type { SourceFile } from '../nodes';
import type { CompilerEnums } from '../enums';
import { ask } from './ask';
import { nativeChecker } from './checker';
import { Wrappers } from './wrappers';

export function nativeProgram(api: Native.API, project: Native.Project, enums: CompilerEnums): Program {
  const { program, checker } = project;
  const options = program.getCompilerOptions();
  const wrappers = new Wrappers(api, checker);
  const metadataOf = (file: SourceFile): ReturnType<Native.Program['getSourceFileMetadata']> =>
    ask(() => program.getSourceFileMetadataByPath((file as unknown as Ast.SourceFile).path));
  return {
    enums,
    ...nativeChecker(wrappers),
    isCheckerExpensive: false,
    hasStrictNullChecks: options.strictNullChecks ?? options.strict ?? true,
    isBuiltIn: (file) => metadataOf(file)?.isDefaultLibrary ?? false,
    isExternal: (file) => metadataOf(file)?.isFromExternalLibrary ?? false,
    resolveModule: (specifier, from) =>
      ask(() => {
        const resolver = api.createModuleResolver(options);
        const mode = (metadataOf(from)?.impliedNodeFormat || undefined) as Native.ResolutionMode;
        const { resolvedModule } = resolver.resolveModuleName(specifier, path.dirname(from.fileName), mode);
        resolver.dispose();
        const file = resolvedModule && program.getSourceFile(resolvedModule.resolvedFileName);
        return wrappers.symbol(file && checker.getSymbolAtLocation(file));
      }),
  };
}

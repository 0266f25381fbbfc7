// The back end for TypeScript 5 and 6, which run in this process.
import type TS from 'typescript';
import type { Checker, Program } from '../back-end';

export function classicProgram(ts: typeof TS, program: TS.Program): Program {
  const checker = program.getTypeChecker();
  const options = program.getCompilerOptions();
  return {
    enums: ts,
    checker: checker as unknown as Checker,
    hasStrictNullChecks: options.strictNullChecks ?? options.strict ?? Number.parseInt(ts.version) >= 6,
    isCheckerExpensive: true,
    mentions: (text) => program.getSourceFiles().some((file) => file.text.includes(text)),
    isBuiltIn: (file) => program.isSourceFileDefaultLibrary(file as TS.SourceFile),
    filesOf: ({ declarations = [] }) => declarations.map((node) => node.getSourceFile()),
    isExternal: (file) => program.isSourceFileFromExternalLibrary(file),
    resolveModule(specifier, { fileName, impliedNodeFormat: mode }) {
      const { resolvedModule } = ts.resolveModuleName(specifier, fileName, options, ts.sys, undefined, undefined, mode);
      const file = resolvedModule && program.getSourceFile(resolvedModule.resolvedFileName);
      return file && checker.getSymbolAtLocation(file);
    },
  };
}

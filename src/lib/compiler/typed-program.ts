import { createRequire } from 'node:module';
import type TS from 'typescript';
import type { Program } from './back-end';
import { classicProgram } from './classic/program';

export const typedProgram = (program: TS.Program): Program =>
  classicProgram(createRequire(import.meta.url)('typescript') as typeof TS, program);

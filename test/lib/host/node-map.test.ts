// The map that is made from positions must agree with the one that typescript-eslint's parser makes.
import fs from 'node:fs';
import path from 'node:path';
import parser from '@typescript-eslint/parser';
import { Linter } from 'eslint';
import ts from 'typescript';
import { expect, it } from 'vitest';
import { useEnums } from '../../../src/lib/compiler/enums';
import { nodeMapByRange } from '../../../src/lib/host/node-map';
import { CASES } from '../../support/workspace';

const ODD = `
export default async function f<T>(this: Window, a?: T, { b = 1, ...c }: any = {}, [, d]: any = [], ...e: T[]) {}
export const g = (x) => x, h = async function* () { yield* (g)(1)!?.a?.b() }
let lone
class A { p; static q = 1; #r() {} constructor(private s: number) {} get t() { return this.#r } }
for (const i of []) lone = (i, { lone, m() {}, ['k']: 1 })
label: if (lone) lone; else { (<any>lone).a }
switch (lone) { case 1: lone
default: \`a\${lone}\` }`;

const names = fs.readdirSync(CASES).filter((name) => /\.tsx?$/.test(name));
const sources = [['odd.ts', ODD], ...names.map((name) => [name, fs.readFileSync(path.join(CASES, name), 'utf8')])];
const ASKED =
  /Expression$|Statement$|^(Identifier|Literal|Property|Variable.*|SwitchCase|TSTypeReference|.*Pattern|FunctionDeclaration)$/;

it.each(sources)('agrees on %s', (name, text) => {
  useEnums(ts);
  const faults = [];
  let compared = 0;
  const rule = {
    create({ sourceCode }) {
      const { esTreeNodeToTSNodeMap: toTs, tsNodeToESTreeNodeMap: toEs } = sourceCode.parserServices;
      const map = nodeMapByRange(sourceCode, toTs.get(sourceCode.ast));
      return {
        '*'(node) {
          const expected = toTs.get(node);
          const isMadeUp = !expected || ts.isConstructorDeclaration(expected) || node.type === 'AssignmentPattern';
          if (!ASKED.test(node.type) || isMadeUp) return;
          compared += 1;
          const where = `${node.loc.start.line} ${node.type} ${sourceCode.getText(node).slice(0, 30)}`;
          const isName = node.type === 'Identifier' && !ts.isIdentifier(expected);
          if (map.ts(node) !== expected && !isName) faults.push(`${where} is ${ts.SyntaxKind[map.ts(node).kind]}`);
          const [own, parsers] = [map.es(expected), toEs.get(expected)];
          if (parsers && !isName && String(own.range) !== String(parsers.range))
            faults.push(`${where} comes back as ${own.type}`);
        },
      };
    },
  };
  const config = {
    files: [name],
    languageOptions: { parser },
    plugins: { a: { rules: { rule } } },
    rules: { 'a/rule': 2 },
  };
  expect(new Linter().verify(text, config, { filename: name, allowInlineConfig: false })).toEqual([]);
  expect(faults).toEqual([]);
  expect(compared).toBeGreaterThan(10);
});

// What is said when a file cannot be checked, with the mend for the host that is running.
import path from 'node:path';
import type { SetupFault } from '../compiler/projects/compiler';

const NOTHING = 'eslint-plugin-railway checked nothing in this file';

export const setupMessages = {
  needsTypes: `${NOTHING}, because it has no type information. {{mend}}`,
  badSettings: `${NOTHING}: {{fault}}`,
  compilerFailed:
    'eslint-plugin-railway did not finish this file, because TypeScript failed ({{reason}}). Run the linter again. If it fails again, see that `tsc` works on this project and has enough memory.',
  unresolvedLibrary:
    "eslint-plugin-railway cannot see the Results of '{{specifier}}', because its types do not resolve. Install the package, or mend `moduleResolution` or `paths` in tsconfig.json.",
};

export interface SetupReport {
  readonly messageId: keyof typeof setupMessages;
  readonly data: Readonly<Record<string, string>>;
  /** The default is the start of the file. */
  readonly range?: readonly [number, number];
}

export type HostName = 'eslint' | 'oxlint';

const LEAVE_OUT: Record<HostName, string> = {
  eslint: 'To leave the file unchecked, apply the `disable-type-checked` preset to it.',
  oxlint:
    "To leave the file unchecked, add it to `ignorePatterns` in oxlint's config, or turn these rules off in `overrides`.",
};

const SUPPORTED = 'It needs 5.0 to 6.x, or 7.1 or later: run `npm install --save-dev typescript@latest`';

function mendFor(fault: Exclude<SetupFault, { kind: 'compilerFailed' }>, host: HostName, cwd: string): string {
  const config = 'configFile' in fault ? path.relative(cwd, fault.configFile) : '';
  switch (fault.kind) {
    case 'noConfig':
      return `There is no tsconfig.json in its folder or above: make one with \`npx tsc --init\`. ${LEAVE_OUT[host]}`;
    case 'notIncluded':
      return `No tsconfig.json includes it: add it to \`include\` in ${config}. ${LEAVE_OUT[host]}`;
    case 'badConfig':
      return `Mend ${config}: ${fault.reason}`;
    case 'noCompiler':
      return fault.name === 'typescript'
        ? `TypeScript is not installed. ${SUPPORTED}.`
        : `The package '${fault.name}' is not installed: install it, or mend \`settings.railway.typescript\`.`;
    case 'unsupportedCompiler':
      return `The plugin cannot use ${fault.name} ${fault.version} as its TypeScript. ${SUPPORTED}, or name another package in \`settings.railway.typescript\`.`;
  }
}

export function faultReport(fault: SetupFault, host: HostName, cwd: string): SetupReport {
  return fault.kind === 'compilerFailed'
    ? { messageId: 'compilerFailed', data: { reason: fault.reason } }
    : { messageId: 'needsTypes', data: { mend: mendFor(fault, host, cwd) } };
}

/** TypeScript cannot open a Vue or Svelte file by itself, so only typescript-eslint's program has types for one. */
export function componentReport(host: HostName): SetupReport {
  const lines =
    "languageOptions: { parserOptions: { parser: tseslint.parser, projectService: true, extraFileExtensions: ['.vue', '.svelte'] } }";
  const mend =
    host === 'eslint' ? `Add this to your ESLint config: ${lines}.` : 'Components have types only under ESLint.';
  return { messageId: 'needsTypes', data: { mend: `${mend} ${LEAVE_OUT[host]}` } };
}

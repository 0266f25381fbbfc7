// The messages for files that cannot be checked. Each says how to fix the cause under the host that is running.
import path from 'node:path';
import type { SetupError } from '../compiler/projects/setup-error';
import { hostOf, type HostContext } from './host-process';

export const setupMessages = {
  needsTypes: '{{text}}',
  badSettings: '{{text}}',
  compilerFailed: '{{text}}',
  unresolvedLibrary: '{{text}}',
};

export interface SetupReport {
  readonly messageId: keyof typeof setupMessages;
  readonly text: string;
  /** Reports with the same cause need the same fix, so a run shows only the first. The default is the text. */
  readonly cause?: string;
  /** The default is the start of the file. */
  readonly range?: readonly [number, number];
}

const HOW_TO_SKIP = {
  eslint: 'To leave it unchecked, apply the `disable-type-checked` preset to it.',
  oxlint: 'To leave it unchecked, add it to `settings.railway.ignoreFiles`.',
};

/** typescript-eslint cannot load TypeScript 7. */
const INSTALL_COMPILER = {
  eslint: '`npm install --save-dev typescript@6.0`',
  oxlint: '`npm install --save-dev typescript@7.1`',
};

const INSTALL_CLASSIC_TOO =
  'install TypeScript 6 beside it with `npm install --save-dev @typescript/typescript6`, and leave `settings.railway.typescript` unset';

const cannotCheck = (what: string, why: string, cause?: string): SetupReport => ({
  messageId: 'needsTypes',
  text: `eslint-plugin-railway cannot check ${what}. ${why}`,
  cause,
});

const projectReport = (why: string): SetupReport => cannotCheck('this project', why);

export const relativePath = (from: string, to: string): string => path.relative(from, to).split(path.sep).join('/');

function notIncludedReport(context: HostContext, configFiles: readonly [string, ...string[]]): SetupReport {
  const file = relativePath(path.dirname(configFiles[0]), context.filename);
  const configs = configFiles.map((name) => relativePath(context.cwd, name)).join(' or ');
  // The first group is the path up to the last name that starts with a dot, such as `.storybook/`.
  const hidden = /^((?:.*\/)?\.[^./][^/]*\/?)/.exec(file)?.[1];
  const fix = hidden
    ? `Wildcards skip names that start with a dot, so add "${hidden.replace(/\/$/, '/**/*')}" to \`include\` in ${configs}.`
    : `Add it to \`include\` in ${configs}, and check that \`exclude\` does not match it.`;
  const why = `No tsconfig.json includes it. ${fix} ${HOW_TO_SKIP[hostOf(context)]}`;
  return cannotCheck('this file', why, `${configs} ${hidden ?? file.split('/')[0]}`);
}

export function setupErrorReport(context: HostContext, error: SetupError): SetupReport {
  const host = hostOf(context);
  const relative = (name: string): string => relativePath(context.cwd, name);
  switch (error.kind) {
    case 'noConfig':
      return cannotCheck(
        'this file',
        `There is no tsconfig.json in its folder or above. Create one with \`npx tsc --init\`. ${HOW_TO_SKIP[host]}`,
      );
    case 'notIncluded':
      return notIncludedReport(context, error.configFiles);
    case 'badConfig': {
      const { fileName, line, text } = error.diagnostic;
      const where = fileName
        ? `${relative(fileName)}:${line}`
        : `\`extends\` in ${relative(error.configFile)} or in a config that it extends`;
      return projectReport(`Fix ${where}: ${text}`);
    }
    case 'removedOption':
      return projectReport(
        `${relative(error.configFile)} has \`${error.option}\`, which TypeScript 7 ignores, so imports can lose their types. Remove the option, or ${INSTALL_CLASSIC_TOO}.`,
      );
    case 'noCompiler':
      return projectReport(
        error.packageName
          ? `The package '${error.packageName}' is not installed. \`settings.railway.typescript\` takes the name of an installed package, such as "typescript" or "@typescript/typescript6", and not a version.`
          : `TypeScript is not installed. Run ${INSTALL_COMPILER[host]}.`,
      );
    case 'unsupportedCompiler':
      return projectReport(
        `It needs TypeScript 5, 6, or 7.1 or later, and found ${error.compiler}. Run ${INSTALL_COMPILER[host]}, or name another package in \`settings.railway.typescript\`.`,
      );
    case 'cannotStart':
      return projectReport(
        `It cannot use ${error.compiler} (${error.reason}). Install version 7.1 of that package, which the plugin is tested with, or ${INSTALL_CLASSIC_TOO}.`,
      );
    case 'needsNode':
      return projectReport(
        `The API of ${error.compiler} does not work under Bun. Run the linter with Node.js (leave out \`--bun\`), or ${INSTALL_CLASSIC_TOO}.`,
      );
    case 'compilerFailed':
      return {
        messageId: 'compilerFailed',
        text: `eslint-plugin-railway did not finish this file, because ${error.compiler} failed (${error.reason}). Run the linter again. If it fails again, check that \`tsc\` works on this project and has enough memory.`,
      };
  }
}

export function settingsReport(reason: string): SetupReport {
  return { ...projectReport(reason), messageId: 'badSettings' };
}

export function unresolvedLibraryReport(specifier: string): SetupReport {
  return {
    messageId: 'unresolvedLibrary',
    text: `eslint-plugin-railway cannot check the Results of '${specifier}', because its types do not resolve. Install the package, or fix \`moduleResolution\` or \`paths\` in tsconfig.json.`,
  };
}

/** A mistake in how a command was called, shown without a stack trace. */
export class UsageError extends Error {}

/** Runs a command that answers whether all was well. Exits with 1 when it was not, and with 2 on bad input. */
export async function runCommand(usage: string, command: () => boolean | Promise<boolean>): Promise<void> {
  if (process.argv.includes('--help')) return console.log(usage);
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    // A reader such as `head` may leave before the output ends.
    if (error.code !== 'EPIPE') throw error;
  });
  try {
    process.exitCode = (await command()) ? 0 : 1;
  } catch (error) {
    if (!(error instanceof UsageError) && !isParseArgsError(error)) throw error;
    console.error(`${error.message}\nSee --help.`);
    process.exitCode = 2;
  }
}

function isParseArgsError(error: unknown): error is Error {
  return error instanceof Error && 'code' in error && String(error.code).startsWith('ERR_PARSE_ARGS');
}

export function parseCount(option: string, text: string, minimum = 1): number {
  if (/^\d{1,9}$/.test(text) && Number(text) >= minimum) return Number(text);
  throw new UsageError(`--${option} takes a whole number of ${minimum} or more, not "${text}".`);
}

export function parseChoice<T extends string>(option: string, text: string, choices: readonly T[]): T {
  const choice = choices.find((candidate) => candidate === text);
  if (choice === undefined) throw new UsageError(`--${option} takes ${choices.join(', ')}; not "${text}".`);
  return choice;
}

/** Reads a comma-separated list. An option that was not given selects every choice. */
export function parseChoices<T extends string>(option: string, text: string | undefined, choices: readonly T[]): T[] {
  if (text === undefined) return [...choices];
  return [...new Set(text.split(',').map((item) => parseChoice(option, item.trim(), choices)))];
}

/** Prints a Markdown table with aligned columns. */
export function printTable(title: string, header: string[], rows: string[][]): void {
  if (rows.length === 0) return;
  const widths = header.map((name, column) => Math.max(name.length, ...rows.map((row) => row[column]?.length ?? 0)));
  const format = (row: string[]): string =>
    `| ${widths.map((width, column) => (row[column] ?? '').padEnd(width)).join(' | ')} |`;
  const rule = widths.map((width) => '-'.repeat(width));
  console.log(`\n${title}\n\n${[header, rule, ...rows].map(format).join('\n')}`);
}

import { stripVTControlCharacters } from 'node:util';
import { formatted, lintExample } from './example';

const COLUMNS = 110;
const [CHAR_WIDTH, LINE_HEIGHT, MARGIN] = [8.43, 20, 16];

function wrap(line: string): string[] {
  const squeezed = line.replace(/(?<=\S) {3,}/g, '  ');
  if (squeezed.length <= COLUMNS) return [squeezed];
  const cut = squeezed.lastIndexOf(' ', COLUMNS);
  return [squeezed.slice(0, cut).trimEnd(), ...wrap(`${' '.repeat(16)}${squeezed.slice(cut + 1)}`)];
}

function paint(line: string): string {
  return line
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replace(/(?<=\d +)error\b|^✖.*/, '<tspan fill="#ff7b72">$&</tspan>')
    .replace(/railway\/\S+/, '<tspan fill="#8b949e">$&</tspan>')
    .replace(/^examples\S+/, '<tspan fill="#79c0ff">$&</tspan>');
}

/** ESLint's output for two files of the example, wrapped and drawn as a terminal. */
export async function picture(): Promise<string> {
  const output = stripVTControlCharacters(await formatted(await lintExample('src/{checkout,routes}.ts')));
  const lines = output.trim().split('\n').flatMap(wrap);
  const [width, height] = [Math.ceil(COLUMNS * CHAR_WIDTH) + 2 * MARGIN, lines.length * LINE_HEIGHT + 2 * MARGIN];
  const texts = lines.map(
    (line, row) =>
      `<text x="${MARGIN}" y="${MARGIN + 14 + row * LINE_HEIGHT}" xml:space="preserve">${paint(line)}</text>`,
  );
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" width="${width}" font-family="Menlo, Consolas, 'DejaVu Sans Mono', monospace" font-size="14" fill="#e6edf3">`,
    `<rect width="${width}" height="${height}" rx="8" fill="#0d1117"/>`,
    ...texts,
    '</svg>\n',
  ].join('\n');
}

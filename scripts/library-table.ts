import { builtInDialects } from '../src/lib/dialects';

/** The built-in libraries with their Result types, as a Markdown table. Clients have a table of their own. */
export function libraryTable(): string {
  const rows = builtInDialects
    .filter(({ carriers }) => carriers.length > 0 && !carriers.some(({ client }) => client))
    .map(({ name, carriers }) => {
      const types = carriers.map((carrier) => (carrier.timing === 'lazy' ? `${carrier.name} (lazy)` : carrier.name));
      return `| ${name} | ${types.join(', ')} |`;
    });
  return ['| Library | Types |', '| --- | --- |', ...rows].join('\n');
}

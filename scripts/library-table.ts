import { builtInDialects } from '../src/lib/dialects';
import { operatorFor, type Carrier, type Role } from '../src/lib/dialects/model';

const COLUMNS: Record<string, Role> = {
  Test: 'is-ok',
  Map: 'map',
  'Flat-map': 'flat-map',
  Recover: 'recover',
  Match: 'match',
  'Throwing unwrap': 'unwrap',
  'Catching wrapper': 'try',
  Generator: 'generator',
};

function cell(carrier: Carrier, role: Role): string {
  const operator = operatorFor(carrier, role);
  return operator ? `\`${operator.names[0]}\`${role === 'map' && operator.flattens ? ' (flattens)' : ''}` : '';
}

/** The support table, as Markdown. */
export function libraryTable(): string {
  const head = ['Library', 'Type', 'Timing', ...Object.keys(COLUMNS)];
  const rows = builtInDialects.flatMap(({ name, carriers }) =>
    carriers
      .filter(({ client }) => !client)
      .map((carrier, index) => [
        index === 0 ? name : '',
        carrier.name,
        carrier.timing,
        ...Object.values(COLUMNS).map((role) => cell(carrier, role)),
      ]),
  );
  return [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

import { Random } from '../random';
import type { Files } from './files';
import { featureModule, PLATFORM, testModule } from './modules';

const ENTITIES = ['Order', 'Invoice', 'Shipment', 'Refund', 'Account', 'Ticket', 'Booking'];

function application(lines: number): Files {
  const random = new Random('application');
  const files: Files = { 'platform.ts': PLATFORM };
  for (let index = 0, written = 0; written < lines; index++) {
    const entity = `${random.pick(ENTITIES)}${index}`;
    const [source, test] = [featureModule(entity, random), testModule(entity, random)];
    files[`features/${entity}.ts`] = source;
    files[`features/${entity}.test.ts`] = test;
    written += (source + test).split('\n').length - 1;
  }
  return files;
}

const STEP = `import { err, ok, type Result } from 'neverthrow';

declare function step(input: number): Result<number, 'overflow' | 'timeout'>;
`;

/** One file like a generated API client, which ends by losing its only Result. */
function largeFile(kilobytes: number): Files {
  let text = `${STEP}declare function request<T>(path: string, body: unknown): Promise<T>;\n`;
  for (let index = 0; text.length < kilobytes * 1000; index++) {
    text += `
export interface Item${index} { id: string; count: number; tags: string[]; parent?: Item${index} }
export async function update${index}(item: Item${index}, force: boolean): Promise<string[]> {
  if (!item.id) throw new RangeError('id');
  const saved = await request<Item${index}>(\`/items/${index}/\${item.id}\`, { ...item, force });
  console.log(saved.id, saved.count.toFixed(1));
  return saved.tags.filter((tag) => tag.length > 0).map((tag) => tag.trim());
}
`;
  }
  return { 'client.ts': `${text}\nstep(0);\n` };
}

/** These take neverthrow and vitest from this repository's own locked dependencies. */
export const GENERATED_CORPORA: Record<string, () => Files> = {
  'app-10k': () => application(10_000),
  'file-200kb': () => largeFile(200),
  'file-2mb': () => largeFile(2000),
};

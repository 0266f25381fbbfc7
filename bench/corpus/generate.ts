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

/** Fresh and reassigned Result variables, in one function that ends by losing one. */
function longFunction(steps: number): Files {
  const blocks = Array.from(
    { length: steps },
    (_, index) => `  const result${index} = step(${index});
  if (result${index}.isErr()) return err(result${index}.error);
  latest = step(result${index}.value);
  if (latest.isErr()) console.warn(latest.error);
`,
  );
  const head = 'export function run(): Result<void, string> {\n  let latest: ReturnType<typeof step>;\n';
  return { 'function.ts': `${STEP}\n${head}${blocks.join('')}  step(0);\n  return ok(undefined);\n}\n` };
}

/** One chain whose Result is lost. */
function longChain(steps: number): Files {
  const links = ['.map((n) => n + 1)', '.andThen((n) => (n > 0 ? step(n) : ok(n)))', '.mapErr((error) => error)'];
  const chain = Array.from({ length: steps }, (_, index) => `\n  ${links[index % links.length]}`);
  return { 'chain.ts': `${STEP}\nstep(0)${chain.join('')};\n` };
}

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
  'app-100k': () => application(100_000),
  'function-1x': () => longFunction(50),
  'function-10x': () => longFunction(500),
  // At 500 links the parser overflows Node's default stack before any rule runs.
  'chain-1x': () => longChain(30),
  'chain-10x': () => longChain(300),
  'file-200kb': () => largeFile(200),
  'file-2mb': () => largeFile(2000),
  'file-5mb': () => largeFile(5000),
};

/** Pairs of corpora in which the second is ten times the first. */
export const SCALING_PAIRS = [
  { shape: 'files', small: 'app-10k', large: 'app-100k' },
  { shape: 'one long function', small: 'function-1x', large: 'function-10x' },
  { shape: 'one long chain', small: 'chain-1x', large: 'chain-10x' },
];

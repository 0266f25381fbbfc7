/** A published package whose TypeScript source serves as a corpus. */
export interface NpmCorpus {
  spec: string;
  /** Where the tarball keeps the source. */
  source: 'src' | 'source-maps';
  /** Exact versions of what the source imports. */
  dependencies: Record<string, string>;
  compilerOptions?: Record<string, unknown>;
  /** Declarations for modules that the tarball has no trace of, because they hold only types or re-exports. */
  missingFiles?: Record<string, string>;
  /** Imports that reach into the publisher's monorepo, and the published module that stands for each. */
  imports?: Record<string, string>;
}

const AAVE_ACTIONS = 'hubs misc protocol reserves rewards spokes swap transactions user vaults'.split(' ');

const OPENAPI_ENVIRONMENT = `import type { ReaderTaskEither } from 'fp-ts/ReaderTaskEither';
export type Environment = Record<'inputFile' | 'outputDir', string>;
export type ProgramRTE<A> = ReaderTaskEither<Environment, Error, A>;
`;

const OPENAPI_CONTEXT = `import type { ReaderTaskEither } from 'fp-ts/ReaderTaskEither';
import type { Environment } from '../environment';
import type { ParserOutput } from '../parser/parserOutput';
export type CodegenContext = Environment & typeof import('./fs') & { parserOutput: ParserOutput };
export type CodegenRTE<A> = ReaderTaskEither<CodegenContext, Error, A>;
`;

export const NPM_CORPORA: Record<string, NpmCorpus> = {
  'effect-cli': {
    spec: '@effect/cli@0.77.2',
    source: 'src',
    dependencies: {
      effect: '3.22.6',
      '@effect/platform': '0.97.2',
      '@effect/printer': '0.51.0',
      '@effect/printer-ansi': '0.51.0',
      '@effect/typeclass': '0.41.0',
      '@types/ini': '4.1.1',
      toml: '4.3.0',
      yaml: '2.9.1',
    },
    compilerOptions: { exactOptionalPropertyTypes: true },
  },
  'effect-platform': {
    spec: '@effect/platform@0.97.2',
    source: 'src',
    dependencies: { effect: '3.22.6', 'find-my-way-ts': '0.1.6', msgpackr: '1.12.1', multipasta: '0.2.9' },
    compilerOptions: { paths: { '@effect/platform/*': ['./src/*.ts'] } },
  },
  aave: {
    spec: '@aave/client@6.1.0',
    source: 'source-maps',
    dependencies: {
      neverthrow: '8.2.0',
      '@aave/core': '1.1.0',
      '@aave/graphql': '3.0.1',
      '@aave/types': '1.0.0',
      '@privy-io/server-auth': '1.32.5',
      '@safe-global/safe-apps-sdk': '9.1.0',
      '@urql/core': '6.0.3',
      '@urql/exchange-graphcache': '8.1.0',
      ethers: '6.17.0',
      'gql.tada': '1.11.5',
      graphql: '16.15.0',
      'type-fest': '5.10.0',
      viem: '2.58.13',
      wonka: '6.3.6',
    },
    compilerOptions: { target: 'esnext' },
    imports: { '../../core/src/types': '@aave/core' },
    missingFiles: { 'actions/index.d.ts': AAVE_ACTIONS.map((name) => `export * from './${name}';\n`).join('') },
  },
  'openapi-io-ts': {
    spec: '@openapi-io-ts/cli@0.4.1',
    source: 'source-maps',
    dependencies: {
      'fp-ts': '2.16.11',
      '@apidevtools/swagger-parser': '10.1.1',
      '@openapi-io-ts/core': '0.1.0',
      '@types/yargs': '16.0.11',
      immer: '9.0.21',
      'io-ts': '2.2.22',
      'io-ts-codegen': '0.4.5',
      'openapi-types': '7.2.3',
      typescript: '4.5.5',
    },
    missingFiles: { 'environment.d.ts': OPENAPI_ENVIRONMENT, 'codegen/context.d.ts': OPENAPI_CONTEXT },
  },
  casper: {
    spec: 'casper-js-sdk@2.15.7',
    source: 'source-maps',
    dependencies: {
      'ts-results': 'npm:@casperlabs/ts-results@3.3.5',
      '@ethersproject/bignumber': '5.8.0',
      '@ethersproject/bytes': '5.8.0',
      '@ethersproject/constants': '5.8.0',
      '@noble/curves': '1.9.7',
      '@noble/ed25519': '1.7.5',
      '@noble/hashes': '1.3.3',
      '@noble/secp256k1': '1.7.2',
      '@open-rpc/client-js': '1.8.1',
      '@scure/bip32': '1.7.0',
      '@scure/bip39': '1.6.0',
      '@types/eventsource': '1.1.15',
      '@types/humanize-duration': '3.27.4',
      '@types/node-fetch': '2.6.13',
      'key-encoder': '2.0.3',
      typedjson: '1.8.0',
    },
    compilerOptions: {
      experimentalDecorators: true,
      strictPropertyInitialization: false,
      useUnknownInCatchVariables: false,
    },
  },
};

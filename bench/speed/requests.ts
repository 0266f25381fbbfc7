// Counts the round trips to TypeScript 7. Unlike a time, the count does not depend on the machine.
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { ROOT } from '../paths';

/** The module of TypeScript 7's client whose `SyncRpcChannel.requestBytesSync` sends every request. */
export const CHANNEL_MODULE = path.join(ROOT, 'node_modules/@typescript/native/dist/api/syncChannel.js');

/** Node.js options that make a process write its number of requests to a file when it exits. */
export function optionsToCountRequests(file: string): string[] {
  const code = `import fs from 'node:fs';
    import { SyncRpcChannel } from '${pathToFileURL(CHANNEL_MODULE).href}';
    const send = SyncRpcChannel.prototype.requestBytesSync;
    let count = 0;
    SyncRpcChannel.prototype.requestBytesSync = function (...args) {
      count += 1;
      return send.apply(this, args);
    };
    process.on('exit', () => fs.writeFileSync(${JSON.stringify(file)}, String(count)));`;
  return ['--import', `data:text/javascript,${encodeURIComponent(code)}`];
}

// A linter's process loads this first, and writes its traffic to a file when it exits.
import fs from 'node:fs';
import { TRAFFIC_FILE } from '../paths';
import { countTraffic } from './traffic';

const { traffic } = countTraffic();
process.on('exit', () => fs.writeFileSync(TRAFFIC_FILE, JSON.stringify(traffic)));

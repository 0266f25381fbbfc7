import path from 'node:path';

export const ROOT = path.resolve(import.meta.dirname, '..');
export const CACHE = path.join(ROOT, '.cache');
export const PLUGIN = path.join(ROOT, 'dist', 'index.js');
export const TRAFFIC_FILE = path.join(CACHE, 'traffic.json');

// Linux only.
import fs from 'node:fs';

function read(pid: number | string, name: string) {
  try {
    return name === 'cwd' ? fs.readlinkSync(`/proc/${pid}/cwd`) : fs.readFileSync(`/proc/${pid}/${name}`, 'utf8');
  } catch {
    return '';
  }
}

/** The TypeScript 7 processes that are running in a folder. */
export const compilersIn = (directory: string) =>
  fs
    .readdirSync('/proc')
    .filter((pid) => /^\d+$/.test(pid) && read(pid, 'cmdline').includes('--api') && read(pid, 'cwd') === directory);

export const megabytesOf = (pid: number | string) => Number(/VmRSS:\s*(\d+)/.exec(read(pid, 'status'))![1]) / 1024;

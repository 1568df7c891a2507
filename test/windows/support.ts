import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { after } from 'node:test';

assert.equal(process.platform, 'win32');

export const CLI = resolve('dist/cli/netpd.cjs');
/** The best k of this star keep the sum of its k longest branches. */
export const STAR = '(A:32,B:16,C:8,D:4,E:2,F:1);';

const top = fs.mkdtempSync(join(tmpdir(), 'netpd-'));
after(() => fs.rmSync(top, { recursive: true, force: true, maxRetries: 5 }));

export const newFolder = () => fs.mkdtempSync(join(top, 'Données de terrain 网络 & co-'));

export function write(folder, name, content) {
  fs.writeFileSync(join(folder, name), content);
  return join(folder, name);
}

export const read = (...path) => fs.readFileSync(join(...path), 'utf8');

export const node = (args, options = {}) =>
  spawnSync(process.execPath, args, { encoding: 'utf8', ...options });

/** Opens a file and shares it with nobody, as Excel or a virus scanner does. Returns what lets it go. */
export function hold(path) {
  const UV_FS_O_EXLOCK = 0x10000000;
  const file = fs.openSync(path, fs.constants.O_RDONLY | UV_FS_O_EXLOCK);
  assert.throws(() => fs.readFileSync(path), { code: 'EBUSY' });
  return () => fs.closeSync(file);
}

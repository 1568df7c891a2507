import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { writeFile } from '../../src-main/files/write-file';

const onPosix = test.skipIf(process.platform === 'win32');
let folder, path;
beforeEach(() => {
  folder = fs.mkdtempSync(join(tmpdir(), 'netpd-'));
  path = join(folder, 'report.html');
  fs.writeFileSync(path, 'old', { mode: 0o600 });
});
afterEach(() => fs.rmSync(folder, { recursive: true }));

test('a write replaces the file and leaves nothing beside it', async () => {
  await writeFile(path, 'new');
  expect(fs.readFileSync(path, 'utf8')).toBe('new');
  expect(fs.readdirSync(folder)).toEqual(['report.html']);
});

onPosix('a link stays a link, and a private file stays private', async () => {
  const link = join(folder, 'link');
  fs.symlinkSync(path, link);
  await writeFile(link, 'new');
  expect(fs.lstatSync(link).isSymbolicLink()).toBe(true);
  expect(fs.readFileSync(path, 'utf8')).toBe('new');
  expect(fs.statSync(path).mode & 0o777).toBe(0o600);
});

onPosix('a colleague may still save: the file keeps its mode and its group, whatever the umask', async () => {
  const group = process.getuid() === 0 ? 4321 : process.getgroups().at(-1);
  fs.chownSync(path, process.getuid(), group);
  fs.chmodSync(path, 0o666);
  await writeFile(path, 'new');
  expect(fs.statSync(path)).toMatchObject({ mode: 0o100666, gid: group });
});

onPosix('a write that the system cuts short leaves the old file whole', () => {
  const report = ['dist/cli/netpd.cjs', 'report', 'examples/island-daisies.nwk', '-k', '3', '--out', path];
  const limited = ['-c', 'ulimit -f 2 && exec "$@"', 'sh', process.execPath, ...report];
  const { status, stderr } = spawnSync('sh', limited, { encoding: 'utf8' });
  expect(stderr).toContain('the disk has no room');
  expect(status).toBe(2);
  expect(fs.readFileSync(path, 'utf8')).toBe('old');
  expect(fs.readdirSync(folder)).toEqual(['report.html']);
});

test('a missing folder is named in plain words', async () => {
  await expect(writeFile(join(folder, 'gone', 'a.csv'), '')).rejects.toThrow('its folder does not exist');
});

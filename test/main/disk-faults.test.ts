import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Recovery } from '../../src-main/document/recovery';
import { readWithCompanions } from '../../src-main/files/read-source';
import { writeFile } from '../../src-main/files/write-file';

/** By the name of a call: gives the code with which it fails on this file, if it does. */
const faults = vi.hoisted(() => new Map());

vi.mock('node:timers/promises', () => ({ setTimeout: async () => undefined }));
vi.mock('node:fs/promises', async (original) => {
  const real = await original();
  const faulty =
    (name) =>
    async (path, ...rest) => {
      const code = faults.get(name)?.(basename(path));
      if (code) throw Object.assign(new Error(code), { code });
      return real[name](path, ...rest);
    };
  return { ...real, rename: faulty('rename'), rm: faulty('rm'), realpath: faulty('realpath') };
});

const failTimes = (times, code) => () => times-- > 0 && code;

let folder, path;
beforeEach(() => {
  faults.clear();
  folder = fs.mkdtempSync(join(tmpdir(), 'netpd-'));
  path = join(folder, 'plan.netpd');
  fs.writeFileSync(path, 'old');
});
afterEach(() => fs.rmSync(folder, { recursive: true }));

test.each(['EPERM', 'EBUSY', 'EACCES'])('a save outlasts a passing %s', async (code) => {
  faults.set('rename', failTimes(3, code));
  await writeFile(path, 'new');
  expect(fs.readFileSync(path, 'utf8')).toBe('new');
});

test('a lasting EPERM is explained, and leaves the old file and nothing else', async () => {
  faults.set('rename', () => 'EPERM').set('rm', failTimes(2, 'EBUSY'));
  await expect(writeFile(path, 'new')).rejects.toThrow('another program is using it');
  expect(fs.readFileSync(path, 'utf8')).toBe('old');
  expect(fs.readdirSync(folder)).toEqual(['plan.netpd']);
});

test('a drive on which realpath gives EISDIR takes a second save', async () => {
  faults.set('realpath', () => 'EISDIR');
  await writeFile(path, 'new');
  expect(fs.readFileSync(path, 'utf8')).toBe('new');
});

async function startRecovery() {
  const troubles = [];
  const start = () => new Recovery(join(folder, 'recovery'), ({ code }) => troubles.push(code));
  const recovery = start();
  const loaded = await readWithCompanions('test/input/project/fixtures/version-1.netpd');
  async function store(name) {
    recovery.store(name && { ...loaded, name });
    await recovery.written;
  }
  return { store, troubles, afterCrash: async () => (await start().read())?.name };
}

test('discarded work that cannot be removed stays away, and later work is kept again', async () => {
  const { store, troubles, afterCrash } = await startRecovery();
  await store('first');
  expect(await afterCrash()).toBe('first');
  faults.set('rm', (name) => name === 'latest.json' && 'EBUSY');
  await store(undefined);
  expect(await afterCrash()).toBeUndefined();
  expect(troubles).toEqual([]);

  await store('second');
  expect(await afterCrash()).toBeUndefined();
  expect(troubles).toEqual(['recovery-failed']);
  faults.clear();
  await store('third');
  expect(await afterCrash()).toBe('third');
});

test('each spell of failures is told once, and a passing one not at all', async () => {
  const { store, troubles } = await startRecovery();
  faults.set('rename', failTimes(3, 'EPERM'));
  await store('a');
  expect(troubles).toEqual([]);
  for (const spells of [1, 2]) {
    faults.set('rename', () => 'ENOSPC');
    await store('b');
    await store('c');
    expect(troubles).toHaveLength(spells);
    faults.clear();
    await store('d');
  }
});

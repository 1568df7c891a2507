import assert from 'node:assert/strict';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { Recovery } from '../../src-main/document/recovery';
import { readWithCompanions } from '../../src-main/files/read-source';
import { writeFile } from '../../src-main/files/write-file';
import { hold, newFolder, read, write } from './support';

test('a save waits for a program that holds the file for a moment', async () => {
  const folder = newFolder();
  const path = write(folder, 'план 1.netpd', 'old');
  setTimeout(hold(path), 300);
  await writeFile(path, 'new');
  assert.equal(read(path), 'new');
  assert.deepEqual(fs.readdirSync(folder), ['план 1.netpd']);
});

test('a path of over 260 characters is saved, and saved again', async () => {
  const folder = join(newFolder(), ...Array(3).fill('long '.repeat(20).trim()));
  fs.mkdirSync(folder, { recursive: true });
  for (const content of ['old', 'new']) await writeFile(join(folder, 'plan.netpd'), content);
  assert.equal(read(folder, 'plan.netpd'), 'new');
});

async function withUnsavedWork() {
  const folder = join(newFolder(), 'recovery');
  const troubles = [];
  const start = () => new Recovery(folder, (fault) => troubles.push(fault.code));
  const recovery = start();
  const file = { path: 'C:\\Données\\网络.netpd' };
  const snapshot = {
    ...(await readWithCompanions('test/input/project/fixtures/version-1.netpd')),
    name: '网络.netpd',
    file,
  };
  recovery.store(snapshot);
  await recovery.written;
  return { recovery, start, snapshot, troubles, latest: join(folder, 'latest.json') };
}

test('unsaved work is recovered, though a scanner holds it at the start', async () => {
  const { start, snapshot, troubles, latest } = await withUnsavedWork();
  setTimeout(hold(latest), 300);
  const { name, file, work } = await start().read();
  assert.deepEqual([name, file, work], [snapshot.name, snapshot.file, snapshot.work]);
  assert.deepEqual(troubles, []);
});

test('discarded work stays away, though its copy could not be removed', async () => {
  const { recovery, start, troubles, latest } = await withUnsavedWork();
  const release = hold(latest);
  recovery.store(undefined);
  await recovery.written;
  release();
  assert.ok(fs.existsSync(latest));
  assert.equal(await start().read(), undefined);
  assert.deepEqual(troubles, []);
});

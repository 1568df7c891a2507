import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { CLI, hold, newFolder, node, read, STAR, write } from './support';

test('solves a file with Windows line ends, in a folder with spaces and other scripts', () => {
  const folder = newFolder();
  const path = write(folder, 'étoile 网络.nwk', `\ufeff${STAR.replace('A', 'Щука')}\r\n`);
  for (const name of [path, path.replaceAll('\\', '/'), '.\\étoile 网络.nwk']) {
    const { stdout, stderr } = node([CLI, 'solve', name, '-k', '2', '--json'], { cwd: folder });
    assert.ok(stdout, stderr);
    const { status, score, taxa } = JSON.parse(stdout);
    assert.deepEqual(
      { status, score, taxa: taxa.sort() },
      { status: 'optimal', score: 48, taxa: ['B', 'Щука'] },
    );
  }
});

test('never writes over its input, in whatever case it is named', () => {
  const folder = newFolder();
  const path = write(folder, 'star.json', STAR);
  const { status, stderr } = node([CLI, 'report', path, '-k', '2', '--out', join(folder, 'STAR.json')]);
  assert.match(stderr, /would-overwrite-input/);
  assert.equal(status, 2);
  assert.equal(read(path), STAR);
});

test('says that a file is open in another program, and leaves it whole', () => {
  const folder = newFolder();
  const [network, table] = [write(folder, 'star.nwk', STAR), write(folder, 'plan.csv', 'old')];
  const release = hold(table);
  const writing = node([CLI, 'report', network, '-k', '2', '--out', table]);
  const reading = node([CLI, 'solve', network, '-k', '2', '--species', table]);
  release();
  assert.match(writing.stderr, /"plan.csv" could not be saved.*another program/);
  assert.match(reading.stderr, /"plan.csv" could not be read.*another program/);
  assert.equal(read(table), 'old');
  assert.deepEqual(fs.readdirSync(folder).sort(), ['plan.csv', 'star.nwk']);
});

for (const [names, needsOwnForm] of [
  [['Poa annua', 'Щука', 'a & b'], false],
  [['B, the "rare" & odd', 'it$is!', 'back\\'], true],
  [['50%OS%', '5% left'], true],
] as const) {
  test(`cmd.exe repeats a report on ${names.join(' and ')}`, () => {
    const folder = newFolder();
    const tips = names.map((name, i) => `'${name}':${i + 1}`);
    write(folder, 'my network.nwk', `(${tips.join()},Z:9);`);
    // As npm installs a command: a batch file, which has cmd.exe read the arguments a second time.
    write(folder, 'netpd.cmd', '@"%NODE%" "%NETPD%" %*\r\n');
    const selection = names.map((name) => `"${name.replaceAll('"', '""')}"`).join();
    const costs = names.flatMap((name) => ['--set-cost', `${name}=2`]);
    const args = ['my network.nwk', '--budget', '5', '--selection', selection, ...costs, '--set-cost', 'Z=1'];
    const first = node([CLI, 'report', ...args, '--out', 'first.json'], { cwd: folder });
    assert.equal(first.status, 0, first.stderr);

    const findings = (name) => {
      const { exactScore, taxa, selection, provenance } = JSON.parse(read(folder, name));
      return { exactScore, taxa, selection, command: provenance.command, remarks: provenance.remarks };
    };
    const { command, remarks } = findings('first.json');
    const ownForm = /Command Prompt, type: (.*)/.exec(remarks.join('\n'))?.[1];
    assert.equal(ownForm !== undefined, needsOwnForm);
    const env = { ...process.env, NODE: process.execPath, NETPD: CLI };
    let line = ownForm ?? command;
    // Unlike Windows, Wine expands a % again when a batch file passes it on.
    if (line.includes('%')) line = line.replace('netpd', `"${process.execPath}" "${CLI}"`);
    const again = spawnSync(line, { shell: true, cwd: folder, env, encoding: 'utf8' });
    assert.equal(again.status, 0, `${line}\n${again.stderr}`);
    assert.deepEqual(findings('report.json'), findings('first.json'));
  });
}

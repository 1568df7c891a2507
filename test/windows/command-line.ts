import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { FOR_HIGHS, writeForHighs } from '../support/sites-for-highs';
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

test('solves sites with HiGHS, in such a folder', () => {
  const { stdout, stderr } = node([CLI, ...writeForHighs(newFolder()).args]);
  assert.ok(stdout, stderr);
  const { status, score } = JSON.parse(stdout);
  assert.deepEqual([status, score.toFixed(6)], ['optimal', FOR_HIGHS.score.toFixed(6)]);
});

test('calibrates from a folder, chooses Marxan sites named in capitals, and cmd.exe repeats it', () => {
  const folder = newFolder();
  const genes = join(folder, 'gènes 基因');
  fs.mkdirSync(genes);
  for (const gene of [1, 2]) write(genes, `ген ${gene}.tre`, '((A:1,B:1):2,C:3);\r\n');
  write(genes, 'desktop.ini', '[.ShellClassInfo]\r\n');
  write(folder, 'raw.nwk', '((A,B):0.3,C);');
  write(folder, 'PU.DAT', 'id,cost\r\n1,1\r\n2,1\r\n');
  write(folder, 'SPEC.DAT', 'id,name\r\n1,A\r\n2,B\r\n3,C\r\n');
  const sites = write(folder, 'PUVSPR.DAT', 'species,pu,amount\r\n1,1,1\r\n2,1,1\r\n3,2,1\r\n');
  const args = ['raw.nwk', '--calibrate', `${genes}\\`, '--root-age', '30', '--sites', sites, '-k', '1'];
  const first = node([CLI, 'report', ...args, '--out', 'first.json'], { cwd: folder });
  assert.equal(first.status, 0, first.stderr);
  const { score, taxa, provenance } = JSON.parse(read(folder, 'first.json'));
  assert.deepEqual([score.toFixed(6), taxa.length], ['40.000000', 2]);

  const line = provenance.command.replace('netpd', `"${process.execPath}" "${CLI}"`);
  const again = spawnSync(line, { shell: true, cwd: folder, encoding: 'utf8' });
  assert.equal(again.status, 0, `${line}\n${again.stderr}`);
  assert.equal(JSON.parse(read(folder, 'report.json')).score, score);
  const wildcard = node([CLI, 'inspect', 'raw.nwk', '--calibrate', join(genes, '*.tre')], { cwd: folder });
  assert.match(wildcard.stderr, /Give the folder that holds the gene trees/);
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
    const selection = names
      .map((name) => (/[",]/.test(name) ? `"${name.replaceAll('"', '""')}"` : name))
      .join();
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

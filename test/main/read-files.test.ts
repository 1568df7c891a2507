import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { readFiles } from '../../src-main/files/read-files';

async function namesRead(files, ...chosen) {
  const folder = mkdtempSync(join(tmpdir(), 'netpd-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, content] of Object.entries<string>(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return (await readFiles(chosen.map((name) => join(folder, name)))).map(({ name }) => name);
}

test('companions are found in any letter case, each once', async () => {
  const layer = { 'Cells.SHP': 'a', 'cells.dbf': 'b', 'CELLS.Prj': 'c' };
  expect(await namesRead(layer, 'Cells.SHP')).toEqual(Object.keys(layer));
  expect(await namesRead(layer, 'Cells.SHP', 'cells.dbf')).toEqual(Object.keys(layer));
});

test('a Marxan project that was written on Windows is found', async () => {
  const input =
    'INPUTDIR C:\\Marxan\\input\\\r\nPUNAME pu.dat\r\nSPECNAME spec.dat\r\nPUVSPRNAME puvspr.dat\r\n';
  const files = { 'input.dat': input, 'Input/PU.DAT': 'a', 'Input/Spec.dat': 'b', 'Input/puvspr.dat': 'c' };
  expect(await namesRead(files, 'input.dat')).toEqual(['input.dat', 'PU.DAT', 'Spec.dat', 'puvspr.dat']);
});

test('a folder is read without what Windows and macOS hide in it', async () => {
  const names = ['1.tre', 'desktop.ini', 'Thumbs.db', '~$genes.xlsx', '.DS_Store', '._1.tre'];
  expect(await namesRead(Object.fromEntries(names.map((name) => [name, 'a'])), '.')).toEqual(['1.tre']);
});

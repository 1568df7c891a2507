import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { describe, expect, test } from 'vitest';
import { writeProject } from '../../src-core/input/project/project';
import { fileOf, WORKED } from '../input/networks/support';
import { folder, json, netpd, pathOf, write } from './support';

const RAW = "(A,('B, the \"rare\"',#H1:::0.2):0.5,('-C=1',(D)#H1:::0.8):0.75);";
const STUDY = {
  networkIndex: 1,
  completion: { missingLengths: 'one', outgroup: ['A'], edits: [{ edge: 1, length: '10' }] },
  species: [{ name: 'D', cost: '3', status: 'keep' }],
  speciesNotices: [{ code: 'table-columns', message: 'From the table.' }],
  measure: 'all-paths',
  budget: { kind: 'money', amount: '4' },
  selection: ['A'],
};
const networks = write('two networks.tre', `${WORKED}\n${RAW}\n`);
const project = write(
  'work.netpd',
  writeProject({ source: [fileOf(readFileSync(networks), 'two networks.tre')], study: STUDY, view: {} }),
);
const table = write('my costs.csv', 'Taxon;Price\nA;1,5\nB;2\nC;2,5\n');

describe('a project as FILE', () => {
  test('brings its network, edits, species, measure and budget', async () => {
    const flags =
      '--network 2 --missing-lengths one --outgroup A --set-length 2=10 --set-cost D=3 --keep D --measure all-paths --budget 4';
    const [saved, typed] = [await json('solve', project), await json('solve', networks, ...flags.split(' '))];
    expect(saved).toMatchObject({ taxa: ['B, the "rare"', 'D'], exactScore: typed.exactScore });
    expect(saved.notices).toContainEqual(STUDY.speciesNotices[0]);
    expect((await json('score', project)).taxa).toEqual(['A']);
  });

  test('yields to flags, and its edits stay with their network', async () => {
    expect((await json('solve', project, '-k', 1)).taxa).toEqual(['D']);
    expect(
      (await json('score', project, '--network', 1, '--taxa', 'A,B,C', '--measure', 'network')).exactScore,
    ).toBe('9');
  });

  test('names the species of its data that the chosen network lacks', async () => {
    const lacking = async (network) =>
      (await json('solve', project, '--network', network)).notices.filter(
        ({ code }) => code === 'species-not-in-network',
      );
    expect(await lacking(1)).toMatchObject([{ message: expect.stringContaining('D (must keep)') }]);
    expect(await lacking(2)).toEqual([]);
  });

  test('is refused if it is from a newer version', async () => {
    const newer = write(
      'newer.netpd',
      readFileSync(project, 'utf8').replace(/"version": \d+/, '"version": 99'),
    );
    expect(await netpd('solve', newer)).toMatchObject({
      code: 2,
      err: expect.stringContaining('newer NetPD'),
    });
  });
});

test.each([
  ['html', '<!doctype html>'],
  ['csv', 'species,chosen'],
  ['json', '"taxa"'],
  ['svg', '<svg'],
  ['XLSX', 'PK'],
])('writes a report as %s', async (ending, mark) => {
  const { out } = await json('report', networks, '-k', 2, '--out', pathOf(`first.${ending}`));
  expect(readFileSync(out, 'utf8').toLowerCase()).toContain(mark.toLowerCase());
});

test("a report's CSV is a species table for the same problem", async () => {
  const flags = [networks, '--network', 2, '--missing-lengths', 'one', '--budget', 3];
  const first = await json(
    'report',
    ...flags,
    '--set-cost',
    '-C=1=0.1',
    '--set-survival',
    'D=1/3',
    '--keep',
    'D',
    '--out',
    pathOf('rows.csv'),
  );
  expect(await json('solve', ...flags, '--species', pathOf('rows.csv'))).toMatchObject({
    taxa: first.taxa,
    exactScore: first.exactScore,
    cost: first.cost,
  });
});

/** A report without what differs between any two runs. */
function lasting(path) {
  return JSON.parse(readFileSync(path, 'utf8'), (key, value) =>
    key === 'seconds' || key === 'created' ? undefined : value,
  );
}

// These run the built program through a shell, as a reader of the report would.
test
  .skipIf(process.platform === 'win32')
  .each([
    [networks, '-k', 2],
    [networks, '--species', table, '--goal', 70, '--method', 'exhaustive', '--exact'],
    [
      networks,
      '--species',
      table,
      '--exclude',
      'C',
      '--budget',
      4,
      '--branches',
      'cladogram',
      '--minor-edges',
      'all',
      '--min-probability',
      0.1,
    ],
    [
      networks,
      '--network',
      2,
      '-k',
      3,
      '--outgroup',
      '"B, the ""rare"""',
      '--missing-lengths',
      'extend',
      '--set-length',
      '1=1/3',
      '--set-probability',
      '3=0.25',
      '--keep=-C=1',
      '--set-baseline=-C=1=0.1',
      '--selection',
      'A,D',
    ],
    [project],
    [project, '-k', 2],
  ])('the command in a report repeats it, case %#', async (...args) => {
  await json('report', ...args, '--out', pathOf('original.json'));
  const original = lasting(pathOf('original.json'));
  const env = { ...process.env, NODE: process.execPath, NETPD: resolve('dist/cli/netpd.cjs') };
  const repeat = spawnSync(original.provenance.command.replace(/^netpd/, '"$NODE" "$NETPD"'), {
    shell: true,
    cwd: folder,
    env,
    encoding: 'utf8',
  });
  expect(repeat.status, repeat.stderr).toBe(0);
  // Notes on how a table was read are gone once its values are flags.
  const [before, after] = [original, lasting(pathOf('report.json'))].map((report) => ({
    ...report,
    notices: report.notices.filter(({ code }) => code !== 'table-columns'),
  }));
  expect(after).toEqual(before);
});

test('the built program prints one object, or exits with 2', () => {
  const solve = (file) =>
    spawnSync(process.execPath, ['dist/cli/netpd.cjs', 'solve', file, '-k', '1', '--json'], {
      encoding: 'utf8',
    });
  expect(solve(table)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining('table of species'),
  });
  expect(JSON.parse(solve(networks).stdout).taxa).toEqual(['C']);
});

import { spawnSync } from 'node:child_process';
import { cpSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { folder, json, pathOf, refusal, write } from './support';

cpSync('examples', folder, { recursive: true });
const cycads = [
  pathOf('highland-cycads.nwk'),
  '--species',
  pathOf('highland-cycads.csv'),
  '--red-list',
  'iucn100',
];
const names = write('my names.csv', 'tip,name\nRelict cycad,Cycas relicta\nMist cycad,Cycas nebulosa\n');
const records = write(
  'records.csv',
  'species,x,y\nCycas relicta L.,1,1\nMist cycad,12,1\nFern cycad,13,2\nBlue cycad,25,25\n',
);

const STUDIES = {
  'names, scope, the Red List and the figure': [
    ...[
      ...cycads,
      '--unassessed',
      'CR',
      '--names',
      names,
      '--drop',
      'Cycas relicta',
      '--only-listed',
      '-k',
      3,
    ],
    ...[
      '--title',
      "-A 'plan' for $5",
      '--author',
      'A team',
      '--note',
      'Why.',
      '--appendices',
      '--unit',
      'Myr',
    ],
    ...['--ring', 'habitat', '--figure-size', 'one-column'],
  ],
  sites: [
    ...[...cycads, '--names', names, '--match', 'binomial', '--sites', records, '--grid', 10, '--budget', 3],
    ...['--set-site-cost', 'x0_y0=2', '--missing-site-costs', 'median', '--exclude-sites', 'x20_y20'],
  ],
  'estimated lengths and another measure': [
    ...[pathOf('simulated-sedges.nwk'), '--outgroup', 'Stone_sedge', '--measure', 'max-tree', '-k', 3],
    ...['--calibrate', pathOf('simulated-sedge-genes.tre'), '--root-age', 12],
  ],
};

/** A report without what differs between any two runs. */
const lasting = (path) =>
  JSON.parse(readFileSync(path, 'utf8'), (key, value) =>
    key === 'seconds' || key === 'created' ? undefined : value,
  );

// These run the built program through a shell, as a reader of the report would.
test.skipIf(process.platform === 'win32').each(Object.entries(STUDIES))(
  'the command in a report repeats %s',
  async (_, args) => {
    await json('report', ...args, '--out', pathOf('original.json'));
    const original = lasting(pathOf('original.json'));
    const { command } = original.provenance;
    expect(command).not.toContain(folder);
    for (const flag of args.filter((arg) => /^--[a-z]/.test(arg))) expect(command).toContain(flag);
    const env = { ...process.env, NODE: process.execPath, NETPD: resolve('dist/cli/netpd.cjs') };
    const repeat = spawnSync(command.replace(/^netpd/, '"$NODE" "$NETPD"'), {
      shell: true,
      cwd: folder,
      env,
      encoding: 'utf8',
    });
    expect(repeat.status, repeat.stderr).toBe(0);
    expect(lasting(pathOf('report.json'))).toEqual(original);
  },
);

test('the flags of the figure reach it', async () => {
  const drawn = async (...flags) => {
    await json('report', ...cycads, '-k', 2, '--out', pathOf('figure.svg'), ...flags);
    return readFileSync(pathOf('figure.svg'), 'utf8');
  };
  const [plain, circular] = [await drawn(), await drawn('--layout', 'circular')];
  expect(new Set([plain, circular, await drawn('--figure-size', 'one-column')]).size).toBe(3);
  expect(circular).not.toContain('Grassland');
  expect(await drawn('--ring', 'habitat')).toContain('Grassland');
});

test.each([
  [['--table', 'ranking', '--out', pathOf('out.html')], '.csv'],
  [['--ring', 'colour', '--out', pathOf('out.svg')], '"habitat"'],
  [['--ring', 'habitat', '--layout', 'rectangular', '--out', pathOf('out.svg')], 'circular'],
])('a report refuses with a remedy, case %#', async (flags, words) => {
  expect(await refusal('report', ...cycads, '-k', 2, ...flags)).toContain(words);
});

import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { generateSimulated } from '../../src-core/generate/simulate/generate';
import { workbook, WORKED } from '../input/networks/support';
import { hasShared, SHARED } from '../support/shared';
import { codesOf, json, netpd, pathOf, write } from './support';

const worked = write('worked.nwk', WORKED);
const raw = write('raw.out', '(A,(B,#H1:::0.2):0.5,(C,(D)#H1:::0.8):0.75); -Ploglik = 3.5\n');
const sample = write('sample.tre', `((A:5,B:1):1,C:2);\n${WORKED}\n(A:1,A:1);\n((A:1,B:1):1,E:9);\n`);
const costs = write('costs.csv', 'species,cost\nA,0.1\nB,0.2\nC,0.25\n');

describe('inspect', () => {
  test('counts every network, and says which is broken', async () => {
    const { networks } = await json('inspect', sample);
    expect(networks[1]).toMatchObject({ name: 'Network 2', taxa: 3, reticulations: 1, blobs: 1, level: 1 });
    expect(networks.map(({ error }) => error?.code)).toEqual([
      undefined,
      undefined,
      'duplicate-name',
      undefined,
    ]);
    expect((await json('inspect', sample, '--network', 4)).networks).toMatchObject([
      { network: 4, species: ['A', 'B', 'E'] },
    ]);
  });

  test('cuts a long table short, but not its JSON', async () => {
    const many = write('many.tre', '(A:1,B:1);\n'.repeat(201));
    expect((await netpd('inspect', many)).out).toMatch(/\n200 .*\nThese are the first 200/);
    expect((await json('inspect', many)).networks).toHaveLength(201);
  });

  test('describes a network that cannot be solved yet', async () => {
    const [network] = (await json('inspect', raw)).networks;
    expect([network.solvable, codesOf(network)]).toEqual([false, ['three-way-root', 'missing-lengths']]);
  });

  test('numbers the edges as --set-length takes them', async () => {
    const { edges } = (await json('inspect', worked, '--edges')).networks[0];
    const { edge } = edges.find(({ child }) => child === 'C');
    expect((await json('score', worked, '--taxa', 'C', '--set-length', `${edge}=1/3`)).exactScore).toBe(
      '7/3',
    );
  });
});

describe('score', () => {
  test.each([
    ['A', 3, '3'],
    ['B', 3.4, '17/5'],
    ['b, C', 6.6, '33/5'],
    ['A,B,C,A', 9, '9'],
  ])('%j is %d', async (taxa, score, exactScore) => {
    expect(await json('score', worked, '--taxa', taxa)).toMatchObject({
      score: expect.closeTo(score, 12),
      exactScore,
      notices: [],
    });
  });

  test('takes the measure, survival and a file of names', async () => {
    const names = write('names.txt', '\ufeffB\r\n');
    expect((await json('score', worked, '--taxa-file', names, '--measure', 'all-paths')).exactScore).toBe(
      '6',
    );
    expect((await json('score', worked, '--taxa', 'A', '--set-survival', 'A=50%')).exactScore).toBe('3/2');
  });

  test('says when a set goes against the statuses', async () => {
    expect(codesOf(await json('score', worked, '--taxa', 'A', '--keep', 'B'))).toEqual(['status-ignored']);
  });
});

describe('solve', () => {
  test.each([
    [],
    ['--method', 'branching'],
    ['--method', 'exhaustive'],
    ['--exact'],
    ['--time-limit', 'none'],
  ])('proves the optimum with %s %s', async (...flags) => {
    expect(await json('solve', worked, '-k', 2, ...flags)).toMatchObject({
      status: 'optimal',
      score: 7,
      exactScore: '7',
      upperBound: expect.closeTo(7, 7),
      taxa: ['A', 'C'],
      cost: 2,
      seconds: expect.any(Number),
      notices: [],
    });
  });

  test('adds decimal costs exactly, and says when a count ignores them', async () => {
    expect(await json('solve', worked, '--species', costs, '--budget', '0.3')).toMatchObject({
      taxa: ['A', 'B'],
      cost: 0.3,
      notices: [],
    });
    expect(codesOf(await json('solve', worked, '--species', costs, '-k', 1))).toEqual(['costs-ignored']);
  });

  test('lays flags over the table', async () => {
    const solved = await json(
      'solve',
      worked,
      '--species',
      costs,
      '--budget',
      '0.3',
      '--set-cost',
      'C=0.1',
      '--keep',
      'B',
      '--exclude',
      'A',
    );
    expect(solved.taxa).toEqual(['B', 'C']);
  });

  test('can be told the sheet and the columns of a table', async () => {
    const rows = (...prices) => [['who', 'low', 'high'], ...prices.map((price, i) => ['ABC'[i], 9, price])];
    const book = write('book.xlsx', await workbook({ Old: rows(1, 5, 5), New: rows(5, 1, 5) }));
    expect(
      (
        await json(
          'solve',
          worked,
          '--budget',
          1,
          '--species',
          book,
          '--sheet',
          'new',
          '--column',
          'cost=high',
        )
      ).taxa,
    ).toEqual(['B']);
  });

  test('finds the least budget for a goal', async () => {
    expect(await json('solve', worked, '--goal', '75%')).toMatchObject({
      budget: 2,
      score: 7,
      goal: { spend: 'count', status: 'proved' },
    });
    expect(await json('solve', worked, '--goal', 60, '--species', costs)).toMatchObject({
      budget: 0.3,
      goal: { spend: 'money' },
    });
  });

  test('completes and roots a raw network', async () => {
    const solved = await json(
      'solve',
      raw,
      '-k',
      1,
      '--outgroup',
      'A',
      '--missing-lengths',
      'extend',
      '--exclude',
      'D',
    );
    expect([solved.exactScore, codesOf(solved)]).toEqual([
      '3/4',
      ['outgroup', 'filled-lengths', 'uncertain-lengths'],
    ]);
  });

  test('compares a selection with the optimum', async () => {
    const { selection } = await json('solve', worked, '-k', 2, '--selection', 'A,B');
    expect(selection).toMatchObject({ verdict: 'beaten', shortfall: expect.closeTo(1.2, 9) });
    expect(selection.swaps[0]).toMatchObject({ drop: 'B', add: 'C' });
  });

  test('solves all networks, with rows for species that the first lacks', async () => {
    const flags = ['solve', sample, '-k', 1, '--all-networks'];
    const { allNetworks } = await json(...flags);
    expect(allNetworks.networks).toMatchObject([
      { network: 1, shortfall: 0 },
      { network: 2, shortfall: 1 },
      { network: 4, shortfall: 7 },
    ]);
    expect(allNetworks.skipped).toMatchObject([{ network: 3, code: 'duplicate-name' }]);
    expect(allNetworks.frequencies).toContainEqual({ name: 'E', chosen: 1, present: 1 });
    const table = write('status.csv', 'species,status\nA,\nE,exclude\n');
    const excluded = await json(...flags, '--species', table);
    expect([excluded.allNetworks.networks[2].score, codesOf(excluded).includes('unmatched-names')]).toEqual([
      2,
      false,
    ]);
  });

  test('prints the answer for people, and the notes apart from it', async () => {
    const { out, err } = await netpd('solve', sample, '-k', 2, '--network', 2);
    expect(out).toMatch(
      /^Network-PD 7, 77\.7% of all diversity\nProved optimal.*\n2 species chosen:\n {2}A\n {2}C\n$/,
    );
    expect(err).toMatch(/^note \[several-networks\]: The file holds 4 networks.* Network 2 is used/);
  });

  test.skipIf(!hasShared).each([
    [4, 74.26643016, 73.7887],
    [5, 90.97984672, 90.2692],
  ])('beats greedy choice on the swordtails at k = %d', async (k, best, greedy) => {
    const flags = [
      'solve',
      join(SHARED, 'networks/phylonetworks/xiphophorus-calibrated-h0-h1-h3.tre'),
      '--network',
      3,
      '-k',
      k,
    ];
    expect(await json(...flags)).toMatchObject({ status: 'optimal', score: expect.closeTo(best, 7) });
    expect(await json(...flags, '--method', 'greedy')).toMatchObject({
      status: 'bounded',
      score: expect.closeTo(greedy, 3),
    });
  });
});

test.each(['auto', 'branching', 'exhaustive'])('decide is exact with the method %s', async (method) => {
  const decide = (target) =>
    json('decide', worked, '-k', 2, '--exclude', 'A', '--method', method, '--target', target);
  expect(await decide('33/5')).toMatchObject({ answer: true, taxa: ['B', 'C'] });
  expect(await decide('6.6000000000000000000001')).toMatchObject({ answer: false, taxa: [] });
});

test('curve gives every k, or money where species have costs', async () => {
  const { points } = await json('curve', worked);
  expect(points).toMatchObject(
    [0, 4, 7, 9].map((score, budget) => ({ budget, score: expect.closeTo(score, 9), status: 'optimal' })),
  );
  expect((await json('curve', worked, '--species', costs)).points.at(-1).budget).toBe(0.55);
  expect((await json('curve', worked, '--species', costs, '--spend', 'count')).points).toEqual(points);
});

test('convert and template write files that give the same result', async () => {
  const flags = ['--outgroup', 'A', '--missing-lengths', 'one'];
  await json('convert', raw, ...flags, '--out', pathOf('done.nwk'));
  await json('template', raw, '--set-survival', 'D=1/3', '--out', pathOf('table.csv'));
  const again = await json('score', pathOf('done.nwk'), '--taxa', 'A,D', '--species', pathOf('table.csv'));
  const { exactScore } = await json('score', raw, '--taxa', 'A,D', '--set-survival', 'D=1/3', ...flags);
  expect([again.exactScore, codesOf(again).includes('missing-lengths')]).toEqual([exactScore, false]);
  expect((await netpd('convert', worked)).out).toBe(`${WORKED}\n`);
});

describe('generate', () => {
  test.each([
    [true, 'subset-product', '--values', '2,3,5,7', '--product', 15, '-k', 2],
    [false, 'subset-product', '--values', '2,3,5,7', '--product', 16, '-k', 2],
    [true, 'exact-cover', '--sets', 'a,b,c; a,d,e; d,e,f'],
    [false, 'exact-cover', '--sets', 'a,b,c; a,d,e; c,e,f'],
  ])('gives a %s instance of %s', async (answer, ...flags) => {
    const { out, k, target } = await json('generate', ...flags, '--out', pathOf('hard.nwk'));
    expect((await json('inspect', out)).networks[0].level).toBe(1);
    expect((await json('decide', out, '-k', k, '--target', target)).answer).toBe(answer);
  });

  test('simulates the same network from the same seed, with a table', async () => {
    const simulate = async (seed) =>
      (
        await netpd(
          'generate',
          'network',
          '--species',
          12,
          '--reticulations',
          3,
          '--seed',
          seed,
          '--table',
          pathOf('sim.csv'),
        )
      ).out;
    expect(await simulate(1)).toBe(await simulate(1));
    expect(await simulate(1)).not.toBe(await simulate(2));
    const { networks } = await json(
      'inspect',
      write('sim.nwk', await simulate(1)),
      '--species',
      pathOf('sim.csv'),
    );
    expect(networks).toMatchObject([{ taxa: 12, reticulations: 3, notices: [] }]);
  });
});

test.each([
  [[], 'Usage'],
  [['solv', worked], 'Did you mean solve?'],
  [['solve'], 'FILE'],
  [['solve', worked], 'No budget'],
  [['solve', worked, worked, '-k', 1], 'too many arguments'],
  [['solve', worked, '-k', 1, '--budget', 1], 'cannot be used with'],
  ...['-1', '1.5', 'two', ''].map((k) => [['solve', worked, '-k', k], 'whole number']),
  [['solve', worked, '--budget', '1,000'], 'thousands separator'],
  [['solve', worked, '--goal', 101], 'from 0 to 100'],
  [['solve', worked, '-k', 1, '--measure', 'faith'], 'all-paths'],
  [['solve', worked, '-k', 1, '--time-limit', 'soon'], 'seconds'],
  [['solve', worked, '-k', 1, '--network', 0], '1 or more'],
  [['solve', worked, '-k', 1, '--network', 2], '[no-such-network]'],
  [['solve', worked, '-k', 1, '--keep', 'A,B'], '[keep-over-budget]'],
  [['solve', worked, '-k', 1, '--keep', 'A', '--exclude', 'a'], 'both kept and excluded'],
  [['solve', worked, '-k', 1, '--set-length', '99=1'], '[no-such-edge]'],
  [
    ['solve', worked, '-k', 1, '--species', write('bad.csv', 'species,cost\nA,dear')],
    'Line 2, column 2: In the species table',
  ],
  [['solve', worked, '-k', 1, '--species', costs, '--column', 'cost=price'], '[no-such-column]'],
  [['solve', worked, '-k', 1, '--sheet', 'Costs'], '--species'],
  [['solve', raw, '-k', 1], '--missing-lengths'],
  [['solve', raw, '-k', 1, '--outgroup', 'D'], '[outgroup-below-hybrid]'],
  [['solve', pathOf('absent.nwk'), '-k', 1], '[file-not-found]'],
  [['inspect', write('twice.nwk', '(A,\nA);(B,B);')], 'Line 2, column 1'],
  [['score', worked], '--taxa'],
  [['score', worked, '--taxa', 'A,Z'], '[unknown-species]'],
  [['decide', worked, '-k', 1], '--target'],
  [['report', worked, '-k', 1, '--out', pathOf('report.pdf')], 'The app exports PDF'],
  [['report', worked, '-k', 1, '--out', pathOf('absent/report.html')], '[folder-not-found]'],
  [['solve', worked, '-k', 1, '--species', costs, '--species', costs], 'Give it once'],
  [['generate'], 'subset-product'],
  [['generate', 'network', '--species', 1], '[bad-simulation]'],
])('%j exits with 2 and says %s', async (args, message) => {
  expect(await netpd(...args)).toEqual({ code: 2, out: '', err: expect.stringContaining(message) });
  expect(existsSync(pathOf('report.pdf'))).toBe(false);
});

describe('where stacked hybrids make the fractions endless', () => {
  const stacked = write('stacked.nwk', generateSimulated({ species: 30, reticulations: 300, seed: 1 }).text);
  const all = Array.from({ length: 30 }, (_, i) => `t${i + 1}`).join();

  test('score --exact says so', async () => {
    const result = await json('score', stacked, '--taxa', all, '--exact');
    expect([result.exactScore, codesOf(result)]).toEqual([
      null,
      expect.arrayContaining(['exact-score-too-long']),
    ]);
  });

  test.each(['branching', 'exhaustive'])(
    '%s --exact ends with a bound, and decides nothing',
    async (method) => {
      const flags = ['-k', 20, '--method', method, '--time-limit', 'none'];
      expect(await json('solve', stacked, ...flags, '--exact')).toMatchObject({
        status: 'bounded',
        stoppedBy: 'memory',
      });
      expect((await netpd('decide', stacked, ...flags, '--target', 1e6)).err).toContain('[undecided]');
    },
  );
});

test.each([
  [['solve', worked, '-k', 1, '--method', 'greedy', '--exact'], 'exact-ignored'],
  [['curve', worked, '--method', 'greedy', '--exact'], 'exact-ignored'],
])('%j has the note %s', async (args, code) => {
  expect(codesOf(await json(...args))).toContain(code);
});

test('an empty list scores 0, but not silently', async () => {
  const result = await json('score', worked, '--taxa', '');
  expect([result.exactScore, codesOf(result)]).toEqual(['0', ['no-species']]);
});

test('advice about the first network goes once another is chosen', async () => {
  const noteOn = async (...flags) => (await json('solve', sample, '-k', 1, ...flags)).notices[0].message;
  expect(await noteOn()).toContain('The first is a tree');
  expect(await noteOn('--network', 2)).toBe(
    'The file holds 4 networks. Network 2 is used. --network takes 1 to 4.',
  );
});

test('an input is never overwritten', async () => {
  expect((await netpd('convert', worked, '--out', worked)).code).toBe(2);
  expect((await netpd('report', worked, '-k', 1, '--species', costs, '--out', costs)).code).toBe(2);
  expect([readFileSync(worked, 'utf8'), readFileSync(costs, 'utf8').length]).toEqual([WORKED, 32]);
});

test('a name cannot steer the terminal', async () => {
  const { out } = await netpd('solve', write('escape.nwk', "('a\x1bc':2,B:1);"), '-k', 1);
  expect(out).toContain('a\ufffdc');
});

test('says so when the first network is passed over as broken', async () => {
  const file = write('first-broken.nwk', '((A:1,A:1):1,C:2);\n((A:1,B:1):1,C:2);\n');
  expect((await netpd('solve', file, '-k', 1)).err).toContain('Network 2 is the first that can be read');
});

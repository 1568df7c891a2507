import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { hasShared, SHARED } from '../support/shared';
import { simulateSplits, splitDiversity, splitsNexus } from '../support/simulated-splits';
import { codesOf, json, netpd, pathOf, refusal, write } from './support';

const SEEDS = Array.from({ length: 12 }, (_, i) => i + 1);
const subsetsOf = (items) => items.reduce((sets, item) => sets.flatMap((set) => [set, [...set, item]]), [[]]);
const bestOf = (system, among, k, kept) =>
  Math.max(
    ...subsetsOf(among)
      .filter((set) => set.length === k && set.includes(kept))
      .map((set) => splitDiversity(system, set)),
  );

function simulated(seed, taxa = 9, splits = 24) {
  const system = simulateSplits(taxa, splits, seed, seed % 2 === 0);
  return { system, all: [...system.taxa.keys()], file: write(`${seed}.nex`, splitsNexus(system)) };
}

describe.each(SEEDS)('simulated splits, seed %i', (seed) => {
  const root = seed % 9;
  const rooted = ['--outgroup', `t${root + 1}`, '--keep', `t${root + 1}`];

  test('the optimum is that of split diversity, among all taxa or some', async () => {
    const { system, all, file } = simulated(seed);
    const k = 2 + (seed % 4);
    const whole = await json('solve', file, '-k', k, ...rooted);
    expect(whole.status).toBe('optimal');
    expect(whole.score).toBeCloseTo(bestOf(system, all, k, root), 10);
    expect(whole.totalDiversity).toBeCloseTo(splitDiversity(system, all), 10);

    const left = all.filter((taxon) => (taxon + 9 - root) % 3 !== 1);
    const dropped = system.taxa.filter((_, taxon) => !left.includes(taxon));
    const list = write('list.csv', ['species', ...left.map((taxon) => system.taxa[taxon])].join('\n'));
    for (const scope of [
      ['--drop', dropped],
      ['--species', list, '--only-listed'],
    ]) {
      const part = await json('solve', file, '-k', k, ...rooted, ...scope);
      expect(part.score).toBeCloseTo(bestOf(system, left, k, root), 10);
      expect(part.totalDiversity).toBeCloseTo(splitDiversity(system, left), 10);
    }
  });

  test('with uncertain survival the score is the expected split diversity', async () => {
    const { system, all, file } = simulated(seed);
    const chances = all.map((taxon) => (taxon === root ? 1 : (1 + ((taxon * seed) % 7)) / 10));
    const rows = all.map((taxon) => `t${taxon + 1},${taxon === root ? 0 : chances[taxon]}`);
    const table = write('chances.csv', ['species,baseline', ...rows].join('\n'));
    const chanceOf = (set) => chances.reduce((all, one, i) => all * (set.includes(i) ? one : 1 - one), 1);
    // The root lies halfway along the outgroup's split, and that half is kept even by the outgroup alone.
    const own = system.splits.filter(({ side }) => side.length === (side.includes(root) ? 1 : 8));
    const alone = own.reduce((sum, { weight }) => sum + weight / 2, 0);
    const expected = subsetsOf(all).reduce(
      (sum, set) => sum + chanceOf(set) * (set.length === 1 ? alone : splitDiversity(system, set)),
      0,
    );
    const answer = await json('solve', file, '-k', 1, ...rooted, '--species', table);
    expect(answer.score).toBeCloseTo(expected, 10);
  });

  test('with no outgroup the root is the studied taxon farthest from the others', async () => {
    const { system, all, file } = simulated(seed);
    const left = all.filter((taxon) => taxon !== root);
    const summed = (taxon) => left.reduce((sum, other) => sum + splitDiversity(system, [taxon, other]), 0);
    const farthest = left.reduce((best, taxon) => (summed(taxon) > summed(best) ? taxon : best));
    const { assumptions } = await json('solve', file, '-k', 3, '--drop', `t${root + 1}`);
    expect(assumptions[0].message).toContain(`rooted on t${farthest + 1}, the species farthest`);
  });
});

const hasIqtree = spawnSync('iqtree2', ['--version']).error === undefined;
if (!hasIqtree)
  console.warn('iqtree2 is not installed: the comparison of split diversity with it is skipped.');

test.skipIf(!hasIqtree).each([2, 4, 6])('iqtree2 finds the same optimum, seed %i', async (seed) => {
  const { system } = simulated(seed, 60, 220);
  // IQ-TREE wants each split once.
  const key = ({ side }) => String(system.taxa.map((_, taxon) => side.includes(taxon) === side.includes(0)));
  const splits = [...new Map(system.splits.map((split) => [key(split), split])).values()];
  const file = write('iqtree.nex', splitsNexus({ ...system, splits }));
  const k = 3 * seed;
  const theirs = spawnSync('iqtree2', [file, '-k', String(k), '-o', 't1', '-redo'], { encoding: 'utf8' });
  expect(theirs.status, theirs.stdout + theirs.stderr).toBe(0);
  const printed = /PD score is ([\d.]*\d)/.exec(readFileSync(`${file}.pda`, 'utf8'));
  const ours = await json('solve', file, '-k', k, '--outgroup', 't1', '--keep', 't1');
  expect(ours.status).toBe('optimal');
  expect(ours.score).toBeCloseTo(Number(printed[1]), 3);
});

test.skipIf(!hasShared).each([
  ['Cochlearia-distances.stree6', 'Caes_0741', 1.42705451, [0.41630902, 0.53004695, 0.74943699]],
  ['woodmice.nxs', 'No305', 0.0629079267955, [0.0279654485955, 0.0420226920955, 0.0607899702355]],
])('%s has its reference values', async (name, root, total, scores) => {
  for (const [i, k] of [3, 5, 10].entries()) {
    const file = join(SHARED, 'practice', 'splits', name);
    const answer = await json('solve', file, '-k', k, '--outgroup', root, '--keep', root);
    expect(answer.status).toBe('optimal');
    expect(answer.totalDiversity).toBeCloseTo(total, 11);
    expect(answer.score).toBeCloseTo(scores[i], 11);
  }
});

test('the score is called split diversity only for a set that holds the root', async () => {
  const { file } = simulated(2);
  const said = async (...flags) => (await netpd('solve', file, '-k', 3, '--outgroup', 't1', ...flags)).out;
  expect(await said('--keep', 't1')).toMatch(/^Split diversity /m);
  expect(await said('--exclude', 't1')).toMatch(/^Rooted split diversity /m);
  expect(await said('--drop', 't1')).toMatch(/^Rooted split diversity /m);
});

test('an outgroup of several is one side of a split', async () => {
  const { system, all, file } = simulated(4);
  const { side } = system.splits.find(({ side }) => side.length > 1 && side.length < 8);
  const other = all.find((taxon) => !side.includes(taxon));
  const names = (taxa) => taxa.map((taxon) => system.taxa[taxon]);
  const kept = ['--keep', names([side[0], other])];
  const answer = await json('solve', file, '-k', 2, '--outgroup', names(side), ...kept);
  expect(answer.score).toBeCloseTo(splitDiversity(system, [side[0], other]), 10);
  const apart = names([system.cycle[0], system.cycle[4]]);
  expect(await refusal('solve', file, '-k', 2, '--outgroup', apart)).toContain('No single split parts');
});

test('what needs ancestry is refused, and no output speaks of hybrids', async () => {
  for (const seed of [2, 3]) {
    const { file } = simulated(seed);
    for (const flags of [
      ['--measure', 'max-tree'],
      ['--all-measures'],
      ['--clade', 't1,t2'],
      ['--set-length', '1=2'],
    ])
      expect(await refusal('solve', file, '-k', 2, ...flags)).toContain('not possible in a split network');
    const { out } = await netpd('inspect', file);
    await json('report', file, '-k', 3, '--out', pathOf(`report-${seed}.html`));
    const report = readFileSync(pathOf(`report-${seed}.html`), 'utf8').replace(/<style>[^]*?<\/style>/, '');
    expect(report).toContain('The split network is rooted on');
    expect((out + report).match(/.{0,40}(?:hybrid|reticulation|inheritance|blob|max-tree).{0,40}/i)).toBe(
      null,
    );
  }
});

test('sites are chosen on a split network', async () => {
  const { system, file } = simulated(6);
  const sites = write(
    'sites.csv',
    'site,species\nbog,t1\nbog,t2\nfen,t3\nfen,t4\nmoor,t5\nmoor,t6\nmoor,t7\n',
  );
  const answer = await json('solve', file, '-k', 2, '--sites', sites, '--outgroup', 't1', '--keep', 't1');
  const best = Math.max(splitDiversity(system, [0, 1, 2, 3]), splitDiversity(system, [0, 1, 4, 5, 6]));
  expect(answer.score).toBeCloseTo(best, 10);
});

test('beside trees, the splits are the last network and no part of the sample', async () => {
  const system = simulateSplits(4, 6, 1);
  const file = write(
    'both.nex',
    `${splitsNexus(system)}begin trees; tree a = ((t1:1,t2:1):1,(t3:1,t4:1):1); end;`,
  );
  const first = await json('solve', file, '-k', 4);
  expect(first.score).toBe(6);
  expect(codesOf(first)).toContain('splits-last');
  expect((await json('solve', file, '-k', 4, '--network', 2)).score).toBeCloseTo(
    splitDiversity(system, [0, 1, 2, 3]),
    10,
  );
});

import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { writeProject } from '../../src-core/input/project/project';
import { describeGap } from '../../src-core/output/wording/proof';
import { describeTopOfList } from '../../src-core/output/wording/red-list';
import { fileOf } from '../input/networks/support';
import { hasShared, SHARED } from '../support/shared';
import { json, netpd, pathOf, refusal, write } from './support';

// All diversity is 100, of which 80 survives anyway. Protection averts 10, 6, 2 and 2 of the other 20.
const STAR = '(A:50,B:30,C:10,D:10);';
const tree = write('star.nwk', STAR);
const table = write('chances.csv', 'species,baseline\nA,0.8\nB,0.8\nC,0.8\nD,0.8\n');
const study = [tree, '--species', table];

async function report(ending, ...args) {
  const out = pathOf(`report.${ending}`);
  const { code, err } = await netpd('report', ...args, '--out', out);
  expect(code, err).toBe(0);
  return readFileSync(out, 'utf8');
}

describe('a goal', () => {
  test.each([
    [0, 0, 0],
    [50, 1, 0],
    [51, 2, 0],
    [80, 2, 0],
    [90, 3, 1],
    [100, 4, 4],
  ])('of %d percent takes %d species as loss averted, and %d as diversity kept', async (goal, loss, kept) => {
    const least = async (...flags) => (await json('solve', ...study, '--goal', goal, ...flags)).budget;
    expect(await least('--goal-of', 'loss')).toBe(loss);
    expect([await least('--goal-of', 'diversity'), await least()]).toEqual([kept, kept]);
  });

  test('of the loss counts what the reserves avert, as the headline does', async () => {
    const sites = write('sites.csv', 'site,species\na,A\nb,B\nc,C\nd,D\n');
    const plan = [
      ...study,
      '--sites',
      sites,
      '--reserves',
      write('reserves.txt', 'a\n'),
      '--goal-of',
      'loss',
    ];
    expect((await json('solve', ...plan, '--goal', 50)).budget).toBe(0);
    const { out } = await netpd('solve', ...plan, '--goal', 80);
    expect(out).toMatch(/raises that to 80%\.\nAverting 80% of the expected loss takes 1 site\./);
    expect(await refusal('solve', ...plan, '--range-target', '100%', '--goal', 90)).toContain(
      'No budget averts 90% of the expected loss: protecting every site that may be chosen averts 80%',
    );
  });

  test('sets the measure of its report, which holds its proof', async () => {
    const loss = [...study, '--goal', 90, '--goal-of', 'loss'];
    const ofLoss = await report('html', ...loss);
    for (const words of [
      '3 species averts 90% of',
      'was to avert 90% of the expected loss',
      'Loss averted against',
    ])
      expect(ofLoss).toContain(words);
    const ofDiversity = await report('html', ...study, '--goal', 90);
    for (const words of [
      '1 species keeps 90% of',
      'was to keep 90% of the diversity',
      'Diversity kept against',
    ])
      expect(ofDiversity).toContain(words);
    const { goal, provenance } = JSON.parse(await report('json', ...loss));
    expect(goal).toEqual({ percent: 90, of: 'loss', spend: 'count', status: 'proved', atLeast: 3 });
    expect(provenance.command).toContain('--goal-of loss');
  });

  test('in a project keeps its measure, unless the flag changes it', async () => {
    const species = ['A', 'B', 'C', 'D'].map((name) => ({ name, baseline: '0.8' }));
    const least = async (of, ...flags) => {
      const budget = { kind: 'goal', percent: 90, of, spend: 'count' };
      const saved = { networkIndex: 0, completion: {}, species, measure: 'network', budget, selection: [] };
      const text = await writeProject({
        source: [fileOf(STAR)],
        study: saved,
        view: {},
        attachments: new Map(),
      });
      return (await json('solve', write('goal.netpd', text), ...flags)).budget;
    };
    expect([await least(undefined), await least('loss')]).toEqual([1, 3]);
    expect(await least(undefined, '--goal-of', 'loss')).toBe(3);
  });

  test('must be a share for --goal-of to apply', async () => {
    expect(await refusal('solve', ...study, '--goal-of', 'loss')).toContain('needs a goal that is a share');
  });
});

test('the gap of an unproved set is a share of the loss averted, where that is the headline', () => {
  const progress = { score: 89, upperBound: 90 };
  expect(describeGap(progress, { total: 100, unprotected: 80 })).toMatch(/^within 10(\.0)?% /);
  expect(describeGap(progress, { total: 100, unprotected: 80, hasDiversityGoal: true })).toMatch(
    /^within 1\.\d% /,
  );
});

test('a set is held against the EDGE2 list share against share', () => {
  const list = { share: 0.583, expectedLoss: 2000, missed: [] };
  expect(describeTopOfList({ ...list, gain: 10.3 })).toMatch(/averts 58\.3% .* This set averts 58\.8%\.$/);
  expect(describeTopOfList({ ...list, gain: 0.1 })).toMatch(/This set averts a little more\.$/);
});

test('equal scores share a rank', async () => {
  const { species } = await json('rank', ...study);
  expect(species.map(({ name, rank }) => name + rank)).toEqual(['A1', 'B2', 'C3', 'D3']);
});

test('the provenance has the hash of the species table and of the table of names', async () => {
  const names = write('names.csv', 'tip,name\nA,Aus bus\n');
  const costs = write('costs.csv', 'species,cost\nAus bus,2\nB,3\nC,1\nD,1\n');
  const args = [tree, '--species', costs, '--names', names, '-k', 1];
  const hashes = [tree, costs, names].map((path) =>
    createHash('sha256').update(readFileSync(path)).digest('hex'),
  );
  const { files } = JSON.parse(await report('json', ...args)).provenance;
  expect(files.map(({ name }) => name)).toEqual(['star.nwk', 'costs.csv', 'names.csv']);
  expect(files.map(({ sha256 }) => sha256)).toEqual(hashes);
  expect(await report('html', ...args)).toContain(hashes[1]);
});

describe("with Marxan's files", () => {
  const files = [
    write('pu.dat', 'id,cost\n1,1\n2,2\n3,4\n'),
    write('spec.dat', 'id,prop,name\n1,0.5,A\n2,0.1,B\n'),
    write('puvspr.dat', 'species,pu,amount\n1,1,1\n2,1,5\n1,2,1\n1,3,8\n'),
  ];
  const plan = [write('two.nwk', '(A:1,B:1);'), '--sites', ...files, '--goal', 'targets'];
  const said = ({ assumptions }, code) => assumptions.find((one) => one.code === code)?.message;

  test('--goal targets alone meets the targets of spec.dat, in its amounts', async () => {
    const answer = await json('solve', ...plan);
    expect(answer.targets.species.map(({ target }) => target)).toEqual([5, 0.5]);
    expect([answer.sites, answer.cost]).toEqual([['1', '3'], 5]);
  });

  test('--range-target says which targets hold', async () => {
    const own = await json('solve', ...plan, '--range-target', '50%');
    expect(own.cost).toBe(3);
    expect(said(own, 'marxan-targets-replaced')).toContain("holds in place of any in Marxan's spec.dat");
    const both = await json('solve', ...plan, '--range-target', '50%', '--presence', 'amount');
    expect(said(both, 'unused-range-target')).toContain('holds for no species');
  });

  test.skipIf(!hasShared)("prioritizr's example meets its 17 targets of 30%", async () => {
    const folder = join(SHARED, 'practice', 'marxan-prioritizr');
    const rows = readFileSync(join(folder, 'spec.dat'), 'utf8').trim().split(/\r?\n/).slice(1);
    const features = write('features.nwk', `(${rows.map((row) => `${row.split(',')[3]}:1`)});`);
    const input = join(folder, 'input.dat');
    const { targets } = await json(
      'solve',
      features,
      '--sites',
      input,
      '--goal',
      'targets',
      '--time-limit',
      1,
    );
    expect([targets.met, targets.total]).toEqual([17, 17]);
    for (const { target, range } of targets.species) expect(target / range).toBeCloseTo(0.3, 9);
  });
});

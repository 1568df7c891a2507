import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { writeProject } from '../../src-core/input/project/project';
import { fileOf } from '../input/networks/support';
import { codesOf, json, netpd, pathOf, refusal, write } from './support';

const TREE = '((A:1,B:1):4,C:5);';
const LIST = 'site,species\ns1,A\ns1,B\ns2,A\ns2,B\ns3,A\ns3,C\ns4,A\ns4,C\n';
const tree = write('tree.nwk', TREE);
const study = [tree, '--sites', write('sites.csv', LIST)];
const half = [...study, '--range-target', '50%'];
const near = (value) => expect.closeTo(value, 10);
const ruleOf = ({ assumptions }) => assumptions.find(({ code }) => code === 'securing-rule').message;
const targetsOf = ({ targets }) => targets.species.map(({ target }) => target);

test('one site secures a species unless a target is set, and the rule is stated either way', async () => {
  const plain = await json('solve', ...study, '-k', 2);
  expect([plain.score, plain.exactScore, plain.targets]).toEqual([11, '11', undefined]);
  expect(ruleOf(plain)).toMatch(/^One site secures a species/);

  const answer = await json('solve', ...half, '-k', 2);
  expect(answer).toMatchObject({
    status: 'optimal',
    score: near(9.44),
    exactScore: null,
    targets: { met: 3, total: 3 },
  });
  expect(answer.targets.species[0]).toEqual({ name: 'A', range: 4, target: 2, held: 2, met: true });
  expect(ruleOf(answer)).toMatch(/target is 50% of its range.* 80%/);
  expect((await netpd('score', ...half, '--chosen', 's1,s2')).out).toContain(
    '2 of 3 species meet their targets.',
  );
  expect((await json('score', ...half, '--security', '50%', '--chosen', 's3')).score).toBeCloseTo(
    2.5 + 5 * (1 - Math.SQRT1_2),
    10,
  );
});

test('a species has its own target from a column or a flag', async () => {
  const table = write('targets.csv', 'species,target\nA,75%\nB,5\nC,\n');
  const own = await json('score', ...study, '--species', table, '--chosen', 's3');
  expect(targetsOf(own)).toEqual([3, 2]);
  expect(ruleOf(own)).toContain('one site secures any other');
  expect(
    targetsOf(await json('score', ...half, '--set-target', 'A=1', '--set-target', 'B=0', '--chosen', 's3')),
  ).toEqual([1, 1]);
  const prose = write('prose.csv', 'species,cost,target\nA,1,yes\nB,1,no\n');
  expect((await json('solve', ...study, '--species', prose, '-k', 2)).score).toBe(11);
  expect(codesOf(await json('solve', ...study, '--range-target', 0.3, '-k', 1))).toContain(
    'target-like-share',
  );
});

test('amounts add up, and chances count as amounts', async () => {
  const amounts = write('amounts.csv', 'site,species,amount\nx,A,0.1\nx,A,0.2\ny,A,0.7\ny,C,0.5\n');
  const held = async (presence) =>
    (
      await json(
        'score',
        tree,
        '--sites',
        amounts,
        '--presence',
        presence,
        '--range-target',
        '30%',
        '--chosen',
        'x',
      )
    ).targets.species[0];
  expect(await held('amount')).toMatchObject({ range: near(1), held: near(0.3), met: true });
  expect(await held('chance')).toMatchObject({ range: near(0.9), held: 0.2, met: false });
  expect(await held('any')).toMatchObject({ range: 2, held: 1 });
});

test("Marxan's targets come with its amounts", async () => {
  write('pu.dat', 'id,cost,status\n1,1,2\n2,1,0\n3,1,0\n');
  write('spec.dat', 'id,prop,target,name\n1,0.25,0,A\n2,0,6,B\n3,0,0,C\n');
  const marxan = [
    tree,
    '--sites',
    write('puvspr.dat', 'species,pu,amount\n1,1,2\n2,1,4\n1,2,6\n2,2,4\n3,3,1\n'),
  ];
  const plain = await json('solve', ...marxan, '-k', 2);
  expect([plain.score, plain.targets]).toEqual([11, undefined]);
  const read = [...marxan, '--presence', 'amount'];
  expect(targetsOf(await json('solve', ...read, '-k', 2))).toEqual([2, 6]);
  expect(await json('solve', ...read, '--reserves', pathOf('pu.dat'), '--goal', 'targets')).toMatchObject({
    sites: ['2'],
    reserves: { sites: ['1'] },
  });
});

test.each([
  ['a list', '--reserves', 's1\ns2\n'],
  ['a list with a heading', '--reserves', 'site\nS1\ns2\n'],
  ['one line', '--reserves', 's1, s2\n'],
  ['a table', '--reserves', 'site,owner\ns1,State\ns2,Trust\n'],
  ['a table with ticks', '--reserves', 'site,protected\ns1,yes\ns2,1\ns3,no\ns4,\n'],
  ['a status', '--site-table', 'site,status\ns1,Already protected\ns2,already-protected\n'],
])('reserves come from %s, and lie outside the budget', async (name, flag, text) => {
  const answer = await json('solve', ...half, flag, write(`${name}.csv`, text), '-k', 1);
  expect(answer).toMatchObject({
    sites: ['s3'],
    cost: 1,
    reserves: { sites: ['s1', 's2'], score: near(5.728), targetsMet: 2, missed: ['C'] },
  });
});

test('reserves lead the text, have no rank, and warn of unknown names', async () => {
  const reserves = ['--reserves', write('reserves.txt', 's1\nElsewhere\n')];
  const { out } = await netpd('solve', ...study, ...reserves, '-k', 1);
  expect(out).toMatch(/^Reserves keep 54.5% of the diversity. 1 more site raises that to 100%./);
  expect(out).toMatch(/Warning: .*Elsewhere/);
  expect((await json('sites', ...half, ...reserves)).sites.map(({ rank }) => rank)).toEqual([
    undefined,
    3,
    1,
    2,
  ]);
  expect(await refusal('solve', ...study, '--reserves', write('none.txt', 'x\ny\n'), '-k', 1)).toContain(
    'None of the reserves',
  );
});

test('the goal of every target is in reports and projects', async () => {
  const goal = { targets: true, spend: 'count', status: 'proved', atLeast: 2 };
  await json('report', ...half, '--goal', 'targets', '--out', pathOf('plan.json'));
  expect(JSON.parse(readFileSync(pathOf('plan.json'), 'utf8'))).toMatchObject({
    provenance: { settings: { goal: 'targets' } },
    budget: 2,
    targets: { met: 3 },
  });

  const saved = {
    ...{ networkIndex: 0, completion: {}, measure: 'network', selection: [], choose: 'sites' },
    species: [{ name: 'C', target: '100%' }],
    budget: { kind: 'goal', percent: 80, everyTarget: true, spend: 'count' },
    sites: {
      occurrences: { id: 'o', name: 'o.csv' },
      reserves: { id: 'r', name: 'r.txt' },
      rangeTarget: '50%',
      security: '0.9',
    },
  };
  const attachments = new Map([
    ['o', [fileOf(LIST, 'o.csv')]],
    ['r', [fileOf('s2\n', 'r.txt')]],
  ]);
  const project = write(
    'plan.netpd',
    await writeProject({ source: [fileOf(TREE)], study: saved, view: {}, attachments }),
  );
  const answer = await json('solve', project);
  expect(answer).toMatchObject({ goal, sites: ['s3', 's4'] });
  expect(ruleOf(answer)).toContain('90%');
  expect((await json('solve', project, '-k', 1)).sites).toEqual(['s3']);
});

test.each([
  [[...study, '--range-target', '130%', '-k', 1], 'up to 100%'],
  [[...half, '--security', 1, '-k', 1], 'above 0 and below 1'],
  [[...study, '--security', 0.9, '-k', 1], '--security needs range targets'],
  [[tree, '--range-target', 2, '-k', 1], '--range-target needs sites'],
  [[...study, '--goal', 'targets'], 'there are none'],
  [
    [...half, '--goal', 'targets', '--exclude-sites', 's3,s4'],
    'C must meet its target, but too much lies in excluded sites',
  ],
  [[...half, '--exact', '-k', 1], 'not available under range targets'],
])('refuses what cannot be done (%#)', async (args, words) => {
  expect(await refusal('solve', ...args)).toContain(words);
});

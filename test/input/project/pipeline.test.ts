import { expect, test } from 'vitest';
import { Renaming } from '../../../src-core/input/names/renaming';
import { Pipeline } from '../../../src-core/input/project/pipeline';
import { modelSettingsOf } from '../../../src-core/model/study';
import { Session, text } from '../../api/jobs/session';

async function assumptionsOf({ files, study }: Session, spend: 'count' | 'money' = 'count') {
  const found = await new Pipeline((id) => files.get(id)).assumptions(
    { source: 'source', ...modelSettingsOf(study, spend) },
    spend,
    study,
  );
  return found.map(({ code, message, isWarning }) => `${code}${isWarning ? '!' : ''} ${message}`);
}

test.each([
  ['SNaQ', '(((A,B):0.5,C):0.3,(D,E):1.2);', /^uncertain-lengths! .*by a rule.*coalescent/],
  ['PhyloNet', '(((A:1,B:1):0.5,C:1):0.3,(D:1,E:1):1.2);', /^uncertain-lengths! .*length 1.*coalescent/],
  ['a file with one gap', '(((A:2,B):0.5,C:3):0.3,(D:1,E:4):1.2);', /^uncertain-lengths Some/],
  ['a dated tree', '((A:1,B:1):1.5,C:2.5);', /^$/],
])('says beside the answer what the lengths of %s are', async (_, newick, expected) => {
  const session = new Session(text('n', newick), { completion: { missingLengths: 'extend' } });
  expect((await assumptionsOf(session)).join()).toMatch(expected);
});

test('missing costs are those of whichever is chosen, and matter only when money is spent', async () => {
  const session = new Session(text('n', '(A:1,B:2,C:9,D:5);'), {
    budget: { kind: 'money', amount: '3' },
    missingCosts: '1',
  });
  await session.addTable(text('t', 'species,cost,category\nA,1,CR\nB,2,CR\nC,,CR\nD,,EX\n'));
  const speciesRead = expect.stringMatching(/^species-read .*4 of 4 names matched/);
  expect(await assumptionsOf(session, 'money')).toEqual([
    speciesRead,
    expect.stringMatching(/^red-list .*1 species is extinct/),
    'missing-costs No cost is given for C. It is counted at 1.',
  ]);

  const occurrences = session.add(text('s', 'site,species\nx,A\ny,B\nz,C\n'));
  const edits = [
    { name: 'x', cost: '1' },
    { name: 'y', cost: '2' },
  ];
  session.change({
    redList: undefined,
    choose: 'sites',
    sites: { occurrences, edits, missingCosts: 'exclude' },
  });
  const sitesRead = expect.stringMatching(/^sites-read 3 sites/);
  const rule = expect.stringMatching(/^securing-rule One site secures a species/);
  expect(await assumptionsOf(session, 'money')).toEqual([
    sitesRead,
    speciesRead,
    'missing-costs No cost is given for z. It is left out of the choice.',
    rule,
  ]);
  expect(await session.run('answer')).toMatchObject({ chosen: [0, 1], price: '3' });
  session.change({ budget: { kind: 'count', amount: 1 } });
  expect(await assumptionsOf(session)).toEqual([sitesRead, speciesRead, rule]);
  expect((await session.run('answer')).chosen).toEqual([2]);
});

test.each([
  ['two tips swap names', 'a=b b=a', 'b a c'],
  ['a name is taken', 'a=c b=x', 'a x c'],
  ['one clash leads to another', 'a=c b=a', 'a b c'],
  ['a tip has several names', 'a=a1 a=a2 b=b1', 'a b c'],
])('renames only what stays distinct: %s', (_, pairs, expected) => {
  const table = pairs.split(' ').map((pair) => ({ tip: pair.split('=')[0], name: pair.split('=')[1] }));
  expect(new Renaming(['a', 'b', 'c'], { table }).tips.join(' ')).toBe(expected);
});

test('sites on a network work with the curve, the proof, selections and the structure', async () => {
  const session = new Session(text('n', '(((A:1,(H:1)#H1:0::0.6):2,(B:1,#H1:0::0.4):1):1,C:2);'), {
    choose: 'sites',
  });
  await session.revise({
    sites: { occurrences: session.add(text('s', 'site,species\nx,A\nx,B\ny,H\nz,C\n')) },
  });
  const { chosen, score, protectedSpecies } = await session.run('answer');
  expect([chosen, score, protectedSpecies]).toEqual([[0], 6, [0, 2]]);
  expect((await session.run('curve', { kind: 'count' })).points.map((point) => point.score)).toEqual([
    0, 6, 8, 9,
  ]);
  expect((await session.run('verify', { chosen })).verdict).toBe('confirmed');
  expect((await session.run('reviewSelection', { kind: 'count', selection: [2] })).score).toBe(2);
  const budget = { kind: 'count', amount: 2 };
  expect((await session.run('completeSelection', { budget, selection: [2] })).chosen).toEqual([0, 2]);
  expect((await session.run('structure', { chosen })).blobs).toMatchObject([
    { kept: expect.closeTo(5 / 6, 12) },
  ]);
  expect((await session.run('allNetworks', { current: ['x'] })).networks).toMatchObject([
    { score: 6, shortfall: 0 },
  ]);
});

test('compares the measures for a set of species', async () => {
  const session = new Session(text('n', '(((A:1,(H:1)#H1:0::0.6):2,(B:1,#H1:0::0.4):1):1,C:2);'));
  const rows = await session.run('measures', { chosen: [1] });
  const own = Object.fromEntries(rows.map(({ measure, own }) => [measure, own.score]));
  expect(own).toMatchObject({
    'all-paths': 5,
    'max-tree': 4,
    'min-tree': 3,
    'average-tree': expect.closeTo(3.6, 12),
  });
});

import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { json, netpd, pathOf, write } from '../cli/support';

const tree = write('tree.nwk', '((A:1,B:2):1,C:4);');
const study = [tree, '--species', write('gap.csv', 'species,cost\nA,100\nB,100\n')];

test.each([
  ['template', 'template.csv'],
  ['report', 'report.csv', '--budget', 101],
  ['report', 'report.xlsx', '--budget', 101],
])('a missing cost is still missing after %s writes %s', async (command, name, ...flags) => {
  await json(command, ...study, ...flags, '--out', pathOf(name));
  expect(await json('solve', tree, '--species', pathOf(name), '--budget', 101)).toMatchObject({
    cost: 101,
    assumptions: [{ code: 'missing-costs', isWarning: true }],
  });
});

test.each([
  ['template', 'costs.csv'],
  ['report', 'costs.csv', '--budget', 101],
])('%s writes the cost that was used, and a changed one counts', async (command, name, ...flags) => {
  await json(command, ...study, ...flags, '--out', pathOf(name));
  const text = readFileSync(pathOf(name), 'utf8');
  const edited = text.replace(/^(C,(?:yes,)?)1,/m, (_, start) => `${start}7,`);
  expect(edited).not.toBe(text);
  const answer = await json('solve', tree, '--species', write('edited.csv', edited), '--budget', 107);
  expect([answer.cost, answer.assumptions ?? []]).toEqual([107, []]);
});

test('a JSON report keeps the cost that was used, and marks it', async () => {
  await json('report', ...study, '--budget', 101, '--out', pathOf('report.json'));
  const { species } = JSON.parse(readFileSync(pathOf('report.json'), 'utf8'));
  expect(species.filter((one) => one.costMissing)).toMatchObject([{ name: 'C', cost: 1 }]);
});

test.each(['exclude', '11'])('a report judges stability with missing costs as %s', async (choice) => {
  const table = write('threatened.csv', 'species,cost,category\nA,,CR\nB,10,CR\nC,10,CR\n');
  const flags = ['--species', table, '--red-list', 'edge2', '--budget', 10, '--missing-costs', choice];
  const star = write('star.nwk', '(A:10,B:5,C:1);');
  await json('report', star, ...flags, '--out', pathOf('stability.csv'));
  expect(readFileSync(pathOf('stability.csv'), 'utf8')).toMatch(/^B,yes,.*,stable,/m);
  const { allTables } = await json('solve', star, ...flags, '--all-tables');
  expect(allTables).toMatchObject([{ name: 'B', verdict: 'stable' }]);
});

test('a baseline above the survival is noted once', async () => {
  const table = write('harm.csv', 'species,survival,baseline\nA,0.2,0.9\n');
  const { err } = await netpd('solve', tree, '--species', table, '-k', 1);
  expect(err.match(/baseline-above-survival/g)).toHaveLength(1);
});

test('a nameless species is put down to a comma only in Newick', async () => {
  const xml =
    '<phyloxml><phylogeny rooted="true"><clade><clade><name>A</name></clade><clade/></clade></phylogeny></phyloxml>';
  expect((await netpd('inspect', write('a.nwk', '(A:1,:1);'))).err).toMatch(/empty-name.*stray comma/);
  expect((await netpd('inspect', write('a.xml', xml))).err).toMatch(/empty-name.*remove it\.$/m);
});

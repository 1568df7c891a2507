import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { CHECKLISTS, DIALECTS } from '../input/networks/samples';
import { workbook } from '../input/networks/support';
import { simulatedRecords } from '../support/simulated-records';
import { codesOf, json, netpd, pathOf, refusal, write } from './support';

const CHECKLIST = CHECKLISTS['a checklist'];
const zipOf = (files) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, strToU8(text)])));
const newickOf = async (content) => (await netpd('convert', write('list.csv', content))).out.trim();

test.each(Object.entries(CHECKLISTS))(
  'a table with %s totals 12, and its best two keep 8',
  async (_, text) => {
    const answer = await json('solve', write('list.csv', text), '-k', 2);
    expect(answer).toMatchObject({ totalDiversity: 12, score: 8, status: 'optimal' });
    expect(answer.assumptions[0].message).toMatch(
      /taxonomy.*good for choosing sites.*rough guide for choosing species/,
    );
    expect(codesOf(answer)).toContain('published-trees');
  },
);

test('a checklist may be gzipped, zipped or on the second sheet of a workbook', async () => {
  const rows = CHECKLIST.trim()
    .split('\n')
    .map((line) => line.split(','));
  const book = await workbook({ Notes: [['Made in the field']], List: rows });
  for (const content of [gzipSync(CHECKLIST), zipOf({ 'list.csv': CHECKLIST }), book])
    expect(await newickOf(content)).toBe(await newickOf(CHECKLIST));
});

test.each([
  'Aus bus\nAus cus\nDus eus\n',
  'Species\nAus bus\nAus cus\nDus eus\n',
  'Aus bus (L., 1758)\nAus cus (Li, 1901)\nDus eus (Li, 1902)\n',
])('a bare list has a level for its genera: %j', async (text) =>
  expect(await newickOf(text)).toBe("(('Aus bus':1,'Aus cus':1)Aus:1,('Dus eus':1)Dus:1);"),
);

test('a blank rank that its genus does not settle stands alone, above a whole family', async () => {
  const file = write('list.csv', `${CHECKLIST}Hus ius,,\nKus lus,Kidae,\nMus nus,Kidae,\n`);
  const answer = await json('solve', file, '-k', 2);
  expect(answer.totalDiversity).toBe(12 + 4 + 6);
  expect(codesOf(answer)).toContain('blank-ranks');
});

test('one genus name in two kingdoms is two genera, and rows that disagree are noted', async () => {
  const text = 'species,kingdom\nMorus alba,Plantae\nMorus bassanus,Animalia\nMorus alba,Fungi\n';
  const answer = await json('solve', write('list.csv', text), '-k', 2);
  expect(answer.totalDiversity).toBe(6);
  expect(codesOf(answer)).toEqual(expect.arrayContaining(['repeated-taxa', 'disputed-ranks']));
});

test('tables of branches and other networks still open as networks', async () => {
  const edges = 'parent,child,length,species\nr,a,1,Aus bus\nr,b,2,Aus cus\nr,c,4,Dus eus\n';
  expect((await json('solve', write('edges.csv', edges), '-k', 3)).score).toBe(7);
  for (const text of [
    ...Object.values(DIALECTS),
    'Aus anc,Aus bus,1\nAus anc,Aus cus,2\nAus top,Aus anc,1\nAus top,Dus eus,1\n',
  ])
    expect((await json('inspect', write('network', text))).format).not.toBe('taxonomy');
});

test("a program's log is no list of species, whatever its words", async () => {
  const lines = [
    'The order of taxa',
    'Starting the search now',
    'Finished reading species',
    'Best tree found',
  ];
  const log = write('run.log', `${lines.join('\n')}\n(A,(B,C));\n`);
  expect((await json('inspect', log)).networks[0].species).toEqual(['A', 'B', 'C']);
});

test('a table that names no species by rank is refused', async () => {
  expect(await refusal('inspect', write('costs.csv', 'species,cost\nA,1\nB,2\n'))).toContain(
    'a table of species',
  );
  expect(await refusal('inspect', write('one.csv', 'species,family\nAus bus,Aidae\n'))).toContain(
    'fewer than two',
  );
});

test('one zip of records gives the tree, the sites, the categories and a report with a map', async () => {
  const file = write('0001.zip', zipOf({ '0001.csv': simulatedRecords() }));
  const flags = ['--sites', file, '--grid', 1, '--species', file, '--red-list', 'edge2', '-k', 3];
  const answer = await json('report', file, ...flags, '--out', pathOf('plan.html'));
  expect(answer).toMatchObject({ status: 'optimal', totalDiversity: 2 + 3 + 6 + 18 });
  expect(answer.sites).toHaveLength(3);
  const firstPage = /<header class="first">[^]*?<\/header>/.exec(
    readFileSync(pathOf('plan.html'), 'utf8'),
  )[0];
  expect(firstPage).toContain('good for choosing sites, and only a rough guide for choosing species');
  expect(firstPage).toContain('The chosen sites');
});

test('records whose names carry authors match the tips that they gave', async () => {
  const text =
    'site,scientificName,family\nbog,Aus bus L.,Aidae\nfen,Aus cus minor Li,Aidae\nfen,Dus eus Li,Didae\n';
  const file = write('records.csv', text);
  expect(await json('solve', file, '--sites', file, '-k', 1)).toMatchObject({ score: 6, totalDiversity: 7 });
});

test("the Red List's zip gives the ranks from one table and the categories from another", async () => {
  const assessments =
    'assessmentId,scientificName,redlistCategory\n1,Aus bus,Least Concern\n2,Aus cus,Least Concern\n3,Dus eus,Critically Endangered\n4,Fus gus,Least Concern\n';
  const file = write(
    'redlist.zip',
    zipOf({ 'assessments.csv': assessments, 'taxonomy.csv': CHECKLISTS["the Red List's taxonomy"] }),
  );
  const answer = await json('solve', file, '--species', file, '--red-list', 'edge2', '-k', 1);
  expect(answer).toMatchObject({ totalDiversity: 12, taxa: ['Dus eus'] });
});

test('three families are not taken for an arbitrary root', async () => {
  const list = 'species,family\nAus bus,Aidae\nAus cus,Aidae\nDus eus,Didae\nDus fus,Didae\nFus gus,Fidae\n';
  const codes = codesOf(await json('solve', write('list.csv', list), '-k', 2));
  expect(codes).not.toContain('three-way-root');
  expect(codes).not.toContain('unit-lengths');
});

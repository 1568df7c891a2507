import { expect, test } from 'vitest';
import { recogniseFiles } from '../../../src-core/input/project/recognise-files';
import { sortFiles } from '../../../src-core/input/project/sort-files';

const filesOf = (texts) =>
  Object.entries(texts).map(([name, text]) => ({ name, bytes: new TextEncoder().encode(text) }));
const kinds = (groups) => groups.map(({ name, kind }) => `${name}: ${kind}`);

const TIPS = ['Aus_bus', 'Aus_cus', 'Dus_eus', 'Fus_gus'];
const TREE = '((Aus_bus:1,Aus_cus:1):1,(Dus_eus:1,Fus_gus:1):1);';
const NETWORK = '((Aus_bus:2,(Aus_cus:1)#H1:1::0.7):1,(#H1:1::0.3,Dus_eus:2):1);';
const GENE = '((Aus_bus:0.01,Aus_cus:0.03):0.01,(Dus_eus:0.02,Fus_gus:0.07):0.01);\n';
const DATA = {
  'plots.csv': 'site,cost\nBog,2\nFen,3\n',
  'records.csv': 'site,species\nBog,Aus bus\nBog,Aus cus\nFen,Dus eus\nFen,Aus bus\n',
  'risk.csv': 'species,category\nAus bus,CR\nDus eus,LC\n',
};

test('the tree is found wherever it lies among its data, and every file has a place', async () => {
  const files = filesOf({ ...DATA, 'tree.nwk': TREE, 'reads.fasta': '>Aus_bus\nACGT\n>Aus_cus\nACGA\n' });
  for (const turn of files.keys()) {
    const { network, data } = await sortFiles([...files.slice(turn), ...files.slice(0, turn)]);
    expect(network.name).toBe('tree.nwk');
    expect(kinds(data)).toEqual([
      'risk.csv: species',
      'records.csv: occurrences',
      'plots.csv: site-table',
      'reads.fasta: unknown',
    ]);
  }
});

const genes = Object.fromEntries([1, 2, 3, 4].map((gene) => [`gene${gene}.tre`, GENE]));

test.each([
  ['a project before a network', { 'a.nwk': NETWORK, 'b.netpd': '{"format": "netpd-project"}' }, 'b.netpd'],
  ['a network before trees', { ...genes, 'net.txt': NETWORK }, 'net.txt'],
  ['a species tree before its genes', { ...genes, 'astral.tre': TREE }, 'astral.tre'],
  ['one tree before a file of many', { 'a.tre': GENE.repeat(5), 'b.tre': TREE }, 'b.tre'],
  ['an edge list', { ...DATA, 'e.csv': 'parent,child,length\nr,A,1\nr,B,2\n' }, 'e.csv'],
  ['a broken tree, so that its fault is told', { ...DATA, 'a.nwk': '((A,B),C' }, 'a.nwk'],
  ['none of many gene trees', genes, undefined],
  ['no table', DATA, undefined],
])('opens %s', async (_, texts, name) => {
  expect((await sortFiles(filesOf(texts))).network?.name).toBe(name);
});

test.each([
  ['gene trees', GENE.repeat(9899), 'distances'],
  ['a few gene trees', GENE.repeat(3), 'distances'],
  ['genes of individuals', '(a1:1,a2:3,b1:2);\n(a1:1,b2:3,b1:2);\n'.repeat(10), 'distances'],
  ['a sample of dated trees', `${TREE}\n`.repeat(1000), 'network'],
])('beside a network that has lengths, one file of %s is taken for that', async (_, text, kind) => {
  const known = { tips: TIPS, siteNames: [], wantsLengths: false };
  expect(await recogniseFiles(filesOf({ 'trees.tre': text }), known)).toMatchObject([{ kind }]);
});

test('a list of the sites is offered as reserves', async () => {
  const known = { tips: TIPS, siteNames: ['Bog', 'Fen', 'Moor'], wantsLengths: false };
  expect(await recogniseFiles(filesOf({ 'list.txt': 'Bog\nMoor\n' }), known)).toMatchObject([
    { kind: 'reserve-list', isSure: false },
  ]);
});

import { describe, expect, test } from 'vitest';
import { hasShared } from '../../support/shared';
import { Session, shared, text } from './session';

const VOUCHERS = text('tree.nwk', '((Aus_bus_OM1:1,Aus_bus_OM22:2):1,(Aus_cus_X7:3,L_dus:4):1,Out_group:9);');
const RED_LIST = text(
  'rl.csv',
  'species,category\nAus bus,CR\nAus cus,Endangered\nLus dus,LC\nFar away,soon\n',
);
const categories = ({ study }) => Object.fromEntries(study.species.map((row) => [row.name, row.category]));
const fault = (code) => ({ fault: { code } });

test('the notes of a table stay for as long as one of their columns does', async () => {
  const session = new Session(text('t', '(Asp:1,Cod:1);'));
  await session.addTable(text('a.csv', 'name,cost,baseline\nAsp,2,\nCod,3,0.1\nPike,4,0\n'));
  expect(session.notes).toEqual(['a.csv unmatched-names', 'a.csv blank-baseline']);

  await session.addTable(text('b.csv', 'name,baseline\nAsp,0.2\n'));
  expect(session.study.species).toEqual([
    { name: 'Asp', cost: '2', baseline: '0.2' },
    { name: 'Cod', cost: '3' },
  ]);
  expect(session.notes).toEqual(['a.csv unmatched-names', 'b.csv species-without-row']);

  await session.addTable(text('c.csv', 'name,cost\nAsp,5\nCod,6\n'));
  expect(session.notes).toEqual(['b.csv species-without-row']);
  expect(session.study.tables.map(({ name }) => name)).toEqual(['b.csv', 'c.csv']);
});

test('names are settled, and unsettled again, without the table', async () => {
  const session = new Session(VOUCHERS);
  await session.addTable(text('costs.csv', 'species,cost\nL_dus,7\n'));
  await session.addTable(RED_LIST, { names: { binomial: true } });
  session.files.delete('file-2');
  expect(session.study.redList).toEqual({ table: 'edge2' });
  expect(categories(session)).toEqual({ Aus_cus_X7: 'EN' });
  const [, { resolution }] = await session.run('nameMatches');
  expect(resolution.ambiguous).toEqual([{ names: ['Aus bus'], tips: ['Aus_bus_OM1', 'Aus_bus_OM22'] }]);

  const decisions = [{ name: 'Lus dus', tips: ['L_dus'] }];
  await session.revise({ names: { binomial: true, several: 'all', decisions } });
  expect(categories(session)).toEqual({
    Aus_bus_OM1: 'CR',
    Aus_bus_OM22: 'CR',
    Aus_cus_X7: 'EN',
    L_dus: 'LC',
  });
  expect(session.notes).toContain('rl.csv names-by-decision');
  expect(session.notes).not.toContain('rl.csv ambiguous-names');

  await session.revise({ names: { binomial: true, several: 'one', decisions } });
  expect(await session.species()).toEqual(['Aus_bus_OM1', 'Aus_cus_X7', 'L_dus', 'Out_group']);

  await session.revise({ names: {} });
  expect(session.study.species).toEqual([{ name: 'L_dus', cost: '7' }]);
  expect(await session.species()).toHaveLength(5);
  await session.revise({ names: { binomial: true, several: 'all', decisions } });
  expect(session.study.species).toContainEqual({ name: 'L_dus', cost: '7', category: 'LC' });

  const unreadable = { decisions: [{ name: 'Far away', tips: ['Out_group'] }] };
  await expect(session.revise({ names: unreadable })).rejects.toMatchObject(fault('bad-category'));
});

test('a plain list narrows the study, and follows later decisions', async () => {
  const session = new Session(VOUCHERS);
  await session.addTable(text('all.csv', 'species,cost\nOut_group,3\nL_dus,2\n'));
  await session.addTable(text('list.txt', 'Aus cus\nAus_bus_OM1\nAus_bus_OM22\n'), { onlyListed: true });
  expect(await session.species()).toEqual(['Aus_bus_OM1', 'Aus_bus_OM22']);
  expect((await session.run('answer')).total).toBe(3);
  await session.revise({ names: { binomial: true } });
  expect(await session.species()).toHaveLength(3);
  await session.revise({ onlyListed: false });
  expect(await session.species()).toHaveLength(5);
});

test('a table of names renames tips, and all that the study says of them follows', async () => {
  const session = new Session(VOUCHERS, {
    selection: ['L_dus'],
    completion: { scope: { drop: ['Out_group'] } },
  });
  await session.addTable(text('costs.csv', 'species,cost\nL_dus,7\nOus gus,2\n'));
  const names = 'use,label\nLus dus,L_dus\nOus gus,Out_group\nAus bus,Aus_bus_OM1\nAus bus,Aus_bus_OM22\n';
  const table = await session.run('readNames', { table: session.add(text('names.csv', names)).id });
  await session.revise({ names: { table } });
  expect(await session.species()).toEqual(['Aus_bus_OM1', 'Aus_bus_OM22', 'Aus_cus_X7', 'Lus dus']);
  expect(session.study).toMatchObject({
    selection: ['Lus dus'],
    species: [
      { name: 'Lus dus', cost: '7' },
      { name: 'Ous gus', cost: '2' },
    ],
  });
  await session.revise({ names: {} });
  expect(await session.chosen()).toEqual(['L_dus']);
  expect(session.study).toMatchObject({ selection: ['L_dus'], species: [{ name: 'L_dus', cost: '7' }] });
});

test('reads an export of the Red List with cells of HTML, regional rows and earlier years', async () => {
  const prose = `"<p style=""a:b;c:d;"">${'One;&nbsp;two,“three”,four;\n'.repeat(400)}</p>"`;
  const rows = [
    ['Aus cus', 'Vulnerable', 2020, 'Europe'],
    ['Aus cus', 'Least Concern', 1998, 'Global'],
    ['Aus cus', 'Endangered', 2019, 'Global & Mediterranean'],
    ['Out group', 'Lower Risk/near threatened', 1996, 'Global'],
  ].map(([name, category, year, scope], id) => `${id},${id},${name},${category},${year},${prose},${scope}`);
  const head = 'assessmentId,internalTaxonId,scientificName,redlistCategory,yearPublished,rationale,scopes';
  const files = text('assessments.csv', [head, ...rows, ''].join('\n'));
  const session = new Session(VOUCHERS);
  expect(await session.run('recognise', { files: session.add(files).id })).toMatchObject([
    { kind: 'species', isSure: true },
  ]);
  await session.addTable(files, { names: { binomial: true } });
  expect(categories(session)).toEqual({ Aus_cus_X7: 'EN', Out_group: 'NT' });
});

test('carries ranks and classes, and categories change nothing without settings', async () => {
  const session = new Session(text('t', '(A:1,B:2,C:4);'));
  await session.addTable(
    text('t.csv', 'species,familyName,IUCN,habit\nA,Aidae,CR,tree\nB,Aidae,LC,tree\nC,Cidae,EX,herb\n'),
  );
  expect(session.study.species[2]).toEqual({
    name: 'C',
    family: 'Cidae',
    category: 'EX',
    other: { habit: 'herb' },
  });
  expect(await session.chosen()).toEqual(['A']);
  session.change({ redList: undefined });
  expect(await session.chosen()).toEqual(['C']);
});

test('the list of one country is a table of species, and that of two may be sites', async () => {
  const session = new Session(text('t', '(Aus_bus:1,Aus_cus:2);'));
  const kindWith = async (other) => {
    const files = session.add(
      text('t.csv', `Species,RL.cat,Country\nAus_bus,CR,MG\nAus_cus,EN,${other}\n`),
    ).id;
    return (await session.run('recognise', { files }))[0];
  };
  expect([await kindWith('MG'), await kindWith('KM')]).toMatchObject(
    [true, false].map((isSure) => ({ kind: 'species', isSure })),
  );
});

test.each([
  ['Our names\ntip,name\nL_dus,Lus dus\nOut_group,Ous gus\n', 'names', true],
  ['species,common name\nL_dus,Little dus\nOut_group,Outer gus\n', 'species', false],
  ['Out group\nAus cus\n', 'species', true],
  ['parent,child,length\nr,L_dus,1\nr,Out_group,2\n', 'network', true],
  ['>L_dus\nACGTACGT\n>Out_group\nACGTACGA\n', 'network', true],
])('recognises %j', async (content, kind, isSure) => {
  const session = new Session(VOUCHERS);
  expect(await session.run('recognise', { files: session.add(text('f', content)).id })).toMatchObject([
    { kind, isSure },
  ]);
});

test.each([
  ['tip,name\nL_dus,\nOut_group,\n', 'gives no tip a name'],
  ['tip,name\nL_dus,Lus dus\nOut_group,Ous g\ufffds\n', 'On line 3'],
])('refuses the table of names %j', async (content, words) => {
  const session = new Session(VOUCHERS);
  await expect(session.run('readNames', { table: session.add(text('f', content)).id })).rejects.toThrow(
    words,
  );
});

test('every network of a sample has the same names and scope', async () => {
  const names = { table: [{ tip: 'a', name: 'Asp' }] };
  const session = new Session(text('t', '(a:3,b:2,out:9);(a:5,b:2,out:9);(a:4,b:1);'), {
    completion: { names, scope: { drop: ['out'] } },
  });
  const { frequencies, skipped } = await session.run('allNetworks', { current: [] });
  expect([frequencies, skipped]).toEqual([[{ name: 'Asp', chosen: 3, present: 3 }], []]);
});

describe.skipIf(!hasShared)('recognises real files', () => {
  test.each([
    ['cycads/tree.nwk', ['cycads/redlist.csv'], ['species']],
    ['cycads/tree.nwk', ['cycads/trees-10.nwk'], ['network']],
    ['edge2-mammals/artiodactyla.nwk', ['edge2-mammals/artiodactyla-published.csv'], ['species']],
    [
      'queensland-frogs/aust_hylids_apr09.nex',
      [
        'queensland-frogs/modelled_hylids_sep08_NEQLD.csv',
        'queensland-frogs/translate_hylid_names_aug08.csv',
      ],
      ['names', 'occurrences'],
    ],
    ['biodiverse-example/Example_tree.nex', ['biodiverse-example/Example_tree_remap.txt'], ['names']],
    [
      'southern-africa-trees/tree.nwk',
      ['sa.json', 'sites-wide.csv', 'redlist.csv'].map((name) => `southern-africa-trees/${name}`),
      ['species', 'occurrences', 'shapes'],
    ],
    [
      'california-mosses/tree.nwk',
      ['california-mosses/cells.csv', 'california-mosses/sites-long.csv'],
      ['occurrences', 'site-table'],
    ],
    [
      'phylocom/tree.nwk',
      ['phylocom/sample', 'phylocom/areas-pda.nex', 'phylocom/phylo'],
      ['occurrences', 'occurrences', 'network'],
    ],
    ['phylocom/tree.nwk', ['marxan-prioritizr'], ['occurrences']],
    [
      'polemonium/polemonium_network_fromSNaQ.phy',
      ['polemonium/gene-trees', 'polemonium/tip_to_morph.csv'],
      ['names', 'distances'],
    ],
    [
      'polemonium/polemonium_network_fromSNaQ.phy',
      ['polemonium/polemonium_geneticpairwisedistances.csv'],
      ['distances'],
    ],
  ])('beside %s: %s', async (network, paths, kinds) => {
    const session = new Session(shared(`practice/${network}`));
    const files = session.add(shared(...paths.map((path) => `practice/${path}`))).id;
    expect(await session.run('recognise', { files })).toMatchObject(
      kinds.map((kind) => ({ kind, isSure: true })),
    );
  });
});

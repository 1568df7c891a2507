import { beforeEach, expect, onTestFinished, test } from 'vitest';
import { Clades } from '../../../src-core/output/layout/clades';
import { findMajorTree } from '../../../src-core/output/layout/major-tree';
import { namedClades } from '../../../src-core/output/layout/named-clades';
import { heldFiles } from '../../../src-renderer/import/held-files';
import { app } from '../../../src-renderer/state/app.svelte';
import { messages } from '../../../src-renderer/state/messages.svelte';
import { addOrOpen, openFiles } from '../../../src-renderer/state/take-files';
import { waiting } from '../../../src-renderer/state/waiting-files.svelte';
import { main } from './bridge';
import { count, money, open, settled, sitesFrom, TREE } from './workspace.svelte';

const COSTS = 'species,cost\nA,2\nB,3\nC,4\nD,5\n';
const SITES = 'site,species\nBog,A\nBog,B\nFen,C\nFen,A\n';
const PLOTS = 'site,cost\nBog,2\nFen,3\n';
const CHECKLIST = 'species,family\nAus bus,Aidae\nAus cus,Aidae\nDus eus,Didae\n';
const waitingNames = () => waiting.list.map(({ name }) => name);

beforeEach(async () => {
  await app.close();
  waiting.remove(waiting.list);
  onTestFinished(() => messages.keepOnly(() => false));
});

test('tables that come before their tree wait for it, and then go to Add data', async () => {
  await addOrOpen(main.add('costs.csv', COSTS));
  await addOrOpen(main.add('sites.csv', SITES));
  expect([waitingNames(), messages.list]).toEqual([['costs.csv', 'sites.csv'], []]);
  await addOrOpen(main.add('tree.nwk', TREE));
  expect([app.project.name, app.dialog, waitingNames()]).toEqual(['tree.nwk', 'import', []]);
});

test('a table of sites waits on until there are sites', async () => {
  await openFiles(main.addSeveral({ 'plots.csv': PLOTS, 'tree.nwk': TREE }));
  expect([app.project.name, app.dialog, waitingNames()]).toEqual(['tree.nwk', undefined, ['plots.csv']]);
  expect(waiting.due(true)).toEqual(waiting.list);
});

test('data waits on beside a broken tree, whose fault is told', async () => {
  await openFiles(main.addSeveral({ 'costs.csv': COSTS, 'tree.nwk': '((A,B),C' }));
  expect([app.project, waitingNames()]).toEqual([undefined, ['costs.csv']]);
  expect(messages.list).toMatchObject([{ text: 'tree.nwk could not be opened.' }]);
});

test('gene trees wait for their network, and a sample of dated trees opens', async () => {
  await addOrOpen(main.add('genes.tre', `${TREE}\n`.repeat(2000)));
  expect([app.project, waiting.list]).toMatchObject([undefined, [{ kind: 'distances' }]]);
  await addOrOpen(main.add('sample.tre', '((A:1,B:1):1,C:2);\n'.repeat(2000)));
  expect(app.project.name).toBe('sample.tre');
});

test('a checklist is offered taxonomy, and a tree that comes later is offered in its place', async () => {
  await addOrOpen(main.add('list.csv', CHECKLIST));
  expect([app.dialog, waitingNames()]).toEqual(['taxonomy', ['list.csv']]);
  await app.adopt(app.offer.opened, app.offer.project);
  expect([app.dialog, waitingNames()]).toEqual([undefined, []]);
  await addOrOpen(main.add('real.nwk', '((Aus_bus:1,Aus_cus:1):1,Dus_eus:2);'));
  expect([app.dialog, app.replacement.name]).toEqual(['replace-tree', 'real.nwk']);
});

test('a tree that is dropped with its data starts a new study', async () => {
  await open();
  await addOrOpen(main.addSeveral({ 'costs.csv': COSTS, 'other.nwk': TREE }));
  expect([app.project.name, app.dialog, app.data.name]).toEqual(['other.nwk', 'import', 'costs.csv']);
});

test('each file of the study is listed, and can be removed and brought back', async () => {
  const workspace = await open();
  const { project, change } = workspace;
  for (const [name, text] of [
    ['costs.csv', COSTS],
    ['risk.csv', 'species,category\nA,CR\nB,LC\nZ,EN\n'],
  ])
    await project.revise({ table: { id: main.add(name, text).sourceId, name } });
  await change({ sites: sitesFrom(SITES).sites, ...money('7') });
  const names = () => heldFiles(workspace).map(({ name }) => name);
  const remove = (file) => heldFiles(workspace)[names().indexOf(file)].remove().then(settled);
  expect(names()).toEqual(['network.nwk', 'costs.csv', 'risk.csv', 'sites.csv']);

  await remove('costs.csv');
  expect([project.spend, project.rows]).toEqual([
    'count',
    [
      { name: 'A', category: 'CR' },
      { name: 'B', category: 'LC' },
    ],
  ]);
  await remove('risk.csv');
  await remove('sites.csv');
  expect([names(), project.redList, project.study.speciesNotices]).toEqual([['network.nwk'], undefined, []]);
  await project.step(-1);
  expect(names()).toEqual(['network.nwk', 'sites.csv']);
});

test('removing a list of species brings back the species that it left out', async () => {
  const workspace = await open();
  const { project } = workspace;
  const table = { id: main.add('list.txt', 'A\nB\n').sourceId, name: 'list.txt' };
  await project.revise({ table, onlyListed: true });
  expect(project.network.species).toHaveLength(2);
  await heldFiles(workspace)[1].remove();
  expect(project.network.species).toHaveLength(4);
});

test('an error goes with the next success, unless it still holds', async () => {
  const fault = { code: 'unreadable', problem: 'It cannot be read.', remedy: 'Try another.' };
  messages.fault(fault);
  const { change } = await open();
  expect(messages.list).toEqual([]);
  messages.fault(fault);
  messages.show({ key: 'save', tone: 'danger', fault, isLasting: true });
  await change(count(1));
  expect(messages.list).toMatchObject([{ key: 'save' }]);
});

test('a clade is found by any name that a drawing gives it, and keeps its species', async () => {
  const { project, species, change } = await open(
    '(((Aus_bus:1,Aus_cus:1):1,Dus_eus:2)Aidae:1,((Fus_gus:1,Hus_ius:1):1,Fus_jus:2):1);',
  );
  const clades = namedClades(new Clades(findMajorTree(project.network)));
  expect(clades.map(({ name, size, others }) => [name.text, size, others]).sort()).toEqual([
    ['Aidae', 3, 0],
    ['Aus', 2, 0],
    ['Fus', 3, 1],
  ]);
  await change({ completion: { scope: { clade: species.namesOf(clades[0].span) } } });
  expect(project.network.species).toEqual(['Aus_bus', 'Aus_cus', 'Dus_eus']);
});

import { expect, test } from 'vitest';
import { app } from '../../../src-renderer/state/app.svelte';
import { messages } from '../../../src-renderer/state/messages.svelte';
import { switchNetwork } from '../../../src-renderer/state/switch-network';
import { main } from './bridge';
import { count, open, settled, sitesFrom, TREE } from './workspace.svelte';

const without = (...drop) => ({ completion: { scope: { drop } } });

test('undo and redo bring back the study with its network and its answer', async () => {
  const { project, change, chosen } = await open();
  await change(without('D'));
  expect([project.network.species, chosen()]).toEqual([
    ['A', 'B', 'C'],
    ['B', 'C'],
  ]);
  await project.step(-1);
  await settled();
  expect([project.network.species.length, chosen()]).toEqual([4, ['B', 'D']]);
  await project.step(1);
  expect([project.network.species.length, project.canStep(1)]).toEqual([3, false]);
});

test('quick changes of one kind are undone together', async () => {
  const { project } = await open();
  await Promise.all([3, 4, 1].map((amount) => project.attempt(count(amount), 'slider')));
  await project.step(-1);
  expect(project.budget.amount).toBe(2);
});

test('a change that gives no network is refused, and nothing is lost', async () => {
  const { project, change } = await open();
  const before = project.study;
  expect(await change(without('A', 'B', 'C', 'D'))).toHaveProperty('remedy');
  expect(project.study).toBe(before);
  expect(project.isReading).toBe(false);
});

test('a file that cannot be read leaves the open one in place', async () => {
  const { project } = await open();
  expect(await app.open(main.add('broken.nwk', '((A,B'))).toBe(false);
  expect(app.project).toBe(project);
  expect(messages.list.at(-1).text).toBe('broken.nwk could not be opened.');
});

test('a budget is not unsaved work, but data is, until it is saved', async () => {
  const { project, change } = await open(TREE, count(3));
  expect(project.isDirty).toBe(false);
  await change({ species: [{ name: 'A', cost: '2' }] });
  expect(project.isDirty).toBe(true);
  await project.save(false);
  expect([project.isDirty, project.isSavedProject]).toEqual([false, true]);
  await change(count(1));
  expect(project.isDirty).toBe(true);
});

test('another network of the file keeps the data, and says that edits stay behind', async () => {
  const study = { species: [{ name: 'A', cost: '2' }], completion: { edits: [{ edge: 0, length: '9' }] } };
  const { project, species } = await open(`${TREE}\n((D:1,C:1):1,(B:1,A:1):1);`, study);
  await switchNetwork(project, 1);
  expect([species.traits(species.find('A')).cost, project.completion.edits]).toEqual(['2', undefined]);
  expect(messages.list.at(-1).text).toContain('Your edits of branches belong to the network before.');
});

test('selected species outlast an edit of a length, but not a change of their numbers', async () => {
  const { focus, change } = await open();
  focus.pick(1, false);
  focus.pick(2, true);
  await change({ completion: { edits: [{ edge: 0, length: '9' }] } });
  expect(focus.selected).toEqual([1, 2]);
  await change(without('A'));
  expect(focus.selected).toEqual([]);
});

test('there is one selection, of species or of sites, and the Sites tab goes with the sites', async () => {
  const { project, focus } = await open(TREE, sitesFrom('site,species\nN,A\nS,D'));
  focus.select([1]);
  focus.select([0], 'site');
  focus.show('sites');
  expect([focus.selected, focus.selectedSites, focus.tab]).toEqual([[], [0], 'sites']);
  await project.revise({ sites: null });
  expect([focus.selectedSites, focus.tab]).toEqual([[], 'optimal']);
});

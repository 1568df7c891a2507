import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { writeProject } from '../../src-core/input/project/project';
import { fileOf } from '../input/networks/support';
import { json, netpd, pathOf, refusal, write } from './support';

const TREE = '((A:1,B:2):4,(C:8,D:16):32,E:64);';
const LONG = 'site,species\nNorth,A\nNorth,B\nEast,B\nEast,C\nSouth,C\nSouth,D\n';
const tree = write('tree.nwk', TREE);
const sites = write('sites.csv', LONG);
const costs = write('costs.csv', 'site,cost,x,y\nNorth,1,0,1\nEast,2,1,0\nSouth,,0,-1\n');
const points = write(
  'points.csv',
  'species,longitude,latitude,locality\nA,0.5,0.5,Hill\nB,1.5,0.5,Hill\nC,1.6,0.5,Bay\n',
);
const study = [tree, '--sites', sites];

test('solve, score, decide and curve count sites', async () => {
  const best = { sites: ['North', 'South'], taxa: ['A', 'B', 'C', 'D'], reachableDiversity: 63 };
  expect(await json('solve', ...study, '-k', 2)).toMatchObject({
    ...best,
    score: 63,
    cost: 2,
    totalDiversity: 127,
    status: 'optimal',
  });
  expect(await json('solve', ...study, '--goal', 49)).toMatchObject({ ...best, budget: 2 });
  expect(await json('score', ...study, '--chosen', 'east')).toMatchObject({
    sites: ['East'],
    taxa: ['B', 'C'],
    exactScore: '46',
  });
  expect(await json('decide', ...study, '-k', 2, '--target', 63)).toMatchObject({ answer: true, ...best });
  expect((await json('decide', ...study, '-k', 1, '--target', 57)).answer).toBe(false);
  expect((await json('curve', ...study)).points.map(({ score }) => score).slice(0, 3)).toEqual([0, 56, 63]);
  expect((await netpd('solve', ...study, '-k', 1)).out).toContain('1 site chosen, protecting 2 of 5 species');
});

test('sites gives richness, score and endemism', async () => {
  expect((await json('sites', ...study)).sites).toMatchObject([
    { name: 'North', species: 2, score: 7, endemism: 1 + 2 / 2 + 4 / 2 },
    { name: 'East', species: 2, score: 46, endemism: (2 + 4 + 8 + 32) / 2 },
    { name: 'South', species: 2, score: 56, endemism: 8 / 2 + 16 + 32 / 2 },
  ]);
  expect((await netpd('sites', ...study, '--csv')).out).toContain('North,2,7,7,4');
});

test.each([
  [['-k', 1, '--exclude-sites', 'South'], ['East']],
  [['-k', 1, '--keep-sites', 'North'], ['North']],
  [['-k', 1, '--keep', 'A'], ['North']],
  [
    ['--site-table', costs, '--budget', 2],
    ['North', 'South'],
  ],
  [['--site-table', costs, '--budget', 2, '--missing-site-costs', 'exclude'], ['East']],
  [['--site-table', costs, '--budget', 2, '--missing-costs', 2], ['South']],
  [['--site-table', costs, '--budget', 2, '--set-site-cost', 'South=3'], ['East']],
])('statuses and costs steer the choice: %j', async (flags, chosen) => {
  expect((await json('solve', ...study, ...flags)).sites).toEqual(chosen);
});

test('records are gridded or grouped, and a guess stands beside the answer', async () => {
  const best = (...flags) => json('solve', tree, '--sites', points, '-k', 1, ...flags);
  expect(await best('--grid', 1)).toMatchObject({
    taxa: ['B', 'C'],
    assumptions: [{ code: 'securing-rule' }],
  });
  expect((await best('--grid', 2)).taxa).toEqual(['A', 'B', 'C']);
  expect((await best('--group', 'locality')).sites).toEqual(['Bay']);
  expect((await best('--site-column', 'site=none')).assumptions).toMatchObject([
    { code: 'securing-rule' },
    { code: 'grid', isWarning: true },
  ]);
});

test('presence is any amount, a chance or a threshold', async () => {
  const chances = write('chances.csv', 'site,A,E\nOnly,0.75,0.25\n');
  const scoreOf = async (...flags) =>
    (await json('score', tree, '--sites', chances, '--chosen', 'Only', ...flags)).score;
  expect([await scoreOf(), await scoreOf('--presence', 'chance'), await scoreOf('--presence', 0.5)]).toEqual([
    69, 19.75, 5,
  ]);
  expect((await netpd('solve', tree, '--sites', chances, '-k', 1)).out).toMatch(
    /Warning: .*--presence chance/,
  );
});

test('a wrong guess at the layout or a column can be put right', async () => {
  const two = write('two.csv', 'site,region,species\nNorth,All,A\nSouth,All,D\n');
  const names = async (...flags) =>
    (await json('sites', tree, '--sites', two, ...flags)).sites.map(({ name }) => name);
  expect(await names('--site-layout', 'list', '--site-column', 'site=region')).toEqual(['All']);
  expect(await names()).toEqual(['North', 'South']);
});

test('sites may only list the species to study', async () => {
  const listed = [...study, '--only-listed'];
  expect((await json('solve', ...listed, '-k', 2)).share).toBe(1);
  expect(await json('solve', ...listed, '--choose', 'species', '-k', 1)).toMatchObject({
    taxa: ['D'],
    totalDiversity: 63,
  });
  expect((await json('convert', ...listed)).content).not.toContain('E');
});

test("flags lie over a project's sites", async () => {
  const saved = {
    ...{ networkIndex: 0, completion: {}, species: [], measure: 'network', selection: [] },
    budget: { kind: 'count', amount: 1 },
    sites: { occurrences: { id: 'a', name: 'sites.csv' }, edits: [{ name: 'South', status: 'exclude' }] },
    choose: 'sites',
    siteSelection: ['North'],
  };
  const attachments = new Map([['a', [fileOf(LONG, 'sites.csv')]]]);
  const project = write(
    'sites.netpd',
    writeProject({ source: [fileOf(TREE)], study: saved, view: {}, attachments }),
  );
  expect((await json('solve', project)).sites).toEqual(['East']);
  expect((await json('solve', project, '--exclude-sites', 'East')).sites).toEqual(['North']);
  expect((await json('solve', project, '--choose', 'species')).taxa).toEqual(['E']);
  expect((await json('score', project)).score).toBe(7);
  expect((await json('score', project, '--taxa', 'A')).score).toBe(5);
});

test('a report writes the chosen sites as GeoJSON, and the map', async () => {
  const flags = [...study, '--site-table', costs, '-k', 1];
  await json('report', ...flags, '--site-crs', 'WGS 84', '--out', pathOf('chosen.geojson'));
  expect(JSON.parse(readFileSync(pathOf('chosen.geojson'), 'utf8')).features).toMatchObject([
    { properties: { site: 'South' }, geometry: { coordinates: [0, -1] } },
  ]);
  expect((await json('report', ...flags, '--figure', 'map', '--out', pathOf('map.svg'))).format).toBe(
    'map-svg',
  );
  await json('report', ...flags, '--figure', 'map', '--map-colour', 'rank', '--out', pathOf('rank.svg'));
  expect(readFileSync(pathOf('rank.svg'), 'utf8')).toContain('Priority rank');
  expect(readFileSync(pathOf('map.svg'), 'utf8')).not.toContain('Priority rank');
});

test.each([
  [['solve', '-k', 1, '--grid', 1], '--grid needs sites'],
  [['solve', '-k', 1, '--sites', points, '--grid', 1, '--group', 'locality'], 'cannot be used with'],
  [['solve', '-k', 1, '--sites', points, '--grid', 0], 'above 0'],
  [['solve', '-k', 1, '--sites', sites, '--presence', 'some'], '"chance"'],
  [['solve', '-k', 1, '--sites', sites, '--keep-sites', 'West'], 'No site matches "West"'],
  [
    ['solve', '-k', 1, '--sites', sites, '--keep-sites', 'East', '--exclude-sites', 'East'],
    'both kept and excluded',
  ],
  [
    ['solve', '-k', 1, '--sites', sites, '--site-table', write('other.csv', 'site,cost\nEast,-1\n')],
    'In the table of sites',
  ],
  [['solve', '-k', 1, '--sites', sites, '--measure', 'max-tree'], 'measure-unsupported'],
  [['solve', '-k', 1, '--sites', sites, '--all-measures'], '--choose species'],
  [['score', '--sites', sites, '--taxa', 'A'], '--chosen'],
  [['score', '--chosen', 'East'], '--sites'],
  [['sites'], '--sites'],
  [['rank', '--sites', sites], '--only-listed'],
  [['report', '-k', 1, '--out', pathOf('none.geojson')], '--sites'],
  [['report', '-k', 1, '--sites', sites, '--out', sites], 'would-overwrite-input'],
])('refuses with a remedy, case %#', async ([command, ...flags], words) => {
  expect(await refusal(command, tree, ...flags)).toContain(words);
});

test('the rank follows the coordinates in CSV, so that the released columns keep their places', async () => {
  const geckos = ['examples/simulated-geckos.nwk', '--sites', 'examples/simulated-gecko-sites.csv'];
  const { out } = await netpd('sites', ...geckos, '--csv');
  expect(out).toContain('site,cost,status,richness,score,diversity,endemism,longitude,latitude,rank');
});

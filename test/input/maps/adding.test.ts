import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { Stopped } from '../../../src-core/base/clock';
import { InputError } from '../../../src-core/base/input-error';
import { seededRandom } from '../../../src-core/base/random';
import { recogniseFiles } from '../../../src-core/input/project/recognise-files';
import { carryMarks } from '../../../src-core/input/sites/carry-marks';
import { layerOnSites } from '../../../src-core/input/sites/gridding/apply-layers';
import { gridLayer } from '../../../src-core/input/sites/gridding/grid-layer';
import { gridOccurrences } from '../../../src-core/input/sites/gridding/grid-occurrences';
import { mapOfStored } from '../../../src-core/input/sites/gridding/gridded-file';
import { speciesOfFiles } from '../../../src-core/input/sites/gridding/species-names';
import { asciiGrid, box, polygonsJson, WGS84_PRJ } from '../../support/simulated-maps';

const tips = ['Aus_bus', 'Aus_cus', 'Dus'];
const file = (name, text) => ({ name, bytes: new TextEncoder().encode(text) });
const FULL = asciiGrid(Array(4).fill([1, 1, 1, 1]));

/** The 4 by 4 cells of a degree, merged. */
async function sitesMerged(mergeCells) {
  const { sites } = await gridOccurrences([file('Aus_bus.asc', FULL)], { tips, options: { mergeCells } });
  return { names: sites.names, map: mapOfStored(sites) };
}

test('a drop is sorted into ranges and layers, in the order in which they are added', async () => {
  const files = [
    file('land_cost.asc', FULL),
    file('Aus_bus.asc', FULL),
    file('Aus_bus.prj', WGS84_PRJ),
    file('Aus_bus.html', '<html></html>'),
    file('parks.geojson', polygonsJson([{ WDPAID: 1, STATUS: 'Designated' }, box(20, -30, 21, -29)])),
    file('Eus_fus.asc', FULL),
  ];
  const groups = await recogniseFiles(files, { tips, siteNames: [], wantsLengths: false });
  expect(groups.map(({ kind, members }) => [kind, members])).toEqual([
    ['ranges', [1, 2, 5]],
    ['costs', [0]],
    ['reserves', [4]],
    ['unused', [3]],
  ]);
});

test.each([
  ['shapes', [{ cell: 'R1C1', species: 12 }]],
  ['ranges', [{ label: 'Aus cus' }]],
  ['study-area', [{ name: 'Karoo' }]],
  ['site-polygons', [{ name: 'North' }, { name: 'South' }]],
])('polygons added to cells are taken for %s', async (kind, properties) => {
  const text = polygonsJson(...properties.map((one) => [one, box(20, -30, 21, -29)]));
  const known = { tips, siteNames: ['R1C1'], hasCells: true, wantsLengths: false };
  expect(await recogniseFiles([file('layer.geojson', text)], known)).toMatchObject([{ kind }]);
});

test('a file names its species, but a species is not taken for its genus', () => {
  expect(speciesOfFiles(['maps/Aus.bus.tif', 'sdm_Aus_cus_2020.tif', 'Dus_eus.tif'], tips)).toEqual([
    'Aus bus',
    'Aus cus',
    'Dus eus',
  ]);
  expect(speciesOfFiles(['Dus_binary.asc', 'Aus_bus_binary.asc'], tips)).toEqual(['Dus', 'Aus bus']);
});

test('a layer that a project keeps is carried to other cells by area, and says so', async () => {
  const [fine, coarse] = [await sitesMerged(1), await sitesMerged(2)];
  const costs = file(
    'cost.asc',
    asciiGrid([
      [1, 2, 3, 4],
      [5, 6, 7, 8],
      [1, 1, 0, 0],
      [1, -9999, 0, 0],
    ]),
  );
  const layer = await gridLayer([costs], { kind: 'costs', options: {}, sites: fine });
  const isCarried = ({ notices }) => notices.some(({ code }) => code === 'layer-carried');
  expect(isCarried(await layerOnSites('costs', 'cost.asc', layer, fine))).toBe(false);
  const carried = await layerOnSites('costs', 'cost.asc', layer, coarse);
  expect([carried.values, isCarried(carried)]).toEqual([[14, 22, 3, 0], true]);
});

test('where marks meet in a larger cell the wider holds, and a small one is not lost', async () => {
  const mark = (status, ...names) => names.map((name) => ({ name, status }));
  const edits = [...mark('keep', 'R1C1', 'R4C4'), ...mark('exclude', 'R1C2', 'R2C2')];
  const carried = await carryMarks(await sitesMerged(1), await sitesMerged(2), edits, ['R3C1']);
  expect(carried.edits).toEqual([...mark('exclude', 'R1C1'), ...mark('keep', 'R2C2')]);
  expect(carried.selection).toEqual(['R2C1']);
  expect(carried.message).toContain('"keep" from 2 sites to 1');
});

test('reading stops when it is cancelled', async () => {
  const watch = { shouldStop: () => true };
  await expect(
    gridOccurrences([file('Aus_bus.asc', FULL)], { tips, options: {}, watch }),
  ).rejects.toBeInstanceOf(Stopped);
});

test('damaged polygons are laid over the sites or refused in plain words', async () => {
  const random = seededRandom(7);
  const sites = await sitesMerged(1);
  const shapefile = ['shp', 'dbf', 'prj'].map((ending) => ({
    name: `nest.${ending}`,
    bytes: readFileSync(`test/faults/exports/shp/nest.${ending}`),
  }));
  const geoJson = [
    file(
      'a.geojson',
      polygonsJson([{ species: 'Aus bus' }, box(20, -30, 22.5, -28), box(21, -29.5, 22, -29)]),
    ),
  ];
  const codes = new Set();
  for (let trial = 0; trial < 400; trial++) {
    const files = (trial % 2 ? shapefile : geoJson).map(({ name, bytes }) => ({
      name,
      bytes: new Uint8Array(bytes),
    }));
    const { bytes } = files[random.integer(0, files.length - 1)];
    for (let count = random.integer(1, 3); count > 0; count--)
      bytes[random.integer(0, bytes.length - 1)] =
        trial % 2 ? random.integer(0, 255) : random.integer(44, 57);
    try {
      const { values } = await gridLayer(files, { kind: 'exclude-area', options: {}, sites });
      expect(values.every((share) => share >= 0 && share <= 1)).toBe(true);
      codes.add('read');
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      codes.add(error.fault.code);
    }
  }
  expect([...codes]).toEqual(expect.arrayContaining(['read', 'damaged-shapefile', 'bad-geojson']));
});

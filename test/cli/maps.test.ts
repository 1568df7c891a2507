import { zipSync } from 'fflate';
import { mkdirSync, readdirSync, readFileSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { writeProject } from '../../src-core/input/project/project';
import { askGdal, hasGdal } from '../support/gdal';
import { hasShared, SHARED } from '../support/shared';
import { asciiGrid, box, polygonsJson, WGS84_PRJ } from '../support/simulated-maps';
import { codesOf, json, netpd, pathOf, refusal, write } from './support';

const tree = write('tree.nwk', '((Aus_bus:1,Aus_cus:1):4,Dus_eus:5);');

function folderOf(name, files) {
  mkdirSync(pathOf(name));
  for (const [file, content] of Object.entries(files)) write(join(name, file), content);
  return pathOf(name);
}

const withPrj = (files) => ({
  ...files,
  ...Object.fromEntries(Object.keys(files).map((name) => [name.replace(/asc$/, 'prj'), WGS84_PRJ])),
});
const zipOf = (folder) =>
  zipSync(Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name))])));
/** A grid over 20 to 24 E and 28 to 30 S, with a row on each side of "/". */
const rasterOf = (cells, place) =>
  asciiGrid(
    cells.split('/').map((row) => row.trim().split(' ')),
    place,
  );

const rasters = folderOf(
  'rasters',
  withPrj({
    'Aus.bus.asc': rasterOf('1 2 0 0 / 3 0 0 -9999'),
    'Aus_cus_binary.asc': rasterOf('0 1 1 0 / 0 0 0 -9999'),
    'Dus_eus.asc': rasterOf('1 / 1', { west: 23 }),
  }),
);

const sitesOf = async (...args) => (await json('sites', tree, ...args)).sites;
const fieldOf = async (field, ...args) =>
  Object.fromEntries(
    (await sitesOf(...args)).flatMap((site) => (site[field] === undefined ? [] : [[site.name, site[field]]])),
  );
async function rangesOf(network, ...args) {
  const { targets } = await json(
    'solve',
    network,
    ...args,
    '--presence',
    'amount',
    '--range-target',
    '30%',
    '-k',
    1,
  );
  return Object.fromEntries(targets.species.map(({ name, range }) => [name, Number(range.toFixed(6))]));
}

describe('rasters', () => {
  const RICHNESS = { R1C1: 1, R1C2: 2, R1C3: 1, R1C4: 1, R2C1: 1, R2C4: 1 };

  test('a folder, a zip and a list of files give the same sites, though one raster is cropped', async () => {
    const listed = readdirSync(rasters)
      .filter((name) => name.endsWith('.asc'))
      .map((name) => join(rasters, name));
    for (const given of [[rasters], [write('rasters.zip', zipOf(rasters))], listed])
      expect(await fieldOf('species', '--sites', ...given)).toEqual(RICHNESS);
    expect((await json('solve', '--sites', rasters, tree, '-k', 2)).score).toBe(11);
  });

  test('merged cells hold what any of them does, and amounts add up', async () => {
    expect(await fieldOf('species', '--sites', rasters, '--merge-cells', 3)).toEqual({ R1C1: 2, R1C2: 1 });
    expect(await rangesOf(tree, '--sites', rasters, '--merge-cells', 3)).toEqual({
      Aus_bus: 6,
      Aus_cus: 2,
      Dus_eus: 2,
    });
  });

  test('of the seasons of a species the largest counts in each cell, before cells are merged', async () => {
    const seasons = folderOf('seasons', {
      'Aus_bus_summer.asc': rasterOf('4 1'),
      'Aus_bus_winter.asc': rasterOf('2 3'),
    });
    expect(await rangesOf(tree, '--sites', seasons, '--merge-cells', 2)).toEqual({ Aus_bus: 7 });
    expect(codesOf(await json('sites', tree, '--sites', seasons))).toEqual(
      expect.arrayContaining(['several-bands', 'assumed-crs']),
    );
  });

  test('merged chances are not added, and a value can be named as no data', async () => {
    const chances = write('Dus_eus.asc', rasterOf('0.4 0.4 0.7 255'));
    const args = ['--sites', chances, '--merge-cells', 2, '--presence'];
    expect(await refusal('sites', tree, ...args, 'chance')).toContain('has the value 255');
    expect(await fieldOf('species', ...args, 'chance', '--missing-value', 255)).toEqual({
      R1C1: 0.4,
      R1C2: 0.7,
    });
    expect(await fieldOf('species', ...args, 0.7, '--missing-value', 255)).toEqual({ R1C1: 0, R1C2: 1 });
  });

  test('rasters on other grids, flags that do nothing and files beyond the limit are refused', async () => {
    const mixed = folderOf('mixed', {
      'Aus_bus.asc': rasterOf('1 1'),
      'Aus_cus.asc': rasterOf('1 1', { west: 20.5 }),
    });
    expect(await refusal('sites', tree, '--sites', mixed)).toContain(
      '"Aus_bus.asc" and "Aus_cus.asc" have cells that do not line up',
    );
    expect(await refusal('sites', tree, '--sites', rasters, '--grid', 2)).toContain('--merge-cells');
    const wide = write('Aus_cus.asc', asciiGrid(Array(500).fill(Array(500).fill(1)), { size: 0.01 }));
    expect(await refusal('sites', tree, '--sites', wide)).toMatch(/200,000 sites.*3 by 3.*--merge-cells/);
  });

  test.skipIf(process.platform !== 'linux')(
    'files over the limit are refused before any is read',
    async () => {
      truncateSync(write('huge.tif', ''), 21e9);
      expect(await refusal('sites', tree, '--sites', pathOf('huge.tif'))).toContain('limit of 20 GB');
    },
  );
});

const ranges = write(
  'ranges.geojson',
  polygonsJson(
    [{ sci_name: 'Aus bus', presence: 1, origin: 1 }, box(20, -30, 21.5, -29)],
    [{ sci_name: 'Aus bus', presence: 2, origin: 1 }, box(21, -30, 21.75, -29)],
    [{ sci_name: 'Aus cus', presence: 1, origin: 1 }, box(21.1, -29.9, 21.2, -29.8)],
    [{ sci_name: 'Aus cus', presence: 5, origin: 1 }, box(23, -30, 24, -29)],
    [
      { sci_name: 'Dus eus', presence: 1, origin: 1 },
      box(22, -29, 24, -28),
      box(22.25, -28.75, 22.75, -28.25),
    ],
    [{ sci_name: 'Dus eus', presence: 1, origin: 3 }, box(20, -30, 21, -29)],
  ),
);
const parks = write(
  'parks.geojson',
  polygonsJson([{ name: 'West' }, box(20, -30, 22, -28)], [{ name: 'East' }, box(22, -30, 24, -28)]),
);
const points = write(
  'points.csv',
  'species,longitude,latitude\nAus bus,20.2,-29.2\nAus cus,20.21,-29.21\nDus eus,23.5,-28.5\nDus eus,30,-20\n',
);

describe('ranges and points', () => {
  test('a table is still a table with a map zipped beside it, or under the ending of a raster', async () => {
    const zipped = write(
      'survey.zip',
      zipSync({ 'points.csv': readFileSync(points), 'parks.geojson': readFileSync(parks) }),
    );
    for (const given of [zipped, write('points.asc', readFileSync(points))])
      expect(await sitesOf('--sites', given, '--grid', 1)).toHaveLength(3);
    expect(await refusal('inspect', join(rasters, 'Dus_eus.asc'))).toContain('a raster');
  });

  test("a range is in every cell that it overlaps, by its share, and IUCN's codes are not amounts", async () => {
    expect(await fieldOf('species', '--sites', ranges, '--grid', 1)).toEqual({
      '29S_22E': 1,
      '29S_23E': 1,
      '30S_20E': 1,
      '30S_21E': 2,
    });
    expect(await rangesOf(tree, '--sites', ranges, '--grid', 1)).toEqual({
      Aus_bus: 1.75,
      Aus_cus: 0.01,
      Dus_eus: 1.75,
    });
    expect(await rangesOf(tree, '--sites', ranges, '--grid', 1, '--take-back', 'introduced')).toMatchObject({
      Dus_eus: 2.75,
    });
  });

  test('cells in kilometres have equal areas at any latitude', async () => {
    const far = write(
      'far.geojson',
      polygonsJson(
        [{ species: 'Aus bus' }, box(10, 0, 11, 1)],
        [{ species: 'Dus eus' }, box(10, 60, 11, 61)],
      ),
    );
    const found = await rangesOf(tree, '--sites', far, '--grid', '20km');
    // The areas of these two squares of a degree on WGS 84, in square kilometres.
    expect(found.Aus_bus * 400).toBeCloseTo(12308.5, -0.5);
    expect(found.Dus_eus * 400).toBeCloseTo(6123.1, -0.5);
    const cells = await sitesOf('--sites', points, '--grid', '50km');
    expect(cells.map(({ species }) => species).sort()).toEqual([1, 1, 2]);
    expect(cells.at(-1).name).toMatch(/^(?:28|29)\.\dS_20\.\dE$/);
    const plain = write('plain.csv', 'species,x,y\nAus bus,404531,6568681\n');
    expect(await refusal('sites', tree, '--sites', plain, '--grid', '5km')).toContain('--site-crs');
    expect(await sitesOf('--sites', plain, '--grid', '5km', '--site-crs', 'UTM 35S')).toMatchObject([
      { name: '31.0S_26.0E' },
    ]);
  });

  test("the user's polygons are the sites of points, ranges and rasters", async () => {
    for (const given of [points, ranges])
      expect(await fieldOf('species', '--sites', given, '--site-shapes', parks)).toEqual({
        West: 2,
        East: 1,
      });
    expect(await fieldOf('species', '--sites', rasters, '--site-shapes', parks)).toEqual({
      West: 2,
      East: 2,
    });
    expect(await rangesOf(tree, '--sites', ranges, '--site-shapes', parks)).toEqual({
      Aus_bus: 0.4375,
      Aus_cus: 0.0025,
      Dus_eus: 0.4375,
    });
    expect(codesOf(await json('sites', tree, '--sites', points, '--site-shapes', parks))).toContain(
      'records-outside',
    );
  });

  test('a shapefile of points is read as records', async () => {
    const network = write('alba.nwk', '(Aus_alba:1,Dus_eus:1);');
    const { sites } = await json('sites', network, '--sites', 'test/faults/exports/shp/pts.shp', '--grid', 1);
    expect(sites.some(({ species }) => species === 1)).toBe(true);
  });
});

describe('layers', () => {
  const wdpa = polygonsJson(
    [{ WDPAID: 1, STATUS: 'Designated' }, box(20, -29, 21.3, -28)],
    [{ WDPAID: 2, STATUS: 'Inscribed' }, box(21, -29, 21.3, -28)],
    [{ WDPAID: 3, STATUS: 'Proposed' }, box(23, -30, 24, -29)],
  );
  const reserves = write('wdpa.geojson', wdpa);

  test('a site is reserved if half of it is, with overlaps counted once and proposed areas left out', async () => {
    expect(await fieldOf('status', '--sites', rasters, '--reserves', reserves)).toEqual({
      R1C1: 'already protected',
    });
    expect(
      Object.keys(await fieldOf('status', '--sites', rasters, '--reserves', reserves, '--with-proposed')),
    ).toEqual(['R1C1', 'R2C4']);
  });

  test('costs add up over the cells of a site, and are shared by area', async () => {
    const costs = write('costs.asc', rasterOf('0.1 0.2 5 -9999 / 0 8 1 2'));
    expect(await fieldOf('cost', '--sites', rasters, '--site-costs', costs)).toEqual({
      R1C1: 0.1,
      R1C2: 0.2,
      R1C3: 5,
      R2C1: 0,
      R2C4: 2,
    });
    expect(await fieldOf('cost', '--sites', rasters, '--site-costs', costs, '--merge-cells', 2)).toEqual({
      R1C1: 8.3,
      R1C2: 8,
    });
    const farms = write('farms.geojson', polygonsJson([{ price: 80 }, box(20, -29, 24, -28)]));
    expect(await fieldOf('cost', '--sites', rasters, '--site-costs', farms)).toEqual({
      R1C1: 20,
      R1C2: 20,
      R1C3: 20,
      R1C4: 20,
    });
  });

  test('sites outside the study area are gone, and excluded ones stay', async () => {
    const area = write('area.geojson', polygonsJson([{}, box(20.4, -30, 23.4, -28)]));
    const town = write('town.asc', rasterOf('0 1 0 0 / 0 0 0 0'));
    const sites = await sitesOf('--sites', rasters, '--study-area', area, '--exclude-area', town);
    expect(sites.map(({ name, status }) => [name, status])).toEqual([
      ['R1C1', undefined],
      ['R1C2', 'exclude'],
      ['R1C3', undefined],
      ['R2C1', undefined],
    ]);
    // Cells of 2 km over the whole of this range would be far too many.
    const world = write('world.geojson', polygonsJson([{ species: 'Aus bus' }, box(-130, -80, 130, 80)]));
    const small = write('small.geojson', polygonsJson([{}, box(10, 0, 11, 1)]));
    expect(
      (await sitesOf('--sites', world, '--grid', '2km', '--study-area', small)).length / (12308.5 / 4),
    ).toBeCloseTo(1, 1);
  });

  test('a layer with no coordinate system, or elsewhere, says so', async () => {
    const utm = write('utm.asc', rasterOf('1', { west: 390_000, south: 6_780_000, size: 120_000 }));
    const args = ['--sites', rasters, '--exclude-area'];
    expect(await refusal('sites', tree, ...args, utm)).toMatch(
      /"utm.asc" has no known coordinate system.*does not overlap.*--layer-crs/,
    );
    expect(await fieldOf('status', ...args, utm, '--layer-crs', 'UTM 34S')).toEqual({ R1C1: 'exclude' });
    const elsewhere = write('elsewhere.geojson', polygonsJson([{}, box(0, 0, 1, 1)]));
    expect(await refusal('sites', tree, ...args, elsewhere)).toContain(
      'It spans x 0 to 1, y 0 to 1 in WGS 84, and the sites x 20 to 24',
    );
    expect(
      await refusal('sites', tree, '--sites', rasters, '--reserves', 'test/faults/exports/wdpa.geojson'),
    ).toContain('only points or lines');
  });

  test.skipIf(!hasGdal)(
    "the WDPA's zip of zips, and a folder of shapefiles, are read in another projection",
    async () => {
      const convert = (jobs) =>
        askGdal(
          "from osgeo import gdal\nresult = [bool(gdal.VectorTranslate(to, source, dstSRS='EPSG:32734', where=where, segmentizeMaxDist=0.01)) for source, to, where in given]",
          jobs,
        );
      const [first, second, species] = ['first', 'second', 'species'].map((name) => folderOf(name, {}));
      convert([
        [reserves, join(first, 'WDPA-polygons.shp'), 'WDPAID = 1'],
        [reserves, join(second, 'WDPA-polygons.shp'), 'WDPAID > 1'],
        ...['Aus bus', 'Dus eus'].map((name) => [
          ranges,
          join(species, `${name}.shp`),
          `sci_name = '${name}'`,
        ]),
      ]);
      const download = write(
        'WDPA.zip',
        zipSync({
          'WDPA_0.zip': zipOf(first),
          'WDPA_1.zip': zipOf(second),
          'Resources/manual.pdf': new Uint8Array(9),
        }),
      );
      expect(await fieldOf('status', '--sites', rasters, '--reserves', download)).toEqual({
        R1C1: 'already protected',
      });
      const found = await rangesOf(tree, '--sites', species, '--site-shapes', parks);
      expect([found.Aus_bus, found.Dus_eus]).toEqual([expect.closeTo(0.4375, 2), expect.closeTo(0.4375, 2)]);
    },
  );
});

describe('marks follow the ground', () => {
  const fileOf = (path, name) => [{ name, bytes: readFileSync(path) }];
  const table = write('cells.csv', 'site,cost\n30S_20E,100\n29S_23E,7\n');
  const sites = {
    occurrences: { id: 'points', name: 'points.csv', options: { grid: 1 } },
    table: { id: 'table', name: 'cells.csv' },
    edits: [{ name: '30S_20E', status: 'keep' }],
  };
  const study = {
    networkIndex: 0,
    completion: {},
    species: [],
    measure: 'network',
    budget: { kind: 'count', amount: 2 },
    selection: [],
    choose: 'sites',
    sites,
  };
  const attachments = new Map([
    ['points', fileOf(points, 'points.csv')],
    ['table', fileOf(table, 'cells.csv')],
  ]);
  const project = write(
    'cells.netpd',
    writeProject({ source: fileOf(tree, 'tree.nwk'), study, view: {}, attachments }),
  );
  const marksAt = async (size) =>
    (await json('sites', project, '--grid', size)).sites
      .filter(({ cost }) => cost)
      .map(({ name, cost, status }) => [name, cost, status]);

  test('to smaller cells, to larger ones and to kilometres', async () => {
    expect(await marksAt(0.5)).toEqual([
      ['28.5S_23.5E', 1.75, undefined],
      ['29.5S_20E', 25, 'keep'],
    ]);
    expect(await marksAt(2)).toEqual([
      ['30S_20E', 100, 'keep'],
      ['30S_22E', 7, undefined],
    ]);
    expect((await marksAt('20km')).filter(([, , status]) => status === 'keep')).toHaveLength(1);
    expect((await netpd('solve', project, '--grid', 2)).out).toContain(
      'Carried over to the new sites by place: "keep" from 1 site to 1',
    );
    expect(codesOf(await json('sites', project, '--grid', 1))).not.toContain('marks-carried');
  });
});

const READ_BACK = `
from osgeo import gdal
result = []
for path in given:
    raster = gdal.Open(path)
    band = raster.GetRasterBand(1)
    place, system = raster.GetGeoTransform(), raster.GetSpatialRef()
    degrees = osr.SpatialReference()
    degrees.SetFromUserInput('OGC:CRS84')
    cells = [[None if value == band.GetNoDataValue() else value for value in row] for row in band.ReadAsArray().tolist()]
    move = system and osr.CoordinateTransformation(system, degrees)
    ones = [move.TransformPoint(place[0] + (x + 0.5) * place[1], place[3] + (y + 0.5) * place[5])[:2] for y, row in enumerate(cells) for x, value in enumerate(row) if value == 1 and move]
    result.append({'place': place, 'system': system and system.ExportToProj4(), 'cells': cells, 'ones': ones})
`;

async function exported(network, name, ...args) {
  await json('report', network, ...args, '--out', pathOf(name));
  return pathOf(name);
}

describe.skipIf(!hasGdal)('layers for a GIS', () => {
  test("the plan and the rank lie on the input's grid, also where cells were merged", async () => {
    const args = ['--sites', rasters, '-k', 1, '--reserves', write('list.txt', 'R2C4\n')];
    const [plan, rank, merged] = askGdal(READ_BACK, [
      await exported(tree, 'plan.tif', ...args),
      await exported(tree, 'rank.tif', ...args, '--layer', 'rank'),
      await exported(tree, 'merged.tif', '--sites', rasters, '-k', 1, '--merge-cells', 3),
    ]);
    expect(plan).toMatchObject({
      place: [20, 1, 0, -28, 0, -1],
      cells: [
        [0, 1, 0, 0],
        [0, null, null, 2],
      ],
      system: expect.stringContaining('+proj=longlat +datum=WGS84'),
    });
    expect(rank.cells.flat().filter(Boolean).sort()).toEqual([1, 2, 3, 4, 5]);
    expect(rank.ones).toEqual([[21.5, -28.5]]);
    expect(merged).toMatchObject({
      place: plan.place,
      cells: [
        [1, 1, 1, 0],
        [1, 1, 1, 0],
      ],
    });
    const { features } = JSON.parse(
      readFileSync(await exported(tree, 'rank.geojson', ...args, '--layer', 'rank'), 'utf8'),
    );
    expect(features).toHaveLength(6);
    expect(features[1].properties).toMatchObject({ site: 'R1C2', rank: 1, chosen: 1 });
  });

  test('cells in kilometres, and those of a .prj, are in the same place as a GeoTIFF and as GeoJSON', async () => {
    const mollweide = askGdal(
      "system = osr.SpatialReference()\nsystem.SetFromUserInput('ESRI:54009')\nresult = system.ExportToWkt(['FORMAT=WKT1_ESRI'])",
      null,
    );
    const projected = folderOf('projected', {
      'Aus_bus.asc': rasterOf('0 1', { west: 2e6, south: -3e6, size: 1e4 }),
      'Aus_bus.prj': mollweide,
    });
    for (const args of [[points, '--grid', '20km'], [points, '--grid', 0.5], [projected]]) {
      const all = ['--sites', ...args, '-k', 1];
      const [{ ones }] = askGdal(READ_BACK, [await exported(tree, 'one.tif', ...all)]);
      const centre = askGdal(
        'source = ogr.Open(given)\nfeature = source.GetLayer().GetNextFeature()\nresult = feature.GetGeometryRef().Centroid().GetPoint_2D()',
        await exported(tree, 'one.geojson', ...all),
      );
      expect(ones).toEqual([centre.map((degrees) => expect.closeTo(degrees, 3))]);
    }
    expect(
      await refusal(
        'report',
        tree,
        '--sites',
        points,
        '--site-shapes',
        parks,
        '-k',
        1,
        '--out',
        pathOf('no.tif'),
      ),
    ).toContain('not such cells');
  });
});

describe.skipIf(!hasShared)('public maps', () => {
  const inPractice = (...steps) => join(SHARED, 'practice', ...steps);

  test('the frogs have the diversity and endemism that epm finds in each cell', async () => {
    const args = [inPractice('rasters', 'frogs.nwk'), '--sites', inPractice('rasters', 'rast.presab.tif')];
    const found = new Map((await json('sites', ...args)).sites.map((site) => [site.name, site]));
    const rows = readFileSync(inPractice('rasters', 'frogs-reference.tsv'), 'utf8')
      .trim()
      .split('\n')
      .slice(1);
    expect([found.size, rows.length]).toEqual([2891, 2891]);
    for (const [row, column, diversity, endemism] of rows.map((line) => line.split('\t').map(Number))) {
      const site = found.get(`R${row + 1}C${column + 1}`);
      expect([site.diversity, site.endemism]).toEqual([
        expect.closeTo(diversity, 4),
        expect.closeTo(endemism, 6),
      ]);
    }
    expect(await json('solve', ...args, '-k', 2)).toMatchObject({
      status: 'optimal',
      score: expect.closeTo(14.657343, 6),
    });
  });

  test('the conifers cover their reference cells', async () => {
    const network = write(
      'conifers.nwk',
      '(Abies_fraseri:1,Abies_bracteata:1,Picea_breweriana:1,Tsuga_caroliniana:1,Abies_magnifica:1,Abies_procera:1);',
    );
    const args = ['--sites', inPractice('conifers', 'ranges.geojson'), '--grid', 0.5];
    expect((await json('sites', network, ...args)).sites).toHaveLength(133);
    expect(Object.values(await rangesOf(network, ...args))).toEqual([
      1.659724, 0.082468, 0.713169, 8.115183, 13.179619, 15.510084,
    ]);
    const { targets } = await json('solve', network, ...args, '--range-target', '30%', '-k', 1);
    expect(targets.species.map(({ range }) => range)).toEqual([12, 3, 11, 27, 57, 58]);
  });

  test.skipIf(!hasGdal)('the plan of the mosses keeps their projection, which has no code', async () => {
    const input = inPractice('rasters', 'moss_comm.tif');
    const plan = await exported(
      inPractice('california-mosses', 'tree.nwk'),
      'moss.tif',
      '--sites',
      input,
      '--presence',
      0.5,
      '-k',
      1,
    );
    const describe =
      'from osgeo import gdal\nresult = [[one.GetGeoTransform(), one.RasterXSize, one.GetSpatialRef().ExportToProj4()] for one in map(gdal.Open, given)]';
    const [theirs, ours] = askGdal(describe, [input, plan]);
    expect(ours).toEqual(theirs);
  });
});

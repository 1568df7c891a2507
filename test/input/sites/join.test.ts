import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { joinSites } from '../../../src-core/input/sites/join-sites';
import { readShapes } from '../../../src-core/input/sites/read-shapes';
import { readSiteTable } from '../../../src-core/input/sites/read-site-table';
import { shapeOptionsSchema, siteTableOptionsSchema } from '../../../src-core/model/site-options';
import { writeSitesCsv, writeSitesGeoJson } from '../../../src-core/output/write/write-sites';
import { faultOf, file, filesOf, geoJson, join, noticeOf, read, shapefile, square, TIPS } from './fixtures';

const SITES = ['Río', '7', '=A1'];
const LIST =
  'site,species,chance\nRío,Aloe ferox,0.5\nRío,Aloe sp,0.75\n7,Homo sapiens,1\n=A1,Erica,1\n=A1,Aloe ferox,1\n';
const table = (text) => readSiteTable([file(text)], SITES);

describe('a table of sites', () => {
  test('gives costs, statuses and places, and reads again by its options', async () => {
    const text =
      'Land prices\nOwner;Farm;Cost per ha;Cost (€);Status;Lat;Lon\nX;río;1;1.200,50;Protected;1,5;2\nX;007;1;;locked out;;\n';
    const found = await table(text);
    expect(found.sites).toEqual([
      { name: 'río', cost: '1200.50', status: 'keep' },
      { name: '007', status: 'exclude' },
    ]);
    expect(found.map).toEqual({ geometry: [{ point: [2, 1.5] }, undefined], isDegrees: true });
    expect(await readSiteTable([file(text)], [], siteTableOptionsSchema.parse(found.options))).toEqual(found);
  });

  test('may tick the sites to keep and exclude', async () => {
    const { sites } = await table('site,locked_in,locked_out\nA,TRUE,FALSE\nB,0,1\nC,,\n');
    expect(sites.map(({ status }) => status)).toEqual(['keep', 'exclude', undefined]);
  });

  test.each([
    ['site,cost\nA,1\nA,2\n', 'conflicting-site'],
    ['site,keep,exclude\nB,,\nA,x,x\n', 'conflicting-site'],
    ['site,cost\nA,1\nB,-2\n', 'bad-cost'],
    ['site,cost\nA,$1\nB,€2\n', 'mixed-currencies'],
    ['site,status\nA,0\nB,1\n', 'bad-status'],
    ['site,cost\nA,1\nB,1,200\n', 'extra-cells'],
  ])('%j is refused at its line', async (text, code) => {
    expect(await faultOf(table(text))).toMatchObject({ code, place: { line: 3 } });
  });
});

describe('shapes', () => {
  const features = [
    [{ FID: 7, PU: 'Río', cost: 5 }, square(10, 20)],
    [{ FID: 8, PU: '7', cost: 6 }, square(11, 20)],
    [{ FID: 9, PU: 'Río', cost: 5 }, square(30, 20, 2)],
  ];
  const zipped = zipSync(
    Object.fromEntries(
      Object.entries(shapefile(features)).map(([name, bytes]) => [`gis/${name}`, new Uint8Array(bytes)]),
    ),
  );

  test('a .dbf in Windows-1252 keeps the letters that Latin-1 lacks', async () => {
    const files = filesOf(shapefile([[{ PU: '\x8aumava' }, square(10, 20)]], 'latin1'));
    expect((await readShapes(files, ['Šumava'])).names).toEqual(['Šumava']);
  });

  test.each([
    ['GeoJSON', [file(geoJson(features))]],
    ['a shapefile', filesOf(shapefile(features))],
    ['a shapefile in a code page', filesOf({ ...shapefile(features, 'latin1'), 'sites.cpg': 'ANSI 1252' })],
    ['a shapefile in a code page that it does not name', filesOf(shapefile(features, 'latin1')).reverse()],
    ['a zipped shapefile', [file(zipped, 'gis.zip')]],
  ])('%s is named by the property that fits the sites', async (_, files) => {
    const found = await readShapes(files, SITES);
    expect([shapeOptionsSchema.parse(found.options), found.names]).toEqual([
      { id: 'PU', degrees: true },
      ['Río', '7'],
    ]);
    expect(found.map.geometry[0]).toEqual({
      point: [31, 21],
      outline: [[square(10, 20)], [square(30, 20, 2)]],
    });
    expect((await readSiteTable(files, SITES)).sites).toEqual([
      { name: 'Río', cost: '5' },
      { name: '7', cost: '6' },
    ]);
  });

  test('a projection means that they are not degrees', async () => {
    const prj = filesOf({ ...shapefile(features), 'sites.prj': 'PROJCS["UTM",GEOGCS["WGS 84"]]' });
    expect((await readShapes(prj, SITES)).map.isDegrees).toBe(false);
    expect((await readShapes([file(geoJson([[{ id: 7 }, square(5e5, 6e6)]]))], SITES)).map.isDegrees).toBe(
      false,
    );
  });

  test('a second property that fits as well, and a missing geometry, are named', async () => {
    const text = geoJson([
      [{ a: 1, b: 2 }, square(0, 0)],
      [{ a: 2, b: 1 }, null],
    ]);
    const found = await readShapes([file(text)], ['1', '2']);
    expect(noticeOf(found, 'rival-shape-ids')).toContain('"b"');
    expect(noticeOf(found, 'bad-shapes')).toContain('"2"');
  });

  test('what is missing, cut short or about other sites is refused', async () => {
    const { 'sites.shp': shp, 'sites.dbf': dbf } = shapefile(features);
    const codeOf = async (files, sites = SITES) => (await faultOf(readShapes(filesOf(files), sites))).code;
    expect(await codeOf({ 'sites.shp': shp })).toBe('shapefile-incomplete');
    expect(await codeOf({ 'sites.shp': shp.subarray(0, -136), 'sites.dbf': dbf })).toBe('damaged-shapefile');
    expect(await codeOf({ 'a.json': geoJson(features).slice(0, -5) })).toBe('bad-geojson');
    expect(await codeOf({ 'a.json': geoJson(features) }, ['Z'])).toBe('unnamed-shapes');
  });
});

describe('joining', () => {
  const match = (name) => ({ 'Aloe ferox': [0], 'Aloe sp': [0], Erica: [2, 1] })[name] ?? [];
  const joined = async () =>
    joinSites(
      {
        occurrences: await read(LIST, { presence: 'chance' }),
        table: await table('site,cost,status,lon,lat\nrío,5,keep,1,1\n=A1,2.5,,-3.5,-4\nFar,1,,1,1\n'),
        shapes: await readShapes([file(geoJson([[{ name: 'RÍO' }, square(10, 20)]]))], SITES),
      },
      TIPS,
      match,
    );

  test('a name may mean several tips, and a tip have several names', async () => {
    expect((await joined()).sites).toEqual({
      sites: [{ name: 'Río', cost: '5', status: 'keep' }, { name: '7' }, { name: '=A1', cost: '2.5' }],
      occurrences: {
        start: Int32Array.of(0, 1, 1, 4),
        species: Int32Array.of(0, 0, 1, 2),
        presence: ['0.75', '1', '1', '1'],
      },
    });
  });

  test.each([
    ['names-not-in-network', '1 name ("Homo sapiens")'],
    ['species-in-no-site', '2 species ("Leucadendron_müllerii" and "Disa_uniflora")'],
    ['names-of-several-tips', '("Erica")'],
    ['empty-sites', '("7")'],
    ['unknown-sites', '("Far")'],
    ['sites-without-cost', '("7")'],
    ['sites-without-place', '("7")'],
    ['sites-without-shape', '("=A1")'],
  ])('reports %s', async (code, names) => {
    expect(noticeOf(await joined(), code)).toContain(names);
  });

  test('files about other species or sites are refused', async () => {
    const occurrences = await read(LIST);
    const other = await table('site,cost\nFar,1\n');
    expect(() => join({ occurrences }, ['Other'])).toThrow('is in the network');
    expect(() => join({ occurrences, table: other })).toThrow('No site of the table');
  });

  test('the chosen sites are written with text as text, and read back', async () => {
    const choice = { ...(await joined()), chosen: [2, 0], columns: { adds: [1.5, undefined] } };
    const text = writeSitesCsv(choice);
    expect(text.split('\r\n')).toEqual([
      '\ufeffsite,cost,status,richness,adds,longitude,latitude',
      `"'=A1",2.5,,3,1.5,-3.5,-4`,
      'Río,5,keep,1,,10.5,20.5',
      '',
    ]);
    expect(join({ occurrences: await read(LIST), table: await table(text) }).sites.sites).toEqual(
      choice.sites.sites,
    );
    const { features } = JSON.parse(await writeSitesGeoJson(choice));
    expect(features[0].properties).toEqual({ site: '=A1', cost: 2.5, status: null, richness: 3, adds: 1.5 });
    expect(features.map(({ geometry }) => geometry.coordinates)).toEqual([
      [-3.5, -4],
      [[square(10, 20).reverse()]],
    ]);
  });
});

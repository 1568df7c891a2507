import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { readShapes } from '../../src-core/input/sites/read-shapes';
import { codesOf, json, pathOf, refusal, write } from '../cli/support';
import { filesOf, geoJson, shapefile, square } from '../input/sites/fixtures';
import { askGdal, hasGdal } from '../support/gdal';
import { faultFile } from './fault-file';

const given = (name) => faultFile(`exports/${name}`);
const TREE = given('tree.nwk');
const TWO_SITES = ['--sites', given('two-sites.csv')];
const OUT = pathOf('chosen.geojson');

/** The geometry of each exported site, by its name. */
async function exported(...flags) {
  await json('report', TREE, '-k', 2, '--out', OUT, ...flags);
  const { features, crs } = JSON.parse(readFileSync(OUT, 'utf8'));
  expect(crs).toBeUndefined();
  return Object.fromEntries(features.map(({ properties, geometry }) => [properties.site, geometry]));
}

const withShapes = (path, ...flags) => exported(...TWO_SITES, '--site-shapes', path, ...flags);
const twoShapes = (ring, rest) =>
  write(
    'drawn.geojson',
    geoJson(
      [
        [{ name: 'A' }, ring],
        [{ name: 'B' }, square(1, 1)],
      ],
      rest,
    ),
  );
const twiceArea = (ring) =>
  ring.slice(1).reduce((sum, [x, y], i) => sum + ring[i][0] * y - x * ring[i][1], 0);
/** The areas of each part's rings, which are negative for a clockwise ring. */
const areasOf = ({ coordinates }) =>
  coordinates.map((part) => part.map((ring) => Number((twiceArea(ring) / 2).toFixed(6))));
const longitudesOf = ({ coordinates }) =>
  [...new Set(coordinates.flat(2).map(([x]) => x))].sort((a, b) => a - b);

describe('exported GeoJSON', () => {
  test('is cut at 180 degrees', async () => {
    const { A, B } = await withShapes(given('pac.geojson'));
    expect([longitudesOf(A), areasOf(A), longitudesOf(B)]).toEqual([
      [-180, -179.5, 179.5, 180],
      [[0.5], [0.5]],
      [-172, -171],
    ]);
    const jumping = await withShapes(
      twoShapes([
        [179, 0],
        [-179, 0],
        [-179, 1],
        [179, 1],
        [179, 0],
      ]),
    );
    expect(areasOf(jumping.A)).toEqual([[1], [1]]);
  });

  test('marks points on both sides of 180 degrees between them', async () => {
    const { A, B } = await withShapes(given('fiji.geojson'));
    expect([A, B].map(({ coordinates }) => Math.abs(coordinates[0]))).toEqual([180, 180]);
  });

  test('merges parts that share an edge', async () => {
    expect(areasOf((await withShapes(given('adj.geojson'))).A)).toEqual([[2]]);
  });

  test('gives each hole to the nearest shell', async () => {
    const { A } = await withShapes(given('shp/nest.shp'));
    expect(areasOf(A).map((rings) => rings.map(Math.sign))).toEqual([
      [1, -1],
      [1, -1],
    ]);
  });

  test('closes a shape around a pole through it', async () => {
    const crs = { type: 'name', properties: { name: 'urn:ogc:def:crs:EPSG::3031' } };
    const { A } = await withShapes(twoShapes(square(-5e5, -5e5, 1e6), { crs }));
    const latitudes = A.coordinates.flat(2).map(([, y]) => y);
    expect([Math.min(...latitudes), Math.round(Math.max(...latitudes))]).toEqual([-90, -83]);
    expect([longitudesOf(A)[0], longitudesOf(A).at(-1)]).toEqual([-180, 180]);
  });

  test.skipIf(!hasGdal).each(['shp/tokyo.shp', 'shp/nest.shp', 'adj.geojson'])(
    'of %s is valid for GEOS, and lies where GDAL puts it',
    async (name) => {
      await withShapes(given(name));
      const found = askGdal(
        `def whole(path):
    source = ogr.Open(path)
    union = ogr.Geometry(ogr.wkbMultiPolygon)
    for feature in source.GetLayer():
        shape = feature.GetGeometryRef()
        shape.TransformTo(written.GetLayer().GetSpatialRef())
        union = union.Union(shape.MakeValid())
    return union
written = ogr.Open(given[1])
before, after = map(whole, given)
result = {'valid': [one.GetGeometryRef().IsValid() for one in written.GetLayer()],
    'metres': 111320 * max(abs(a - b) for a, b in zip(before.GetEnvelope(), after.GetEnvelope())),
    'areas': after.Area() / before.Area()}`,
        [given(name), OUT],
      );
      expect(found).toMatchObject({ valid: [true, true], areas: expect.closeTo(1, 3) });
      expect(found.metres).toBeLessThan(10);
    },
  );

  test('is refused for shapes in an unknown datum', async () => {
    const crs = { type: 'name', properties: { name: 'EPSG:9999' } };
    const flags = [TREE, '-k', 2, ...TWO_SITES, '--site-shapes', twoShapes(square(5, 5), { crs })];
    expect(codesOf(await json('solve', ...flags))).toContain('unknown-crs');
    expect(await refusal('report', ...flags, '--out', OUT)).toContain('"EPSG:9999"');
  });

  test('is in WGS 84 once the system of plain x and y is named', async () => {
    const flags = ['--sites', given('utm.csv'), '--grid', 1000, '--site-crs'];
    const corners = Object.values(await exported(...flags, 'EPSG:32735')).flatMap(({ coordinates }) =>
      coordinates.flat(2),
    );
    // By GDAL, this is 404000, 6568000.
    expect(corners).toContainEqual([
      expect.closeTo(25.9942453986386, 6),
      expect.closeTo(-31.0177202800063, 6),
    ]);
    expect(await refusal('solve', TREE, '-k', 1, ...flags, 'EPSG:1')).toContain('unknown-crs');
    const { A } = await withShapes(twoShapes(square(404_000, 6_568_000, 1000)), '--site-crs', 'UTM 35S');
    expect(corners).toEqual(expect.arrayContaining(A.coordinates.flat(2)));
  });

  test('is refused where degrees are given a projection', async () => {
    const sites = write(
      'degrees.csv',
      'species,longitude,latitude\nAus alba,20.5,-30.5\nBus major,22.5,-31.5',
    );
    const flags = ['--sites', sites, '--grid', 1, '--site-crs', 'EPSG:32735'];
    expect(await refusal('report', TREE, '-k', 2, '--out', OUT, ...flags)).toContain('crs-mismatch');
  });

  test('is refused for plain x and y', async () => {
    const flags = ['--sites', given('utm.csv'), '--grid', 1000];
    expect(await refusal('report', TREE, '-k', 2, '--out', OUT, ...flags)).toContain(
      'no known coordinate system',
    );
  });
});

describe('the encoding of a .dbf', () => {
  test.each(['ldid', 'cp852'])('is found for %s.shp', async (name) => {
    const flags = ['--sites', given('polish-sites.csv'), '--site-shapes', given(`shp/${name}.shp`), '-k', 3];
    const codes = codesOf(await json('solve', TREE, ...flags));
    expect(codes.filter((code) => ['code-page', 'sites-without-place'].includes(code))).toEqual([]);
  });

  test('may be of DOS, or unknown', async () => {
    const named = (cpg) =>
      readShapes(
        filesOf({ ...shapefile([[{ PU: 'Paran\xa0' }, square(1, 1)]], 'latin1'), 'sites.cpg': cpg }),
        [],
      );
    expect((await named('850')).names).toEqual(['Paraná']);
    expect((await named('runes')).notices[0].message).toContain('unknown encoding, "runes"');
  });
});

describe('a file that is not read is refused for what it is:', () => {
  const refused = (...flags) => refusal('solve', TREE, '-k', 1, ...flags);

  test.each([
    ['shp/patch.shp', 'MultiPatch'],
    ['shp/pts.shp', 'point records of species'],
  ])('%s', async (name, cause) => {
    expect(await refused(...TWO_SITES, '--site-shapes', given(name))).toContain(cause);
  });

  test('protected areas, as a table of sites, though they serve as shapes', async () => {
    expect(await refused(...TWO_SITES, '--site-table', given('wdpa.geojson'))).toContain('Protected Areas');
    expect((await withShapes(given('wdpa.geojson'))).B.coordinates).toEqual([2, 2]);
  });

  test.each([
    ['sites.gpkg', 'SQLite format 3\0\x10\0\x01\x01', /GeoPackage.*CSV/],
    ['sites.RData', gzipSync('RDX3\nX\n\0\0\0\x03\0\x04'), /R data.*write\.csv/],
  ])('%s', async (name, content, cause) => {
    const path = write(name, content);
    for (const flags of [['--sites'], [...TWO_SITES, '--site-shapes'], [...TWO_SITES, '--site-table']])
      expect(await refused(...flags, path)).toMatch(cause);
  });
});

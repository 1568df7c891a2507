import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { findCoordinateSystem } from '../../../src-core/base/geography/coordinate-system';
import { InputError } from '../../../src-core/base/input-error';
import { seededRandom } from '../../../src-core/base/random';
import { rasterOpener } from '../../../src-core/input/sites/rasters/open-raster';
import { largeFilesOf } from '../../../src-core/input/text/large-files';
import { readFiles } from '../../../src-main/files/read-files';
import { askGdal, hasGdal } from '../../support/gdal';
import { hasShared, SHARED } from '../../support/shared';
import { asciiGrid } from '../../support/simulated-maps';

const folder = mkdtempSync(join(tmpdir(), 'netpd-rasters-'));
afterAll(() => rmSync(folder, { recursive: true }));

async function open(source) {
  const files = await largeFilesOf(typeof source === 'string' ? await readFiles([source]) : [source]);
  return rasterOpener(files)(files[0]);
}

/** Every cell of every band, with null for no data. */
function cellsOf(raster, scan = {}) {
  const { columns, rows } = raster.grid;
  const cells = new Array(raster.bands.length * rows * columns).fill(null);
  const visit = (band, row, column, value) => (cells[(band * rows + row) * columns + column] = value);
  raster.scan({ withZeros: true, visit, ...scan });
  return cells;
}

const WRITE = `
from osgeo import gdal
import numpy
gdal.UseExceptions()
result = []
for seed, case in enumerate(given):
    random = numpy.random.default_rng(seed)
    kind = gdal.GetDataTypeByName(case['type'])
    rows, columns, bands = case['rows'], case['columns'], case['bands']
    memory = gdal.GetDriverByName('MEM').Create('', columns, rows, bands, kind)
    memory.SetGeoTransform(case.get('transform', [20.5, 0.25, 0, -10, 0, -0.5]))
    system = osr.SpatialReference()
    system.SetFromUserInput(case.get('crs', 'EPSG:4326'))
    system.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    memory.SetSpatialRef(system)
    if case.get('isPoint'): memory.SetMetadataItem('AREA_OR_POINT', 'Point')
    for band in range(bands):
        values = random.uniform(case['least'], case['most'], (rows, columns))
        values[random.random((rows, columns)) < 0.4] = 0
        values[: rows // 3] = 0
        target = memory.GetRasterBand(band + 1)
        target.SetDescription('Aus <%d> & bus' % band)
        if 'noData' in case:
            values[random.random((rows, columns)) < 0.2] = float(case['noData'])
            values[rows // 2 : rows // 2 + 17] = float(case['noData'])
            target.SetNoDataValue(float(case['noData']))
        if 'scale' in case:
            target.SetScale(case['scale'])
            target.SetOffset(3)
        target.WriteArray(values)
    if case.get('hasMask'):
        gdal.SetConfigOption('GDAL_TIFF_INTERNAL_MASK', 'YES')
        memory.CreateMaskBand(gdal.GMF_PER_DATASET)
    written = gdal.GetDriverByName(case.get('driver', 'GTiff')).CreateCopy(case['path'], memory, options=case['options'])
    if case.get('hasOverviews'): written.BuildOverviews('NEAREST', [2])
    written = None
    read = gdal.Open(case['path'])
    cells = []
    for band in range(bands):
        source = read.GetRasterBand(band + 1)
        values = numpy.real(source.ReadAsArray()).astype(float) * (source.GetScale() or 1) + (source.GetOffset() or 0)
        isData = source.GetMaskBand().ReadAsArray() > 0 if 'noData' in case else numpy.ones(values.shape, bool)
        if read.GetGeoTransform()[5] > 0: values, isData = values[::-1], isData[::-1]
        cells += [value if kept else None for value, kept in zip(values.flatten().tolist(), isData.flatten())]
    place = read.GetGeoTransform()
    degrees = osr.SpatialReference()
    degrees.SetFromUserInput('OGC:CRS84')
    corner = osr.CoordinateTransformation(system, degrees).TransformPoint(place[0], place[3])[:2] if 'crs' in case else None
    result.append({'cells': cells, 'place': place, 'corner': corner, 'band': source.GetDescription()})
`;

const TYPES = [
  { type: 'Byte', least: 0, most: 254, noData: 255 },
  { type: 'UInt16', least: 0, most: 65000, noData: 65535 },
  { type: 'Int16', least: -3000, most: 30000, noData: -32768 },
  { type: 'UInt32', least: 0, most: 4e9, noData: 4294967295 },
  { type: 'Int32', least: -1e9, most: 2e9, noData: -9999 },
  { type: 'Int64', least: -1e12, most: 1e12 },
  { type: 'Float32', least: -1, most: 1, noData: -3.4e38 },
  { type: 'Float32', least: 0, most: 1, noData: 'nan' },
  { type: 'Float32', least: 0, most: 1, noData: 99.9 },
  { type: 'Float64', least: 0, most: 1e6, noData: -1.7e308 },
  ...[1, 2, 4, 7].map((bits) => ({ type: 'Byte', least: 0, most: 2 ** bits - 1, noData: 1, bits })),
  { type: 'UInt16', least: 0, most: 4000, noData: 4095, bits: 12 },
];
const COMPRESSIONS = ['NONE', 'LZW', 'DEFLATE', 'PACKBITS', 'ZSTD'];

/** Every type with every compression, twice, and the other ways of storing them drawn at random. */
function seededCases() {
  const random = seededRandom(23).share;
  const pick = (...items) => items[Math.floor(random() * items.length)];
  return [...TYPES, ...TYPES].flatMap(({ bits, noData, ...type }) =>
    COMPRESSIONS.map((compression) => {
      const mayPredict = !bits && !['NONE', 'PACKBITS'].includes(compression);
      const order = pick('LITTLE', 'BIG');
      // GDAL itself writes the floating-point predictor wrongly in big-endian files.
      const predictor = mayPredict
        ? pick(1, 2, type.type.startsWith('Float') && order === 'LITTLE' ? 3 : 2)
        : 1;
      const options = [
        `COMPRESS=${compression}`,
        `INTERLEAVE=${pick('PIXEL', 'BAND')}`,
        `ENDIANNESS=${order}`,
        `BIGTIFF=${pick('NO', 'NO', 'YES')}`,
        `SPARSE_OK=${pick('YES', 'NO')}`,
        ...(predictor > 1 ? [`PREDICTOR=${predictor}`] : []),
        ...(bits ? [`NBITS=${bits}`] : []),
        ...pick(
          ['TILED=YES', 'BLOCKXSIZE=16', 'BLOCKYSIZE=16'],
          ['TILED=YES'],
          ['BLOCKYSIZE=1'],
          ['BLOCKYSIZE=7'],
          [],
        ),
      ];
      return {
        ...type,
        noData: pick(noData, noData, undefined),
        options,
        rows: pick(5, 41),
        columns: pick(19, 37),
        bands: pick(1, 2, 5),
      };
    }),
  );
}

const PLAIN = { type: 'Float32', least: 0, most: 9, rows: 6, columns: 7, bands: 1, options: [] };
const SPECIAL = {
  'a long LZW strip': { rows: 150, columns: 200, options: ['COMPRESS=LZW', 'BLOCKYSIZE=150'] },
  'many big-endian strips': { rows: 700, columns: 2, options: ['ENDIANNESS=BIG', 'BLOCKYSIZE=1'] },
  'a scale and an offset': { type: 'Int16', scale: 0.5, noData: -1 },
  'cells that are points': { isPoint: true },
  'rows from the south': { transform: [20, 1, 0, -10, 0, 1] },
  overviews: { hasOverviews: true },
  'a cloud-optimised file': { driver: 'COG', noData: -1 },
  'a world file and notes beside it': {
    bands: 2,
    noData: 7,
    type: 'Byte',
    options: ['PROFILE=BASELINE', 'TFW=YES'],
  },
  'an ASCII grid': { driver: 'AAIGrid', type: 'Int32', noData: -9999, ending: 'asc' },
};
const SYSTEMS = [
  'EPSG:32755',
  'EPSG:3035',
  'ESRI:54009',
  'ESRI:54017',
  'ESRI:102003',
  '+proj=aea +lat_1=14.5 +lat_2=32.5 +lat_0=24 +lon_0=-105 +datum=WGS84',
  '+proj=lcc +lat_1=17.5 +lat_2=29.5 +lat_0=12 +lon_0=-102 +x_0=2500000 +ellps=GRS80',
  '+proj=lcc +lat_1=20 +lat_0=20 +lon_0=10 +k_0=0.999 +datum=WGS84',
  '+proj=laea +lat_0=-20 +lon_0=25 +datum=WGS84 +units=km',
  '+proj=tmerc +lat_0=31 +lon_0=-110 +k=0.9999 +x_0=213360 +datum=NAD83 +units=us-ft',
  '+proj=cea +lat_ts=30 +lon_0=10 +datum=WGS84',
  '+proj=merc +lat_ts=20 +lon_0=10 +datum=WGS84',
  '+proj=stere +lat_0=-90 +lat_ts=-70 +lon_0=30 +datum=WGS84',
  '+proj=sinu +R=6371007.181',
  '+proj=utm +zone=36 +south +a=6378249.145 +rf=293.465 +towgs84=-160,-6,-302',
];
const REFUSED = {
  'compressed with JPEG': { type: 'Byte', options: ['COMPRESS=JPEG'] },
  'compressed with LERC': { options: ['COMPRESS=LERC'] },
  'compressed with LZMA': { options: ['COMPRESS=LZMA'] },
  'holds numbers of 16 bits': { options: ['NBITS=16'] },
  'holds complex numbers': { type: 'CFloat32' },
  'is rotated': { transform: [20, 1, 0.2, -10, 0.2, -1] },
  'with a mask': { hasMask: true },
};

describe.skipIf(!hasGdal)('rasters that GDAL writes', () => {
  const cases = [
    ...seededCases().map((one) => ({ ...one, group: 'seeded' })),
    ...Object.entries(SPECIAL).map(([name, one]) => ({ ...PLAIN, ...one, name, group: 'special' })),
    ...SYSTEMS.map((crs) => ({
      ...PLAIN,
      crs,
      transform: [crs.includes('km') ? 300 : 3e5, 10, 0, crs.includes('km') ? 900 : 2e6, 0, -10],
      group: 'system',
    })),
    ...Object.entries(REFUSED).map(([name, one]) => ({ ...PLAIN, ...one, name, group: 'refused' })),
  ].map((one, i) => ({ ...one, path: join(folder, `${i}.${one.ending ?? 'tif'}`) }));
  const inGroup = (group) => cases.filter((one) => one.group === group);
  beforeAll(() => askGdal(WRITE, cases).forEach((gdal, i) => Object.assign(cases[i], { gdal })), 60_000);

  async function expectAsGdal({ path, gdal, ...one }) {
    const raster = await open(path);
    const [west, cellWidth, , y, , step] = gdal.place;
    const about = JSON.stringify(one);
    const north = Math.max(y, y + step * one.rows);
    expect(raster.grid, about).toEqual({
      west,
      north,
      cellWidth,
      cellHeight: Math.abs(step),
      columns: one.columns,
      rows: one.rows,
    });
    expect(cellsOf(raster).join(), about).toBe(gdal.cells.join());
    if (!one.ending) expect(raster.bands.at(-1), about).toBe(gdal.band);
    return raster;
  }

  test('every type, compression, predictor, tiling, interleaving and no-data reads as in GDAL', async () => {
    for (const one of inGroup('seeded')) await expectAsGdal(one);
  });

  test.each(inGroup('special'))('so does $name', (one) => expectAsGdal(one));

  test('skipping the blocks that were empty in other files, and reading a window, change no value', async () => {
    const emptyBlocks = new Map();
    const window = { firstRow: 2, endRow: 39, firstColumn: 3, endColumn: 18 };
    for (const { path, gdal, rows, columns } of [...inGroup('seeded'), ...inGroup('seeded')]) {
      const isIn = (at) =>
        at % columns >= 3 &&
        at % columns < 18 &&
        Math.floor(at / columns) % rows >= 2 &&
        Math.floor(at / columns) % rows < 39;
      const expected = gdal.cells.map((value, at) => (isIn(at) && value) || null);
      expect(cellsOf(await open(path), { withZeros: false, emptyBlocks, window }).join()).toBe(
        expected.join(),
      );
    }
    expect([...emptyBlocks.values()].flat().length).toBeGreaterThan(20);
  });

  test.each(inGroup('system'))('a corner in $crs lies where GDAL puts it', async (one) => {
    const { crs, grid } = await open(one.path);
    const [x, y] = (await findCoordinateSystem(crs)).toWgs84([grid.west, grid.north]);
    expect(Math.hypot(x - one.gdal.corner[0], y - one.gdal.corner[1])).toBeLessThan(1e-4);
  });

  test.each(inGroup('refused'))('one that is $name is refused by name', async ({ name, path }) => {
    await expect(open(path)).rejects.toThrow(new RegExp(`"\\d+.tif" .*${name}`));
  });

  test('a damaged file is read or refused in plain words, and one that was cut short is never read short', async () => {
    const random = seededRandom(5).share;
    const below = (count) => Math.floor(random() * count);
    let refusals = 0;
    for (const { path, gdal } of [...inGroup('seeded'), ...inGroup('special').slice(2)]) {
      const whole = readFileSync(path);
      for (let trial = 0; trial < 6; trial++) {
        const bytes = new Uint8Array(trial === 0 ? whole.subarray(0, below(whole.length - 4)) : whole);
        for (let i = 0; i < trial; i++)
          bytes[below(trial % 2 ? Math.min(300, bytes.length) : bytes.length)] = below(256);
        try {
          const raster = await open({ name: 'damaged.tif', bytes });
          if (trial === 0) expect(cellsOf(raster).join()).toBe(gdal.cells.join());
          else
            raster.scan({
              visit: (_, __, ___, value) => Number.isFinite(value) || expect.fail('not a number'),
            });
        } catch (error) {
          if (!(error instanceof InputError)) throw error;
          expect(error.message).toContain('"damaged.tif"');
          refusals++;
        }
      }
    }
    expect(refusals).toBeGreaterThan(200);
  }, 30_000);
});

describe('ASCII grids', () => {
  const read = async (text) => open({ name: 'a.asc', bytes: new TextEncoder().encode(text) });

  test('centres, any case, decimal commas, exponents and Windows line ends are read', async () => {
    const raster = await read(
      '\ufeffNCOLS 3\r\nNROWS 2\r\nXLLCENTER 10,5\r\nYLLCENTER 0,5\r\nCELLSIZE 1\r\nnodata_value -9999\r\n 0,5 -9999 1.5E-2\r\n2 nan\r\n0\r\n',
    );
    expect(raster.grid).toMatchObject({ west: 10, north: 2 });
    expect(cellsOf(raster)).toEqual([0.5, null, 0.015, 2, null, 0]);
  });

  test('a number is not split where the file is read in steps', async () => {
    const rows = Array.from({ length: 400 }, (_, row) =>
      Array.from({ length: 400 }, (_, column) => 1e6 + row * 400 + column),
    );
    expect(cellsOf(await read(asciiGrid(rows))).join()).toBe(rows.join());
  });

  test.each([
    [asciiGrid([[1, 2], [3]]), 'has 3 cells, but its header says 4'],
    [asciiGrid([[1, 'x2']]), 'has "x2" in row 1, column 2'],
    ['ncols 1\nnrows 1\n1\n', 'lacks one of'],
    [asciiGrid([[1]]).replace('ncols 1\nnrows 1', 'ncols 90000\nnrows 90000'), 'over the limit'],
  ])('a faulty one says what is wrong', async (text, message) => {
    await expect(read(text).then(cellsOf)).rejects.toThrow(message);
  });
});

const PUBLIC = join(SHARED, 'practice', 'rasters');
test.skipIf(!hasShared || !existsSync(PUBLIC)).each([
  ['rast.presab.tif', 33, undefined, 26_982],
  ['moss_comm.tif', 443, 233_461, 10916.6533],
  ['tas_features.tif', 33, undefined, 51_834],
  ['Indigofera_erecta.tif', 1, 302, 16],
])('the public raster %s has its reference values', async (name, bands, count, sum) => {
  const raster = await open(join(PUBLIC, name));
  const values = cellsOf(raster).filter((value) => value !== null);
  expect([raster.bands.length, values.length]).toEqual([bands, count ?? values.length]);
  expect(values.reduce((total, value) => total + value)).toBeCloseTo(sum, 3);
});

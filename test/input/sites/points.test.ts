import fc from 'fast-check';
import { gzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { gridPoints } from '../../../src-core/input/sites/records/grid';
import { csv, faultOf, file, heldIn, noticeOf, read, TIPS } from './fixtures';

const record = (species, locality, status, y, x) => [
  1,
  'Genus',
  species,
  `${species || 'Aloe'} L., 1753`,
  'ZA',
  locality,
  status,
  '',
  y,
  x,
];
const GBIF = [
  'gbifID genus species scientificName countryCode locality occurrenceStatus individualCount decimalLatitude decimalLongitude'.split(
    ' ',
  ),
  record('Aloe ferox', '"Big hill', 'PRESENT', -33.2, 19.9),
  record('Disa uniflora', 'Vlei', 'PRESENT', -33.9, 19),
  record('Protea repens', 'Big hill"', 'PRESENT', 0.5, -0.5),
  record('Protea repens', 'Vlei', 'ABSENT', -33.5, 19.5),
  record('', 'Vlei', 'PRESENT', -33.5, 19.5),
  record('Erica patersonii', 'Vlei', 'PRESENT', '', ''),
  record('Erica patersonii', '', 'PRESENT', 0, 0),
  record('Erica patersonii', '', 'PRESENT', 95, 19),
];
const gbif = csv(GBIF, '\t');

describe('a GBIF download', () => {
  const archive = zipSync({
    'meta.xml': file('<archive/>').bytes,
    'verbatim.txt': file(gbif + gbif).bytes,
    'occurrence.txt': file(gbif).bytes,
    'dataset/one.xml': file('<eml/>').bytes,
  });

  test.each([
    ['plain', gbif],
    ['as an archive', archive],
  ])('%s is gridded, and every record left out is counted', async (_, content) => {
    const found = await read(content, { grid: 1 });
    expect(heldIn(found)).toEqual({ '0n_1w': [2], '34s_19e': [0, 4] });
    expect(found.map.geometry[1]).toEqual({
      point: [19.5, -33.5],
      outline: [
        [
          [
            [19, -34],
            [20, -34],
            [20, -33],
            [19, -33],
            [19, -34],
          ],
        ],
      ],
    });
    expect(
      ['absences', 'no-species', 'zero-coordinates', 'bad-coordinates'].map(
        (code) => noticeOf(found, code).split(': ')[1],
      ),
    ).toEqual(['1 row, at line 5.', '1 row, at line 6.', '1 row, at line 8.', '2 rows, at lines 7 and 9.']);
  });

  test('gets a grid unless it is grouped by a column', async () => {
    const gridded = await read(gbif);
    expect(gridded.options.grid).toBe(10);
    const grouped = await read(gbif, { group: 'Locality' });
    expect(heldIn(grouped)).toEqual({ '"big hill': [0], vlei: [1, 4], 'big hill"': [2] });
    expect(noticeOf(grouped, 'no-site')).toContain('2 rows');
    expect(heldIn(await read(gbif, { ...gridded.options, grid: undefined, group: 4 }))).toEqual({
      za: [0, 1, 2, 4],
    });
    expect((await faultOf(read(gbif, { group: 'farm' }))).remedy).toContain('"locality"');
    expect((await faultOf(read(gbif, { grid: 5000 }))).code).toBe('grid-too-coarse');
  });

  test('is refused if its archive is cut short or altered', async () => {
    const zip = zipSync({ 'a.csv': file(gbif).bytes });
    expect((await faultOf(read(zip.slice(0, -30)))).code).toBe('damaged-archive');
    expect((await faultOf(read(zip.with(90, zip[90] ^ 1)))).code).toBe('damaged-archive');
  });
});

describe('coordinates', () => {
  const placeOf = async (header, cells) => {
    const { map } = await read(`site;species;${header}\nA;Aloe ferox;${cells}\n`);
    return [...map.geometry[0].point, map.isDegrees];
  };
  test.each([
    ['lon;lat', '19,125;-33,500', [19.125, -33.5, true]],
    ['lon;lat', `19°30'W;33° 7′ 30″ S`, [-19.5, -33.125, true]],
    ['lon;lat', 'E 19 30;33.5S', [19.5, -33.5, true]],
    ['Longitude (E);Latitude (S)', '19.5;33.5', [19.5, -33.5, true]],
    ['lon;lat', '350;10', [-10, 10, true]],
    ['x;y', '19.5;33', [19.5, 33, true]],
    ['x;y', '19;33', [19, 33, false]],
    ['Easting;Northing', '1.500.000,5;200', [1500000.5, 200, false]],
    ['lon;lat', '500000;6200000', [500000, 6200000, false]],
  ])('%s as %s', async (header, cells, place) => {
    expect(await placeOf(header, cells)).toEqual(place);
  });

  test('exchanged columns are refused', async () => {
    expect((await faultOf(placeOf('lon;lat', '-14.5;144.5'))).code).toBe('swapped-coordinates');
  });

  test('a site on both sides of 180° stays there', async () => {
    const { map } = await read('site,species,lon,lat\nA,Aloe ferox,179,1\nA,Aloe ferox,-178,2\n');
    expect(map.geometry[0].point).toEqual([-179.5, 1.5]);
  });
});

test('a point falls in the cell that whole-number arithmetic gives, on borders too', () => {
  const thousandths = fc.integer({ min: -8900, max: 8900 }).map((value) => 10 * value);
  fc.assert(
    fc.property(thousandths, thousandths, fc.constantFrom(10, 50, 100, 250, 300, 1000), (x, y, size) => {
      const { cells } = gridPoints([x / 1000], [y / 1000], size / 1000, false);
      const [west, south] = [x, y].map((value) => (Math.floor(value / size) * size) / 1000);
      expect(cells[0].name).toBe(`x${west}_y${south}`);
    }),
    { seed: 1, numRuns: 1000 },
  );
  expect(gridPoints([180], [90], 1, true).cells[0].name).toBe('89N_179E');
});

describe('a table too large to hold whole', () => {
  const rows = Array.from(
    { length: 1500 },
    (_, i) => `"s${i % 7}",${TIPS[i % 4]},"${'é, '.repeat(200)}\r\n${'-'.repeat(400)}"\r\n`,
  );
  const text = `A title\r\nsite,species,notes\r\n${rows.join('')}`;
  const held = Object.fromEntries(Array.from({ length: 7 }, (_, s) => [`s${s}`, [0, 1, 2, 3]]));

  test.each([
    ['UTF-8', () => text],
    ['UTF-16', () => Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['Latin-1', () => Buffer.from(text, 'latin1')],
  ])('is read in %s, with cells that span its blocks', async (_, save) => {
    const found = await read(save());
    expect([found.recordCount, heldIn(found)]).toEqual([1500, held]);
  });

  test('is read as it is unpacked', async () => {
    const found = await read(gzipSync(file(text + rows.join('').repeat(10)).bytes, { level: 1 }));
    expect([found.recordCount, heldIn(found)]).toEqual([16_500, held]);
  });

  test.each([
    ['s1,Aloe_ferox,a,b\n', 'extra-cells'],
    ['s1,"Aloe_ferox,a\n', 'open-quote'],
  ])('names the line of the fault in %j', async (row, code) => {
    expect(await faultOf(read(text + row))).toMatchObject({ code, place: { line: 3003 } });
  });
});

test('too many records, sites or bytes are refused', async () => {
  const long = `site,species\n${`A,Aloe_ferox${' '.repeat(600)}\n`.repeat(2000)}${'A,b\n'.repeat(5_000_000)}`;
  expect((await faultOf(read(long))).code).toBe('too-many-records');
  const line = Array.from({ length: 200_001 }, (_, i) => i);
  expect(() => gridPoints(line, line, 1, false)).toThrow('200,000 sites');
  const zip = Buffer.from(zipSync({ 'a.csv': file(gbif).bytes }));
  zip.writeUInt32LE(4.1e9, zip.indexOf('PK\x01\x02') + 24);
  expect((await faultOf(read(zip))).code).toBe('file-too-large');
});

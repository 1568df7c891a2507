import { utils, write } from '@e965/xlsx';
import { gzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { siteCompanionNames } from '../../../src-core/input/sites/companions';
import { previewOccurrences } from '../../../src-core/input/sites/preview-occurrences';
import { readOccurrences } from '../../../src-core/input/sites/read-occurrences';
import { recogniseSiteFiles } from '../../../src-core/input/sites/recognise';
import { occurrenceOptionsSchema } from '../../../src-core/model/site-options';
import {
  csv,
  faultOf,
  file,
  filesOf,
  geoJson,
  HELD,
  heldIn,
  join,
  LAYOUTS,
  MARXAN,
  NEXUS,
  noticeOf,
  read,
  square,
  TIPS,
} from './fixtures';

function workbook(rows) {
  const book = utils.book_new();
  utils.book_append_sheet(
    book,
    utils.aoa_to_sheet([
      ['About', 'A survey'],
      ['Year', 2024],
    ]),
    'Read me',
  );
  utils.book_append_sheet(book, utils.aoa_to_sheet(rows), 'Data');
  return new Uint8Array(write(book, { type: 'array' }));
}

const decimalCommas = (rows) => rows.map((row) => row.map((cell) => String(cell).replace(/(\d)\./, '$1,')));
const SAVED = {
  'with tabs': (rows) => csv(rows, '\t'),
  'with semicolons and decimal commas': (rows) => csv(decimalCommas(rows), ';'),
  'with a mark and CRLF': (rows) => `\ufeff${csv(rows).replaceAll('\n', '\r\n')}`,
  'in UTF-16': (rows) => Buffer.from(`\ufeff${csv(rows, '\t')}`, 'utf16le'),
  'in Latin-1': (rows) => Buffer.from(csv(rows), 'latin1'),
  'in capitals': (rows) => csv(rows).toUpperCase(),
  'in lower case': (rows) => csv(rows).toLowerCase(),
  'under a title': (rows) => `Cape survey\n\n${csv(rows)}`,
  'under a padded title': (rows) => csv([rows[0].map((_, i) => (i === 0 ? 'Cape survey' : '')), ...rows]),
  gzipped: (rows) => gzipSync(file(csv(rows)).bytes),
  zipped: (rows) =>
    zipSync({ 'survey/data.csv': file(csv(rows)).bytes, '__MACOSX/._data.csv': new Uint8Array(9) }),
  'on the second sheet of a workbook': workbook,
};

describe.each(LAYOUTS)('%s', (_, layout, rows) => {
  test('is recognised, and reads again the same by its options, with no tips to go by', async () => {
    expect(await recogniseSiteFiles([file(csv(rows))], TIPS)).toEqual({ kind: 'occurrences', isSure: true });
    const first = await read(csv(rows));
    expect([first.options.layout, heldIn(first)]).toEqual([layout, HELD]);
    const stored = occurrenceOptionsSchema.parse(JSON.parse(JSON.stringify(first.options)));
    expect(await readOccurrences([file(csv(rows))], [], stored)).toEqual(first);
  });

  test('is read before any name fits the network', async () => {
    expect(heldIn(await readOccurrences([file(csv(rows))], ['A_fer', 'E_pat']))).toEqual(HELD);
  });

  test.each(Object.entries(SAVED))('gives the same occurrences %s', async (_, save) => {
    expect(heldIn(await read(save(rows)))).toEqual(HELD);
  });
});

describe('recognition', () => {
  const species = (header, ...cells) =>
    `${header}\n${TIPS.map((tip, i) => `${tip},${cells[i % cells.length]}\n`).join('')}`;
  test.each([
    ['costs and chances', species('species,cost,survival', '1,0.5', '0,1')],
    ['chances alone', species('name,survival,baseline', '1,0', '1,0.5')],
    ['costs with no header', species('Aloe_vera,3', '1', '2')],
    ['Red List categories', species('Species,IUCN', 'LC', 'EN')],
    [
      'a Red List export',
      species(
        'scientificName,assessmentId,redlistCategory,range,realm,possiblyExtinct',
        '1,Endangered,"Cape, Natal",Afrotropical,false',
      ),
    ],
    ['a table of names', species('tip,morph', 'red', 'blue', 'red', 'green', 'white')],
    ['traits', species('species,mass,height', '1.5,20', '3,41')],
    ['distances', `,${TIPS.slice(0, 2)}\n${TIPS[0]},0,1\n${TIPS[1]},1,0\n`],
    ['a network', `(${TIPS.join(':1,')}:1);`],
    ['a NEXUS tree', `#NEXUS\nbegin trees; tree one = (${TIPS});end;`],
    ['an empty file', ''],
    ['a picture', '%PDF-1.4'],
  ])('%s: not about sites', async (_, text) => {
    expect(await recogniseSiteFiles([file(text)], TIPS)).toBeUndefined();
  });

  test.each([
    ['site,cost\nA,1\nB,2\n', 'site-table', true],
    ['id,cost,status\n1,5,0\n2,5,2\n', 'site-table', true],
    ['Farm,lat,lon\nA,1.5,2\nB,2,3\n', 'site-table', true],
    ['name,cost\nA,1\nB,2\n', 'site-table', false],
    [species('species,cost,country', '1,ZA', '2,NA'), 'occurrences', false],
    [geoJson([[{ id: 1 }, square(0, 0)]]), 'shapes', true],
    [NEXUS, 'occurrences', true],
  ])('%j is %s', async (text, kind, isSure) => {
    expect(await recogniseSiteFiles([file(text)], TIPS)).toEqual({ kind, isSure });
  });

  test('the sites that are loaded settle a doubt', async () => {
    const found = await recogniseSiteFiles([file('name,cost\nA,1\nB,2\n')], TIPS, ['A', 'B']);
    expect(found).toEqual({ kind: 'site-table', isSure: true });
  });
});

describe('matrices', () => {
  test.each([
    ["R's row names", 'Aloe_ferox Disa_uniflora\nA 1 0\nB 1 1\n', { a: [0], b: [0, 4] }],
    [
      'numbered rows beside names',
      ',site,Aloe_ferox,Disa_uniflora\n1,A,1,0\n2,B,1,1\n',
      { a: [0], b: [0, 4] },
    ],
    ['numbered sites', 'Aloe_ferox,Disa_uniflora,plot\n1,0,7\n1,1,8\n', { 7: [0], 8: [0, 4] }],
    [
      'numbered sites in the header',
      'species,7,8\nAloe_ferox,1,1\nDisa_uniflora,0,1\n',
      { 7: [0], 8: [0, 4] },
    ],
    [
      'sites headed like roles',
      'species,Island,Park,North\nAloe_ferox,1,1,0\nDisa_uniflora,0,1,1\n',
      { island: [0], park: [0, 4], north: [4] },
    ],
    [
      'a header in two rows',
      'Plant,Sites,,\nspecies,B,C,D\nAloe_ferox,1,0,0\nDisa_uniflora,1,1,0\n',
      { b: [0, 4], c: [4], d: [] },
    ],
    [
      'an empty corner below it',
      'Plant,Found in,,\n,B,C,D\nAloe_ferox,1,0,0\nDisa_uniflora,1,1,0\n',
      { b: [0, 4], c: [4], d: [] },
    ],
    ['ticks of y and n', ',A,B,C\nAloe_ferox,y,n,n\nDisa_uniflora,x,y,n\n', { a: [0, 4], b: [4], c: [] }],
    [
      'the cells of a raster',
      'x,y,Aloe_vera,Aloe_ferox,Disa_uniflora\n5,1.5,0.1,1,0\n6,1.5,0.2,1,1\n',
      { 'x5_y1.5': [0], 'x6_y1.5': [0, 4] },
    ],
    ['visits to one site', 'site,Aloe_ferox,Disa_uniflora\nA,1,0\nA,0,1\nB,0,0\n', { a: [0, 4], b: [] }],
  ])('%s', async (_, text, held) => {
    expect(heldIn(await read(text))).toEqual(held);
  });

  test('names what it leaves out', async () => {
    const found = await read(csv(LAYOUTS[1][2]));
    expect(noticeOf(found, 'ignored-columns')).toBe(
      'Not read: 5 columns ("No", "Region", "Elevation (m)", "Notes" and "Total").',
    );
    expect(noticeOf(found, 'totals')).toBe('Left out as totals: 1 row, at line 5.');
    expect(found.map).toMatchObject({ isDegrees: true, geometry: { 1: { point: [19.5, -34.5] } } });
  });

  test('takes costs and coordinates from rows of a matrix on its side', async () => {
    const found = await read(
      'species,A,B\nLatitude,-3.5,4\nLongitude,10,11\nCost,5,6\nAloe_ferox,1,0\nDisa_uniflora,0,1\n',
    );
    expect(found.sites).toEqual([
      { name: 'A', cost: '5' },
      { name: 'B', cost: '6' },
    ]);
    expect([found.names.length, found.map.geometry[0].point]).toEqual([2, [10, -3.5]]);
  });

  test.each([
    ['A,1,l', 'bad-amount', 3],
    ['A,-1,1', 'bad-amount', 2],
    ['A,1,1,1', 'extra-cells', 4],
  ])('refuses the row %s at its place', async (row, code, column) => {
    const fault = await faultOf(read(`site,Aloe_ferox,Disa_uniflora\nB,1,0\n${row}\n`));
    expect(fault).toMatchObject({ code, place: { line: 3, column } });
  });
});

describe('presence', () => {
  const chances = 'site,Aloe_ferox,Disa_uniflora\nA,0.5,1e-40\nB,NA,49%\nA,0.25,0\n';
  test('is any amount, with a warning where they look like chances', async () => {
    const found = await read(chances);
    expect(heldIn(found)).toEqual({ a: [0, 4], b: [4] });
    expect(noticeOf(found, 'amounts-like-chances')).toBeDefined();
    expect(noticeOf(found, 'unknown-amounts')).toContain('1 cell, at line 3');
  });

  test('keeps chances as written, and the largest of a repeat', async () => {
    const { occurrences } = join({ occurrences: await read(chances, { presence: 'chance' }) }).sites;
    expect(occurrences.presence).toEqual(['0.5', '1e-40', '0.49']);
    expect((await faultOf(read(csv(LAYOUTS[0][2]), { presence: 'chance' }))).code).toBe('bad-presence');
  });

  test('a threshold is met by the sum of counts, but not by that of chances', async () => {
    expect(heldIn(await read(chances, { presence: 0.5 }))).toEqual({ a: [0], b: [] });
    expect((await faultOf(read(chances, { presence: 0.6 }))).code).toBe('no-occurrences');
    const counts = await read('site,species,count\nA,Aloe_ferox,2\nA,Aloe_ferox,1\nB,Aloe_ferox,2\n', {
      presence: 3,
    });
    expect(heldIn(counts)).toEqual({ a: [0], b: [] });
    expect(noticeOf(counts, 'below-threshold')).toContain('1 occurrence');
  });
});

describe('lists', () => {
  test.each([
    ['Namibia', 'species,country code\nAloe_ferox,"ZA, NA"\nDisa_uniflora,NA\n', { za: [0], na: [0, 4] }],
    ["R's NA", 'species,site\nAloe_ferox,Hill\nDisa_uniflora,NA\n', { hill: [0] }],
    [
      'commas in countries',
      'species,countries\nAloe_ferox,"Kenya, Tanzania, United Republic of"\n',
      { kenya: [0], 'tanzania, united republic of': [0] },
    ],
    [
      'commas in localities',
      'species,locality\nAloe_ferox,"Hill, top"\nDisa_uniflora,"Hill, top"\n',
      { 'hill, top': [0, 4] },
    ],
    ['numbered sites', 'plot,species,n\n1,Aloe_ferox,4\n2,Disa_uniflora,1\n', { 1: [0], 2: [4] }],
    [
      'an unknown heading over the amounts',
      'site,species,Anzahl\nA,Aloe_ferox,4\nA,Disa_uniflora,0\n',
      { a: [0] },
    ],
    [
      'a header that comes again',
      'site,species\nA,Aloe_ferox\nsite,species\nB,Disa_uniflora\n',
      { a: [0], b: [4] },
    ],
    [
      'species between spaces',
      'site,taxa\nA,Aloe_ferox Disa_uniflora\nB,Aloe_ferox\n',
      { a: [0, 4], b: [0] },
    ],
  ])('%s', async (_, text, held) => {
    expect(heldIn(await read(text))).toEqual(held);
  });

  test('a mistyped amount is refused, so that the absences beside it do not become records', async () => {
    const text = 'site,species,count\nA,Aloe_ferox,about 5\nA,Disa_uniflora,0\nB,Aloe_ferox,1\n';
    expect(await faultOf(read(text))).toMatchObject({ code: 'bad-amount', place: { line: 2, column: 3 } });
    expect(noticeOf(await read(text.replace(/\d$/gm, 'few')), 'ignored-amounts')).toContain('"count"');
  });

  test('the preview shows the table even when the options do not fit', async () => {
    const files = [file(csv(LAYOUTS[7][2]))];
    const good = await previewOccurrences(files, TIPS);
    expect(good).toMatchObject({ roles: ['species', 'site', 'amount'], read: { recordCount: 8 } });
    expect(noticeOf(good.read, 'repeated-pairs')).toContain('1 record');
    expect(noticeOf(good.read, 'absences')).toContain('at line 10');
    const bad = await previewOccurrences(files, TIPS, { layout: 'points', grid: 1 });
    expect(bad).toMatchObject({
      fault: { code: 'missing-column' },
      sample: { 0: ['Aloe ferox', 'Cederberg', '0.25'] },
    });
  });
});

describe('NEXUS sets', () => {
  test('by name, in any encoding and case', async () => {
    for (const text of [
      NEXUS,
      NEXUS.toUpperCase(),
      Buffer.from(`\ufeff${NEXUS}`, 'utf16le'),
      Buffer.from(NEXUS, 'latin1'),
    ])
      expect(heldIn(await read(text))).toEqual(HELD);
  });

  test('by number, range and earlier set', async () => {
    const text = `#nexus\nbegin taxa; taxlabels ${TIPS.join(' ')}; end;\nbegin sets; taxset a = 1-2; taxset b = a 4 - .; end;`;
    expect(heldIn(await read(text))).toEqual({ a: [0, 1], b: [0, 1, 3, 4] });
  });

  test('a missing semicolon is refused', async () => {
    expect(await faultOf(read(NEXUS.replace('repens;', 'repens')))).toMatchObject({
      code: 'bad-taxset',
      place: { line: 3 },
    });
  });
});

describe('Marxan', () => {
  test('gives costs, locks and coordinates, in any order or zipped', async () => {
    const zip = zipSync(
      Object.fromEntries(filesOf(MARXAN).map(({ name, bytes }) => [`input/${name}`, bytes])),
    );
    for (const files of [filesOf(MARXAN), filesOf(MARXAN).reverse(), [file(zip, 'all.zip')]]) {
      const found = await readOccurrences(files, TIPS);
      expect(heldIn(found)).toEqual({ 1: [0, 1, 2], 2: [1, 3], 3: [0, 3], 4: [] });
      expect(found.sites.map(({ cost, status }) => [cost, status])).toEqual([
        ['0', 'keep'],
        ['7.5', undefined],
        ['2', 'exclude'],
        ['1', undefined],
      ]);
      expect(found.map).toMatchObject({ isDegrees: false, geometry: { 1: { point: [501000, 100] } } });
    }
  });

  test('refuses files that are missing or do not belong together', async () => {
    const other = { ...MARXAN, 'pu.dat': 'id,cost\n1,1\n2,1\n' };
    expect((await faultOf(readOccurrences(filesOf(other), TIPS))).problem).toBe(
      'In "puvspr.dat": The planning unit "3" is not in "pu.dat".',
    );
    expect((await faultOf(readOccurrences(filesOf(MARXAN).slice(0, 3), TIPS))).code).toBe(
      'marxan-incomplete',
    );
  });

  test('names its companions, but none outside its folder', () => {
    const of = (name, text = MARXAN[name]) => siteCompanionNames(name, file(text).bytes);
    expect(of('input.dat')).toEqual([
      'input/pu.dat',
      'pu.dat',
      'input/spec.dat',
      'spec.dat',
      'input/puvspr.dat',
      'puvspr.dat',
    ]);
    expect(of('puvspr_2024.csv', MARXAN['puvspr.dat'])).toEqual(['pu_2024.csv', 'spec_2024.csv']);
    expect(of('pu.dat')).toContain('puvspr.dat');
    expect(of('input.dat', 'INPUTDIR C:\\work\\in\nPUNAME ../pu.dat\nSPECNAME /spec.dat\n')).toEqual([
      'in/puvspr.dat',
      'puvspr.dat',
    ]);
    expect(of('costs.csv', 'id,cost\n')).toEqual([]);
    expect(of('A.SHP', '')).toEqual(['A.DBF', 'A.PRJ', 'A.CPG']);
  });
});

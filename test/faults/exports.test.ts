import { readFileSync } from 'node:fs';
import { gzipSync, strToU8, zipSync } from 'fflate';
import { expect, test, vi } from 'vitest';
import { readOccurrences } from '../../src-core/input/sites/read-occurrences';
import { previewTable } from '../../src-core/input/species/preview-table';
import { readSheets } from '../../src-core/input/tables/open-tables';
import { json } from '../cli/support';
import { faultFile } from './fault-file';

const TIPS = ['Aus_alba', 'Aus_nigra', 'Bus_major', 'Bus_minor'];
const path = (name) => faultFile(`exports/${name}`);
const load = (name) => ({ name, bytes: new Uint8Array(readFileSync(path(name))) });
const solve = (name, ...flags) => json('solve', path('tree.nwk'), '--sites', path(name), '-k', 1, ...flags);
const codesOf = ({ assumptions }) => assumptions.map(({ code }) => code);

test.each([
  ['iucn-points.csv', ['--grid', 1], '31S_20E', 6, ['marked-records', 'marked-records']],
  [
    'iucn-points.csv',
    ['--grid', 1, '--take-back', 'extinct'],
    '31S_25E',
    13,
    ['marked-records-kept', 'marked-records'],
  ],
  ['dwca-event.zip', [], 'Kloof', 10, []],
  ['inat.csv', ['--grid', 0.05], '33.45S_19E', 10, ['single-site', 'marked-records']],
  ['ebird-quotes.txt', ['--grid', 1], '31S_20E', 13, ['marked-records']],
  ['dwca-quotes.zip', ['--grid', 1], '31S_20E', 13, []],
  ['two-members.csv.gz', [], 'S2', 13, []],
  ['marxan-float/pu.dat', [], undefined, 5, []],
  ['marxan-horizontal/puvspr.dat', [], '1', 6, []],
  ['marxan-other-heads/puvspr.dat', [], '1', 6, []],
  ['marxan-puvfeat/puvfeat.dat', [], undefined, 5, []],
  ['marxan-prob/puvspr.dat', [], '2', 13, ['marxan-chances-unread']],
  ['marxan-prob/puvspr.dat', ['--presence', 'chance'], '1', 6, ['marxan-chances']],
  ['marxan-prob1d/puvspr.dat', ['--presence', 'chance'], '1', 6, ['marxan-chances']],
])('%s with %j', async (name, flags, site, score, codes) => {
  const answer = await solve(name, ...flags);
  expect(answer.score).toBe(score);
  if (site !== undefined) expect(answer.sites).toEqual([site]);
  expect(codesOf(answer)).toEqual(expect.arrayContaining(codes));
  if (!flags.includes('chance')) expect(codesOf(answer)).toEqual(['securing-rule', ...codes]);
});

test('Darwin Core headings do not hide a column of absences that is added to them', async () => {
  const text =
    'scientificName,decimalLatitude,decimalLongitude,gesehen\nAus alba,1.5,1.5,0\nBus major,5.5,5.5,1\n';
  const { questions } = await readOccurrences([{ name: 'a.csv', bytes: strToU8(text) }], TIPS, { grid: 1 });
  expect(questions.map(({ code }) => code)).toEqual(['unread-absences']);
});

test('a record vaguer than its cell gives a warning', async () => {
  expect(codesOf(await solve('gbif-simple.csv', '--grid', 0.1))).toContain('vague-records');
  expect(codesOf(await solve('gbif-simple.csv', '--grid', 10))).not.toContain('vague-records');
});

test('options stored before records could be left out still count them, with a warning', async () => {
  const { options, recordCount } = await readOccurrences([load('inat.csv')], TIPS, { grid: 0.05 });
  const old = await readOccurrences([load('inat.csv')], TIPS, { ...options, leaveOut: undefined });
  expect([recordCount, old.recordCount, old.sites.length, old.options.leaveOut]).toEqual([
    2,
    5,
    3,
    undefined,
  ]);
  expect(old.notices.map(({ code }) => code)).toContain('not-wild');
});

test('meta.xml gives the headings, the delimiter and the defaults of a file with no header', async () => {
  const field = (term, more) => `<field term="http://rs.tdwg.org/dwc/terms/${term}" ${more}/>`;
  const meta = `<archive><core rowType="http://rs.tdwg.org/dwc/terms/Occurrence" fieldsTerminatedBy="|"><files><location>data.txt</location></files>
    ${field('locality', 'index="0"')}${field('scientificName', 'index="1"')}${field('basisOfRecord', 'index="2" default="FossilSpecimen"')}</core></archive>`;
  const data = 'Kloof|Aus alba|HumanObservation\nVlei|Bus major|HumanObservation\nVlei|Aus nigra|\n';
  const bytes = zipSync({ 'meta.xml': strToU8(meta), 'data.txt': strToU8(data) });
  const { sites, recordCount, marks } = await readOccurrences([{ name: 'a.zip', bytes }], TIPS);
  expect([sites, recordCount, marks]).toEqual([
    [{ name: 'Kloof' }, { name: 'Vlei' }],
    2,
    [{ mark: 'fossil', count: 1 }],
  ]);
});

test('a gzip file of several members is read once through, whatever the platform reads of it', async () => {
  const parts = ['site,species\n', 'A,Aus alba\n'.repeat(9000), 'B,Bus major\n'];
  const bytes = Buffer.concat(parts.map((part) => gzipSync(strToU8(part))));
  expect((await readOccurrences([{ name: 'a.csv.gz', bytes }], TIPS)).recordCount).toBe(9001);
});

test.each([
  ['iucn-download.zip', ['EN', 'LR/cd', 'LC', 'NT']],
  ['gbif-species-list.csv', ['EN', 'LC']],
])('%s gives each species its category', async (name, categories) => {
  const { rows, faults } = await previewTable(load(name), TIPS, {}, { withCategories: true });
  expect([rows.map(({ category }) => category), faults]).toEqual([categories, []]);
});

test.each(['streamed-embedded.xlsx', 'streamed-zip64.xlsx', 'libreoffice.ods'])(
  '%s is read in silence',
  async (name) => {
    const printed = ['error', 'warn', 'log'].map((level) => vi.spyOn(console, level));
    const { sheets } = await readSheets(load(name));
    expect(sheets.filter(({ rows }) => rows.length > 1)).toHaveLength(5);
    for (const spy of printed) expect(spy).not.toHaveBeenCalled();
  },
);

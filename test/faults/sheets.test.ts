import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { findKind } from '../../src-core/input/project/file-kind';
import { json, netpd, refusal, write } from '../cli/support';
import { faultFile } from './fault-file';

const TREE = faultFile('sheets/tree.nwk');
const sheet = (name) => faultFile(`sheets/${name}`);
const solve = (path, ...flags) => json('solve', TREE, '--sites', path, '-k', 1, ...flags);
const warningsOf = ({ assumptions }) =>
  assumptions.filter(({ isWarning }) => isWarning).map(({ code }) => code);

describe('field sheets', () => {
  test.each([
    ['01-header-lost.csv', [], 'South', 8, []],
    ['02a-zero-biomass.csv', [], 'B', 8, []],
    ['02b-zero-filled-ebird.csv', ['--grid', 1], '12N_20E', 8, []],
    [
      '03-block-and-plot.csv',
      ['--site-column', 'site=Block', '--site-column', 'site=plot'],
      'Block 2 plot 2',
      8,
      [],
    ],
    ['03-block-and-plot.csv', [], 'Block 2 plot 2', 8, ['nested-sites']],
    ['03-block-and-plot.csv', ['--site-skip-column', 'Block'], '2', 13, []],
    ['04-gbif-cube.tsv', [], '1kmE10N11', 13, []],
    ['05-lagrange-areas.txt', [], 'W', 8, []],
    ['09-present-count-zero.tsv', ['--grid', 1], '10N_20E', 10, ['single-site', 'present-with-zero']],
    ['10-negative-covariate.csv', [], 'B', 8, []],
    ['16-sixty-seconds.csv', ['--grid', 1], '34N_10E', 10, ['single-site']],
  ])('%s with %j', async (name, flags, site, score, warnings) => {
    const answer = await solve(sheet(name), ...flags);
    expect([answer.sites, answer.score, warningsOf(answer)]).toEqual([[site], score, warnings]);
  });

  test('stray quotation marks swallow no records', async () => {
    const answer = await json('solve', TREE, '--sites', sheet('07-stray-quotes.tsv'), '--grid', 1, '-k', 4);
    expect([answer.sites.length, answer.score]).toEqual([4, 15]);
  });

  test('rows of altitude and aspect under the header are no species', async () => {
    const rows = [
      'Art,1,2,3',
      'Höhe,1200,900,1450',
      'Exposition,N,SW,E',
      'Aus alba,r,.,+',
      'Bus cana,.,2a,.',
      'Cus elata,.,1,.',
    ];
    const answer = await solve(write('plots.csv', rows.join('\n')));
    expect([answer.sites, answer.score, warningsOf(answer)]).toEqual([['2'], 8, []]);
  });

  test('a matrix may have nine columns of covariates', async () => {
    const covariates = (values) => Array.from({ length: 9 }, (_, at) => values(at));
    const rows = [
      ['Fläche', ...covariates((at) => `env${at}`), 'Aus_alba', 'Bus_cana', 'Cus_elata'],
      ['A', ...covariates((at) => at - 3.5), 1, 0, 0],
      ['B', ...covariates((at) => 100 * at), 0, 2, 1],
    ];
    const answer = await solve(write('wide.csv', rows.join('\n')));
    expect([answer.sites, answer.score, warningsOf(answer)]).toEqual([['B'], 8, []]);
  });

  test('the text says what was read, and its warning names the flag', async () => {
    const { out } = await netpd('solve', TREE, '--sites', sheet('03-block-and-plot.csv'), '-k', 1);
    expect(out).toContain('4 sites from the columns "Block" and "plot"; 5 records; 5 of 5 names matched.');
    expect(out).toMatch(/Warning: The same "plot" comes under more than one "Block"/);
    expect(out).toContain('To keep this reading: --site-column site=Block --site-column site=plot');
  });

  test('the flags that a warning gives settle it', async () => {
    const tips = ['Aus alba', 'Aus bella', 'Bus cana', 'Cus elata'];
    const rows = ['De Hoop', 'DE HOOP', 'Vlei'].flatMap((site, place) =>
      tips.map((tip, at) => `${site},${tip},${(at + place) % 3 === 0 ? 'kyllä' : 'ei'}\n`),
    );
    const path = write('words.csv', `site,laji,havaittu\n${rows.join('')}`);
    const { out } = await netpd('solve', TREE, '--sites', path, '-k', 1);
    const flags = ['--site-present havaittu=kyllä', '--site-join-alike yes'];
    for (const flag of flags) expect(out).toContain(flag);
    const answer = await solve(path, ...flags.join(' ').split(' '));
    expect([answer.read.sites, answer.read.records, warningsOf(answer)]).toEqual([2, 4, []]);
  });

  test('several columns are added up as the amount', async () => {
    const path = write(
      'visits.csv',
      'site,species,May,June\nA,Aus alba,0,1\nA,Bus cana,1,0\nB,Cus elata,0,0\nB,Bus dura,2,1\n',
    );
    const answer = await solve(path, '--site-column', 'amount=May', '--site-column', 'amount=June');
    expect([answer.read.records, warningsOf(answer)]).toEqual([3, []]);
  });

  test('an answer and a report in JSON give what was read in one field', async () => {
    const path = sheet('02a-zero-biomass.csv');
    const out = write('report.json', '');
    await netpd('report', TREE, '--sites', path, '-k', 1, '--out', out);
    const report = JSON.parse(readFileSync(out, 'utf8'));
    const { read, assumptions } = await solve(path);
    expect(Object.keys(read)).toEqual(['sites', 'records', 'namesMatched', 'names', 'statement']);
    expect(read.statement).toContain(`${read.records} records; ${read.namesMatched} of ${read.names} names`);
    expect([report.read, report.assumptions]).toEqual([read, assumptions]);
    expect(report.notices.map(({ code }) => code)).not.toContain('sites-read');
  });

  test('an error names its column, and a flag leaves out the column or the row', async () => {
    const path = write('slip.csv', 'site,Aus_alba,Bus_cana,Cus_elata\nA,1,0,0\nB,0,1,1\nC,1,1,lots\n');
    expect(await refusal('solve', TREE, '--sites', path, '-k', 1)).toMatch(
      /column "Cus_elata".*--site-skip-column/,
    );
    expect((await solve(path, '--site-skip-row', 4)).sites).toEqual(['B']);
    expect((await solve(path, '--site-skip-column', 'Cus_elata')).sites).toEqual(['C']);
  });

  test("a report's first page has the line and the warning, and its command has the corrections", async () => {
    const out = write('report.html', '');
    const flags = ['--site-skip-row', '2', '--site-column', 'site=plot'];
    await netpd('report', TREE, '--sites', sheet('03-block-and-plot.csv'), '-k', 1, ...flags, '--out', out);
    const text = readFileSync(out, 'utf8').replace(/<[^>]*>/g, '');
    expect(text).toMatch(/2 sites from the column .*plot.*; 4 records/);
    expect(text).toMatch(/Warning\W*The same/);
    expect(text.replace(/\s+/g, ' ')).toContain(flags.join(' '));
  });
});

describe('species tables', () => {
  const solveSpecies = (name, ...flags) => [
    'solve',
    TREE,
    '--species',
    sheet(name),
    '--red-list',
    'edge2',
    '-k',
    1,
    ...flags,
  ];
  const categoryFlags = (pairs) => pairs.flatMap((pair) => ['--category', pair]);

  test('of two columns of names, the one that matches every tip is read', async () => {
    const answer = await json(...solveSpecies('08-two-name-columns.csv'));
    expect(answer.expectedLoss).toBeCloseTo(3.2993, 4);
    const { out } = await netpd(...solveSpecies('08-two-name-columns.csv'));
    expect(out).toContain('Read: Species from the column "Tree_Name"; 5 of 5 names matched.');
  });

  test('a budget of money warns when no column is read as cost', async () => {
    const path = write('hinta.csv', 'species,hinta,survival\nAus_alba,5,0.9\nBus_cana,2,0.8\n');
    const run = (...flags) => json('solve', TREE, '--species', path, ...flags);
    expect(warningsOf(await run('--budget', 3))).toEqual(['unread-costs']);
    expect(warningsOf(await run('-k', 1))).toEqual([]);
  });

  test('two columns that fit equally and disagree give a warning until one is named', async () => {
    const path = write('pairs.csv', 'uno,dos,cost\nAus_alba,Bus_cana,1\nBus_cana,Aus_alba,2\n');
    const run = (...flags) => json('solve', TREE, '--species', path, '-k', 1, ...flags);
    expect(warningsOf(await run())).toEqual(['rival-name-column']);
    expect(warningsOf(await run('--column', 'name=dos'))).toEqual([]);
  });

  test.each([
    ['14a-threatsearch-words.csv', ['Threatened=VU', 'Not Threatened=LC'], ['CR', 'LC', 'VU', 'LC', 'EN']],
    ['14b-numbered-categories.csv', ['1=LC', '2=VU', '3=EN', '4=CR'], ['LC', 'LC', 'VU', 'EN', 'CR']],
  ])('%s is read by --category', async (name, pairs, categories) => {
    expect(await refusal(...solveSpecies(name))).toContain('--category WORD=VU');
    const tips = ['Aus_alba', 'Aus_bella', 'Bus_cana', 'Bus_dura', 'Cus_elata'];
    const plain = write(
      'plain.csv',
      `species,category\n${tips.map((tip, at) => `${tip},${categories[at]}\n`).join('')}`,
    );
    const expected = await json('solve', TREE, '--species', plain, '--red-list', 'edge2', '-k', 1);
    expect((await json(...solveSpecies(name, ...categoryFlags(pairs)))).score).toBe(expected.score);
  });
});

test.each([
  '01-header-lost.csv',
  '02a-zero-biomass.csv',
  '02b-zero-filled-ebird.csv',
  '03-block-and-plot.csv',
  '04-gbif-cube.tsv',
  '05-lagrange-areas.txt',
  '07-stray-quotes.tsv',
  '09-present-count-zero.tsv',
  '10-negative-covariate.csv',
  '16-sixty-seconds.csv',
])('the window takes %s for occurrences', async (name) => {
  const tips = readFileSync(TREE, 'utf8').match(/\w+_\w+/g);
  const files = [{ name, bytes: readFileSync(sheet(name)) }];
  expect((await findKind(files, { tips, siteNames: [], wantsLengths: false })).kind).toBe('occurrences');
});

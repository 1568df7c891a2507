import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { toFraction } from '../../../src-core/base/arithmetic/numeral';
import { previewTable } from '../../../src-core/input/species/preview-table';
import { encodeAs, fileOf, workbook } from '../networks/support';

const SPECIES = ['Abies_alba', 'Buxus_sp', 'Tília'];
const preview = (content, given = undefined, species = SPECIES) =>
  previewTable(fileOf(content), species, given);
const column = ({ rows }, field) => rows.map((row) => row[field] && toFraction(row[field]).valueOf());
const codesOf = (found) => found.map(({ code }) => code);
const messageOf = ({ notices }, code) => notices.find((notice) => notice.code === code)?.message;

const CLEAN =
  'species,cost,survival,status\nAbies_alba,1200.5,0.9,keep\nBuxus_sp,800,0.755,\nTília,15000,1,exclude\n';
const CELLS = [
  ['Species', 'Cost', 'Survival (%)', 'Status'],
  ['Abies alba', 1200.5, 0.9, 'keep'],
  ['Buxus sp', 800, 0.755],
  ['Tília', 15000, 1, 'exclude'],
];

test.each(
  Object.entries({
    'as it is': CLEAN,
    'with tabs, as from the clipboard': CLEAN.replaceAll(',', '\t').trim(),
    'with semicolons and decimal commas': CLEAN.replaceAll(',', ';').replaceAll('.', ','),
    "with Excel's sep= line": `sep=|\n${CLEAN.replaceAll(',', '|')}`,
    'with curly quotes': CLEAN.replace('1200.5', '“1,200.5”').replace('Buxus_sp', '“Buxus sp”'),
    'in capitals': CLEAN.toUpperCase(),
    'with spaces for underscores and around cells': CLEAN.replaceAll('_', '\xa0').replaceAll(',', ' , '),
    'with decomposed accents': CLEAN.normalize('NFD'),
    'with a mark and CRLF': `\ufeff${CLEAN.replaceAll('\n', '\r\n')}`,
    'with CR': CLEAN.replaceAll('\n', '\r'),
    'in UTF-16': Buffer.from(`\ufeff${CLEAN.replaceAll(',', '\t')}`, 'utf16le'),
    'in Windows-1252': encodeAs('windows-1252', CLEAN),
    'in gzip': gzipSync(CLEAN),
    'with a title and empty rows': `Costs of species, 2031,,,\n,,,\n\n${CLEAN.replaceAll('\n', '\n,,,\n')}`,
    'with dollars and thousands':
      'Taxon,Cost (USD),Survival,Status\nAbies alba,"$1,200.50",90%,Keep\nBuxus sp,$800,75.5%,\nTília,"$15,000",100%,Exclude',
    'with euros and percentages':
      'Art;Kosten;Survival %;Status\nAbies alba;1.200,50 €;90;keep\nBuxus sp;800 €;75,5;\nTília;15.000 €;100;exclude',
    'with Swiss and French thousands': CLEAN.replace('1200.5', "CHF 1'200.50").replace(
      '15000',
      '15\u202f000',
    ),
    'with bare percentages': CLEAN.replace('0.9', '90').replace('0.755', '75.5').replace(',1,', ',100,'),
    'with extra columns in another order':
      'No,Common name,status,Cost per ha,Total cost,Scientific name,Survival if protected\n1,Fir,keep,2,1200.5,Abies alba,0.9\n2,Box,,2,800,Buxus sp,0.755\n3,Lime,exclude,2,15000,Tília,1',
    'with genus and epithet apart, and ticks':
      'Genus,Species,Cost,Survival,Keep,Exclude\nAbies,alba,1200.5,0.9,yes,no\nBuxus,sp,800,0.755,,\nTília,,15000,1,,x',
    "with R's row names":
      '"cost" "survival" "status"\n"Abies_alba" 1200.5 0.9 "keep"\n"Buxus_sp" 8e+02 0.755 NA\n"Tília" 15000 1 "exclude"',
    'lined up with spaces':
      'species     cost    survival  status\nAbies alba  1200.5  0.9       keep\nBuxus sp    800     0.755     -\nTília       15000   1         exclude',
    'as Markdown': `| ${CLEAN.trim().replace('\n', '\n---,---,---,---\n').replaceAll(',', ' | ').replaceAll('\n', ' |\n| ')} |`,
    'as xlsx, on its second sheet': workbook({
      About: [['Abies alba']],
      Data: [['Our budget'], [], ...CELLS],
    }),
    'as xls': workbook({ Data: CELLS }, 'xls'),
    'as ods': workbook({ Data: CELLS }, 'ods'),
  }),
)('a table reads the same %s', async (_, content) => {
  const read = await preview(await content);
  expect(read).toMatchObject({ faults: [], unmatched: [], absent: [] });
  expect(read.rows.map(({ name, status }) => [name, status])).toEqual([
    [SPECIES[0], 'keep'],
    [SPECIES[1], undefined],
    [SPECIES[2], 'exclude'],
  ]);
  expect([column(read, 'cost'), column(read, 'survival')]).toEqual([
    [1200.5, 800, 15000],
    [0.9, 0.755, 1],
  ]);
});

test('a clean table has no notes', async () => {
  expect((await preview(CLEAN)).notices).toEqual([]);
});

test("a code page is found by the network's own names", async () => {
  const names = ['Kızılağaç', 'Şimşir'];
  expect(
    (await preview(encodeAs('windows-1254', `species,cost\n${names[0]},1\n${names[1]},2`), undefined, names))
      .unmatched,
  ).toEqual([]);
});

describe('a number that can be read in two ways', () => {
  const costs = (separator, ...cells) =>
    ['species', ...SPECIES].map((name, i) => `${name}${separator}${cells[i - 1] ?? 'cost'}`).join('\n');

  test.each([
    [costs(',', '"1,200"', '800', '2.5'), 1200, false],
    [costs(';', '1,200', '800', '2,5'), 1.2, false],
    [costs(',', '1.234', '8', '2'), 1.234, false],
    [costs(',', '"1,200"', '800', '3'), 1200, true],
    [costs(';', '1.200', '800', '3'), 1200, true],
    [costs(',', '1.200', '800', '3'), 1.2, true],
  ])('in %j is %d, with a note unless the table settles it', async (text, value, isNoted) => {
    const read = await preview(text);
    expect([column(read, 'cost')[0], codesOf(read.notices).includes('ambiguous-number')]).toEqual([
      value,
      isNoted,
    ]);
  });

  test.each([
    ['Abies_alba,1,200\nTília,800', true],
    ['Abies_alba,1,200\nTília,8,100', false],
  ])('may spill into an unused column, as in %j', async (rows, isNoted) => {
    const read = await preview(`species,cost,notes\n${rows}`);
    expect(codesOf(read.notices).includes('ambiguous-number')).toBe(isNoted);
  });

  test('follows the decimal mark that the user gives', async () => {
    expect(column(await preview(costs(';', '1.200', '800', '3'), { decimal: '.' }), 'cost')[0]).toBe(1.2);
  });

  test('is noted under a heading of percent with nothing above 1', async () => {
    const read = await preview('species,survival %\nAbies_alba,0.85\nBuxus_sp,1');
    expect([column(read, 'survival'), codesOf(read.notices)]).toEqual([
      [0.85, 1],
      expect.arrayContaining(['ambiguous-number']),
    ]);
  });
});

test.each([
  ['survival,baseline', 1, 2],
  ['Survival (unmanaged),Survival (managed)', 2, 1],
  ['Current survival,Survival if protected', 2, 1],
  ['P(survive),Survival without action', 1, 2],
  ['Survival without funding,Survival with funding', 2, 1],
  ['Survival before,Survival after', 2, 1],
  ['Survival w/o project,Chance of surviving 50 years', 2, 1],
  ['Survival (do nothing),Population survival', 2, 1],
  ['Survival,\n,unprotected,protected', 2, 1],
])('the headings %s are told apart', async (headings, survival, baseline) => {
  expect((await preview(`species,${headings}\nTília,0.5,0.5`)).mapping.columns).toEqual({
    name: 0,
    survival,
    baseline,
  });
});

test.each([
  'Probability of non-survival',
  'Chance of not surviving',
  'Survival time (years)',
  'Survival gain',
  'Baseline extinction risk',
  'Extinction probability if not protected',
  'Unprotected range (%)',
  'Baseline population',
  'Cost rank',
  'Cost-effectiveness',
])('a column of %s is another quantity, and is not used', async (heading) => {
  const read = await preview(`species,${heading},cost USD\nTília,0.5,7`);
  expect([read.mapping.columns, messageOf(read, 'table-columns')]).toEqual([
    { name: 0, cost: 2 },
    expect.stringContaining(`Columns not used: "${heading}".`),
  ]);
});

test('a column of relatives is not taken for the names, though it matches more of them', async () => {
  const read = await preview(
    'Sister species,Species,Cost\nBuxus_sp,Abies_alba,1\nTília,Buxus_sp,2\nAbies_alba,Tilia cordata,3',
  );
  expect([read.mapping.columns.name, read.absent]).toEqual([1, ['Tília']]);
});

test.each([
  ['species,,cost\nTília,5,1', 'Columns not used: column 2.'],
  [',species,cost,\n1,Tília,5,', undefined],
  ['species,cost,cost\nTília,5,1', 'Columns not used: "cost" (column 3).'],
  ['species,Must keep?\nTília,yes', '"Must keep?" is read as status.'],
  ['species,Decision\nTília,Keep\nBuxus_sp,', '"Decision" is read as status.'],
  ['species,cost\n,USD\nTília,5', '"cost USD" is read as cost.'],
  ['species,cost,status\n,,keep\nTília,5,', undefined],
])('the note on the columns of %j is true', async (text, message) => {
  expect(messageOf(await preview(text), 'table-columns')).toBe(message);
});

test('Red List categories are not taken for a status', async () => {
  const read = await preview('species,cost,status\nAbies_alba,1,EN\nBuxus_sp,2,LR/nt\nTília,3,Least Concern');
  expect([read.faults, messageOf(read, 'table-columns')]).toEqual([[], 'Columns not used: "status".']);
});

test('nothing is dropped or assumed silently', async () => {
  const read = await preview(
    'species,cost,baseline,survival\nAbies albo,2,0,1\nTília,,0.9,0.1\ntília,,0.9,0.1\nTotal,9,,',
  );
  expect(read.unmatched).toEqual([
    { name: 'Abies albo', line: 2, suggestions: ['Abies_alba'] },
    { name: 'Total', line: 5, suggestions: [] },
  ]);
  expect(read).toMatchObject({
    duplicates: [{ name: 'Tília', lines: [3, 4] }],
    absent: ['Abies_alba', 'Buxus_sp'],
    faults: [],
  });
  expect(codesOf(read.notices)).toEqual([
    'unmatched-names',
    'duplicate-rows',
    'species-without-row',
    'blank-cost',
    'baseline-above-survival',
  ]);
});

test('the user can accept a suggestion and correct the columns', async () => {
  const text = 'who,low,high\nAbies albo,2,3\nTília,4,5';
  expect(codesOf((await preview(text)).faults)).toEqual(['no-columns']);
  const read = await preview(text, {
    columns: { name: 0, cost: 2 },
    aliases: [['Abies albo', 'Abies_alba']],
  });
  expect(read).toMatchObject({
    headers: ['who', 'low', 'high'],
    faults: [],
    rows: [
      { name: 'Abies_alba', cost: '3' },
      { name: 'Tília', cost: '5' },
    ],
  });
});

test.each([
  ['cost\nTília,-1', 'bad-cost', 2],
  ['cost\nTília,about 5', 'bad-cost', 2],
  ['cost\nTília,5 MIO', 'bad-cost', 2],
  ['cost\nTília,5\n\nspecies,survival\nBuxus_sp,0.5', 'second-header', 4],
  ['cost\nTília,5%', 'bad-cost', 2],
  ['cost\nTília,1e999', 'bad-cost', 2],
  ['survival\nAbies_alba,0.5\nTília,85', 'bad-survival', 3],
  ['baseline\nTília,-0.1', 'bad-baseline', 2],
  ['status\nTília,maybe', 'bad-status', 2],
  ['keep,exclude\nTília,x,x', 'bad-status', 2],
  ['cost\nTília,2\nTÍLIA,3', 'duplicate-species', 3],
  ['cost\nAbies_alba,$2\nTília,€3', 'mixed-currencies', 3],
  ['cost\nTília,1,200', 'extra-cells', 2],
  ['cost,notes\nAbies_alba,800,\nTília,1,200,', 'extra-cells', 3],
  ['cost\nPinus,2', 'no-species-matched', undefined],
])('%j is a fault', async (rest, code, line) => {
  const [fault] = (await preview(`species,${rest}`)).faults;
  expect([fault?.code, fault?.place?.line]).toEqual([code, line]);
});

test('a workbook gives the digits that it shows, and a date is refused', async () => {
  const read = await preview(
    await workbook({
      Data: [
        ['species', 'cost'],
        ['Tília', 0.1 + 0.2],
        ['Buxus_sp', new Date(2031, 2, 1)],
      ],
    }),
  );
  expect([read.rows[0].cost, codesOf(read.faults)]).toEqual(['0.3', ['bad-cost']]);
});

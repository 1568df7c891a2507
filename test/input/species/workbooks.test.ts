import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { previewTable } from '../../../src-core/input/species/preview-table';
import { fileOf, open, workbook } from '../networks/support';

const shown = (v, z) => ({ t: 'n', v, z });
const table = (heading, cells, type = 'xlsx') =>
  workbook({ Data: [['species', heading], ...cells.map((cell, i) => ['AB'[i], cell])] }, type);
const preview = async (bytes) => previewTable(fileOf(await bytes), ['A', 'B']);

async function rewritten(bytes, path, from, to) {
  const files = unzipSync(await bytes);
  expect(strFromU8(files[path])).toMatch(from);
  return zipSync({ ...files, [path]: strToU8(strFromU8(files[path]).replace(from, to)) });
}

describe.each(['xlsx', 'xls', 'ods'])('in %s', (type) => {
  test.each([
    ['survival (%)', [shown(0.9, '0%'), shown(0.008, '0.0%')]],
    ['survival', [shown(0.9, '0.00%'), shown(0.008, '0%')]],
    ['survival (%)', [90, 0.8]],
    ['survival (%)', [90, shown(0.008, '0.0%')]],
    ['survival', [0.9, shown(0.008, '0.0%')]],
    ['survival', [shown(90, '0"%"'), shown(0.8, '0.0" %"')]],
  ])('%s of %j is 0.9 and 0.008', async (heading, cells) => {
    const { rows, faults } = await preview(table(heading, cells, type));
    expect([rows.map(({ survival }) => survival), faults]).toEqual([['0.9', '0.008'], []]);
  });

  test.each([
    [[shown(5, '"$"#,##0'), shown(6, '#,##0.00" €"')], 'mixed-currencies'],
    [[shown(5, '0%'), 6], 'bad-cost'],
    [[shown(45352, 'd/m/yy'), 6], 'bad-cost'],
    [[shown(0.0625, 'h:mm'), 6], 'bad-cost'],
  ])('costs of %j are refused', async (cells, code) => {
    expect((await preview(table('cost', cells, type))).faults.map((fault) => fault.code)).toEqual([code]);
  });
});

test('an ods percentage is known with a space before its sign, and with no style', async () => {
  const cell = (value, text) =>
    `<table:table-cell office:value-type="percentage" office:value="${value}"><text:p>${text}</text:p></table:table-cell>`;
  const typed = (word) => new RegExp(`<table:table-cell[^>]*><text:p>${word}</text:p></table:table-cell>`);
  const first = rewritten(
    table('survival (%)', ['one', 'two'], 'ods'),
    'content.xml',
    typed('one'),
    cell(0.004, '0\u202f%'),
  );
  const { rows } = await preview(rewritten(first, 'content.xml', typed('two'), cell(0.9, '90,0 %')));
  expect(rows.map(({ survival }) => survival)).toEqual(['0.004', '0.9']);
});

test('a currency is known behind the locale of its format', async () => {
  const { faults } = await preview(
    table('cost', [shown(5, '[$$-409]#,##0'), shown(6, '#,##0.00\\ [$€-407]')]),
  );
  expect(faults).toMatchObject([
    { problem: 'In the column "cost": Costs are given in both $ and €.', place: { line: 3 } },
  ]);
});

test('a cost keeps its digits in any format of one currency', async () => {
  const cells = [
    shown(1.234, '[$$-409]#,##0'),
    shown(1200, '_("$"* #,##0_);_("$"* \\(#,##0\\);_("$"* "-"_)'),
  ];
  expect(await preview(table('cost', cells))).toMatchObject({
    rows: [{ cost: '1.234' }, { cost: '1200' }],
    faults: [],
    notices: [],
  });
});

describe('a formula', () => {
  const costs = (v) => table('cost', [{ t: 'n', f: 'B3*2', v }, 3]);
  const SHEET = 'xl/worksheets/sheet1.xml';
  const recalculated = (v) =>
    rewritten(costs(v), 'xl/workbook.xml', '</workbook>', '<calcPr fullCalcOnLoad="1"/></workbook>');

  test('gives its stored value', async () => {
    for (const [bytes, cost] of [
      [costs(6), '6'],
      [costs(0), '0'],
      [recalculated(6), '6'],
    ])
      expect((await preview(bytes)).rows[0].cost).toBe(cost);
  });

  test.each([
    ['no value', () => rewritten(costs(6), SHEET, '<v>6</v>', '')],
    ['an empty value', () => rewritten(costs(6), SHEET, '<v>6</v>', '<v></v>')],
    ['a 0 that awaits calculation', () => recalculated(0)],
  ])('with %s is refused', async (_, make) => {
    expect((await preview(make())).faults).toMatchObject([
      { problem: expect.stringContaining('=B3*2'), remedy: expect.stringContaining('recalculating') },
    ]);
  });
});

test.each([
  [shown(0.992, '0.0%'), shown(0.008, '0.0%')],
  [99.2, 0.8],
  [99.2, shown(0.008, '0.0%')],
])('an edge table gives the probabilities %j and %j as 0.992 and 0.008', async (major, minor) => {
  const rows = [
    ['parent', 'child', 'length', 'gamma (%)'],
    ['r', 'u', 1],
    ['r', 'v', 1],
    ['u', 'A', 1],
    ['v', 'B', 1],
    ['u', 'H', 1, major],
    ['v', 'H', 1, minor],
  ];
  const { network } = await open(await workbook({ Edges: rows }));
  expect([...network.probability].filter((value) => value < 1).sort()).toEqual([0.008, 0.992]);
});

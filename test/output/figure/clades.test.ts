import { expect, test } from 'vitest';
import { createModel } from '../../../src-core/model/model';
import { describeRow, fitName, groupByRow } from '../../../src-core/output/figure/captions';
import { cladeShares } from '../../../src-core/output/figure/clade-shares';
import { annotate } from '../../../src-core/output/figure/rings';
import { textOfParts } from '../../../src-core/output/figure/shapes';
import { foldTo } from '../../../src-core/output/layout/folding';
import { layOutRows } from '../../../src-core/output/layout/layout';
import { findMajorTree } from '../../../src-core/output/layout/major-tree';
import { DEFAULT_VIEW } from '../../../src-core/output/layout/view-options';
import { parseNetwork } from '../../support/parse-network';

function rowsOf(text, count, rows = [], chosen = []) {
  const tree = findMajorTree(parseNetwork(text, { missingLengths: 'one' }));
  const { clades } = annotate(tree, rows);
  const layout = layOutRows(tree, foldTo(tree, count, clades), DEFAULT_VIEW);
  return groupByRow(layout, chosen)
    .map((some, i) => textOfParts(describeRow(clades, layout.rows[i], some)))
    .sort();
}
const family = (value, ...names) => names.map((name) => ({ name, family: value }));

test('a wedge is named by its label, but not by a support value, and otherwise by a range', () => {
  const text = '((Mus_aa,(Apodemus_aa,(Rattus_bb,Rattus_cc)))95,(Felis_dd,Lynx_ee)Felidae);';
  expect(rowsOf(text, 2)).toEqual(['Felidae · 2 species', 'Mus to Rattus · 4 species']);
  expect(rowsOf(text, 2, [], [0, 1, 5])).toEqual([
    'Felidae · 2 species, 1 chosen: Lynx ee',
    'Mus to Rattus · 4 species, 2 chosen',
  ]);
});

test('a family names only species that are in it, and says when there are more elsewhere', () => {
  const text = '((Mus_aa,Mus_bb,Rattus_cc),(Felis_dd,Lynx_ee));';
  const murids = family('MURIDAE', 'Mus_aa', 'Rattus_cc');
  expect(rowsOf(text, 2, [...murids, ...family('Felidae', 'Lynx_ee')])).toEqual([
    'Felis to Lynx · 2 species',
    'Muridae · 3 species',
  ]);
  expect(rowsOf(text, 2, [...murids, ...family('Muridae', 'Felis_dd')])).toContain(
    'Muridae (part) · 3 species',
  );
});

test('folding opens unnamed clades before a larger one that has a name', () => {
  expect(rowsOf('(((A,B),(C,(D,E)))Rodentia,((F,G),(H,I)));', 3)).toEqual([
    'F to G · 2 species',
    'H to I · 2 species',
    'Rodentia · 5 species',
  ]);
});

test('a clade holds the branches that lead only to its species, by any path', () => {
  const network = parseNetwork('((Aus_aa:2,(Aus_bb:1)#H1:1::0.6):1,((#H1:1::0.4,Bus_cc:2):2,Bus_dd:4):8);');
  const shares = cladeShares(createModel(network), [network.species.indexOf('Aus_bb')]);
  expect(shares).toMatchObject([
    { name: 'Bus', isItalic: true, species: 2, chosen: 0, kept: 0, total: 6 },
    { name: 'Aus', species: 2, chosen: 1, kept: expect.closeTo(2.6), total: expect.closeTo(5) },
  ]);
  expect(cladeShares(createModel(parseNetwork('((A:1,B:1):1,C:2);')), [0])).toEqual([]);
});

test('a name gives up its voucher, its genus and its middle in turn, and keeps its italics', () => {
  const fit = (width) =>
    fitName('Polemonium_occidentale_var._lacustre_X12', 10, width)
      .map(({ text, isItalic }) => (isItalic ? `[${text}]` : text))
      .join('');
  expect(fit(200)).toBe('[Polemonium occidentale] var.[ lacustre]');
  expect(fit(160)).toBe('[P. occidentale] var.[ lacustre]');
  expect(fit(80)).toMatch(/^\[P\. occ\w*…\]\[\w*re\]$/);
});

test('a ring colours words by kind and numbers by class, and leaves blanks blank', () => {
  const tree = findMajorTree(parseNetwork('(A:1,B:1,C:1,D:1,E:1,F:1,G:1);'));
  const rows = [...'ABCDEF'].map((name, i) => ({
    name,
    cost: String(10 ** i),
    other: { Isle: i < 4 ? 'North' : 'South' },
  }));
  const isle = annotate(tree, rows, 'Isle').column;
  expect(isle.key.map(({ text }) => text)).toEqual(['North', 'South']);
  expect(isle.colours.map((colour) => isle.key.findIndex((key) => key.colour === colour))).toEqual([
    0, 0, 0, 0, 1, 1, -1,
  ]);
  expect(annotate(tree, rows, 'cost').column.key.map(({ text }) => text)).toEqual([
    '1',
    '10',
    '100',
    '1,000',
    '10,000 to 100,000',
  ]);
  expect(annotate(tree, rows, 'constructor').column).toBeUndefined();
});

import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { describeResolution } from '../../../src-core/input/names/describe-resolution';
import { isNameTable, readNameTable } from '../../../src-core/input/names/name-table';
import { resolveNames } from '../../../src-core/input/names/resolve-names';
import { readDelimited } from '../../../src-core/input/tables/delimited';
import { nameSettingsSchema } from '../../../src-core/model/name-settings';
import { parseNetwork } from '../../support/parse-network';
import { hasShared, SHARED } from '../../support/shared';

const tips = ['Aus_bus', 'Aus_cus_OM1', 'Aus_dus_OM22', 'Aus_dus_OM3', 'L_ewingi'];
const names = ['aus bus', 'Aus cus L.', 'Aus dus', 'Litoria ewingii'];
const pairs = ({ matches }) => Object.fromEntries([...matches].map(([name, match]) => [name, match.tips]));

test('only spelling matches unasked, and the rest is suggested', () => {
  const result = resolveNames(names, tips);
  expect(pairs(result)).toEqual({ 'aus bus': [0] });
  expect(result.binomialOffer).toBe(3);
  expect(result.unmatchedNames[2]).toEqual({ name: 'Litoria ewingii', suggestions: ['L_ewingi'] });
  expect(result.unmatchedTips[0].suggestions).toEqual(['Aus cus L.']);
});

test('a binomial matches only where it is unambiguous', () => {
  const result = resolveNames(names, tips, { binomial: true });
  expect(pairs(result)).toEqual({ 'aus bus': [0], 'Aus cus L.': [1] });
  expect(result.ambiguous).toEqual([{ names: ['Aus dus'], tips: ['Aus_dus_OM22', 'Aus_dus_OM3'] }]);
  const two = ['Aus cus ssp. eus', 'Aus cus ssp. fus'];
  expect(resolveNames(two, tips, { binomial: true }).matches.size).toBe(0);
  expect(resolveNames(two, tips, { binomial: true }, { mayShare: true }).matches.size).toBe(2);
  expect(pairs(resolveNames(['Aus bus', 'Aus bus ssp. eus'], tips, { binomial: true }))).toEqual({
    'Aus bus': [0],
  });
});

test('a row goes to all tips that fit, or one is kept', () => {
  expect(pairs(resolveNames(names, tips, { binomial: true, several: 'all' }))['Aus dus']).toEqual([2, 3]);
  const one = resolveNames(names, tips, { binomial: true, several: 'one' });
  expect([pairs(one)['Aus dus'], one.leftOut]).toEqual([[3], ['Aus_dus_OM22']]);
  expect(
    pairs(resolveNames(['Aus bus'], ['Aus_bus', 'Aus_bus_2'], { binomial: true, several: 'all' })),
  ).toEqual({ 'Aus bus': [0, 1] });
});

test('decisions come first, survive saving and are all reported', () => {
  const decisions = [
    { name: 'Litoria ewingii', tips: ['L_ewingi'] },
    { name: 'aus bus', tips: [] },
    { name: 'Aus dus', tips: ['Aus_dus_OM22'], leaveOut: ['Aus_dus_OM3'] },
    { name: 'Aus cus L.', tips: ['gone'] },
  ];
  const result = resolveNames(
    names,
    tips,
    nameSettingsSchema.parse(JSON.parse(JSON.stringify({ decisions }))),
  );
  expect(pairs(result)).toEqual({ 'Litoria ewingii': [4], 'Aus dus': [2] });
  expect(result).toMatchObject({
    ignored: ['aus bus'],
    leftOut: ['Aus_dus_OM3'],
    staleDecisions: ['Aus cus L.'],
  });
  expect(describeResolution(result, tips)[0].message).toBe(
    '2 names were matched by hand: "Litoria ewingii" to "L_ewingi" and "Aus dus" to "Aus_dus_OM22".',
  );
});

test.each([
  'tip,name\nL_ewingi,Litoria ewingii',
  'Litoria ewingii,L_ewingi',
  'label,genus,species\nL_ewingi,Litoria,ewingii',
])('reads the table of names %j', (text) => {
  const table = readNameTable(readDelimited(text).rows, tips);
  expect(table).toEqual([{ tip: 'L_ewingi', name: 'Litoria ewingii' }]);
  expect(resolveNames(names, tips, { table }).matches.get('Litoria ewingii')).toEqual({
    tips: [4],
    by: 'table',
  });
  expect(() => readNameTable(readDelimited(text).rows, ['x'])).toThrow(/No column/);
});

describe.skipIf(!hasShared)('public files', () => {
  const text = (path) => readFileSync(`${SHARED}/practice/${path}`, 'utf8');
  const tipsOf = (path) => parseNetwork(text(path), { missingLengths: 'zero' }).species;
  const rowsOf = (path) => readDelimited(text(path)).rows;
  const column = (path, at) =>
    rowsOf(path)
      .slice(1)
      .map(({ cells }) => cells[at]);

  test('plain binomials find the vouchered tips of southern Africa, and never a wrong one', () => {
    const labels = tipsOf('southern-africa-trees/tree.nwk');
    const plain = (label) => label.split('_').slice(0, 2).join(' ');
    const { matches } = resolveNames(labels.map(plain), labels, { binomial: true });
    expect(matches.size).toBeGreaterThan(0.9 * labels.length);
    expect([...matches].filter(([name, match]) => plain(labels[match.tips[0]]) !== name)).toEqual([]);
    expect(isNameTable(rowsOf('southern-africa-trees/redlist.csv'), labels)).toBe(false);
  });

  test('the frogs need their table of names', () => {
    const labels = tipsOf('queensland-frogs/aust_hylids_apr09.nex');
    const written = column('queensland-frogs/modelled_hylids_sep08_NEQLD.csv', 0);
    const rows = rowsOf('queensland-frogs/translate_hylid_names_aug08.csv');
    expect(isNameTable(rows, labels)).toBe(true);
    expect(resolveNames(written, labels, { binomial: true }).matches.size).toBe(0);
    expect(resolveNames(written, labels, { table: readNameTable(rows, labels) }).matches.size).toBe(33);
  });
});

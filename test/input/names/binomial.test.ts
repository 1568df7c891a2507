import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { binomialOf } from '../../../src-core/input/names/binomial';
import { matchNames } from '../../../src-core/input/names/match-names';
import { hasShared, SHARED } from '../../support/shared';

test.each([
  'Erica carnea',
  'erica_carnea',
  'ERICA CARNEA',
  'Erica.carnea',
  'Erica-carnea-12',
  'Erica_carnea2',
  'Erica_carnea_OM1934',
  'Erica_carnea_X_12',
  'Erica_carnea_ott123',
  'Erica_carnea_ERICACEAE_ERICALES',
  'EUR1&Erica_carnea',
  'AB123456.1|Erica_carnea|ITS',
  'KX12-Erica_carnea',
  'Ericaceae_Erica_carnea',
  'Ericales_Ericaceae_Erica_carnea',
  'Erica (Callista) carnea',
  'Erica_(Callista)_carnea',
  'Erica carnea L.',
  'Erica carnea (L.) de Candolle, 1839',
  'Erica carnea ssp. alba',
  'Erica carnea carnea',
  'Erica ×carnea',
  'Erica_x_carnea',
  '× Erica carnea',
])('%s is Erica carnea', (label) => {
  expect(binomialOf(label)).toBe('Erica carnea');
});

test('an epithet keeps its hyphen', () => {
  expect(['Cycas_lane-poolei_K2', 'Polygonia c-album'].map(binomialOf)).toEqual([
    'Cycas lane-poolei',
    'Polygonia c-album',
  ]);
});

test.each([
  '',
  'Erica',
  'Erica_ott123',
  'Erica_Genbank',
  'Erica sp. 2',
  'Erica cf. carnea',
  'Erica_aff._carnea',
  'Erica de Candolle',
  'Erica carnea × Erica erigena',
  'Erica_carnea_x_erigena',
  'Erica_Callista_carnea',
  'E_carnea',
  'E. carnea',
  'e_carnea',
  'E_carnea_Monte_baldo',
  'Ecarnea',
  'sp12',
  'aff._viscosum_sp._nov.',
  'Ericaceae indet',
])('%j plainly names no one species', (label) => {
  expect(binomialOf(label)).toBeUndefined();
});

test.each([
  ['Olea capensis', ['Olea_capensis_OM1', 'Olea_capensis_enervis_OM2']],
  ['Olea capensis subsp. enervis', ['Olea_capensis_enervis_OM2', 'Olea_capensis_OM1']],
  ['Erica carnae L.', ['EUR1&Erica_carnea_ott12345']],
  ['Litoria ewingii', ['L_ewingi_ABTC123']],
  ['Newgenus eus', ['Dus_eus']],
  ['Quercus robur', []],
])('for %s, %j are suggested and none is matched', (name, suggestions) => {
  const tips = [
    'Olea_capensis_enervis_OM2',
    'Olea_capensis_OM1',
    'EUR1&Erica_carnea_ott12345',
    'L_ewingi_ABTC123',
    'Dus_eus',
  ];
  expect(matchNames([name], tips)).toEqual({ matched: [], unmatched: [{ name, suggestions }] });
});

test.skipIf(!hasShared)(
  'each tip of a published tree with vouchers is suggested for its first two words',
  () => {
    const newick = readFileSync(join(SHARED, 'practice/southern-africa-trees/tree.nwk'), 'utf8');
    const tips = newick.match(/(?<=[(,])[^(),:]+/g);
    const named = tips.filter((tip) => /^[A-Z][a-z]+_(?!sp_|cf_)[a-z]{3,}_/.test(tip));
    const nameOf = (tip) => tip.split('_', 2).join(' ');
    const { unmatched } = matchNames(named.map(nameOf), tips);
    const suggested = new Map(unmatched.map(({ name, suggestions }) => [name, suggestions]));
    expect(named.length).toBeGreaterThan(1300);
    expect(named.filter((tip) => suggested.get(nameOf(tip))?.includes(tip) === false)).toEqual([]);
    expect(named.filter((tip) => binomialOf(tip) !== nameOf(tip))).toEqual([]);
  },
);

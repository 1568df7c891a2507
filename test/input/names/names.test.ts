import { expect, test } from 'vitest';
import { matchNames } from '../../../src-core/input/names/match-names';
import { splitNames } from '../../../src-core/input/names/name-lists';
import { readCell } from '../../../src-core/input/species/cells';

test('a name matches loosely only where one species fits', () => {
  const species = ['Abies_alba', 'ab', 'AB', 'Xhellerii'];
  expect(matchNames(['ABIES  alba', 'AB', 'Ab', 'Xiphophorus hellerii', 'Abies_alba'], species)).toEqual({
    matched: [0, 2],
    unmatched: [
      { name: 'Ab', suggestions: ['ab', 'AB'] },
      { name: 'Xiphophorus hellerii', suggestions: ['Xhellerii'] },
    ],
  });
});

test.each([
  ['A, B;C\tD\r\nE,', ['A', 'B', 'C', 'D', 'E']],
  ['"Fir, silver","say ""box""",B', ['Fir, silver', 'say "box"', 'B']],
  ['Fir, silver\nB', ['Fir, silver', 'B']],
  ['', []],
])('the list %j is split', (text, names) => {
  expect(splitNames(text, ['Fir, silver'])).toEqual(names);
});

test.each([
  ['cost', '€1.200,50', '1200.50'],
  ['cost', '1,200', '1200'],
  ['cost', '0,25', '0.25'],
  ['cost', '$ -', '0'],
  ['cost', ' ', undefined],
  ['survival', '85 %', '0.85'],
  ['survival', '0,125', '0.125'],
  ['baseline', '1/3', '1/3'],
])('a typed %s of %j is %s', (field, text, value) => {
  expect(readCell(field, text)).toBe(value);
});

test('suggests a slip or a lone namesake, but not a congener or one of many with the epithet', () => {
  const tips = ['Echimys_unicolor', 'Cervus_unicolor', 'Brachytarsomys_albicauda', 'Felis_concolor'];
  const names = ['Avahi unicolor', 'Brachytarsomys villosa', 'Puma concolor', 'Cervus unicolour'];
  const found = matchNames(names, tips).unmatched.map(({ suggestions }) => suggestions);
  expect(found).toEqual([[], [], ['Felis_concolor'], ['Cervus_unicolor']]);
});

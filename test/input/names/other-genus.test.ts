import { expect, test } from 'vitest';
import { matchNames } from '../../../src-core/input/names/match-names';
import { describeUnmatched } from '../../../src-core/input/names/name-lists';

test.each([
  ['Picris cretica', '"Picris cretica" (did you mean Pteris_cretica, of another genus?)'],
  ['Pteris cretika', '"Pteris cretika" (did you mean Pteris_cretica?)'],
])('the suggestion for %s says whether it is of another genus', (name, words) => {
  const { unmatched } = matchNames([name], ['Pteris_cretica', 'Olea_rara']);
  expect(unmatched.map(describeUnmatched)).toEqual([words]);
});

import { expect, test } from 'vitest';
import { displayName, nameParts } from '../../../src-core/output/wording/names';
import { showFullScore, showScore, showScoreOfTotal } from '../../../src-core/output/wording/scores';

test.each([
  ['Tachyglossus_aculeatus', '[Tachyglossus aculeatus]'],
  ['Psydrax_obovata_obovata_OM1756', '[Psydrax obovata obovata] OM1756'],
  ['Cycas_lane-poolei', '[Cycas lane-poolei]'],
  ['Erica carnea subsp. alba L.', '[Erica carnea] subsp.[ alba] L.'],
  ['Rosa canina de Vries', '[Rosa canina] de Vries'],
  ['Ericaceae_Erica_carnea', 'Ericaceae[ Erica carnea]'],
  ['Litoria_sp._3', '[Litoria] sp. 3'],
  ['L._ewingii', '[L. ewingii]'],
  ['Xclemenciae_F2', '[Xclemenciae] F2'],
  ['SARS-CoV-2_Wuhan', 'SARS-CoV-2 Wuhan'],
  ['Muridae', 'Muridae'],
  ['A', 'A'],
  ['_', '_'],
])('%s is set as %s', (label, expected) => {
  const parts = nameParts(label);
  expect(parts.map(({ text, isItalic }) => (isItalic ? `[${text}]` : text)).join('')).toBe(expected);
  expect(parts.map(({ text }) => text).join('')).toBe(displayName(label));
});

test('scores share the decimals of the total, but keep three digits', () => {
  expect(showScoreOfTotal(90.97984672, 222.4133, 'Myr')).toBe('91.0 of 222.4\u00a0Myr');
  expect(showScoreOfTotal(612.49, 49876.5)).toBe('612 of 49,877');
  expect(showScore(0.012345, { total: 222.4 })).toBe('0.0123');
  expect(showScore(0, { total: 222.4, unit: ' ' })).toBe('0');
  expect(showFullScore(90.97984672, 'Myr')).toBe('90.97984672\u00a0Myr');
});

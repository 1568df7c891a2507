import { expect, test } from 'vitest';
import * as numbers from '../../../src-core/base/words/numbers';
import { countOf, listOf } from '../../../src-core/base/words/words';
import { describeBudget } from '../../../src-core/model/problem';
import { describeGap, describeProof } from '../../../src-core/output/wording/proof';

test.each([
  ['formatNumber', 1234567.8, '1,234,568'],
  ['formatNumber', 0.012345, '0.01235'],
  ['formatNumber', 1.5e-9, '1.5e-9'],
  ['formatNumber', Infinity, 'too large to show'],
  ['formatScore', 74.266430161234, '74.26643016'],
  ['formatShare', 0.29, '29%'],
  ['formatShare', 0.99999, '99.9%'],
  ['formatShare', 1 - 1e-15, '100%'],
  ['formatShare', 0.00001, 'under 0.1%'],
  ['formatShare', 0, '0%'],
  ['formatGap', 0.00301, '0.4%'],
  ['formatGap', 0.004, '0.4%'],
  ['formatGap', 0.121, '13%'],
  ['formatAmount', '1234567.5', '1,234,567.50'],
  ['formatAmount', '0.125', '0.125'],
  ['formatAmount', '1/3', '0.33333333'],
  ['formatProbability', 0.166, '0.17'],
  ['formatProbability', 0.0004, '<0.001'],
  ['formatProbability', 0.9996, '>0.999'],
  ['formatCompact', 250, '250'],
  ['formatCompact', 1500000, '1.5M'],
  ['formatSeconds', 0.0123, '12 ms'],
  ['formatSeconds', 2.34, '2.3 s'],
])('%s writes %s as %s', (name, value, text) => {
  expect(numbers[name](value)).toBe(text);
});

test('a column has its points in line, and shows no gain as 0', () => {
  const values = [19.634, 10.9, 0, 0.0004];
  expect(values.map(numbers.columnFormat(values))).toEqual(['19.63', '10.90', '0.00', '0.0004']);
});

test('counts and lists read as English', () => {
  expect([
    countOf(1, 'blob'),
    countOf(2, 'branch'),
    countOf(2, 'probability'),
    countOf(4510, 'species'),
  ]).toEqual(['1 blob', '2 branches', '2 probabilities', '4,510 species']);
  expect([listOf(['A']), listOf(['A', 'B', 'C']), listOf([...'ABCDE'], 2)]).toEqual([
    'A',
    'A, B and C',
    'A, B and 3 more',
  ]);
  expect(describeBudget({ kind: 'money', amount: '12500' })).toBe('a budget of 12,500');
});

test('an unproved set is never called optimal, nor within 0%', () => {
  const unproved = {
    status: 'bounded',
    stoppedBy: 'time',
    exact: false,
    score: 99.6,
    upperBound: 100,
  } as const;
  expect(describeProof(unproved).headline).toBe('Within 0.4% of the best possible');
  expect(describeProof(unproved).detail).toContain('time limit');
  expect(describeGap({ score: 5, upperBound: 5 })).toBe('within 0.0001% of the best possible');
  expect(describeProof({ ...unproved, status: 'optimal' }).headline).toBe('Proved optimal');
});

import { expect, test } from 'vitest';
import { showShortfall, summariseMeasures } from '../../src-core/output/wording/measures';

const gap = (least, most, isEstimate = false) => ({ least, most, isEstimate });

test.each([
  [gap(0, 0), 'optimal'],
  [gap(0, 0, true), '≈ 0%'],
  [gap(0, 1e-7), 'under 0.01%'],
  [gap(0, 0.008), '0 to 0.8%'],
  [gap(0.02, 0.02), '2%'],
  [gap(0.02, 0.05, true), '≈ 2% to 5%'],
])('shows the shortfall %j as "%s"', (shortfall, text) => {
  expect(showShortfall(shortfall).replaceAll('\u00a0', ' ')).toBe(text);
});

test('calls a set optimal only where every search proved it', () => {
  const beside = (shortfall) =>
    summariseMeasures([
      { measure: 'network', shortfall: gap(0, 0) },
      { measure: 'average-tree', shortfall },
    ]);
  expect(beside(gap(0, 0))).toContain('is optimal');
  expect(beside(gap(0, 0, true))).toContain('within about 0.01%');
  expect(beside(gap(0, 0.03))).toContain('within 3%');
  expect(beside(undefined)).toBeUndefined();
});

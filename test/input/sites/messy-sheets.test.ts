import { expect, test } from 'vitest';
import { judgeMessySheet } from '../../support/judge-messy-sheet';
import { messySheet } from '../../support/messy-sheets';

test('no simulated field sheet is read wrongly without a warning, and most are read rightly with none', async () => {
  const seeds = Array.from({ length: 400 }, (_, at) => at + 1);
  const outcomes = [];
  for (const seed of seeds) outcomes.push((await judgeMessySheet(messySheet(seed))).outcome);
  expect(seeds.filter((_, at) => outcomes[at] === 'wrong, with no warning')).toEqual([]);
  expect(outcomes.filter((outcome) => outcome === 'right').length).toBeGreaterThan(0.7 * seeds.length);
}, 60_000);

test('the judge sees a wrong reading', async () => {
  const text = 'site,species\nA,Aus alba\nB,Bus cana\n';
  const sheet = (tips) => ({
    text,
    tips: ['Aus_alba', 'Bus_cana'],
    truth: [
      { name: 'A', tips: [0] },
      { name: 'B', tips },
    ],
  });
  expect((await judgeMessySheet(sheet([1]))).outcome).toBe('right');
  expect((await judgeMessySheet(sheet([0, 1]))).outcome).toBe('wrong, with no warning');
});

import { expect, test } from 'vitest';
import { judgeMessySheet, judgeSpeciesTable } from '../../support/judge-messy-sheet';
import { messySheet } from '../../support/messy-sheets';
import { messySpeciesTable } from '../../support/messy-species-tables';

test('no simulated field sheet is read wrongly without a warning, and most are read rightly with none', async () => {
  const seeds = Array.from({ length: 400 }, (_, at) => at + 1);
  const outcomes = [];
  for (const seed of seeds) outcomes.push((await judgeMessySheet(messySheet(seed))).outcome);
  expect(seeds.filter((_, at) => outcomes[at] === 'wrong, with no warning')).toEqual([]);
  expect(outcomes.filter((outcome) => outcome === 'right').length).toBeGreaterThan(0.65 * seeds.length);
}, 60_000);

test('no simulated species table is read wrongly without a warning', async () => {
  const outcomes = [];
  for (let seed = 1; seed <= 150; seed++)
    outcomes.push((await judgeSpeciesTable(messySpeciesTable(seed))).outcome);
  expect(outcomes).not.toContain('wrong, with no warning');
  expect(outcomes.filter((outcome) => outcome === 'right').length).toBeGreaterThan(75);
});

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

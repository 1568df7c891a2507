import Fraction from 'fraction.js';
import { FISH, oracle, simulated, tangled } from './fixtures';
import { expect, test } from './window';

test('confirms an answer in exact fractions, for that answer only', async ({ window }) => {
  const verification = window.page.getByTestId('verification');
  await window.open(FISH);
  await window.button('Verify exactly').click();
  await expect(verification).toContainText('Proved again in exact');
  await expect(verification).toContainText(
    `Exact score: ${new Fraction(oracle(FISH).bestText(4)).toFraction()}`,
  );
  await window.setCount(2);
  await expect(verification).toHaveCount(0);
});

test('finds the better set that doubles cannot tell apart', async ({ window }) => {
  const verification = window.page.getByTestId('verification');
  const tiny = '0'.repeat(30);
  await window.open(`(A:1,B:1.${tiny}2,C:1.${tiny}1,D:1);`);
  await window.setCount(1);
  await window.button('Verify exactly').click();
  await expect(verification).toContainText('to nine digits. Beyond them, another set wins');
  await expect(window.proof).toHaveAttribute('title', /margin left for rounding/);
  await window.button('Use the exact winner').click();
  await expect(window.chosen).toHaveText(['B']);
  await window.button('Verify exactly').click();
  await expect(verification).toContainText('No set within the budget scores more');
});

test('a long check can be cancelled, and the answer stays', async ({ window }) => {
  await window.open(tangled());
  await window.count.fill('15');
  await expect(window.chosen).toHaveCount(15);
  await window.button('Stop').click();
  await window.settled();
  const score = await window.score.textContent();
  await window.button('Verify exactly').click();
  await window.button('Cancel').click();
  await expect(window.budget).toContainText('The check was cancelled');
  await expect(window.score).toHaveText(score);
});

test('says when a network is too large to verify', async ({ window }) => {
  test.setTimeout(300_000);
  // So many stacked hybrids make fractions too long to write.
  await window.open(simulated(60, 900));
  await window.setCount(59);
  await window.button('Verify exactly').click();
  await expect(window.page.getByTestId('verification')).toContainText('too large to verify exactly', {
    timeout: 200_000,
  });
});

test('lengths beyond doubles give the right set, and no made-up shares', async ({ window }) => {
  await window.open('((A:1e400,B:2e400):1e400,(C:3e400,D:1):1);');
  await expect(window.chosen).toHaveText(['B', 'C']);
  await expect(window.proof).toHaveText('Proved optimal');
  await expect(window.budget).toContainText('too large or too small to show shares');
  await expect(window.alert).toContainText('or rescale them');
});

import Fraction from 'fraction.js';
import { FISH, oracle, tangled } from './fixtures';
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
  await window.button('Use the exact winner').click();
  await expect(window.chosen).toHaveText(['B']);
  await window.button('Verify exactly').click();
  await expect(verification).toContainText('No set within the budget scores more');
});

test('a network beyond exact arithmetic is cancelled or refused, and keeps its answer', async ({
  window,
}) => {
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

import { formatShare } from '../../../src-core/base/words/numbers';
import { FISH, oracle } from './fixtures';
import { expect, test } from './window';

const truth = oracle(FISH);

test('takes money, a goal and either measure', async ({ window }) => {
  await window.open(FISH);
  await window.button('All-paths PD').click();
  await expect(window.score).toHaveText(oracle(FISH, [], 'all-paths').bestText(4));
  await window.button('Network-PD').click();

  await window.budget.getByRole('button', { name: 'Goal' }).click();
  await window.enter('Diversity to keep', '90');
  const least = [...truth.species.keys()].find((k) => truth.best(k) >= 0.9 * truth.total);
  await expect(window.page.getByTestId('goal')).toHaveText(`It takes ${least} species. No less will do.`);
  await expect(window.score).toHaveText(truth.bestText(least));
  await window.enter('Diversity to keep', '120');
  await expect(window.alert).toContainText('between 0 and 100%');

  await window.tab('Species');
  await window.enter('Cost of Eel', '1,250.50');
  await window.budget.getByRole('button', { name: 'Money' }).click();
  await window.enter('Cost of each', '1');
  const priced = oracle(FISH, [{ name: 'Eel', cost: '1250.5' }]);
  for (const amount of ['1252.49', '1252.5', '3']) {
    await window.enter('Money to spend', amount);
    await expect(window.score).toHaveText(priced.bestText(amount));
  }
});

test('the curve shows the best, greedy and random choice, and a click sets the budget', async ({
  window,
}) => {
  await window.open(FISH);
  const chart = window.page.getByRole('slider', { name: 'Curve of diversity' });
  await expect(chart).toHaveAttribute('aria-valuemax', '8');
  const position = { x: 60, y: 60 };
  await chart.hover({ position });
  const alone = truth.species.map((name) => truth.of([name]));
  const [best, random] = [Math.max(...alone), alone.reduce((a, b) => a + b) / 8].map((score) =>
    formatShare(score / truth.total),
  );
  await expect(chart).toContainText(
    new RegExp(`1 species\\s*Best ${best}\\s*Greedy ${best}\\s*Random ${random}`),
  );
  await chart.click({ position });
  await expect(window.count).toHaveValue('1');
  await chart.press('ArrowRight');
  await expect(window.score).toHaveText(truth.bestText(2));
});

test('says which species are irreplaceable and which have substitutes', async ({ window }) => {
  await window.open(FISH);
  await expect(window.page.getByTestId('verdicts')).toContainText(
    '3 species are irreplaceable and 1 has an equally good substitute',
  );
  const withoutEel = oracle(FISH, [{ name: 'Eel', status: 'exclude' }]);
  await window.list('Chosen species').filter({ hasText: 'Has substitutes' }).click();
  await expect(window.page.getByTestId('without-it')).toContainText(
    /Nothing is lost without it\.\s+Equally good\s+(Cod|Dab)/,
  );
  await window.button(/^Eel\s*Irreplaceable/).click();
  await expect(window.page.getByTestId('without-it')).toContainText(
    `(${(truth.best(4) - withoutEel.best(4)).toFixed(2)}) is lost`,
  );
  await window.button('Exclude').click();
  await expect(window.score).toHaveText(withoutEel.bestText(4));
});

test('must-keep species beyond the budget get a message, and no stale result', async ({ window }) => {
  await window.open(FISH);
  await window.tab('Species');
  for (const name of ['Cod', 'Dab']) await window.page.getByLabel(`Status of ${name}`).selectOption('keep');
  await window.setCount(1);
  await expect(window.alert).toContainText('2 species must be kept, but the budget is 1 species');
  await expect(window.score).toHaveCount(0);
  await window.setCount(2);
  await expect(window.score).toHaveText(String(truth.of(['Cod', 'Dab'])));
});

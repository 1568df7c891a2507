import { oracle, tangled } from './fixtures';
import { expect, test } from './window';

const SAMPLE = ['((A:5,B:1):1,(C:4,D:1):1);', '((A:5,B:1):1,(C:2,D:7):1);', '((A:3,B:1):1,(C:6,D:2):1);'];

test('solves every network of a file, and goes on past a broken one', async ({ window }) => {
  const { page } = window;
  await window.open([...SAMPLE, '((A:1,A:2):1,C:1);'].join('\n'));
  await window.button('All networks').click();
  await window.button('Solve all 4 networks').click();
  await expect(window.list('How often each species is chosen')).toHaveText([
    /^A.*3 of 3/,
    /^C.*2 of 3/,
    /^D\s*1 of 3/,
  ]);
  await expect(page.getByTestId('shortfalls')).toContainText('optimal in 2 of 3 networks');
  await expect(page.getByText('1 network was left out. Network 4')).toBeVisible();
  // A and C keep 9 of the 14 that A and D keep.
  await window.button(/^Network 2\s*36% below/).click();
  await expect(window.score).toHaveText(oracle(SAMPLE[1]).bestText(2));
  // A look at one network keeps the result for all of them, and says whose set was compared.
  await expect(window.list('The set of network 1 in each network')).toHaveCount(3);
  await window.button('Compare the current set instead').click();
  await expect(page.getByTestId('shortfalls')).toContainText('optimal in 1 of 3 networks');
  await window.setCount(3);
  await expect(window.button('Solve all 4 networks')).toBeVisible();
  await expect(page.getByTestId('shortfalls')).toHaveCount(0);

  const picker = page.getByRole('combobox', { name: 'Network' });
  await picker.selectOption({ index: 3 });
  await expect(window.alert).toContainText('Network 4 could not be opened');
  await expect(picker).toHaveValue('1');
});

test('solving all networks shows progress and can be cancelled', async ({ window }) => {
  await window.open([SAMPLE[0], ...Array(20).fill(tangled())].join('\n'));
  await window.setCount(4);
  await window.button('All networks').click();
  await window.button('Solve all 21 networks').click();
  await expect(window.page.getByRole('progressbar', { name: /^Solved [1-9]\d* of 21/ })).toBeVisible();
  await window.button('Cancel').click();
  await expect(window.page.getByText(/^Stopped after \d+ of 21 networks/)).toBeVisible();
});

test('a long sample is stepped through by number', async ({ window }) => {
  await window.open(Array.from({ length: 300 }, (_, i) => `(A:${i + 1},B:0.5);`).join('\n'));
  const picker = window.page.getByRole('spinbutton', { name: /^Network/ });
  await picker.fill('250');
  await picker.press('Enter');
  await expect(window.score).toHaveText('250');
});

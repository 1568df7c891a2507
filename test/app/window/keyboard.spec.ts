import { FISH, oracle } from './fixtures';
import { expect, test } from './window';

test('the keyboard alone goes from the welcome view to an export', async ({ app, window, write, folder }) => {
  const { keyboard } = window.page;
  async function tabTo(target) {
    await expect(target).toBeEnabled();
    const isFocused = () => target.evaluate((element) => element === document.activeElement);
    for (let step = 0; step < 80 && !(await isFocused()); step++) await keyboard.press('Tab');
    await expect(target).toBeFocused();
  }
  await app.dialogs.willOpen(write('fish.nwk', FISH));
  await tabTo(window.button('Open a file…'));
  await keyboard.press('Enter');
  await tabTo(window.page.getByRole('slider', { name: 'Budget' }));
  await keyboard.press('ArrowRight');
  await expect(window.score).toHaveText(oracle(FISH).bestText(5));

  await tabTo(window.page.getByRole('tab', { selected: true }));
  await keyboard.press('ArrowRight');
  await tabTo(window.page.getByLabel('Survival of Asp'));
  for (const key of ['0', 'ArrowDown', '.', '5', 'Enter']) await keyboard.press(key);
  const rows = [
    { name: 'Asp', survival: '0' },
    { name: 'Bream', survival: '0.5' },
  ];
  await expect(window.score).toHaveText(oracle(FISH, rows).bestText(5));

  await app.dialogs.willSave(`${folder}/out.csv`);
  await tabTo(window.button('Export'));
  await keyboard.press('Enter');
  await tabTo(window.button(/^CSV/));
  await keyboard.press('Enter');
  await expect(window.status).toContainText('Saved out.csv');
  await expect(window.button('Export')).toBeFocused();
});

import { realKeys } from '../support/keys';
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

test.describe('with real key presses', () => {
  test.skip(process.platform !== 'linux', 'xdotool needs an X server.');

  test('Undo takes back typing first, then one change a press', async ({ app, window }) => {
    await window.open(FISH);
    const press = await realKeys(app);
    const cost = window.page.getByLabel('Cost of Asp');
    const search = window.page.getByLabel('Search the table');
    async function expectAfter(keys: string, k: string, costText: string) {
      press(...keys.split(' '));
      await expect(cost).toHaveValue(costText);
      await expect(window.count).toHaveValue(k);
    }
    await window.tab('Species');
    await search.click();
    press('a', 's');
    await expect(search).toHaveValue('as');
    await window.count.click();
    await expectAfter('ctrl+a 2', '2', '1');
    await cost.click();
    await expectAfter('7 Return', '2', '7');

    await expectAfter('ctrl+z', '2', '1');
    await expectAfter('ctrl+z', '4', '1');
    await expectAfter('ctrl+shift+z', '2', '1');
    await expectAfter('ctrl+y', '2', '7');

    await expectAfter('End 5', '2', '75');
    await expectAfter('ctrl+z', '2', '7');
    await expectAfter('ctrl+shift+z', '2', '75');
    await expectAfter('Escape ctrl+z', '2', '1');

    // Typing that was left behind is undone where it stands, and takes no later change with it.
    await search.click();
    press('ctrl+z');
    await expect(search).not.toHaveValue('as');
    await expect(window.count).toHaveValue('2');

    await window.count.click();
    await expectAfter('End BackSpace', '', '1');
    await expectAfter('ctrl+z', '2', '1');
    await window.tab('Species');
    await expectAfter('ctrl+z', '4', '1');
    await expect(window.button('Undo')).toBeDisabled();
  });

  test("the menu's shortcuts work, and Undo in a dialog stays there", async ({
    app,
    window,
    write,
    folder,
  }) => {
    const { page } = window;
    await expect(window.button('Open a file…')).toBeVisible();
    const press = await realKeys(app);
    await app.dialogs.willOpen(write('fish.nwk', FISH));
    press('ctrl+o');
    await window.setCount(2);
    press('ctrl+f');
    await expect(page.getByLabel('Find a species in the drawing')).toBeFocused();

    // In a field, these keys paste plain text.
    await window.tab('Species');
    press('ctrl+shift+v');
    const text = page.getByLabel('Network text');
    await expect(text).toBeFocused();
    for (const [keys, value] of [
      ['a', 'a'],
      ['BackSpace', ''],
      ['ctrl+z', 'a'],
      ['ctrl+z ctrl+z', ''],
      ['ctrl+shift+z', 'a'],
    ]) {
      press(...keys.split(' '));
      await expect(text).toHaveValue(value);
    }
    press('Escape');
    await window.button('Discard them').click();
    await expect(text).toBeHidden();
    await expect(window.count).toHaveValue('2');

    for (const key of ['ctrl+e', 'F1']) {
      press(key);
      await expect(page.getByRole('dialog')).toBeVisible();
      press('Escape');
      await expect(page.getByRole('dialog')).toBeHidden();
    }
    await app.dialogs.willSave(`${folder}/plan.netpd`);
    press('ctrl+s');
    await expect(window.title).toHaveText('plan.netpd');
    press('ctrl+w');
    await expect(window.button('Open a file…')).toBeVisible();
  });
});

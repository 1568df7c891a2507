import axe from 'axe-core';
import { expect, test } from './window';

const RAW_SNAQ =
  "('Coast oak','Scrub oak',(('Valley oak',('Canyon oak')#H1:::0.78):1.4,(#H1:::0.22,(('Blue oak','Island oak'):1.9,'Desert oak'):0.8):0.6):1.1);";
const TABLE =
  'Field budget\n\nTaxon;Region;Cost;Survival\ncliff_daisy;North;€12.500,00;90%\nDune daisy;North;€8.000,00;75%\nLava dasy;South;€21.000,00;60%\nTree daisy;West;€15.250,00;85%\n';

for (const theme of ['light', 'dark']) {
  test(`every view fits 1280 x 720 and passes axe in the ${theme} theme`, async ({ app, window, write }) => {
    test.slow();
    const { page } = window;
    await app.menu(`theme-${theme}`);
    await page.evaluate(axe.source);
    async function look(name: string) {
      await expect(page.getByRole('progressbar')).toHaveCount(0);
      await page.mouse.move(0, 0);
      const { violations } = await page.evaluate(() => globalThis.axe.run());
      const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
      expect
        .soft(
          serious.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`),
          name,
        )
        .toEqual([]);
      const overflowing = () =>
        [...document.querySelectorAll('body, header, .pane')].filter(
          (one) => one.scrollWidth > one.clientWidth,
        );
      expect.soft(await page.evaluate(overflowing), name).toEqual([]);
      await app.screenshot(`${theme}-${name}`);
    }
    async function startOver() {
      await app.dialogs.willAnswer("Don't Save");
      await app.menu('close');
    }

    await look('welcome');
    await window.button('Paste a network').click();
    await look('paste');
    await page.keyboard.press('Escape');

    await window.example('Island daisies');
    await window.setCount(8);
    await window.list('Chosen species').filter({ hasText: 'Irreplaceable' }).first().click();
    await look('substitutes');
    await window.button('Deselect').click();
    await window.button('Undo').click();
    await window.tab('Structure');
    await window.list('Blobs').first().click();
    await look('structure');
    await window.button('Export').click();
    await look('export');
    await page.keyboard.press('Escape');
    await app.drop(write('budget.csv', TABLE));
    await expect(window.list('Unmatched names')).toHaveCount(1);
    await look('import');
    await page.keyboard.press('Escape');
    await window.tab('My selection');
    await page.getByLabel('Names to add').fill('Cliff daisy, Dune daisy, Lava daisy, Bog daisy');
    await window.button('Add these species').click();
    await expect(window.list('Swaps').first()).toBeVisible();
    await look('selection');
    await window.budget.getByRole('button', { name: 'Goal' }).click();
    await app.open(write('broken.nwk', '((Asp:1,Bream:2):1,(Cod:1,Dab:x):1);'));
    await expect(window.alert).toBeVisible();
    await look('fault');

    await startOver();
    await window.example('Cloud-forest frogs');
    await expect(page.getByTestId('verdicts')).toBeVisible();
    await expect(window.list('Lines of the curve')).toHaveText([/%/, /%/, /%/]);
    await look('main');
    await window.tab('Species');
    await expect(page.getByRole('cell').last()).not.toBeEmpty();
    await look('species');

    await app.menu('close');
    await window.example('Highland cycads');
    await expect(page.getByTestId('stability')).toContainText('all four tables');
    await expect(window.list('Lines of the curve')).toHaveText([/%/, /%/, /%/, /%/]);
    await look('red-list');
    await window.button('Change the chances').click();
    await window.button('See the ranking').click();
    await page.getByLabel('100 draws of the chances').check();
    await expect(page.getByTestId('ranking-method')).toBeVisible();
    await look('ranking');
    await window.button('Data').click();
    await look('categories');
    await window.button('Scope…').click();
    await page.getByLabel('Find a species to leave out').fill('Relict');
    await window.button('Leave out Relict cycad').click();
    await expect(page.getByTestId('scope')).toContainText('15 of');
    await look('scope');
    await window.button('Add data').click();
    await look('add-data');
    await page.keyboard.press('Escape');

    await startOver();
    await window.example('River barbs');
    await window.button('All networks').click();
    await window.button(/^Solve all/).click();
    await expect(page.getByTestId('shortfalls')).toContainText('of 12');
    await look('networks');

    await window.open(RAW_SNAQ, 'invented-oaks.net');
    await look('check');
    await app.menu('guide');
    await expect(page.getByRole('article')).toBeVisible();
    await look('help');
  });
}

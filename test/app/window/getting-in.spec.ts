import { expect, test, ui } from './window';

const TREE = '((Aus_bus:1,Aus_cus:1):2,(Dus_eus:2,Pteris_cretica:2):1);';
const RISK = 'species,category\nAus bus,CR\nAus cuss,EN\nDus eus,LC\nPicris cretica,VU\n';
const RECORDS =
  'species,longitude,latitude\nAus bus,20.2,-30.2\nAus cus,21.4,-30.4\nDus eus,24.5,-28.5\nAus bus,25.5,-28.5\n';
const SIZES = [
  [1920, 1080],
  [1024, 640],
] as const;

async function look(app, name) {
  for (const [width, height] of SIZES) {
    await app.resize(width, height);
    await app.screenshot(`${name}-${width}`);
  }
}

test('data waits for its tree, and no choice or click is lost on the way in', async ({
  app,
  window,
  write,
}) => {
  const { page, button } = window;
  const dialog = page.getByRole('dialog');
  await expect(page.getByRole('heading', { name: /Bring a tree/ })).toBeVisible();
  await look(app, 'start');
  await app.drop(
    write('records.csv', RECORDS),
    write('reads.fasta', '>Aus_bus\nACGT\n>Aus_cus\nACGA\n'),
    write('risk.csv', RISK),
  );
  await expect(window.list('Files that wait for a tree')).toHaveCount(3);
  await look(app, 'waiting');

  await app.drop(write('tree.nwk', TREE));
  await expect(window.list('Files to add')).toHaveText([/risk.csv/, /records.csv/, /reads.fasta/]);
  const unmatched = window.list('Unmatched names');
  await expect(unmatched.filter({ hasText: 'Another genus' })).toHaveText([/Picris cretica/]);
  await button('Use Aus cus').click();
  await page.keyboard.press('Escape');
  await expect(dialog).toContainText('Close without using your choices?');
  await app.screenshot('escape-asks');
  await page.keyboard.press('Escape');
  await button('Import 3 species').click();

  const size = page.getByRole('textbox', { name: /^Cell size/ });
  await size.fill('none');
  await button('Add sites').click();
  await expect(window.alert).toContainText('"none" cannot be used here');
  await size.fill('2');
  await button('Add sites').click();
  await expect(dialog).toContainText('cannot tell what this file is');
  await expect(window.alert).toHaveCount(0);
  await button('Skip').click();
  await expect(window.list('Assumptions').filter({ hasText: 'cells of 2°' })).toBeVisible();

  await button('Files 1 not added').click();
  const held = window.list('Files of the study');
  await expect(held).toHaveText([/tree.nwk/, /risk.csv/, /records.csv.*2 sites/]);
  await expect(window.list('Files not added')).toHaveText([/reads.fasta/]);
  await look(app, 'study-files');
  await button('Remove risk.csv').click();
  await expect(held).toHaveCount(2);
});

test('the launch and Open take several files, and a table of sites is told by their names', async ({
  launch,
  write,
}) => {
  const prices = write('prices.csv', 'name,cost\nBog,2\nFen,3\n');
  const sites = write('sites.csv', 'site,species\nBog,Aus bus\nBog,Aus cus\nFen,Dus eus\nFen,Aus bus\n');
  const app = await launch({ args: [prices, sites, write('tree.nwk', TREE)] });
  const { button, title, list } = ui(app.page);
  await button('Add sites').click();
  await button('Add table').click();
  await expect(app.page.getByRole('dialog')).toBeHidden();
  await expect(title).toHaveText('tree.nwk');

  await app.dialogs.willAnswer("Don't Save");
  await app.open(sites, write('other.nwk', TREE), prices);
  await expect(list('Files to add')).toHaveCount(2);
  await app.page.keyboard.press('Escape');
  await expect(title).toHaveText('other.nwk');
  await expect(button('Files 2 not added')).toBeVisible();
  await app.menu('close');
  await expect(list('Recent files')).toHaveText([/other.nwk/, /tree.nwk/]);
});

test('a clade that the ring names is chosen by a click, or by its name under Scope', async ({
  app,
  window,
}) => {
  const { page, button } = window;
  const cladeOf = (genus) => `(${Array.from({ length: 150 }, (_, i) => `${genus}_alba${i}:1`).join(',')}):1`;
  await window.open(`(${['Acer', 'Betula', 'Carex', 'Daphne'].map(cladeOf).join(',')});`);
  await window.settled();
  const name = page.locator('textPath', { hasText: 'Carex' });
  const { x, y } = await name.evaluate((text: SVGTextPathElement) => {
    const { x, y, width, height } = text.getExtentOfChar(2);
    return new DOMPoint(x + width / 2, y + height / 2).matrixTransform(text.getScreenCTM()).toJSON();
  });
  await page.mouse.click(x, y);
  await expect(page.getByText('150 species selected')).toBeVisible();
  await app.screenshot('clade-clicked');
  await button('Deselect').click();

  await window.tab('Species');
  await button('Scope…').click();
  await page.getByLabel('Find a clade by its name').fill('bet');
  await app.screenshot('clade-by-name');
  await button('Keep Betula').click();
  await expect(page.getByTestId('scope')).toHaveText(/150 of\s+600 species/);
});

test('a file that is dropped on choices waits its turn, and they stay', async ({ app, window, write }) => {
  const { page, button } = window;
  await window.open(TREE);
  await app.drop(write('risk.csv', RISK));
  await button('Use Aus cus').click();
  await app.drop(write('records.csv', RECORDS));
  await expect(page.getByRole('dialog')).toContainText('records.csv comes next');
  await button('Import 3 species').click();
  await expect(button('Add sites')).toBeVisible();
});

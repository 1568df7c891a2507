import { drawn, having } from '../drawing/canvas';
import { lookInBothThemes } from '../window/look';
import { expect, test } from '../window/window';

const SPECIES = 40;

/** How many pixels of a layer of the map have this colour. */
const pixelsOf = (page, layer, [red, green, blue]) =>
  page.locator(`[data-testid=map] canvas[data-layer=${layer}]`).evaluate(
    (canvas, colour) => {
      const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
      return data.filter((_, i) => i % 4 === 0 && colour.every((part, at) => data[i + at] === part)).length;
    },
    [red, green, blue],
  );

/** Opens simulated species on a grid of 12 by 12 cells. Each lives in one cell, but for the first, which is in all. */
async function openGrid({ app, window, write }, degrees) {
  const names = Array.from({ length: SPECIES }, (_, i) => `Aus_s${i}`);
  await window.open(`${names.reduce((tree, name) => `(${tree}:1,${name}:2)`)};`);
  const cells = Array.from({ length: 144 }, (_, i) => i);
  const records = [
    ...cells.map((i) => `c${i},${names[0]}`),
    ...names.slice(1).map((name, i) => `c${50 + i},${name}`),
  ];
  const sites = cells.map(
    (i) =>
      `c${i},${20 + degrees * ((i % 12) - 6)},${degrees * (Math.floor(i / 12) - 6)},${i < 24 ? 'already protected' : ''}`,
  );
  for (const [name, lines, button] of [
    ['records.csv', ['site,species', ...records], 'Add sites'],
    ['sites.csv', ['site,longitude,latitude,status', ...sites], 'Add table'],
  ]) {
    await window.button('Add data').click();
    await app.dialogs.willOpen(write(name, lines.join('\n')));
    await window.button('Choose a file…').click();
    await window.button(button).click();
  }
  await expect(window.page.getByTestId('map')).toBeVisible();
}

test('a large plan is shown as areas beside the reserves, and by priority', async ({
  app,
  window,
  write,
}) => {
  const { page } = window;
  await app.menu('theme-light');
  await openGrid({ app, window, write }, 1);
  await page.getByRole('spinbutton', { name: 'Number of sites' }).fill('36');
  const colours = page.getByLabel('Colour the sites by');
  await expect(colours).toHaveValue('plan');
  await expect(window.list('Legend of the map')).toHaveText(['Chosen', 'Already protected']);
  const [planned, reserve] = [
    [0x45, 0xb3, 0xa7],
    [0xc9, 0xb8, 0xe0],
  ];
  const ratio = async () =>
    (await pixelsOf(page, 'ground', planned)) / (await pixelsOf(page, 'ground', reserve));
  await expect.poll(ratio).toBeCloseTo(36 / 24, 0);
  await lookInBothThemes(app, 'map-plan');

  await colours.selectOption('Priority');
  await expect(
    page.getByRole('img', { name: 'Priority rank, from first to last, from 1 to 39' }),
  ).toBeVisible();
  await expect(window.list('Legend of the map').last()).toHaveText('Adds nothing more');

  // What is selected is blue in both panes.
  await page.getByTestId('map').press('ArrowDown');
  await page.getByTestId('map').press('Enter');
  await page.getByTestId('map').blur();
  await expect.poll(() => pixelsOf(page, 'marks', [0x24, 0x47, 0xe6])).toBeGreaterThan(30);
  await page.getByRole('group', { name: 'What to show' }).getByRole('button', { name: 'Network' }).click();
  await expect
    .poll(async () => having('highlighted', (await drawn(page)).branches)[0]?.colour)
    .toBe('rgb(36,71,230)');
});

test('the pane that is chosen from has the room, and the other is a click away or beside it', async ({
  app,
  window,
  write,
}) => {
  const { page } = window;
  const map = page.getByRole('region', { name: 'Map' });
  const network = page.getByRole('region', { name: 'Network drawing' });
  const show = (name) => page.getByRole('group', { name: 'What to show' }).getByRole('button', { name });
  await app.resize(1024, 640);
  await openGrid({ app, window, write }, 1);
  await expect(network).toBeHidden();
  await expect(show('Both')).toBeHidden();
  expect((await map.boundingBox()).width).toBeGreaterThan(390);
  await show('Network').click();
  await expect(network).toBeVisible();
  await expect(map).toBeHidden();
  await show('Map').click();
  await app.menu('find');
  await expect(network.locator('input:focus')).toBeVisible();

  await page.getByRole('group', { name: 'What to choose' }).getByRole('button', { name: 'Species' }).click();
  await expect(map).toBeHidden();
  await app.resize(1920, 1080);
  await expect(map).toBeVisible();
  expect((await network.boundingBox()).width).toBeGreaterThan((await map.boundingBox()).width);
});

test('a map of the world keeps the whole width', async ({ app, window, write }) => {
  const { page } = window;
  const network = page.getByRole('region', { name: 'Network drawing' });
  await app.resize(1920, 1080);
  await openGrid({ app, window, write }, 12);
  await expect(network).toBeHidden();
  await window.button('Both').click();
  await expect(network).toBeVisible();
  expect((await page.getByTestId('map').boundingBox()).width).toBeGreaterThan(1200);
});

import { simulateNetwork } from '../../../src-core/generate/simulate/simulate-network';
import { writeProject } from '../../../src-core/input/project/project';
import { writeNewick } from '../../../src-core/output/write/write-newick';
import { expect, test } from '../support/app';
import { ui } from '../window/window';
import { drawn } from './canvas';

const GENERA = ['Zamia', 'Cycas', 'Dioon'];
const epithet = (i) => `sp${[...String(i)].map((digit) => 'aeioulmnrs'[digit]).join('')}a`;
const nameOf = (i) => `${GENERA[Math.floor(i / 201)]}_${epithet(i)}`;

function project() {
  const network = simulateNetwork({ species: 600, reticulations: 3, seed: 1 });
  const text = writeNewick(network).replace(/\bt(\d+)/g, (_, i) => nameOf(Number(i)));
  const species = Array.from({ length: 600 }, (_, i) => ({
    name: nameOf(i + 1),
    category: i % 2 ? 'EN' : 'LC',
    other: { Island: i < 100 ? 'North' : 'South' },
  }));
  const budget = { kind: 'count', amount: 5 };
  const study = { networkIndex: 0, completion: {}, species, measure: 'network', budget, selection: [] };
  return writeProject({
    source: [{ name: 'a.nwk', bytes: new TextEncoder().encode(text) }],
    study,
    view: {},
  });
}

test('a large network opens as a circle that can be searched, pointed at, zoomed and ringed', async ({
  app,
  write,
}) => {
  const { page } = app;
  const { settled, setCount, button } = ui(page);
  const region = page.getByRole('region', { name: 'Network drawing' });
  const names = region.locator('.names text', { hasText: / sp/ });
  await app.open(write('large.netpd', project()));
  await settled();
  await expect(names).toHaveCount(5);
  await expect(region.locator('.chords path[stroke-dasharray]')).toHaveCount(3);

  await setCount(200);
  await expect(region).toContainText(/\d+ of 200 named/);
  const boxes = await names.evaluateAll((all) => all.map((one) => one.getBoundingClientRect().toJSON()));
  const stage = await page.getByRole('application').boundingBox();
  expect(boxes.length).toBeGreaterThan(30);
  // The box of a line of text is a little taller than its letters.
  const overlap = (a, b) => a !== b && a.left < b.right && b.left < a.right && Math.abs(a.y - b.y) < 12;
  expect(boxes.filter((a) => boxes.some((b) => overlap(a, b)))).toEqual([]);
  expect(boxes.filter(({ left, right }) => left < stage.x || right > stage.x + stage.width)).toEqual([]);

  await setCount(1);
  await region.getByRole('searchbox').fill(nameOf(250));
  const found = names.filter({ hasText: `Cycas ${epithet(250)}` });
  await found.hover();
  await expect(region.getByText('Endangered', { exact: true })).toBeVisible();
  await found.click();
  await page.getByRole('application').blur();
  await expect(region.locator('.overlay path')).toHaveCount(1);
  const onLineage = await region.locator('.overlay path').evaluate((path: SVGPathElement) => {
    const { x, y } = path.getPointAtLength(path.getTotalLength() - 1).matrixTransform(path.getScreenCTM());
    return { x, y };
  });
  await page.mouse.move(onLineage.x, onLineage.y);
  await expect(region).toContainText(/Length [\d.]+/);

  for (let step = 0; step < 7; step++) await button('Zoom in').click();
  await expect.poll(() => names.count()).toBeGreaterThan(20);
  const name = await found.evaluate((text) => text.getBoundingClientRect().toJSON());
  const gaps = [
    name.left - stage.x,
    name.top - stage.y,
    stage.x + stage.width - name.right,
    stage.y + stage.height - name.bottom,
  ];
  expect(Math.min(...gaps), 'the name is still on the stage').toBeGreaterThan(0);
  await button('Fit to window').click();
  await expect.poll(() => names.count()).toBeLessThan(3);

  await region.getByRole('combobox', { name: 'Column to show as a ring' }).selectOption('Island');
  await expect(region.getByRole('list', { name: 'Legend' })).toContainText(/Island:\s*South\s*North/);
  await expect(region.locator('.rings path')).toHaveCount(4);
  await region.getByRole('textbox', { name: 'Unit of the branch lengths' }).fill('Myr');
  await page.keyboard.press('Enter');
  await expect(region.locator('.axis')).toContainText('Age (Myr)');

  await button('Rectangular layout').click();
  await expect(region.getByRole('img', { name: 'Axis of ages' })).toBeVisible();
  await expect
    .poll(async () => (await drawn(page)).rows.filter(({ classes }) => classes.includes('selected')))
    .toMatchObject([{ label: `Cycas ${epithet(250)}`, category: 'EN', isInView: true }]);
});

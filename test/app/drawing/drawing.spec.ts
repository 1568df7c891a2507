import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { simulateNetwork } from '../../../src-core/generate/simulate/simulate-network';
import { writeNewick } from '../../../src-core/output/write/write-newick';
import { hasShared, SHARED } from '../../support/shared';
import { expect, test } from '../support/app';
import { ui } from '../window/window';
import { CONTAINER, drawn, having, pixelsOf } from './canvas';

const WORKED = '((A:2,(B:1)#H1:1::0.6):1,(#H1:1::0.4,C:2):2);';
const simulated = (species, reticulations) =>
  writeNewick(simulateNetwork({ species, reticulations, seed: 1 }));
const labels = (rows) => rows.map(({ label }) => label).sort();
const sum = (rows, pattern) =>
  rows.reduce((all, { label }) => all + Number(pattern.exec(label)?.[1] ?? 1), 0);

async function open(app, path) {
  await app.open(path);
  await expect(app.page.getByRole('list', { name: 'Legend' })).toBeVisible();
  return {
    ...ui(app.page),
    region: app.page.getByRole('region', { name: 'Network drawing' }),
    stage: app.page.getByRole('application'),
    search: app.page.getByRole('searchbox', { name: 'Find a species in the drawing' }),
    see: (pick) => expect.poll(async () => pick(await drawn(app.page))),
  };
}

test('the drawing follows the budget, the branch style and the theme', async ({ app, write }) => {
  const { setCount, see, button, region } = await open(app, write('worked.nwk', WORKED));
  await setCount(1);
  await see(({ rows }) => labels(having('chosen', rows))).toEqual(['C']);
  await see(({ arrows }) => having('shade0', arrows).length).toBe(1);
  await setCount(3);
  await see(({ arrows }) => having('shade4', arrows).length).toBe(1);
  await see(({ probabilities }) => probabilities).toEqual(['0.40']);

  await expect(region.getByTitle('Branch length', { exact: true })).toBeVisible();
  await button('Cladogram').click();
  await expect(region).toContainText('Branches are not to scale.');
  await expect(region.getByTitle('Branch length', { exact: true })).toBeHidden();

  const keptColour = ({ branches }) => having('shade10', branches)[0].colour;
  await app.menu('theme-light');
  await expect.poll(() => pixelsOf(app.page, 'rgb(11,117,112)')).toBeGreaterThan(1000);
  await app.menu('theme-dark');
  await expect.poll(() => pixelsOf(app.page, 'rgb(11,117,112)')).toBe(0);
  expect(await pixelsOf(app.page, keptColour(await drawn(app.page)))).toBeGreaterThan(1000);
});

test('cytoscape holds the branches and hybrid edges as edges, and the names as labels', async ({
  app,
  write,
}) => {
  const { see } = await open(app, write('worked.nwk', WORKED.replace('A:', 'Mus_musculus_X12:')));
  await see(({ branches, arrows }) => [branches.length, arrows.length]).toEqual([6, 1]);
  await see(({ rows }) => labels(rows)).toEqual(['B', 'C', 'Mus musculus X12']);
  const italics = await app.page.locator(CONTAINER).evaluate((container) =>
    container._cyreg.cy
      .nodes()
      .filter((node) => node.style('font-style') === 'italic')
      .map((node) => node.style('label')),
  );
  expect(italics).toEqual(['Mus musculus']);
});

test('pointing explains an edge, a click selects a species, and a blob lights up', async ({ app, write }) => {
  const { settled, see, region, tab, list } = await open(app, write('worked.nwk', WORKED));
  await settled();
  const { rows, arrows } = await drawn(app.page);
  await app.page.mouse.move(arrows[0].x - 30, arrows[0].y);
  await expect(region).toContainText('Inheritance probability 0.6');
  await app.page.mouse.move(arrows[0].x + 60, arrows[0].y + 16);
  await expect(region).not.toContainText('Inheritance probability');
  await app.page.mouse.move(arrows[0].middle.x, arrows[0].middle.y);
  await expect(region).toContainText('Inheritance probability 0.4');
  await app.page.mouse.click(rows[1].x + 3, rows[1].y);
  await see(({ rows }) => labels(having('selected', rows))).toEqual(['B']);

  await tab('Structure');
  await list('Blobs').getByRole('button').first().click();
  await see(({ branches, arrows }) => having('highlighted', [...branches, ...arrows]).length).toBe(4);
});

test('missing lengths are marked until they are filled', async ({ app, write }) => {
  const { see, region } = await open(app, write('raw.nwk', '((A,B):1,(C:2,D):2);'));
  await see(({ branches }) => having('missing', branches).length).toBe(3);
  await expect(region).toContainText('Length not given');
  await app.page.getByRole('radio', { name: /Extend the tips/ }).check();
  await see(({ branches }) => having('missing', branches).length).toBe(0);
});

test('the keyboard reaches the species, zooms and fits', async ({ app, write }) => {
  const { settled, see, stage, region } = await open(app, write('worked.nwk', WORKED));
  await settled();
  for (const key of ['ArrowDown', 'ArrowDown', 'Enter']) await stage.press(key);
  await see(({ rows }) => labels(having('selected', rows))).toEqual(['B']);
  await stage.press('End');
  await expect(region.locator('.visually-hidden[aria-live]')).toHaveText(/^[AC]\. Chosen$/);
  await stage.press('+');
  await see(({ zoom }) => zoom).toBeCloseTo(1.4);
  await stage.press('0');
  await see(({ zoom }) => zoom).toBeCloseTo(1);
  await stage.press('Escape');
  await see(({ rows }) => having('selected', rows)).toEqual([]);
});

test('a large network is folded with counts, and opens on a click or a search', async ({ app, write }) => {
  const { setCount, see, search, button } = await open(app, write('large.nwk', simulated(3000, 0)));
  await button('Rectangular layout').click();
  await setCount(60);
  await see(({ rows }) => sum(having('chosen', rows), /(\d+) chosen/)).toBe(60);
  const { rows } = await drawn(app.page);
  expect(rows.length).toBeLessThan(60);
  expect(sum(rows, /· (\d+)/)).toBe(3000);

  const fold = having('fold', rows)[3];
  await app.page.mouse.click(fold.x + 30, fold.y);
  await see(({ rows }) => rows.length).toBeGreaterThan(rows.length);
  await search.fill('T2718');
  await see(({ rows }) => having('current', rows)).toMatchObject([{ label: 't2718', isInView: true }]);
  await button('Collapse clades').click();
  await see(({ rows }) => labels(rows)).toEqual(labels(rows));
});

test('a tall drawing scrolls to its end and no farther, fits whole, and zooms back to its names', async ({
  app,
  write,
}) => {
  const { see, button, stage } = await open(app, write('tall.nwk', simulated(300, 5)));
  await button('Rectangular layout').click();
  await button('Expand all clades').click();
  await see(({ rows }) => [rows[0].isInView, rows.at(-1).isInView]).toEqual([true, false]);
  const { rows: first } = await drawn(app.page);
  expect(first.length, 'cytoscape holds only the rows near the view').toBeLessThan(100);
  const { x, y } = await stage.boundingBox();
  await app.page.mouse.move(x + 200, y + 300);
  await app.page.mouse.down();
  await app.page.mouse.move(x + 200, y + 200, { steps: 4 });
  await app.page.mouse.up();
  await see(({ rows }) => rows.find(({ label }) => label === first[15].label).y).toBeLessThan(
    first[15].y - 60,
  );
  await app.page.mouse.wheel(0, 50_000);
  await see(({ rows }) => [rows[0].isInView, rows.at(-1).isInView]).toEqual([false, true]);

  await button('Fit to window').click();
  await see(({ branches }) => branches.filter(({ isInView }) => isInView).length).toBeGreaterThan(590);
  await see(({ branches }) => Math.min(...branches.map(({ width }) => width))).toBeGreaterThan(0.5);
  await button('Zoom in').click();
  await see(
    ({ rows }) => rows.filter(({ label, isInView }) => isInView && /^t\d+$/.test(label)).length,
  ).toBeGreaterThan(25);
  await see(({ rows }) => [rows[0].isInView, rows.at(-1).isInView]).toEqual([false, false]);
});

test('the coronavirus network opens with a few minor edges, and the filter shows more', async ({ app }) => {
  test.skip(!hasShared, 'There is no ../shared folder.');
  const { see, button, region } = await open(
    app,
    join(SHARED, 'networks/published-enewick/coronavirus-muller2022.phy'),
  );
  await expect(region).toContainText('12 of 361 minor edges drawn.');
  await see(({ rows }) => rows.filter(({ isInView }) => isInView).length).toBe(40);
  await see(({ zoom }) => zoom).toBeGreaterThan(0.75);
  await button('Filter minor edges').click();
  await region.getByRole('radio', { name: 'All', exact: true }).check();
  await expect(region).not.toContainText('minor edges drawn');
  await button('Fit to window').click();
  await see(({ arrows }) => arrows.length).toBe(361);
  await button('Filter minor edges').click();
  await region.getByRole('slider').fill('0.45');
  await see(({ arrows }) => arrows.length).toBeLessThan(60);
  expect(Math.min(...(await drawn(app.page)).probabilities.map(Number))).toBeGreaterThanOrEqual(0.45);
});

test('the figure exports as well-formed SVG and as a PNG for print, and the report as vectors', async ({
  app,
  write,
  folder,
}) => {
  const names = ['=1+1', '<b>x</b>', '大熊猫'];
  const window = await open(app, write('odd.nwk', `(${names.map((name) => `'${name}':2`).join(',')});`));
  await window.settled();
  await window.see(({ rows }) => labels(rows)).toEqual([...names].sort());
  const save = async (format) => {
    await app.dialogs.willSave(join(folder, `out.${format.toLowerCase()}`));
    await window.export(format);
    await expect(window.status.getByText(`out.${format.toLowerCase()}`)).toBeVisible();
    return readFileSync(join(folder, `out.${format.toLowerCase()}`));
  };
  const texts = await app.page.evaluate(
    (svg) => {
      const parsed = new DOMParser().parseFromString(svg, 'image/svg+xml');
      return [...parsed.querySelectorAll('text, parsererror')].map((one) => one.textContent);
    },
    String(await save('SVG')),
  );
  expect(texts.slice(0, 3).sort()).toEqual([...names].sort());
  const png = await save('PNG');
  expect([png.toString('latin1', 1, 4), png.readUInt32BE(16)]).toEqual(['PNG', 2040]);
  const pdf = (await save('PDF')).toString('latin1');
  expect(pdf).toMatch(/^%PDF/);
  expect(pdf).not.toMatch(/\/Subtype\s*\/Image/);
});

import { expect, test } from '../window/window';
import { CONTAINER, drawn, having, pixelsOf } from './canvas';

const STAR = `(${Array.from({ length: 20 }, (_, i) => `s${i}:${i + 1}`).join()});`;

test('when nearly all is kept, what is lost is drawn boldly in red', async ({ app, window }) => {
  const { page } = window;
  const red = 'rgb(179,38,30)';
  await app.menu('theme-light');
  await window.open(STAR);
  await window.setCount(18);
  await expect(page.getByText('Not chosen', { exact: true })).toBeVisible();
  const { branches } = await drawn(page);
  expect(having('shade0', branches).map(({ colour }) => colour)).toEqual([red, red]);
  expect(having('shade0', branches)[0].width).toBeGreaterThan(having('shade10', branches)[0].width);
  await expect.poll(() => pixelsOf(page, red)).toBeGreaterThan(100);
  await app.screenshot('lost');
  await window.setCount(10);
  await expect.poll(() => pixelsOf(page, red)).toBe(0);
});

test('a change of k leaves the container of cytoscape alone, which would have it paint twice', async ({
  window,
}) => {
  const { page } = window;
  await window.open(STAR);
  await window.settled();
  await page.locator(CONTAINER).evaluate((container) => {
    globalThis.changes = [];
    const note = (records) => globalThis.changes.push(...records.map(({ attributeName }) => attributeName));
    new MutationObserver(note).observe(container, { attributes: true });
  });
  await window.setCount(7);
  await expect(page.locator('[data-chosen]')).toHaveAttribute('data-chosen', '7');
  expect(await page.evaluate(() => globalThis.changes)).toEqual([]);
});

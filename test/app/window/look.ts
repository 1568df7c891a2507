import axe from 'axe-core';
import type { App } from '../support/app';
import { expect } from './window';

/** In each theme: checks the view with axe and for sideways overflow, and takes a screenshot. */
export async function lookInBothThemes(app: App, name: string) {
  const { page } = app;
  await expect(page.getByRole('progressbar')).toHaveCount(0);
  await page.evaluate(axe.source);
  await page.mouse.move(0, 0);
  for (const theme of ['dark', 'light']) {
    await app.menu(`theme-${theme}`);
    await page.waitForFunction((theme) => matchMedia(`(prefers-color-scheme: ${theme})`).matches, theme);
    const { violations } = await page.evaluate(() => globalThis.axe.run());
    const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
    expect
      .soft(
        serious.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
        name,
      )
      .toEqual([]);
    const overflowing = () =>
      [...document.querySelectorAll('.pane')].filter((one) => one.scrollWidth > one.clientWidth).length;
    expect.soft(await page.evaluate(overflowing), name).toBe(0);
    await app.screenshot(`${theme}-${name}`);
  }
}

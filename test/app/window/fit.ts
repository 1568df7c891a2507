import type { App } from '../support/app';
import { expect } from './window';

/** A large desktop, and the smallest window that NetPD allows. The small one comes last, so the walk goes on in it. */
const SIZES = [
  [1920, 1080],
  [1024, 640],
];

/** Runs in the page. Names what scrolls sideways, and each control that is cut off at a side or lies outside the window. */
function findMisfits() {
  const describe = (element) =>
    `${element.localName}.${element.className}: ${element.textContent.slice(0, 40)}`;
  const root = document.querySelector('dialog[open]') ?? document.body;
  // The preview of a user's table is as wide as the table, so it alone may scroll sideways.
  const preview = root.querySelector('table[aria-label="The first rows"]')?.parentElement;
  const shown = [root, ...root.querySelectorAll('*')].filter(
    (element) => element.checkVisibility() && !preview?.contains(element),
  );
  const scrolling = shown.filter(
    (element) =>
      /auto|scroll/.test(getComputedStyle(element).overflowX) &&
      element.scrollWidth > element.clientWidth + 1,
  );
  function isCutOff(control) {
    const { left, right, top, bottom } = control.getBoundingClientRect();
    let canScroll = false;
    for (let parent = control.parentElement; parent !== null; parent = parent.parentElement) {
      const { overflowX, overflowY, textOverflow } = getComputedStyle(parent);
      const box = parent.getBoundingClientRect();
      const clips = overflowX !== 'visible' && textOverflow !== 'ellipsis';
      if (clips && (left < box.left - 1 || right > box.right + 1)) return true;
      canScroll ||= /auto|scroll/.test(overflowY);
    }
    return left < -1 || right > innerWidth + 1 || (!canScroll && (top < -1 || bottom > innerHeight + 1));
  }
  const cut = shown.filter(
    (element) => element.matches('button, input, select, textarea') && isCutOff(element),
  );
  return [...scrolling, ...cut].map(describe);
}

/** Screenshots are slow, and wait for every curve, so they are taken only when asked for. */
export const WANTS_PICTURES = process.env.NETPD_PICTURES !== undefined;

/** Checks that the screen fits a large and a small window. */
export async function lookAtBothSizes(app: App, name: string) {
  const { page } = app;
  if (WANTS_PICTURES) await expect(page.getByRole('progressbar')).toHaveCount(0);
  await page.mouse.move(0, 0);
  for (const [width, height] of SIZES) {
    await app.resize(width, height);
    // The drawing and the map follow a new size in the frame after it is measured.
    await page.evaluate(async () => {
      for (let i = 0; i < 2; i++) await new Promise(requestAnimationFrame);
    });
    if (WANTS_PICTURES) await app.screenshot(`walk-${name}-${width}`);
    await expect.poll(() => page.evaluate(findMisfits), `${name} at ${width} x ${height}`).toEqual([]);
  }
}

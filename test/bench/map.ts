// npm run bench -- map [NAME]: how long a frame takes while a map of 100,000 simulated cells is dragged in the real app.
import type { Page } from '@playwright/test';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { simulateNetwork } from '../../src-core/generate/simulate/simulate-network';
import { writeNewick } from '../../src-core/output/write/write-newick';
import { benchInWindow, withApp } from './window/real-app';

const COLUMNS = 400;
const ROWS = 250;
const SPECIES = 12;
const FRAMES = 60;
/** The most milliseconds for nine frames in ten. One pause of the machine can double the worst. */
const MUST = 100;
const PATIENCE = 180_000;
const CASES = [{ name: '100,000 cells of 0.1°', zooms: [0, 3, 6] }];

/** Cells in patches of richness. About 3,000 must be kept and 8,000 are reserves, both in many small areas. */
function simulate() {
  const network = simulateNetwork({ species: SPECIES, reticulations: 1, seed: 1, locality: 2 });
  const records = ['site,species'];
  const sites = ['site,longitude,latitude,status'];
  let kept = 0;
  for (let site = 0; site < COLUMNS * ROWS; site++) {
    const x = site % COLUMNS;
    const y = Math.floor(site / COLUMNS);
    const richness = Math.round(3 + Math.sin(x / 23 + Math.cos(y / 9)) + Math.sin(y / 17) * Math.cos(x / 5));
    for (let i = 0; i < richness; i++) records.push(`c${site},${network.species[(i + (x >> 5)) % SPECIES]}`);
    const patch = Math.sin(x / 4 + Math.sin(y / 13)) * Math.sin(y / 3 + Math.cos(x / 19));
    const status = patch > 0.91 ? 'keep' : patch < -0.77 ? 'already protected' : '';
    if (status === 'keep') kept++;
    sites.push(`c${site},${(0.05 + x / 10).toFixed(2)},${(14.95 - y / 10).toFixed(2)},${status}`);
  }
  return { tree: writeNewick(network), records: records.join('\n'), sites: sites.join('\n'), kept };
}

/** The milliseconds of each frame while the pointer goes round a circle, and of the longest in the second after it. */
function timeFrames(page: Page, buttons: number) {
  return page.getByTestId('map').evaluate(
    async (map, [count, buttons]) => {
      const { left, top, width, height } = map.getBoundingClientRect();
      const frame = async () => {
        const started = performance.now();
        await new Promise(requestAnimationFrame);
        return performance.now() - started;
      };
      const times = [];
      await frame();
      for (let i = 1; i <= count; i++) {
        const clientX = left + width / 2 + 150 * Math.sin(i / 5);
        const clientY = top + height / 2 + 150 * (1 - Math.cos(i / 5));
        const started = performance.now();
        map.dispatchEvent(
          new PointerEvent('pointermove', { clientX, clientY, buttons, pointerId: 1, bubbles: true }),
        );
        await frame();
        times.push(performance.now() - started);
      }
      let repaint = 0;
      for (const end = performance.now() + 1000; performance.now() < end;)
        repaint = Math.max(repaint, await frame());
      return { times: times.sort((a, b) => a - b).map(Math.round), repaint: Math.round(repaint) };
    },
    [FRAMES, buttons],
  );
}

const measure = ({ name, zooms }) =>
  withApp({ width: 1920, height: 1080 }, async ({ page, dialogs, folder }) => {
    const { tree, records, sites, kept } = simulate();
    const click = (name) => page.getByRole('button', { name, exact: true }).click();
    const choose = async (name, text, button) => {
      writeFileSync(join(folder, name), text);
      await dialogs.willOpen(join(folder, name));
      await click(button);
    };
    page.setDefaultTimeout(PATIENCE);
    await choose('tree.nwk', tree, 'Open a file…');
    for (const [file, text, button] of [
      ['records.csv', records, 'Add sites'],
      ['sites.csv', sites, 'Add table'],
    ]) {
      await click('Add data');
      await choose(file, text, 'Choose a file…');
      await click(button);
    }
    await page.getByRole('dialog').waitFor({ state: 'hidden' });
    await page.getByRole('spinbutton', { name: 'Number of sites' }).fill(String(kept));
    await page.getByRole('list', { name: 'Legend of the map' }).getByText('Chosen').waitFor();
    await click('Map');

    const drags = [];
    for (const zoom of zooms) {
      await click('Fit the map');
      for (let step = 0; step < zoom; step++) await click('Zoom the map in');
      await page.getByTestId('map').hover();
      await page.waitForTimeout(1000);
      await page.mouse.down();
      drags.push(await timeFrames(page, 1));
      await page.mouse.up();
    }
    const hover = await timeFrames(page, 0);
    const worst = (of) => Math.max(...drags.map(of));
    const ninth = worst(({ times }) => times[Math.floor(0.9 * FRAMES)]);
    return {
      name,
      chosen: kept,
      'drag median ms': worst(({ times }) => times[FRAMES >> 1]),
      '9 in 10 ms': ninth,
      'worst ms': worst(({ times }) => times.at(-1)),
      'repaint ms': worst(({ repaint }) => repaint),
      'hover median ms': hover.times[FRAMES >> 1],
      holds: ninth <= MUST,
    };
  });

void benchInWindow(
  CASES,
  measure,
  'Each figure of a drag is the worst of three zooms. A drag moves the picture, and "repaint" is the pause when it rests.',
);

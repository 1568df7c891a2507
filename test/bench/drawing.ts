// npm run bench -- drawing [NAME]: how soon the real app shows a network, and then a change of k.
import type { Page } from '@playwright/test';
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { simulateNetwork } from '../../src-core/generate/simulate/simulate-network';
import { writeNewick } from '../../src-core/output/write/write-newick';
import { SHARED } from '../support/shared';
import { simulateSplits, splitsNexus } from '../support/simulated-splits';
import { posterior } from './reading/posterior';
import { benchInWindow, withApp } from './window/real-app';

const BUDGETS = [6, 7, 10, 20, 12, 3, 15, 8, 4];
/**
 * `change` is for the median of the changes of k, and `slowest` for the worst of them, which one pause of the machine
 * can double. `proof` is a multiple of the command line's whole run.
 */
const MUST = { draw: 3000, change: 300, slowest: 1000, changeUpTo: 1000, proof: 2 };
const CLI_RUNS = 3;
/** The milliseconds that a quick user spends on the start screen, in which cytoscape is warmed up. */
const CHOOSING_A_FILE = 2500;

const simulated = (species, reticulations) => ({
  name: `Simulated, ${reticulations} reticulations`,
  species,
  text: () => writeNewick(simulateNetwork({ species, reticulations, seed: 1, locality: 2 })),
});
const published = (name, species, file) => {
  const path = join(SHARED, 'networks', file);
  return existsSync(path) ? [{ name, species, text: () => readFileSync(path, 'utf8') }] : [];
};
const CASES = [
  simulated(50, 5),
  simulated(1000, 50),
  { ...simulated(1000, 50), name: 'The same, rectangular', clicks: ['Rectangular layout'] },
  {
    ...simulated(1000, 50),
    name: 'The same, all clades expanded',
    clicks: ['Rectangular layout', 'Expand all clades'],
  },
  ...published('Coronavirus', 40, 'published-enewick/coronavirus-muller2022.phy').flatMap((one) => [
    { ...one, isSearch: true },
    { ...one, name: 'Coronavirus, opened as the app starts', isOnlyOpened: true, isAtOnce: true },
  ]),
  ...published('Mammals', 4510, 'plain-trees/mammals-bininda-emonds2007.newick'),
  {
    name: 'Simulated split network, 2,000 splits',
    species: 500,
    text: () => splitsNexus(simulateSplits(500, 2000, 1)),
    within: 3000,
    isOnlyOpened: true,
  },
  simulated(100_000, 5000),
  {
    name: 'Simulated posterior sample of 50 MB',
    species: 30,
    text: () => posterior(50 * 2 ** 20),
    within: 2000,
  },
];

/** The time at which the canvas has painted the network, with the final answer for `k` if that is given. */
function whenDrawn(page: Page, k?: number): Promise<number> {
  return page.evaluate(
    async ([selector, k]) => {
      const frame = () => new Promise(requestAnimationFrame);
      /** How many species the drawing marks as chosen, if there is a drawing. */
      const marked = () => {
        const stage = document.querySelector<HTMLElement>(selector);
        return stage ? Number(stage.dataset.chosen) : undefined;
      };
      for (; ; await frame()) {
        const isBusy = document.querySelector('[aria-label=Budget][aria-busy=true]');
        if (k === undefined ? marked() === undefined : isBusy || marked() !== k) continue;
        // Cytoscape paints in the next frame, which is on the screen when the one after it starts.
        await frame();
        await frame();
        return Date.now();
      }
    },
    ['[role=application] > [data-chosen]', k] as const,
  );
}

/** The time of the last frame before the window heard that the file was read. */
function whenRead(page: Page): Promise<number> {
  return page.evaluate(async (selector) => {
    let last = Date.now();
    for (; !document.querySelector(selector); await new Promise(requestAnimationFrame)) last = Date.now();
    return last;
  }, '[role=application]');
}

async function changeBudget(page: Page, k: number) {
  const started = await page
    .getByRole('spinbutton', { name: 'Number of species' })
    .evaluate((input: HTMLInputElement, k) => {
      const now = Date.now();
      input.value = String(k);
      input.dispatchEvent(new Event('input', { bubbles: true }));
      return now;
    }, k);
  return (await whenDrawn(page, k)) - started;
}

/** The median time of the command line's whole run at k = 5. */
function timeCommand(path: string): number {
  const times = Array.from({ length: CLI_RUNS }, () => {
    const started = Date.now();
    execFileSync(process.execPath, ['dist/cli/netpd.cjs', 'solve', path, '-k', '5'], { stdio: 'ignore' });
    return Date.now() - started;
  });
  return times.sort((a, b) => a - b)[CLI_RUNS >> 1];
}

const measure = ({
  name,
  species,
  text,
  clicks = [],
  isSearch = false,
  isOnlyOpened = false,
  isAtOnce = false,
  within = Infinity,
}) =>
  withApp({ width: 1280, height: 720 }, async ({ page, dialogs, folder }) => {
    writeFileSync(join(folder, 'network.nwk'), text());
    const command = isSearch ? timeCommand(join(folder, 'network.nwk')) : undefined;
    await dialogs.willOpen(join(folder, 'network.nwk'));
    if (!isAtOnce) await page.waitForTimeout(CHOOSING_A_FILE);
    const opened = await page
      .getByRole('button', { name: 'Open a file…' })
      .evaluate((button) => (button.click(), Date.now()));
    const [read, draw] = (await Promise.all([whenRead(page), whenDrawn(page)])).map((time) => time - opened);
    if (isOnlyOpened) return { name, species, 'read ms': read, 'drawn ms': draw, holds: draw <= within };
    const answer = (await whenDrawn(page, 5)) - opened;
    for (const name of clicks) {
      await page.getByRole('button', { name }).click();
      await whenDrawn(page, 5);
    }
    if (isSearch) {
      const isProved = (await page.getByTestId('proof').textContent()).includes('Proved optimal');
      const holds = isProved && answer <= MUST.proof * command;
      return {
        name,
        species,
        'read ms': read,
        'drawn ms': draw,
        'answer ms': answer,
        'command ms': command,
        holds,
      };
    }
    const changes = [];
    for (const k of BUDGETS) changes.push(await changeBudget(page, k));
    changes.sort((a, b) => a - b);
    const holds =
      draw <= within &&
      draw - read <= MUST.draw &&
      (species > MUST.changeUpTo ||
        (changes[changes.length >> 1] <= MUST.change && changes.at(-1) <= MUST.slowest));
    return {
      name,
      species,
      'read ms': read,
      'drawn ms': draw,
      'answer ms': answer,
      'k median ms': changes[changes.length >> 1],
      'k worst ms': changes.at(-1),
      holds,
    };
  });

void benchInWindow(CASES, measure, '"read", "drawn" and "answer" all run from the click on Open.');

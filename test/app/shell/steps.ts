import type { Page } from '@playwright/test';
import { simulateNetwork } from '../../../src-core/generate/simulate/simulate-network';
import { writeNewick } from '../../../src-core/output/write/write-newick';
import { expect, type App } from '../support/app';

/** A star of six species, so the best k keep the sum of the k longest branches. It opens at k = 3. */
export const STAR = '(A:32,B:16,C:8,D:4,E:2,F:1);';
export const STAR_SCORES = ['0', '32', '48', '56', '60', '62', '63'];

export const budgetField = (page: Page) => page.getByRole('spinbutton', { name: 'Number of species' });
export const button = (page: Page, name: string | RegExp) => page.getByRole('button', { name, exact: true });

export async function expectMessage(page: Page, text: string | RegExp) {
  await expect(page.getByRole('alert').filter({ hasText: text })).toBeVisible();
}

export async function expectStarAt(page: Page, k: number) {
  await expect(budgetField(page)).toHaveValue(String(k));
  await expect(page.getByTestId('score')).toHaveText(STAR_SCORES[k]);
  await expect(page.getByTestId('proof')).toHaveText('Proved optimal');
}

/** Work worth a question, which a budget alone is not. */
export async function selectFirstChosen(page: Page) {
  await page.getByTestId('chosen-species').first().click();
  await button(page, 'Add to my selection').click();
  await button(page, 'Deselect').click();
}

/** Opens the star from `path` and leaves unsaved work on it: A in My selection, and k = 2. */
export async function workOnStar(app: App, path: string) {
  await app.open(path);
  await expectStarAt(app.page, 3);
  await budgetField(app.page).fill('2');
  await expectStarAt(app.page, 2);
  await selectFirstChosen(app.page);
  await expect.poll(() => app.title()).toMatch(/^•/);
}

export async function changeK(app: App, k: number) {
  await budgetField(app.page).fill(String(k));
  await expectStarAt(app.page, k);
  await expect.poll(() => app.title()).toMatch(/^•/);
}

export async function saveAs(app: App, path: string) {
  await app.dialogs.willSave(path);
  await app.menu('save-as');
  await expect.poll(() => app.title()).not.toMatch(/^•/);
}

export async function exportAs(page: Page, format: string) {
  const dialog = page.getByRole('dialog', { name: 'Export' });
  if (!(await dialog.isVisible())) await button(page, 'Export').click();
  await dialog.getByRole('button', { name: format }).click();
}

/** One blob, far beyond what can be proved. */
export const hardNetwork = () => writeNewick(simulateNetwork({ species: 300, reticulations: 600, seed: 1 }));

/** Leaves a search without a time limit running at k = 25, however slow the machine. */
export async function startEndlessSolve(app: App, path: string) {
  const { page } = app;
  await app.open(path);
  await budgetField(page).fill('25');
  const budget = page.getByRole('region', { name: 'Budget' });
  const [stop, more] = ['Stop', 'Keep searching'].map((name) => budget.getByRole('button', { name }));
  await expect(async () => {
    if (await stop.isVisible()) await stop.click({ timeout: 2000 });
    await more.click({ timeout: 5000 });
  }).toPass();
  await expect(stop).toBeVisible();
}

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { hasShared, SHARED } from '../../support/shared';
import { simulateSplits, splitsNexus } from '../../support/simulated-splits';
import { expect, test } from '../window/window';
import { drawn, having } from './canvas';

const COCHLEARIA = join(SHARED, 'practice', 'splits', 'Cochlearia-distances.stree6');
const CASES = [
  {
    title: 'Cochlearia',
    outgroup: 'Caes_0741',
    taxa: 63,
    text: hasShared && readFileSync(COCHLEARIA, 'utf8'),
  },
  { title: 'simulated splits', outgroup: 't7', taxa: 40, text: splitsNexus(simulateSplits(40, 110, 1)) },
];

for (const { title, outgroup, taxa, text } of CASES) {
  test(`goes from ${title} to a report`, async ({ app, window, folder }) => {
    test.skip(!text, 'There is no ../shared folder.');
    const { page, button } = window;
    const assumptions = page.getByRole('list', { name: 'Assumptions' });
    await window.open(text, 'net.nex');
    await window.settled();
    await expect(assumptions).toContainText('the species farthest from the others');
    await expect(window.proof).toContainText('Proved optimal');
    await expect(window.budget).toContainText(/split diversity/i);
    await expect(button('Unrooted outline')).toHaveAttribute('aria-pressed', 'true');
    await expect.poll(async () => having('chosen', (await drawn(page)).rows).length).toBe(5);
    await app.screenshot(`splits-${taxa}`);
    const { rows, branches } = await drawn(page);
    expect(rows.length).toBeGreaterThan(0.8 * taxa);
    expect(having('shade10', branches).length).toBeGreaterThan(5);
    expect(having('shade0', branches).length).toBeGreaterThan(5);

    await button('Change the outgroup').click();
    await window.enter('Outgroup', outgroup);
    await expect(assumptions).toContainText(`rooted on ${outgroup}. The score`);
    await app.screenshot(`splits-check-${taxa}`);
    await expect(page.getByRole('main')).not.toContainText(/hybrid|probability|reticulation|Network-PD/i);
    await button('Back to the result').click();
    await window.tab('Structure');
    await expect(page.getByRole('tabpanel')).toContainText('This is a split network.');

    for (let i = 0; i < 3; i++) await button('Zoom in').click();
    await app.screenshot(`splits-zoomed-${taxa}`);
    await button('Fit to window').click();
    await expect.poll(async () => (await drawn(page)).zoom).toBe(1);
    const [name] = having('chosen', (await drawn(page)).rows);
    await page.mouse.click(name.x, name.y);
    await expect.poll(async () => having('selected', (await drawn(page)).rows)[0]?.label).toBe(name.label);
    await app.screenshot(`splits-selected-${taxa}`);

    for (const [format, extension] of [
      ['PDF', 'pdf'],
      ['Web page', 'html'],
    ]) {
      await app.dialogs.willSave(join(folder, `report.${extension}`));
      await window.export(format);
      await expect(window.status.last()).toContainText(`Saved report.${extension}`);
    }
    expect(readFileSync(join(folder, 'report.pdf'), 'latin1')).toMatch(/^%PDF-/);
    expect(readFileSync(join(folder, 'report.html'), 'utf8')).toContain(
      `split network is rooted on ${outgroup}`,
    );

    const score = await window.score.textContent();
    await app.dialogs.willSave(join(folder, 'net.netpd'));
    await app.menu('save');
    await expect(window.title).toHaveText('net.netpd');
    await app.menu('close');
    await app.open(join(folder, 'net.netpd'));
    await expect(assumptions).toContainText(`rooted on ${outgroup}. The score`);
    await expect(window.score).toHaveText(score);
  });
}

test('splits with no cycle are drawn from the root, with no probabilities', async ({ app, window }) => {
  await window.open(splitsNexus(simulateSplits(14, 24, 3, false)), 'net.nex');
  await window.settled();
  await expect.poll(async () => (await drawn(window.page)).arrows.length).toBeGreaterThan(0);
  expect((await drawn(window.page)).probabilities).toEqual([]);
  await expect(window.button('Unrooted outline')).toHaveCount(0);
  await expect(window.page.getByRole('main')).not.toContainText(/hybrid|probability/i);
  await app.screenshot('splits-rooted');
});

test('a large outline names the chosen species first', async ({ app, window }) => {
  await window.open(splitsNexus(simulateSplits(300, 600, 1)), 'net.nex');
  await expect.poll(async () => having('chosen', (await drawn(window.page)).rows).length).toBe(5);
  await expect(window.page.getByText('Zoom in for more names.')).toBeVisible();
  await app.screenshot('splits-large');
});

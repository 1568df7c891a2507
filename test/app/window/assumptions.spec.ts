import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from './window';

const faults = (name: string): string => readFileSync(join('test', 'faults', name), 'utf8');

test('waits for a choice about missing costs, and keeps it beside the answer', async ({
  app,
  window,
  folder,
}) => {
  await window.open(faults('two-paths.nwk'));
  await window.tab('Species');
  await window.enter('Cost of A', '100');
  await window.enter('Cost of D', '300');
  await window.enter('Survival of B', '0.5');
  await window.button('Money').click();
  await window.enter('Money to spend', '400');
  await expect(window.budget).toContainText('No cost is given for B and C. Choose');
  await expect(window.score).toHaveCount(0);
  await expect(window.page.getByRole('textbox', { name: 'Cost of B' })).toHaveValue('');

  await window.page.getByRole('radio', { name: 'Leave them out' }).click();
  await expect(window.score).toHaveText('24');
  await expect(window.list('Assumptions')).toContainText('left out');
  await window.button('Change').click();
  await window.enter('Cost of each', '0');
  await expect(window.list('Assumptions')).toContainText('counted at 0');
  await expect(window.score).toHaveText('26.5');
  await window.button(/^Undo/).click();
  await expect(window.page.getByRole('radio', { name: 'Leave them out' })).toBeChecked();
  await expect(window.score).toHaveText('24');

  await window.enter('Cost of each', '50');
  await window.button('Done').click();
  await window.page.getByRole('combobox', { name: 'Status of C' }).selectOption('exclude');
  await window.enter('Money to spend', '50');
  await expect(window.score).toHaveText('5.375');
  await expect(window.page.getByTestId('expectation')).toContainText('4.75');
  await app.dialogs.willSave(join(folder, 'out.json'));
  await window.export('JSON');
  await expect(window.status).toContainText('Saved out.json');
  const { provenance, expectation } = JSON.parse(readFileSync(join(folder, 'out.json'), 'utf8'));
  expect([provenance.command, expectation.value]).toEqual([
    expect.stringContaining('--missing-costs 50'),
    4.75,
  ]);

  await window.button('All-paths PD').click();
  await expect(window.score).toHaveText('6.5');
  await expect(window.page.getByTestId('expectation')).toHaveCount(0);
});

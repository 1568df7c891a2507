import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { FISH, oracle, UNFINISHED } from './fixtures';
import { expect, test } from './window';

test('exports every format, and a name that looks like markup stays text', async ({
  app,
  window,
  folder,
}) => {
  await window.open(FISH.replace('Eel', "'<b>x</b>'"));
  await expect(window.chosen.first()).toHaveText('<b>x</b>');
  const score = oracle(FISH).bestText(4);
  const formats = [
    ['PDF', 'pdf', /^%PDF-/],
    ['Web page', 'html', new RegExp(`${score}[^]*&lt;b&gt;x`)],
    ['Excel', 'xlsx', /^PK/],
    ['CSV', 'csv', /\n<b>x<\/b>,/],
    ['JSON', 'json', /"status": ?"optimal"/],
    ['SVG', 'svg', /<svg[^]*&lt;b&gt;x/],
    ['PNG', 'png', /^.PNG/],
  ] as const;
  for (const [name, extension, content] of formats) {
    const path = join(folder, `out.${extension}`);
    await app.dialogs.willSave(path);
    await window.export(name);
    await expect(window.status).toContainText(`Saved out.${extension}`);
    await expect(window.page.getByRole('dialog')).toHaveCount(0);
    expect(readFileSync(path, 'latin1')).toMatch(content);
  }
});

test('offers no export until there is a result', async ({ window }) => {
  await window.open(UNFINISHED);
  await window.button('Export').click();
  await expect(window.page.getByRole('dialog')).toContainText('no result to export yet');
  await expect(window.button(/^PDF/)).toBeDisabled();
});

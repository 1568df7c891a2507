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

test("keeps the user's words in the project, and sizes the figure for a journal", async ({
  app,
  window,
  folder,
}) => {
  await window.open(FISH);
  await window.settled();
  const field = (name) => window.page.getByRole('textbox', { name });
  const words = {
    Title: 'Fish of <the> lake',
    Author: 'The field team',
    'Your paragraph': 'Why it matters.',
  };
  await window.button('Export').click();
  for (const [name, text] of Object.entries(words)) await field(name).pressSequentially(text);
  await app.screenshot('export');
  const [page, figure, project] = ['out.html', 'out.svg', 'fish.netpd'].map((name) => join(folder, name));
  await app.dialogs.willSave(page);
  await window.button(/^Web page/).click();
  await expect(window.status).toContainText('Saved out.html');
  expect(readFileSync(page, 'utf8')).toMatch(
    /Fish of &lt;the&gt; lake<\/h1>[^]*The field team[^]*Why it matters\./,
  );

  await window.button('Export').click();
  await expect(field('Author')).toHaveValue(words.Author);
  await window.button('One column').click();
  await app.dialogs.willSave(figure);
  await window.button(/^SVG/).click();
  await expect(window.status).toContainText('Saved out.svg');
  expect(readFileSync(figure, 'utf8')).toMatch(/<svg[^>]* width="(?:321|85mm)"/);

  await app.dialogs.willSave(project);
  await app.menu('save');
  await expect(window.status).toContainText('Saved fish.netpd');
  expect(Object.values(JSON.parse(readFileSync(project, 'utf8')).study.report)).toEqual(Object.values(words));
});

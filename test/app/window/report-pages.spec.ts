import { execFileSync, spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { writeProject } from '../../../src-core/input/project/project';
import { expect, test } from './window';

test.skip(spawnSync('pdftotext', ['-v']).error !== undefined, 'poppler is not installed');

const file = (name, text) => [{ name, bytes: new TextEncoder().encode(text) }];
const letters = (i) =>
  [...i.toString(26)].map((digit) => String.fromCharCode(97 + parseInt(digit, 26))).join('');
const nameOf = (i) => `Pseudomegalowamma${letters(i >> 4)}_magnomammosum${letters(i)}_subsp_montanum_MWM${i}`;
const prose = (sentences) =>
  'Wetland woodland management matters much more than many would admit. '.repeat(sentences);

/** A balanced tree of simulated species, whose first twelve clades of four each hold a hybrid. */
function network(count) {
  let nodes = Array.from({ length: count }, (_, i) => `${nameOf(i)}:${1 + ((i * 37) % 101) / 10}`);
  for (let i = 0; i < 48; i += 4) {
    const [a, b, c] = nodes.slice(i);
    nodes.splice(i, 3, `(${a},(${b})#H${i + 1}:1::0.6):1`, `(#H${i + 1}:1::0.4,${c}):1`, '');
  }
  nodes = nodes.filter(Boolean);
  while (nodes.length > 1) {
    const pairs = Array.from({ length: Math.ceil(nodes.length / 2) }, (_, i) =>
      nodes.slice(2 * i, 2 * i + 2),
    );
    nodes = pairs.map((pair) => (pair.length > 1 ? `(${pair}):2` : pair[0]));
  }
  return `${nodes[0].replace(/:2$/, '')};`;
}

/** As much of everything as a user can bring: long names, long words of their own, long lists of decisions. */
function crowded(count, more) {
  const species = Array.from({ length: count }, (_, i) => ({
    name: nameOf(i),
    family: `Wollemiamammaceae${letters(i >> 4)}`,
    category: ['LC', 'NT', 'VU', 'EN', 'CR', 'EW', 'RE', 'LR/cd', 'DD', 'NE', 'NA', 'EX', undefined][i % 13],
    status: i % 29 === 1 ? 'exclude' : undefined,
    survival: '0.99',
  }));
  return {
    ...{ networkIndex: 0, completion: {}, measure: 'network', species, unit: 'million years' },
    redList: { table: 'iucn100' },
    speciesNotices: Array.from({ length: 60 }, (_, i) => ({ code: 'table', message: `${i}. ${prose(20)}` })),
    selection: species.slice(0, 200).map(({ name }) => name),
    report: { title: prose(3), author: prose(3), note: `${prose(3)}\n`.repeat(60) },
    ...more,
  };
}

async function pagesOf({ app, window, folder }) {
  const path = join(folder, 'report.pdf');
  await app.dialogs.willSave(path);
  await window.export('PDF');
  await expect(window.status).toContainText('Saved report.pdf', { timeout: 240_000 });
  const text = execFileSync('pdftotext', ['-layout', path, '-'], { encoding: 'utf8', maxBuffer: 1e8 });
  return text
    .split('\f')
    .slice(0, -1)
    .map((page) => page.replace(/\s+/g, ' '));
}

test('thousands chosen, long names and long notes fit ten pages, the first alone', async ({
  app,
  window,
  write,
  folder,
}) => {
  test.setTimeout(400_000);
  const study = crowded(3000, { budget: { kind: 'count', amount: 2000 } });
  await app.open(
    write('crowded.netpd', writeProject({ source: file('crowded.nwk', network(3000)), study, view: {} })),
  );
  await expect(window.budget).toHaveAttribute('aria-busy', 'false', { timeout: 120_000 });
  const pages = await pagesOf({ app, window, folder });
  expect(pages.length).toBeLessThanOrEqual(10);
  expect(pages[0]).toMatch(
    /Wetland.*averts .* of the expected loss.*IUCN100 table.*The network, coloured by/,
  );
  expect(pages[1]).toMatch(/^ ?From the author/);
  expect(pages.join()).toMatch(/These are the first \d+ of 2,000/);
  expect(pages.join()).not.toContain('Appendix');
});

test('so do hundreds of sites, and appendices follow when asked for', async ({
  app,
  window,
  write,
  folder,
}) => {
  test.setTimeout(400_000);
  const site = (i) => `Wemmershoek and Mamre Wetland Management Area number ${i}`;
  const list = Array.from({ length: 480 }, (_, i) => `${site(i % 120)},${nameOf(i)}\n`).join('');
  const places = Array.from({ length: 120 }, (_, i) => `${site(i)},${18 + (i % 12)},${-22 - i / 12}\n`).join(
    '',
  );
  const attachments = new Map([
    ['list', file('list.csv', `site,species\n${list}`)],
    ['places', file('places.csv', `site,longitude,latitude\n${places}`)],
  ]);
  const study = crowded(480, {
    budget: { kind: 'count', amount: 100 },
    sites: { occurrences: { id: 'list', name: 'list.csv' }, table: { id: 'places', name: 'places.csv' } },
    choose: 'sites',
    siteSelection: Array.from({ length: 50 }, (_, i) => site(i)),
  });
  const project = { source: file('crowded.nwk', network(480)), study, view: {}, attachments };
  await app.open(write('sites.netpd', writeProject(project)));
  await expect(window.budget).toHaveAttribute('aria-busy', 'false', { timeout: 120_000 });
  await window.button('Export').click();
  await window.page.getByRole('checkbox', { name: /^Add appendices/ }).check();
  await window.page.keyboard.press('Escape');
  const pages = await pagesOf({ app, window, folder });
  const body = pages.findIndex((page) => /^ ?Appendix A/.test(page));
  expect(body).toBeGreaterThan(2);
  expect(body).toBeLessThanOrEqual(10);
  expect(pages[0]).toMatch(/Protecting 100 sites.*The chosen sites, outlined/);
  expect(pages.slice(body).join()).toMatch(/the chosen sites.* 100 Wemmershoek.*59\. Wetland/);
});

import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { hasShared, SHARED } from '../../support/shared';
import { asciiGrid, box, polygonsJson, WGS84_PRJ } from '../../support/simulated-maps';
import { expect, test } from '../window/window';

const TREE = '((Aus_bus:1,Aus_cus:1):4,(Dus_eus:3,Dus_fus:3):2);';
const SPECIES = ['Aus_bus', 'Aus_cus', 'Dus_eus', 'Dus_fus'];

/** A folder with a simulated raster for each species: a disc in 24 by 16 cells of half a degree, in southern Africa. */
function writeRasters({ folder, write }) {
  mkdirSync(join(folder, 'rasters'));
  SPECIES.forEach((name, i) => {
    const isIn = (row, column) => Math.hypot(row - 6 - i, column - 5 - 4 * i) < 5.5;
    const rows = Array.from({ length: 16 }, (_, row) =>
      Array.from({ length: 24 }, (_, column) => Number(isIn(row, column))),
    );
    write(`rasters/${name}_binary.asc`, asciiGrid(rows, { west: 18, south: -34, size: 0.5 }));
    write(`rasters/${name}_binary.prj`, WGS84_PRJ);
  });
  return join(folder, 'rasters');
}

async function choose({ app, window }, path) {
  await window.button('Add data').click();
  await app.dialogs.willOpen(path);
  await window.button(statSync(path).isDirectory() ? 'Choose a folder…' : 'Choose a file…').click();
}

async function accept({ window }, label) {
  await window.button(label).click();
  await expect(window.page.getByRole('dialog')).toBeHidden();
}

async function exportAs({ app, window, folder }, format, name) {
  await app.dialogs.willSave(join(folder, name));
  await window.export(format);
  await expect(window.status.filter({ hasText: name })).toBeVisible({ timeout: 60_000 });
  return join(folder, name);
}

async function expectMapPdfAndGeoTiff(fixtures, size) {
  const { window } = fixtures;
  test.slow();
  await expect(window.proof).toContainText('optimal');
  await expect(window.page.getByTestId('map')).toBeVisible();
  const pdf = await exportAs(fixtures, 'PDF', 'plan.pdf');
  expect(spawnSync('pdftotext', [pdf, '-'], { encoding: 'utf8' }).stdout).toMatch(/R\d+C\d+/);
  const tif = await exportAs(fixtures, 'GeoTIFF', 'plan.tif');
  expect(readFileSync(tif, 'latin1').slice(0, 3)).toBe('II*');
  const { stdout, error } = spawnSync('gdalinfo', ['-json', '-hist', tif], { encoding: 'utf8' });
  if (error)
    return test
      .info()
      .annotations.push({ type: 'skipped', description: 'There is no gdalinfo to read the GeoTIFF.' });
  const info = JSON.parse(stdout);
  expect(info.size).toEqual(size);
  expect(info.bands[0].histogram.buckets[1]).toBe(await window.page.getByTestId('chosen-site').count());
}

const summaries = ({ page }) => page.getByTestId('sites-read');

test('the frog rasters give a map, a PDF and a GeoTIFF', async ({ app, window, folder }) => {
  test.skip(!hasShared, 'There is no ../shared folder.');
  const fixtures = { app, window, folder };
  const files = join(SHARED, 'practice', 'rasters');
  await app.open(join(files, 'frogs.nwk'));
  await choose(fixtures, join(files, 'rast.presab.tif'));
  await expect(summaries(window)).toHaveText(
    '2,891 sites from raster cells of 0.1°; 26,982 records; 33 of 33 names matched.',
  );
  await expect(window.page.getByRole('dialog').getByTestId('colour-ramp')).toContainText('Species');
  await app.screenshot('rasters-preview');
  await accept(fixtures, 'Add sites');
  await expectMapPdfAndGeoTiff(fixtures, [68, 90]);
  await app.screenshot('rasters-answer');
});

test('simulated rasters give the same, and their project opens without them', async ({
  app,
  window,
  folder,
  write,
}) => {
  const fixtures = { app, window, folder, write };
  const rasters = writeRasters(fixtures);
  await window.open(TREE);
  await choose(fixtures, rasters);
  await expect(summaries(window)).toContainText('4 of 4 names matched');
  await accept(fixtures, 'Add sites');
  await expectMapPdfAndGeoTiff(fixtures, [24, 16]);

  const wdpa = polygonsJson(
    [{ WDPAID: 1, STATUS: 'Designated' }, box(20, -30, 21, -29)],
    [{ WDPAID: 2, STATUS: 'Proposed' }, box(26, -31, 27, -30)],
  );
  await choose(fixtures, write('wdpa.geojson', wdpa));
  await expect(summaries(window)).toContainText('Already protected: 4 of');
  await window.page.getByRole('checkbox', { name: 'Count 1 proposed area too' }).check();
  await expect(summaries(window)).toContainText('Already protected: 8 of');
  await app.screenshot('rasters-reserves');
  await accept(fixtures, 'Add reserves');

  await window.button('Change how the sites are read').first().click();
  await window.enter('Merge cells, a side', '2');
  await expect(summaries(window).first()).toContainText('merged 2 by 2');
  await expect(summaries(window).last()).toContainText('Already protected: 2 of');
  await accept(fixtures, 'Apply');

  await app.dialogs.willSave(join(folder, 'study.netpd'));
  await app.menu('save');
  await expect(window.status.filter({ hasText: 'study.netpd' })).toBeVisible();
  rmSync(rasters, { recursive: true });
  rmSync(join(folder, 'wdpa.geojson'));
  await app.menu('close');
  await app.open(join(folder, 'study.netpd'));
  await expect(window.proof).toContainText('optimal');
  await expect(window.budget).toContainText('Already protected: 2 of');
  await window.button('Change how the sites are read').first().click();
  await expect(window.page.getByRole('dialog')).toContainText('keeps only the gridded result');
});

test('marks on the cells of ranges follow the ground, to other cells and to polygons', async ({
  app,
  window,
  folder,
  write,
}) => {
  const fixtures = { app, window, folder, write };
  const ranges = SPECIES.map((species, i) => [
    { sci_name: species, presence: 1 },
    box(19 + 2 * i, -33, 23 + 2 * i, -30 + i),
  ]);
  await window.open(TREE);
  await choose(
    fixtures,
    write(
      'ranges.geojson',
      polygonsJson(...ranges, [{ sci_name: 'Aus_bus', presence: 5 }, box(30, -25, 31, -24)]),
    ),
  );
  await expect(summaries(window)).toContainText('on a grid of equal areas');
  await expect(
    window.page.getByRole('checkbox', { name: 'Leave out 1 polygon marked as extinct' }),
  ).toBeChecked();
  await app.screenshot('ranges-preview');
  await window.page.getByRole('combobox', { name: 'Cells in' }).selectOption({ index: 0 });
  await expect(summaries(window)).toContainText('on a grid;');
  await window.enter('Cell size, degrees', '1');
  await expect(summaries(window)).toContainText('48 sites');
  await accept(fixtures, 'Add sites');
  await choose(fixtures, write('cells.csv', 'site,cost,status\n33S_19E,80,keep\n'));
  await accept(fixtures, 'Add table');

  await window.button('Change how the sites are read').first().click();
  await window.enter('Cell size, degrees', '0.5');
  await expect(window.page.getByTestId('carried')).toContainText(
    '"keep" from 1 site to 4 and costs, shared by area, from 1 site to 4',
  );
  await app.screenshot('ranges-carried');
  await accept(fixtures, 'Apply');
  await expect(window.budget).toContainText('Carried over');

  await choose(
    fixtures,
    write(
      'farms.geojson',
      polygonsJson([{ name: 'West' }, box(19, -33, 24, -27)], [{ name: 'East' }, box(24, -33, 29, -27)]),
    ),
  );
  await expect(summaries(window).first()).toContainText('2 sites from polygons');
  await expect(window.page.getByTestId('carried')).toContainText('"keep" from 4 sites to 1');
  await accept(fixtures, 'Use as the sites');
  await expect(window.page.getByTestId('chosen-site').filter({ hasText: 'West' })).toBeVisible();
});

test('reading can be cancelled', async ({ app, window, folder, write }) => {
  mkdirSync(join(folder, 'many'));
  const slow = asciiGrid(Array(1000).fill(Array(1000).fill(0.5)), { size: 0.01 });
  for (let i = 0; i < 40; i++) write(`many/Aus_sp${i}.asc`, slow);
  await window.open(TREE);
  await choose({ app, window }, join(folder, 'many'));
  await expect(
    window.page.getByRole('progressbar', { name: /Reading Aus_sp\d+.asc, \d+ of 40/ }),
  ).toBeVisible();
  await window.page
    .getByRole('region', { name: 'What occurs where' })
    .getByRole('button', { name: 'Cancel' })
    .click();
  await expect(window.page.getByRole('dialog')).toContainText('Reading was cancelled');
  await expect(window.button('Add sites')).toBeDisabled();
});

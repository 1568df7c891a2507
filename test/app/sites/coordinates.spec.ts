import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '../window/window';

test('plain x and y are exported as GeoJSON once their system is named', async ({
  app,
  window,
  write,
  folder,
}) => {
  const { page, button } = window;
  await app.open(write('tree.nwk', '((Aus_alba:1,Aus_nigra:1):4,Bus_major:5);'));
  await button('Add data').click();
  const records = 'species,easting,northing\nAus alba,404531,6568681\nBus major,414531,6578681\n';
  await app.dialogs.willOpen(write('utm.csv', records));
  await button('Choose a file…').click();

  const field = page.getByRole('textbox', { name: 'Coordinate system' });
  await field.fill('the farm grid');
  await field.press('Enter');
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText('cannot be read');
  await field.fill('UTM 35S');
  await field.press('Enter');
  await expect(field).toHaveValue('UTM 35S');
  await app.screenshot('sites-coordinate-system');
  await button('Add sites').click();
  await expect(window.proof).toContainText('optimal');

  const path = join(folder, 'chosen.geojson');
  await app.dialogs.willSave(path);
  await window.export('GeoJSON');
  await expect(window.status.filter({ hasText: 'chosen.geojson' })).toBeVisible();
  const [corner] = JSON.parse(readFileSync(path, 'utf8')).features[0].geometry.coordinates.flat(2);
  expect(corner.map(Math.round)).toEqual([26, -31]);
});

import { geoContains } from 'd3-geo';
import { feature } from 'topojson-client';
import { expect, test } from 'vitest';
import { countriesOf } from '../../../src-core/base/geography/countries';
import { fullCountryName, loadAtlas } from '../../../src-core/base/geography/natural-earth';
import { cell } from '../../output/map/shapes';

const at = (points, more = {}) =>
  countriesOf({ geometry: points.map((point) => ({ point })), isDegrees: true, ...more });

test.each([
  ['Lesotho', [28.2, -29.5]],
  ['South Africa', [24, -31]],
  ['Democratic Republic of the Congo', [23, -2]],
  ['Russia', [-178, 67]],
  ['Russia', [179.99, 67]],
  ['Fiji', [178, -17.8]],
  ['Antarctica', [60, -85]],
  ['United States', [240, 47]],
  [undefined, [-30, 0]],
])('%s is at %j', async (country, point) => {
  expect(await at([point])).toEqual([country]);
});

test('a cell whose middle is at sea has the country of the coast that it reaches', async () => {
  const geometry = [cell(11.5, -25.5, 3), cell(12.95, -24.05, 0.1), undefined];
  expect(await countriesOf({ geometry, isDegrees: true })).toEqual(['Namibia', undefined, undefined]);
});

test('projected sites have a country only if their system is known', async () => {
  const gaborone = [[390_000, 7_270_000]];
  expect(await at(gaborone, { isDegrees: false, projection: 'UTM 35S' })).toEqual(['Botswana']);
  expect(await at(gaborone, { isDegrees: false, projection: 'the farm grid' })).toEqual([undefined]);
  expect(await at([[24, -31]], { isDegrees: false })).toEqual([undefined]);
});

test('points across Africa lie in the countries that d3 finds for them', async () => {
  const atlas = await loadAtlas('50m');
  const { features } = feature(atlas, atlas.objects.countries);
  const points = Array.from({ length: 150 }, (_, i) => [15.013 + ((i * 7.31) % 15), -22.007 + 0.33 * i]);
  const found = await at(points);
  const isWrong = (point, i) =>
    !geoContains(
      features.find(({ properties }) => fullCountryName(properties.name) === found[i]),
      point,
    );
  expect(points.filter(isWrong)).toEqual([]);
  expect(new Set(found).size).toBeGreaterThan(8);
});

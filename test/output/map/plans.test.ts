import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { encloses } from '../../../src-core/base/geography/paths';
import { borderOf, hatchLines } from '../../../src-core/output/map/areas';
import { colouringOf } from '../../../src-core/output/map/colourings';
import {
  classColours,
  colourScale,
  LIGHT_MAP,
  NO_CLASS,
  rankScale,
} from '../../../src-core/output/map/map-colours';
import { createMapScene } from '../../../src-core/output/map/map-scene';
import { mapSvg } from '../../../src-core/output/map/map-svg';
import { cell, grid, square } from './shapes';

const sidesOf = (border) => border.reduce((sum, { path }) => sum + path.length / 2, 0);

async function svgOf(map, chosen, { statuses = {}, width = undefined, ...content } = {}) {
  const sites = map.geometry.map((_, i) => ({ name: `s${i}`, status: statuses[i] }));
  const scale = colourScale([...sites.keys()]);
  const colouring = colouringOf('auto', chosen.length);
  return mapSvg(await createMapScene(map), { sites, chosen, colouring, scale, ...content }, { width }).text;
}

describe('the border of some cells', () => {
  test.each([
    ['plain cells', { geometry: grid(6, 6), isDegrees: false }],
    ['cells across 180°', { geometry: grid(6, 6, 176.1, 60, 1.4), isDegrees: true }],
    [
      'rounded centres',
      {
        geometry: grid(6, 6, 0, 0, 1 / 3).map(({ point }) => ({
          point: point.map((x) => Number(x.toFixed(3))),
        })),
        isDegrees: false,
      },
    ],
  ])('encloses just them, and has no side between two of them: %s', async (_, map) => {
    const scene = await createMapScene(map);
    const all = [...map.geometry.keys()];
    const property = fc.property(fc.subarray(all), (some) => {
      const border = borderOf(scene, some);
      const rings = border.map(({ path }) => path);
      expect(all.filter((site) => encloses(rings, scene.places[site].x, scene.places[site].y))).toEqual(some);
      const pairs =
        some.filter((site) => site % 6 < 5 && some.includes(site + 1)).length +
        some.filter((site) => some.includes(site + 6)).length;
      expect(sidesOf(border)).toBe(4 * some.length - 2 * pairs);
    });
    fc.assert(property, { seed: 1 });
  });

  test('is hatched inside, but not in its hole', () => {
    const rings = [square(0, 0, 30).flat(), square(10, 10, 10).flat()];
    const lines = hatchLines(rings, 0.5);
    // Each line stands for a strip as wide as its gap.
    expect(lines.reduce((sum, [from, , to]) => sum + 0.5 * (to - from), 0)).toBeCloseTo(800);
  });
});

describe('the figure of a plan', () => {
  const map = { geometry: grid(20, 20), isDegrees: false };
  const numbersIn = (svg) => [...svg.matchAll(/bold">\d+</g)].length;
  const discsIn = (svg) => [...svg.matchAll(/a[\d.]+ [\d.]+ 0 1 0/g)].length;

  test('numbers a handful of sites, and fills and outlines more', async () => {
    const few = await svgOf(map, [3, 50, 200]);
    expect(numbersIn(few)).toBe(3);
    expect(few).not.toContain(LIGHT_MAP.planned);
    const many = await svgOf(map, [...Array(110).keys()]);
    expect([numbersIn(many), discsIn(many)]).toEqual([0, 0]);
    expect(many).toContain(`fill="${LIGHT_MAP.planned}"`);
  });

  test('has reserves as their own kind of area, in the key too', async () => {
    const svg = await svgOf(map, [3], { statuses: { 100: 'already protected' } });
    expect(svg).toContain('Already protected');
    expect(svg.split('<g transform')[0]).toContain(`stroke="${LIGHT_MAP.reserve}"`);
    expect(await svgOf(map, [3])).not.toMatch(new RegExp(`Already protected|${LIGHT_MAP.reserve}`));
  });

  const sparse = Array.from({ length: 60 }, (_, i) => [7 * i + (i % 4 === 1 ? -6 : 0), 3 * (i >> 1)]);
  test.each([
    ['a world grid', grid(40, 20).map(({ point: [x, y] }) => cell(9 * x - 180, 7 * y - 70, 0.5)), true],
    ['the centres of a sparse grid', sparse.map((point) => ({ point })), false],
  ])('draws no disc for the cells of %s, however small', async (_, geometry, isDegrees) => {
    expect(discsIn(await svgOf({ geometry, isDegrees }, [...Array(30).keys()], { width: 321 }))).toBe(0);
  });

  test('gives the first ranks the strongest colour, and none to a site that adds nothing', async () => {
    const rank = Array.from({ length: 400 }, (_, site) => site || undefined);
    const scale = rankScale({ rank, lastUseful: 300 });
    expect(scale.labels.map(({ text }) => text)).toEqual(['1', '5', '10', '20', '50', '100', '200', '300']);
    expect([0, 1, 5, 6, 300, 301].map((site) => scale.classOf[site])).toEqual([
      NO_CLASS,
      0,
      0,
      1,
      6,
      NO_CLASS,
    ]);
    expect(classColours(scale, LIGHT_MAP)[0]).toBe('rgb(108, 58, 120)');
    expect(await svgOf(map, [1], { colouring: 'rank', scale })).toMatch(/Priority rank.*Adds nothing more/s);
  });
});

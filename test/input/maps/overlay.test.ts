import clipping from 'polygon-clipping';
import { expect, test } from 'vitest';
import { extentOfCell } from '../../../src-core/base/geography/grid';
import { seededRandom } from '../../../src-core/base/random';
import { areaOfRegion } from '../../../src-core/input/sites/overlay/region';
import { regionOfPolygons } from '../../../src-core/input/sites/overlay/reproject';
import { coverOf, gridSurface, polygonSurface } from '../../../src-core/input/sites/overlay/surface';
import { box, raggedRing } from '../../support/simulated-maps';

const GRID = { west: -3, north: 2.5, cellWidth: 0.7, cellHeight: 0.9, columns: 8, rows: 6 };
const CELLS = Array.from({ length: 48 }, (_, cell) => {
  const { west, south, east, north } = extentOfCell(GRID, cell);
  return [box(west, south, east, north)];
});

const regionOf = (polygon) => regionOfPolygons([polygon], false);
const areaOf = (polygons) => areaOfRegion(regionOfPolygons(polygons, false));

/** The share of each site under any of the polygons, by another library. */
function clippedShares(polygons, sites) {
  const union = clipping.union(...polygons);
  return sites.map((site) => areaOf(clipping.intersection(union, site)) / areaOf([site]));
}

function polygonWithHole(random) {
  const centre = [8 * random() - 4, 8 * random() - 4];
  const radius = 0.2 + 4 * random();
  const shell = raggedRing(random, centre, radius, 8 + Math.floor(40 * random()));
  return [random() < 0.5 ? shell : shell.reverse(), raggedRing(random, centre, radius / 4, 6)];
}

function expectShares(found, expected, tolerance) {
  expected.forEach((share, site) => {
    expect(Math.abs((found.get(site) ?? 0) - share)).toBeLessThan(tolerance);
    expect(found.has(site)).toBe(share > 1e-10);
  });
}

test('a polygon covers of cells, and of other polygons, exactly what clipping leaves', () => {
  const random = seededRandom(1).share;
  for (let trial = 0; trial < 40; trial++) {
    const polygon = polygonWithHole(random);
    expectShares(
      coverOf([regionOf(polygon)], gridSurface(GRID, false)),
      clippedShares([polygon], CELLS),
      1e-9,
    );
    const sites = Array.from({ length: 6 }, () => polygonWithHole(random));
    expectShares(
      coverOf([regionOf(polygon)], polygonSurface(sites.map(regionOf), false)),
      clippedShares([polygon], sites),
      1e-9,
    );
  }
});

test('ground that several polygons cover counts once', () => {
  const random = seededRandom(2).share;
  for (let trial = 0; trial < 15; trial++) {
    const polygons = Array.from({ length: 4 }, () => polygonWithHole(random));
    const expected = clippedShares(polygons, CELLS);
    for (const surface of [gridSurface(GRID, false), polygonSurface(CELLS.map(regionOf), false)])
      expectShares(coverOf([...polygons, polygons[0]].map(regionOf), surface), expected, 0.01);
  }
});

test('a polygon that only touches a cell is not in it, though 0.3 is no multiple of 0.1 in binary', () => {
  const grid = { west: 0, north: 1, cellWidth: 0.1, cellHeight: 0.1, columns: 10, rows: 10 };
  const shares = coverOf([regionOf([box(0.3, 0.6, 0.7, 0.7)])], gridSurface(grid, false));
  expect([...shares]).toEqual([33, 34, 35, 36].map((cell) => [cell, 1]));
});

test('a range across 180° covers both ends of the world, and nothing between', () => {
  const world = { west: -180, north: 10, cellWidth: 10, cellHeight: 10, columns: 36, rows: 1 };
  const shares = coverOf([regionOfPolygons([[box(175, 0, -178, 10)]], true)], gridSurface(world, true));
  expect([...shares.keys()].sort()).toEqual([0, 35]);
  expect([shares.get(35), shares.get(0)]).toEqual([expect.closeTo(0.5), expect.closeTo(0.2)]);
});

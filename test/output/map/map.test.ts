import { describe, expect, test } from 'vitest';
import { wrapLongitude } from '../../../src-core/base/geography/antimeridian';
import { encloses } from '../../../src-core/base/geography/paths';
import { toPixel } from '../../../src-core/output/layout/geometry';
import { classColours, colourScale, DARK_MAP, LIGHT_MAP } from '../../../src-core/output/map/map-colours';
import { createMapScene } from '../../../src-core/output/map/map-scene';
import { mapSvg } from '../../../src-core/output/map/map-svg';
import { fitView, mapScaleBar, siteAt } from '../../../src-core/output/map/map-view';
import { projectLine, projectPoint } from '../../../src-core/output/map/project-lines';
import { fitProjection } from '../../../src-core/output/map/projection';
import { areaOf, cell, square } from './shapes';

const sceneOf = (points, isDegrees) =>
  createMapScene({ geometry: points.map((point) => ({ point })), isDegrees });
const isLand = (scene, point) =>
  encloses(
    scene.land.map(({ path }) => path),
    ...projectPoint(scene.projection, point),
  );

describe('the projection', () => {
  test.each([
    [
      'region',
      [
        [12, -34],
        [35, -15],
      ],
      [30, -20],
    ],
    [
      'region',
      [
        [170, -20],
        [-170, -10],
      ],
      [179.5, -17],
    ],
    [
      'region',
      [
        [0, -70],
        [120, -65],
        [-120, -75],
      ],
      [50, -68],
    ],
    [
      'world',
      [
        [-120, 40],
        [20, 0],
        [140, -30],
        [80, 60],
        [-60, -20],
      ],
      [100, 55],
    ],
  ])('keeps areas in a %s around %j', (kind, points, [x, y]) => {
    const projection = fitProjection(points);
    const sin = (degrees) => Math.sin((degrees * Math.PI) / 180);
    const onSphere = 6371.0072 ** 2 * (Math.PI / 180) * (sin(y + 1) - sin(y));
    const area = projectLine(projection, square(x, y, 1), true).reduce((sum, ring) => sum + areaOf(ring), 0);
    expect(projection.kind).toBe(kind);
    expect(area / onSphere).toBeCloseTo(1, 3);
  });

  test('keeps Fiji together across the antimeridian, with north up and a true scale bar', async () => {
    const scene = await sceneOf(
      [
        [175, -18],
        [-175, -18],
        [180, -12],
      ],
      true,
    );
    const [west, east, north] = scene.places;
    expect(north.y).toBeLessThan(west.y);
    const view = fitView(scene, 600, 400);
    const { pixels, text } = mapScaleBar(scene, view);
    expect(text).toBe('200 km');
    // 10 degrees of longitude at 18 degrees south are 1,057 km.
    expect((((east.x - west.x) * view.scale) / pixels) * 200).toBeCloseTo(1057, -1);
    expect(
      [
        [178, -17.8],
        [179.2, -16.6],
        [-178, -15],
      ].map((point) => isLand(scene, point)),
    ).toEqual([true, true, false]);
  });

  test('fills the land of a world map on both sides of its edge, and at the pole', async () => {
    const scene = await sceneOf(
      [
        [100, 0],
        [180, 60],
        [-80, -40],
      ],
      true,
    );
    const land = [
      [25, 0],
      [-5, 20],
      [12, 15],
      [179, 67],
      [-178, 67],
      [60, -85],
    ];
    expect(land.filter((point) => !isLand(scene, point))).toEqual([]);
    expect(
      [
        [-150, 0],
        [0, -40],
        [0, 70],
      ].filter((point) => isLand(scene, point)),
    ).toEqual([]);
  });
});

describe('projected sites', () => {
  const sceneIn = (projection, points) =>
    createMapScene({ geometry: points.map((point) => ({ point })), isDegrees: false, projection });
  const isLandAt = (scene, [longitude, latitude]) =>
    encloses(
      scene.land.map(({ path }) => path),
      ...scene.projection.forward(wrapLongitude(longitude - scene.projection.meridian), latitude),
    );

  test('keep their coordinates, and get their coast and a bar in kilometres', async () => {
    // Sacramento, and the sea 200 km off San Francisco, in California Albers.
    const [sacramento, atSea] = [
      [-130_000, 63_000],
      [-420_000, -20_000],
    ];
    const scene = await sceneIn('EPSG:3310', [sacramento, atSea, [300_000, -500_000]]);
    const land = scene.land.map(({ path }) => path);
    expect(scene.places[0]).toMatchObject({ x: -130_000, y: -63_000 });
    expect(scene.places.slice(0, 2).map(({ x, y }) => encloses(land, x, y))).toEqual([true, false]);
    const view = fitView(scene, 600, 600);
    const { pixels, text } = mapScaleBar(scene, view);
    expect(text).toBe('100 km');
    expect(pixels / view.scale / 100_000).toBeCloseTo(1, 1);
  });

  test.each([
    [
      'a world grid',
      '+proj=moll +datum=WGS84',
      [
        [-1.2e7, 4e6],
        [0, 0],
        [1.4e7, -3e6],
      ],
      'world',
      [
        [25, 0],
        [179, 67],
        [-178, 67],
      ],
      [
        [-150, 0],
        [0, 70],
      ],
    ],
    [
      'a region at the edge of a world grid',
      'EPSG:6933',
      [
        [1.45e7, -3e6],
        [1.7e7, -4.6e6],
      ],
      'region',
      [
        [145, -25],
        [176, -39],
      ],
      [
        [160, -35],
        [170, -17],
      ],
    ],
    [
      'the South Pole',
      'EPSG:3031',
      [
        [-2e6, 1e6],
        [2e6, 1e6],
        [0, -1.5e6],
      ],
      'region',
      [
        [5, -85],
        [179, -86],
        [100, -75],
      ],
      [
        [0, -60],
        [-170, -70],
      ],
    ],
    [
      'a UTM zone',
      'UTM 35S',
      [
        [2e5, 6.3e6],
        [8e5, 7.6e6],
      ],
      'region',
      [[27, -26]],
      [[32, -33]],
    ],
  ])('have land and sea in their places on %s', async (_, system, points, kind, land, sea) => {
    const scene = await sceneIn(system, points);
    expect(scene.projection.kind).toBe(kind);
    expect(land.filter((point) => !isLandAt(scene, point))).toEqual([]);
    expect(sea.filter((point) => isLandAt(scene, point))).toEqual([]);
  });

  test('are plain x and y in a system that is not known', async () => {
    expect((await sceneIn('the farm grid', [[1, 2]])).projection.kind).toBe('plane');
  });
});

test('plain coordinates get no outlines, and the centres of a grid become cells', async () => {
  const centres = Array.from({ length: 20 }, (_, i) => [30_000 * (i % 5), 30_000 * Math.floor(i / 5)]);
  const scene = await sceneOf(centres, false);
  expect(scene.land).toEqual([]);
  expect(scene.places.map(({ rings }) => areaOf(rings[0]))).toEqual(centres.map(() => 9e8));
  const scattered = await sceneOf(
    centres.map(([x, y], i) => [x + 700 * (i % 7), y]),
    false,
  );
  expect(scattered.places.flatMap(({ rings }) => rings)).toEqual([]);
});

test('the site at a pixel is the smallest there, and a hole is no part of a site', async () => {
  const ring = { point: [1, 1], outline: [[square(0, 0, 10), square(6, 6, 3)]] };
  const scene = await createMapScene({ geometry: [cell(2, 2, 2), undefined, ring], isDegrees: false });
  const view = fitView(scene, 400, 400);
  const at = ([x, y]) => siteAt(scene, view, toPixel(view, { x, y: -y }));
  expect(
    [
      [3, 3],
      [8, 2],
      [7.5, 7.5],
    ].map(at),
  ).toEqual([0, 2, undefined]);
});

describe('the colour scale', () => {
  test.each([
    [[3, 4, 5, 4]],
    [[7, 7]],
    [[0, 12, 340, 801]],
    [[0, 0.001, 0.002, 0.004, 0.03, 9]],
    [[1, 1, 1, 2, 90]],
  ])('puts each of %j between the ends of its class', (values) => {
    const { breaks, classOf } = colourScale(values);
    values.forEach((value, site) => {
      expect(value).toBeGreaterThanOrEqual(breaks[classOf[site]]);
      expect(value).toBeLessThanOrEqual(breaks[classOf[site] + 1]);
    });
    if (values.every(Number.isInteger)) expect(breaks.every(Number.isInteger)).toBe(true);
  });

  test('stands out more from the ground at each step, in both themes', () => {
    const lightness = (colour) =>
      colour.match(/\d+/g).reduce((sum, part, i) => sum + part * [0.3, 0.59, 0.11][i], 0);
    for (const [palette, sign] of [
      [LIGHT_MAP, -1],
      [DARK_MAP, 1],
    ]) {
      const steps = classColours(colourScale([0, 40, 80]), palette).map(lightness);
      expect(Math.min(...steps.slice(1).map((step, i) => sign * (step - steps[i])))).toBeGreaterThan(15);
    }
  });
});

test('the SVG numbers neighbouring sites apart, credits its outlines and holds only those in view', async () => {
  const geometry = Array.from({ length: 1600 }, (_, i) =>
    cell(15 + (i % 40) / 2, -35 + Math.floor(i / 40) / 2, 0.5),
  );
  const scene = await createMapScene({ geometry: [...geometry, undefined], isDegrees: true });
  const sites = [...geometry, undefined].map((_, i) => ({ name: `s${i}`, status: { 5: 'exclude' }[i] }));
  const content = {
    sites,
    chosen: [820, 821, 860, 861],
    colouring: 'richness',
    scale: colourScale([...sites.keys()]),
  };
  const { text } = mapSvg(scene, content, { maxHeight: 420 });
  expect(text).toMatch(/^<svg [^>]*height="420"/);
  for (const words of ['Natural Earth', 'Excluded', '1 site without a place']) expect(text).toContain(words);
  expect(text).not.toMatch(/Must keep|NaN|<image/);
  expect(text.length).toBeLessThan(90_000);
  const numbers = [...text.matchAll(/<text x="([\d.]+)" y="([\d.]+)"[^>]*bold">(\d)</g)].slice(0, 4);
  expect(numbers.map((match) => match[3])).toEqual(['1', '2', '3', '4']);
  for (const a of numbers)
    for (const b of numbers) if (a !== b) expect(Math.hypot(a[1] - b[1], a[2] - b[2])).toBeGreaterThan(14.9);
});

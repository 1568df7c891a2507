import { expect, test } from 'vitest';
import { toFraction } from '../../../src-core/base/arithmetic/numeral';
import { seededRandom } from '../../../src-core/base/random';
import { simulateNetwork } from '../../../src-core/generate/simulate/simulate-network';
import { applyCalibration, isStale } from '../../../src-core/input/calibration/apply-calibration';
import { calibrate, requireCalibratable } from '../../../src-core/input/calibration/calibrate';
import { describeCalibration } from '../../../src-core/input/calibration/describe-calibration';
import { readDistanceData } from '../../../src-core/input/calibration/read-distance-data';
import { complete, requireSolvable } from '../../../src-core/input/completion/complete';
import { calibrationSchema } from '../../../src-core/model/calibration';
import { writeNewick } from '../../../src-core/output/write/write-newick';
import { agesOf, csvOf, distancesOf, draftOf, fileOf, networkOf } from './support';

const dataOf = (names, square) => readDistanceData([fileOf('d.csv', csvOf(names, square))]);
const simulate = (seed) => simulateNetwork({ species: 3 + (seed % 14), reticulations: seed % 8, seed });

test('the distances of simulated networks are recovered, and so is every age that is called determined', async () => {
  for (let seed = 0; seed < 60; seed++) {
    const network = simulate(seed);
    const truth = agesOf(network);
    const square = distancesOf(network, truth);
    const { calibration } = calibrate(network, await dataOf(network.species, square));
    const ages = calibration.ages.map(Number);
    const fitted = distancesOf(network, ages).flat();
    expect(Math.max(...square.flat().map((d, i) => Math.abs(d - fitted[i])))).toBeLessThan(1e-9);
    const misses = ages.map((age, node) => (calibration.undetermined.includes(node) ? 0 : age - truth[node]));
    expect(Math.max(...misses.map(Math.abs))).toBeLessThan(1e-7);
    expect(calibration.explained).toBeCloseTo(1, 12);
  }
});

/** How far the gradient is from any sum, with weights of 0 or more, of the constraints that are tight. */
function optimalityGap(network, square, ages) {
  const fitted = distancesOf(network, ages).flat();
  const residuals = square.flat().map((observed, i) => (observed === 'NA' ? 0 : fitted[i] - observed));
  const isInner = (node) => network.speciesAt[node] < 0;
  const gradient = ages.map((_, node) => {
    const slopes = distancesOf(
      network,
      ages.map((_, other) => Number(other === node && isInner(node))),
    );
    return slopes.flat().reduce((sum, slope, i) => sum + slope * residuals[i], 0);
  });
  const tight = [...network.parent]
    .map((parent, edge) => ({ parent, child: network.child[edge], weight: 0 }))
    .filter(({ parent, child }) => ages[parent] - ages[child] < 1e-9);
  for (let sweep = 0; sweep < 3000; sweep++) {
    for (const one of tight) {
      const step = Math.max(-one.weight, (gradient[one.parent] - gradient[one.child]) / 2);
      one.weight += step;
      gradient[one.parent] -= step;
      if (isInner(one.child)) gradient[one.child] += step;
    }
  }
  return {
    gap: Math.max(...gradient.map(Math.abs)),
    binding: tight.filter(({ weight }) => weight > 1e-4).length,
  };
}

test('on noisy and incomplete distances the ages are in order and meet the conditions of optimality', async () => {
  let bindingInAll = 0;
  for (let seed = 0; seed < 80; seed++) {
    const network = simulate(seed);
    const random = seededRandom(seed);
    const square = distancesOf(network, agesOf(network));
    square.forEach((row, a) => {
      for (let b = 0; b < a; b++) {
        const noisy = seed % 3 === 0 ? random.integer(1, 3) : row[b] * (0.3 + 1.4 * random.share());
        row[b] = square[b][a] = b < a - 1 && random.share() < (seed % 2) * 0.4 ? 'NA' : noisy;
      }
    });
    const ages = calibrate(network, await dataOf(network.species, square)).calibration.ages.map(Number);
    expect(network.parent.every((parent, edge) => ages[parent] >= ages[network.child[edge]])).toBe(true);
    const { gap, binding } = optimalityGap(network, square, ages);
    expect(gap, `seed ${seed}`).toBeLessThan(1e-7);
    bindingInAll += binding;
  }
  expect(bindingInAll).toBeGreaterThan(100);
});

const RAW = '(O,(A,(B)#H1:::0.6):1.5,(#H1:::0.4,C):0.5);';
const ROOTED = { outgroup: ['O'] };
const NAMES = ['O', 'A', 'B', 'C'];
// The root is 10 old, the ingroup 6, and the parents of the hybrid 4 and 5.
const SQUARE = [
  [0, 20, 20, 20],
  [20, 0, 9.6, 12],
  [20, 9.6, 0, 11.2],
  [20, 12, 11.2, 0],
];

test('among equal fits the squared branch lengths are least, and open ages are named', async () => {
  const { network } = complete(draftOf(RAW), ROOTED);
  const { calibration, diagnostics } = calibrate(network, await dataOf(NAMES, SQUARE));
  expect(diagnostics.undetermined).toMatchObject([{ description: 'the hybrid above B', isHybrid: true }]);
  expect(Number(calibration.ages[calibration.undetermined[0]])).toBeCloseTo((4 + 5 + 0) / 3, 6);
  expect(calibration.notices).toEqual([]);

  const lacking = await readDistanceData([fileOf('d', 'A,B,C\n0,NA,8\nNA,0,8\n8,8,0')]);
  const open = calibrate(networkOf('((A,B),C);'), lacking).calibration;
  expect(Number(open.ages[open.undetermined[0]])).toBeCloseTo(4 / 3, 6);
  expect(open.notices[0].message).toContain('the age of a node above A and B');
  expect(describeCalibration(open).join(' ')).toContain('2 pairs (1 more had none)');
});

test('a poor fit, and a root that rests on a small probability, are pointed out', async () => {
  const codesOf = async (text, names, square) =>
    calibrate(networkOf(text), await dataOf(names, square)).calibration.notices.map(({ code }) => code);
  expect(await codesOf('((O,A),(B,C));', NAMES, SQUARE)).toEqual(['poor-calibration']);
  const square = [
    [0, 3, 2],
    [3, 0, 3],
    [2, 3, 0],
  ];
  expect(await codesOf('(#H1:::0.01,(A,(B)#H1:::0.99,C));', ['A', 'B', 'C'], square)).toEqual(['old-root']);
});

test('a stored calibration gives an exactly ultrametric network, until the root or a probability changes', async () => {
  const draft = draftOf(RAW);
  const completed = complete(draft, ROOTED);
  const options = { rootAge: '7.3', unit: 'million years' };
  const { calibration } = calibrate(completed.network, await dataOf(NAMES, SQUARE), options);
  const stored = calibrationSchema.parse(JSON.parse(JSON.stringify(calibration)));
  expect(stored).toEqual(calibration);
  expect(stored.rootAge).toBeCloseTo(10, 10);
  expect(describeCalibration(stored).at(-1)).toContain('7.3 million years');

  const saved = networkOf(writeNewick(requireSolvable(applyCalibration(completed, stored))));
  const depths = [toFraction('0')];
  saved.child.forEach((child, edge) => {
    const depth = depths[saved.parent[edge]].add(toFraction(saved.exactLength[edge]));
    expect((depths[child] ??= depth).equals(depth)).toBe(true);
  });
  expect(Array.from(saved.leafOf, (leaf) => String(depths[leaf]))).toEqual(NAMES.map(() => '7.3'));

  const hybridEdge = completed.network.probability.indexOf(0.6);
  const edited = (edit) =>
    complete(draft, { ...ROOTED, edits: [{ edge: completed.draftEdge[hybridEdge], ...edit }] });
  for (const changed of [complete(draft, { outgroup: ['C'] }), edited({ probability: '0.7' })]) {
    const applied = applyCalibration(changed, stored);
    expect([applied.network, applied.notices[0].code]).toEqual([changed.network, 'stale-calibration']);
  }
  expect(applyCalibration(edited({ length: '9' }), stored).network.length[hybridEdge]).toBe(9);
  expect(isStale(complete(draft, { ...ROOTED, missingLengths: 'one' }).network, stored)).toBe(false);
  expect(isStale(completed.network, { ...stored, ages: [...stored.ages].reverse() })).toBe(true);
});

test('what cannot be fitted is refused, and a fit can be watched and stopped', async () => {
  const data = await dataOf(NAMES, SQUARE);
  const { network } = complete(draftOf(RAW), ROOTED);
  expect(() => requireCalibratable(complete(draftOf(RAW)))).toThrow('Root it on an outgroup');
  expect(() => requireCalibratable(complete(draftOf(RAW), ROOTED))).not.toThrow();
  expect(() => calibrate(simulateNetwork({ species: 501, reticulations: 0, seed: 1 }), data)).toThrow(
    '500 species',
  );
  expect(() => calibrate(networkOf('((A,B),(C,D));'), data)).toThrow(
    /no distance.*"D".*not in the network: "O"/,
  );
  expect(() => calibrate(network, data, { rootAge: '0' })).toThrow('age of the root');
  const zeros = await readDistanceData([fileOf('d', 'A,B\n0,0\n0,0')]);
  expect(() => calibrate(networkOf('(A,B);'), zeros)).toThrow('largest distance');
  const stages = [];
  const watch = { onProgress: ({ stage }) => stages.push(stage), shouldStop: () => stages.length > 0 };
  expect([calibrate(network, data, watch), stages]).toEqual([undefined, ['fitting']]);
});

test('a plot of many pairs is thinned, and keeps the worst', async () => {
  const network = simulateNetwork({ species: 60, reticulations: 2, seed: 1 });
  const square = distancesOf(network, agesOf(network));
  square[59][0] = square[0][59] += 5;
  const { points, worst } = calibrate(network, await dataOf(network.species, square)).diagnostics;
  expect(worst[0].species).toEqual([network.species[0], network.species[59]]);
  expect([points.length, points.includes(worst[0])]).toEqual([1000, true]);
});

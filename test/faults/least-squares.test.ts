import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { seededRandom } from '../../src-core/base/random';
import { calibrate } from '../../src-core/input/calibration/calibrate';
import { pairIndex } from '../../src-core/input/calibration/distance-data';
import { readMatrix } from '../../src-core/input/calibration/read-matrix';
import { distancesOf, fileOf, networkOf } from '../input/calibration/support';
import { faultFile } from './fault-file';

const NETWORK = readFileSync(faultFile('other/tiny-gamma.nwk'), 'utf8');
const readData = () => readMatrix(fileOf('d.csv', readFileSync(faultFile('other/tiny-gamma.csv'), 'utf8')));

/** Every set of inner nodes that holds the parents of its members, as ages of 1 and 0. All allowed ages are sums of these. */
function upperSets({ nodeCount, speciesAt, parent, child }) {
  let sets = [[]];
  for (let node = 0; node < nodeCount; node++) {
    const mayJoin = (set) =>
      speciesAt[node] < 0 && parent.every((above, edge) => child[edge] !== node || set[above]);
    sets = sets.flatMap((set) => (mayJoin(set) ? [0, 1] : [0]).map((age) => [...set, age]));
  }
  return sets;
}

/** The largest share of the sum of squares that one allowed move removes. It is 0 at the optimum, and only there. */
function shareLeftToGain(network, data) {
  const ages = calibrate(network, data).calibration.ages.map(Number);
  const labelOf = network.species.map((name) => data.labels.indexOf(name));
  const pairs = labelOf
    .flatMap((one, a) =>
      labelOf.slice(0, a).map((other, b) => ({ a, b, observed: data.distances[pairIndex(one, other)] })),
    )
    .filter(({ observed }) => !Number.isNaN(observed));
  const fitted = (some) => {
    const square = distancesOf(network, some);
    return pairs.map(({ a, b }) => square[a][b]);
  };
  const dot = (u, v) => u.reduce((sum, value, i) => sum + value * v[i], 0);
  const residuals = fitted(ages).map((value, i) => pairs[i].observed - value);
  const moves = [...upperSets(network), ages, ages.map((age) => -age)].map(fitted);
  const gains = moves.map((move) =>
    dot(move, residuals) > 0 ? dot(move, residuals) ** 2 / dot(move, move) : 0,
  );
  return Math.max(...gains) / dot(residuals, residuals);
}

test('ages that rest on a tiny inheritance probability reach the least squares', async () => {
  expect(shareLeftToGain(networkOf(NETWORK), await readData())).toBeLessThan(1e-7);
});

test.each([1e-3, 1e-4, 1e-5, 1e-6, 1e-7])(
  'so they do for random distances, at a probability of %s',
  async (gamma) => {
    const network = networkOf(
      NETWORK.replace('0.99999', (1 - gamma).toFixed(7)).replace('0.00001', gamma.toFixed(7)),
    );
    const data = await readData();
    const random = seededRandom(1);
    for (let run = 0; run < 10; run++) {
      const distances = data.distances.map(() => random.share());
      expect(shareLeftToGain(network, { ...data, distances })).toBeLessThan(1e-7);
    }
  },
);

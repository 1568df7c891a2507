import { edgesInto } from '../../model/network/network';
import { seededRandom } from '../../base/random';
import { ALWAYS, type BlobTask } from './reach';

/** How far the true score of a blob can lie from what its edges add up to. */
export interface ErrorBounds {
  readonly below: number;
  readonly above: number;
  readonly variance: number;
}

const SEED = 1;
const SAMPLED_NODES = 3e6;
const LEAST_SAMPLES = 100;
const MOST_SAMPLES = 20_000;
const DUAL_ASCENT_STEPS = 2e7;

/** The blob with its nodes numbered from 0, children first. The top is `nodes.length`. */
function localise({ network, nodes, reach }: BlobTask): {
  ways: { edge: number; to: number; length: number }[][];
  always: Uint8Array;
} {
  const placeOf = new Map(nodes.map((node, place) => [node, place]));
  const ways = nodes.map((node) =>
    edgesInto(network, node).map((edge) => ({
      edge,
      to: placeOf.get(network.parent[edge]) ?? nodes.length,
      length: network.length[edge],
    })),
  );
  return { ways, always: Uint8Array.from([...nodes.map((node) => Number(reach[node] === ALWAYS)), 1]) };
}

/** Estimates average-tree PD from seeded random switchings. `isHurried` takes few of them. */
export function sampleAverage(task: BlobTask, share: Float64Array, isHurried: boolean): ErrorBounds {
  const { ways, always } = localise(task);
  const wanted = isHurried ? 0 : Math.min(MOST_SAMPLES, Math.round(SAMPLED_NODES / ways.length));
  const samples = Math.max(LEAST_SAMPLES, wanted);
  const meanLength = ways.map((up) => up.reduce((sum, { edge, length }) => sum + share[edge] * length, 0));
  const random = seededRandom(SEED + task.nodes[0]);
  const visits = new Float64Array(ways.length);
  const reached = always.slice();
  let mean = 0;
  let squares = 0;
  for (let sample = 1; sample <= samples; sample++) {
    reached.set(always);
    let total = 0;
    for (let place = 0; place < ways.length; place++) {
      if (!reached[place]) continue;
      visits[place]++;
      total += meanLength[place];
      const up = ways[place];
      let way = 0;
      for (let draw = up.length > 1 ? random.share() : 0; way < up.length - 1; way++)
        if ((draw -= share[up[way].edge]) < 0) break;
      reached[up[way].to] = 1;
    }
    squares += ((total - mean) ** 2 * (sample - 1)) / sample;
    mean += (total - mean) / sample;
  }

  // A node is reached at least as often as by its likeliest edge, and at most as often as by all of them together.
  const least = Float64Array.from(always);
  const most = Float64Array.from(always);
  let lower = 0;
  let upper = 0;
  ways.forEach((up, place) => {
    lower += least[place] * meanLength[place];
    upper += most[place] * meanLength[place];
    for (const { edge, to } of up) {
      task.gamma[edge] = (share[edge] * visits[place]) / samples;
      least[to] = Math.max(least[to], share[edge] * least[place]);
      most[to] = Math.min(1, most[to] + share[edge] * most[place]);
    }
  });
  return { below: mean - lower, above: upper - mean, variance: squares / (samples - 1) / samples };
}

/** Marks a short tree, and bounds the shortest from below by dual ascent (Wong 1984). */
export function boundMinimum(task: BlobTask): ErrorBounds {
  const { ways, always } = localise(task);
  const left = ways.map((up) => up.map(({ length }) => length));
  const distance = new Float64Array(always.length);
  let lower = 0;
  let steps = 0;
  for (let start = 0; start < ways.length; start++) {
    if (!always[start]) continue;
    if (ways[start].length === 1 || steps > DUAL_ASCENT_STEPS) {
      lower += Math.min(...left[start]);
      continue;
    }
    steps += ways.length;
    distance.fill(Infinity)[start] = 0;
    let nearest = Infinity;
    for (let place = start; place < always.length; place++) {
      if (place > start && always[place]) nearest = Math.min(nearest, distance[place]);
      else if (distance[place] < nearest)
        ways[place].forEach(
          ({ to }, i) => (distance[to] = Math.min(distance[to], distance[place] + left[place][i])),
        );
    }
    lower += nearest;
    for (let place = start; place < ways.length; place++) {
      if (distance[place] >= nearest) continue;
      ways[place].forEach(({ to }, i) => {
        const paid = Math.max(0, Math.min(distance[to], nearest) - distance[place]);
        left[place][i] = Math.max(0, left[place][i] - paid);
      });
    }
  }

  // From the top down, each node that must be reached joins the tree by its shortest way.
  const inTree = always.slice();
  const best = new Int32Array(ways.length);
  const toTree = (place: number): number => (inTree[place] ? 0 : distance[place]);
  let found = 0;
  for (let start = ways.length - 1; start >= 0; start--) {
    const lengths = ways[start].map(({ to, length }) => length + toTree(to));
    distance[start] = Math.min(...lengths);
    best[start] = lengths.indexOf(distance[start]);
    for (let place = start, isNew = always[start] === 1; isNew;) {
      const { edge, to, length } = ways[place][best[place]];
      task.gamma[edge] = 1;
      found += length;
      isNew = !inTree[to];
      inTree[(place = to)] = 1;
    }
  }
  return { below: Math.max(0, found - lower), above: 0, variance: 0 };
}

import { InputError } from '../../base/input-error';
import { seededRandom, type Random } from '../../base/random';
import { buildNetwork, type Edge } from '../../model/network/build-network';
import type { Network } from '../../model/network/network';

export interface Simulation {
  readonly species: number;
  readonly reticulations: number;
  readonly seed: number;
  /**
   * A donor is at most this many lineages from its recipient, in the order of the tips. 1 or 2 gives many
   * small blobs. Without it any lineage may be the donor, which gives one large blob.
   */
  readonly locality?: number;
}

/** A branch that is still growing. The living ones form a list in the order of the tips. */
interface Lineage {
  node: number;
  /** When it parted from the lineage before it. */
  parted: number;
  before?: Lineage;
  after?: Lineage;
}

const MAX_NODES = 1_000_000;
/** Time runs in whole ticks, so that the six-digit lengths are exactly ultrametric. */
const TICKS = 1e6;

function check({ species, reticulations, seed, locality = 1 }: Simulation): void {
  const ranges = [
    ['number of species', species, 2, MAX_NODES / 2],
    ['number of reticulations', reticulations, 0, MAX_NODES / 2 - species],
    ['seed', seed, 0, 2 ** 32 - 1],
    ['locality', locality, 1, MAX_NODES],
  ] as const;
  for (const [what, value, least, most] of ranges) {
    if (Number.isInteger(value) && value >= least && value <= most) continue;
    throw new InputError({
      code: 'bad-simulation',
      problem: `The ${what} is ${value}.`,
      remedy: `Give a whole number from ${least} to ${most}.`,
    });
  }
}

function pickDonor(living: Lineage[], place: number, locality: number, random: Random): Lineage {
  if (locality >= living.length) {
    return living[(place + random.integer(1, living.length - 1)) % living.length];
  }
  let donor = living[place];
  // The other neighbour may be a distant relative, and a few such cycles would join many blobs into one.
  const side = donor.parted > (donor.after?.parted ?? -1) ? 'before' : 'after';
  for (let steps = random.integer(1, locality); steps > 0; steps--) donor = donor[side] ?? donor;
  return donor;
}

/**
 * A birth-hybridisation network. Lineages split at rate 1. Mixed in among the splits, a lineage receives
 * 5% to 50% of its features from another of the same moment, along an edge of length 0.
 */
export function simulateNetwork(simulation: Simulation): Network {
  check(simulation);
  const { species, reticulations, seed, locality = Infinity } = simulation;
  const random = seededRandom(seed);
  const labels: (string | undefined)[] = [undefined];
  const born = [0];
  const edges: Edge[] = [];
  const first: Lineage = { node: 0, parted: -1 };
  const living = [first];
  let now = 0;

  const wait = (): void => {
    now += Math.ceil((-Math.log(1 - random.share()) / living.length) * TICKS);
  };
  const endBranch = (lineage: Lineage, probability = 1, label?: string): void => {
    const length = String((now - born[lineage.node]) / TICKS);
    edges.push({ parent: lineage.node, child: labels.length, length, probability: String(probability) });
    lineage.node = labels.push(label) - 1;
    born.push(now);
  };
  const addSister = (lineage: Lineage): void => {
    const sister = { node: lineage.node, parted: now, before: lineage, after: lineage.after };
    if (lineage.after) lineage.after.before = sister;
    living.push((lineage.after = sister));
  };

  addSister(first);
  for (let splits = species - 2, hybrids = reticulations; splits + hybrids > 0;) {
    wait();
    const place = random.integer(0, living.length - 1);
    if (random.integer(1, splits + hybrids) <= splits) {
      endBranch(living[place]);
      addSister(living[place]);
      splits--;
    } else {
      const donor = pickDonor(living, place, locality, random);
      const percent = random.integer(5, 50);
      endBranch(donor);
      endBranch(living[place], (100 - percent) / 100);
      const probability = String(percent / 100);
      edges.push({ parent: donor.node, child: living[place].node, length: '0', probability });
      hybrids--;
    }
  }
  wait();
  let count = 0;
  for (let tip: Lineage | undefined = first; tip; tip = tip.after) endBranch(tip, 1, `t${++count}`);
  return buildNetwork(labels, edges);
}

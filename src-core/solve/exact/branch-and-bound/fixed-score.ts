import TinyQueue from 'tinyqueue';
import { magnitude, RATIONALS, type Ratio } from '../../../base/arithmetic/arithmetic';
import type { Clock } from '../../../base/clock';
import type { RationalModel } from '../../common/rational-model';

const SPARE_BITS = 64;
const BITS_PER_DIGIT = Math.log2(10);

/**
 * The score of a changing set in whole numbers, rounded to within a known `error`. Unlike fractions these do not
 * grow with stacked hybrids, and unlike doubles they see a short branch beside one 10^500 times as long.
 */
export class FixedScore {
  score = 0n;
  /** The true score of any set, in the units of `inUnits`, is within this of `score`. */
  readonly error: bigint;
  private readonly bits: bigint;
  private readonly one: bigint;
  /** Lengths are held as multiples of 2^-lengthBits. */
  private readonly lengthBits: bigint;
  private readonly probability: bigint[];
  /** For each node, the sum of length times probability over the edges into it. */
  private readonly weight: bigint[];
  private readonly reach: bigint[];
  private readonly stepsPerEdge: number;
  /** The undo log: nodes with their former reach. */
  private readonly trail: [node: number, reach: bigint][] = [];
  private readonly queue = new TinyQueue<number>([], (a, b) => b - a);

  constructor(
    private readonly model: RationalModel,
    chosen: readonly number[],
    private readonly clock: Clock,
  ) {
    const { nodeCount, edgeCount, parent, child, leafOf } = model.network;
    // By node: how many units its reach may be off. Each edge rounds a probability and two products.
    const drift = new Array<bigint>(nodeCount).fill(1n);
    for (let edge = edgeCount - 1; edge >= 0; edge--) drift[parent[edge]] += drift[child[edge]] + 3n;
    const weights = new Array<Ratio>(nodeCount).fill(RATIONALS.zero);
    model.length.forEach((length, edge) => {
      weights[child[edge]] = RATIONALS.add(
        weights[child[edge]],
        RATIONALS.multiply(length, model.probability[edge]),
      );
    });
    const sizes = weights
      .filter(({ n }) => n > 0n)
      .map((weight) => Math.round(magnitude(weight) * BITS_PER_DIGIT));
    const least = sizes.reduce((a, b) => Math.min(a, b), sizes[0] ?? 0);
    const most = sizes.reduce((a, b) => Math.max(a, b), least);
    this.lengthBits = BigInt(SPARE_BITS - least);
    this.bits = BigInt(SPARE_BITS + most - least + drift[0].toString(2).length);
    this.one = 1n << this.bits;
    this.stepsPerEdge = 40 + Number(this.bits) / 16;
    this.probability = model.probability.map((chance) => this.fixed(chance));
    this.weight = weights.map(({ n, d }) => (n << this.lengthBits) / d);
    this.error = this.weight.reduce((sum, weight, node) => sum + weight * drift[node] + this.one, 0n);

    this.reach = new Array<bigint>(nodeCount).fill(0n);
    model.baseline.forEach((chance, species) => (this.reach[leafOf[species]] = this.fixed(chance)));
    for (const species of chosen) this.reach[leafOf[species]] = this.fixed(model.survival[species]);
    for (let node = nodeCount - 1; node > 0; node--) {
      if (model.network.speciesAt[node] < 0) this.reach[node] = this.reachOf(node);
      this.score += this.weight[node] * this.reach[node];
    }
  }

  /** A score, to within one unit. */
  inUnits({ n, d }: Ratio): bigint {
    return (n << (this.bits + this.lengthBits)) / d;
  }

  /** Adds a species, and returns how to take that back. Later additions must be taken back first. */
  add(species: number): () => void {
    const { parent, inStart, inEdges, leafOf } = this.model.network;
    const { queue, reach, trail, score } = this;
    const mark = trail.length;
    const leaf = leafOf[species];
    for (let node: number | undefined = leaf; node !== undefined; node = queue.pop()) {
      while (queue.peek() === node) queue.pop();
      const value = node === leaf ? this.fixed(this.model.survival[species]) : this.reachOf(node);
      if (value === reach[node]) continue;
      this.score += this.weight[node] * (value - reach[node]);
      trail.push([node, reach[node]]);
      reach[node] = value;
      for (let i = inStart[node]; i < inStart[node + 1]; i++)
        if (parent[inEdges[i]] > 0) queue.push(parent[inEdges[i]]);
    }
    return () => {
      for (const [node, value] of trail.splice(mark)) reach[node] = value;
      this.score = score;
    };
  }

  private fixed({ n, d }: Ratio): bigint {
    return n === d ? this.one : (n << this.bits) / d;
  }

  private reachOf(node: number): bigint {
    const { outStart, child } = this.model.network;
    const { one, bits, probability } = this;
    let reach = 0n;
    for (let edge = outStart[node]; edge < outStart[node + 1]; edge++) {
      const below = this.reach[child[edge]];
      if (below === 0n) continue;
      const gamma =
        probability[edge] === one
          ? below
          : below === one
            ? probability[edge]
            : (probability[edge] * below) >> bits;
      reach = reach === 0n ? gamma : reach + ((gamma * (one - reach)) >> bits);
      this.clock.spend(this.stepsPerEdge);
    }
    return reach;
  }
}

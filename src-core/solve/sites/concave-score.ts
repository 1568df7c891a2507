import type { GrowingSet } from './growing-set';
import { WholeSiteCurve } from './whole-sites';

/** The rate of a sure site. It leaves a chance of loss that doubles cannot tell from 0 beside 1. */
const SURE_RATE = 40;
/** Below this rate, the chords of `WholeSiteCurve` are as good as on the curve. */
const LEAST_RATE_FOR_CHORDS = 0.1;
/** The share of the size of its parts that is added to a bound to cover their rounding: at least, and for each node. */
const ROUNDING = 1e-12;
const ROUNDING_PER_NODE = 4e-16;

/** A species whose own branch is scored by a `WholeSiteCurve`. */
interface OwnBranch {
  readonly node: number;
  readonly weight: number;
  readonly curve: WholeSiteCurve;
}

/**
 * The score when sites may be bought in part. A share x of a site adds x times its rate, -ln(1 - chance), to the
 * hazard u of each node that it hangs from, which is then lost with chance e^-u. Sums and products of log-convex
 * functions are log-convex, so the score is concave in the hazards. A sweep visits only the species' network.
 */
export class ConcaveScore {
  /** The entries of site s are numbered from `start[s]` up to, not including, `start[s + 1]`. */
  readonly start: Int32Array;
  /** The node, the rate and the chance of each entry. */
  readonly node: Int32Array;
  readonly rate: Float64Array;
  readonly chance: Float64Array;
  readonly nodeCount: number;
  /** The slope of the score in each node's hazard, as of the last `evaluate`. */
  readonly slope: Float64Array;
  /** A share of this size covers the rounding of a value or a slope. */
  readonly rounding: number;
  /** The score if nothing more were lost. */
  readonly ceiling: number;
  /** The work of one `evaluate`, in steps of the clock. */
  readonly sweepWork: number;
  /** The edges of the species' network, from the root down. */
  private readonly parent: Int32Array;
  private readonly child: Int32Array;
  private readonly passing: Float64Array;
  private readonly weight: Float64Array;
  /** The chance that each node is not saved by the sites of the set, or by the baselines, that hang from it. */
  private readonly unsaved: Float64Array;
  private readonly lost: Float64Array;
  /** The nodes that sites hang from, and e^-u for each node. */
  private readonly holders: Int32Array;
  private readonly decay: Float64Array;
  private readonly ownBranches: OwnBranch[] = [];

  /** Hazards are those of other sites than the `given` ones, which score `baseScore`. The set lends its edges. */
  constructor(set: GrowingSet, given: readonly number[], baseScore: number) {
    const { network, probability, baseline, sites } = set.model;
    const { inStart, leafOf, parent, child } = network;
    const nodeCount = (this.nodeCount = leafOf[0]);
    const first = inStart[nodeCount];
    this.start = inStart.slice(nodeCount, nodeCount + sites.length + 1).map((entry) => entry - first);
    this.node = set.above.subarray(first, inStart[nodeCount + sites.length]);
    this.chance = set.chance.subarray(first, inStart[nodeCount + sites.length]);
    this.rate = ratesOf(this.chance);
    this.weight = set.weight;
    this.slope = new Float64Array(nodeCount);
    this.lost = new Float64Array(nodeCount);
    this.decay = new Float64Array(nodeCount);
    this.unsaved = new Float64Array(nodeCount).fill(1);
    for (const leaf of [
      ...leafOf.filter((_, site) => baseline[site] === 1),
      ...given.map((site) => leafOf[site]),
    ])
      for (let i = inStart[leaf]; i < inStart[leaf + 1]; i++) this.unsaved[set.above[i]] *= 1 - set.chance[i];

    const edges = network.inEdges.slice(0, first).sort();
    this.parent = edges.map((edge) => parent[edge]);
    this.child = edges.map((edge) => child[edge]);
    this.passing = Float64Array.from(edges, (edge) => probability[edge]);
    const { counts, common } = commonRates(this.node, this.rate, nodeCount);
    this.holders = Int32Array.from(counts.keys()).filter((node) => counts[node] > 0);
    for (const node of this.holders) {
      if (node === 0 || !(common[node] >= LEAST_RATE_FOR_CHORDS)) continue;
      // Where protection can fail, the species' leaf is the one parent of the node that its sites hang from.
      const isLeaf = node < set.model.speciesModel.network.nodeCount;
      const above = set.above[inStart[node]];
      const own = isLeaf
        ? set.weight[node]
        : set.weight[above] * this.unsaved[above] * set.chance[inStart[node]];
      const curve = new WholeSiteCurve(common[node], counts[node]);
      this.ownBranches.push({ node, weight: own * this.unsaved[node], curve });
    }
    this.ceiling = baseScore + this.lossAt(new Float64Array(nodeCount));
    this.rounding = ROUNDING + ROUNDING_PER_NODE * nodeCount;
    this.sweepWork = 100 + 6 * edges.length + 8 * this.holders.length + 6 * this.ownBranches.length;
  }

  /** The score at these hazards, which also sets `slope`. With `byChords` it is lower between whole sites. */
  evaluate(hazard: Float64Array, byChords: boolean): number {
    return this.ceiling - this.lossAt(hazard) - (byChords ? this.lowerToChords(hazard) : 0);
  }

  private lossAt(hazard: Float64Array): number {
    const { parent, child, passing, weight, lost, slope, holders, decay } = this;
    lost.set(this.unsaved);
    for (let i = 0; i < holders.length; i++)
      lost[holders[i]] *= decay[holders[i]] = Math.exp(-hazard[holders[i]]);
    for (let edge = parent.length - 1; edge >= 0; edge--)
      lost[parent[edge]] *= 1 - passing[edge] + passing[edge] * lost[child[edge]];
    let loss = 0;
    for (let node = 0; node < lost.length; node++) loss += slope[node] = weight[node] * lost[node];
    for (let edge = 0; edge < parent.length; edge++) {
      const p = passing[edge];
      const below = child[edge];
      slope[below] +=
        p === 1 ? slope[parent[edge]] : (slope[parent[edge]] * p * lost[below]) / (1 - p + p * lost[below]);
    }
    return loss;
  }

  /** Adds a share of a site to the hazards. */
  add(site: number, share: number, hazard: Float64Array): void {
    const { node, rate } = this;
    for (let i = this.start[site], end = this.start[site + 1]; i < end; i++)
      hazard[node[i]] += share * rate[i];
  }

  hazardsOf(sites: readonly number[]): Float64Array {
    const hazard = new Float64Array(this.nodeCount);
    for (const site of sites) this.add(site, 1, hazard);
    return hazard;
  }

  /** The slope of the score in a site's share. With `chance` for `factors`, it is the most that the whole site adds. */
  slopeOf(site: number, factors = this.rate): number {
    const { node, slope } = this;
    let sum = 0;
    for (let i = this.start[site], end = this.start[site + 1]; i < end; i++)
      sum += slope[node[i]] * factors[i];
    return sum;
  }

  /** About how fast that slope falls as the share rises. */
  curvatureOf(site: number): number {
    const { node, slope, rate } = this;
    let sum = 0;
    for (let i = this.start[site], end = this.start[site + 1]; i < end; i++)
      sum += slope[node[i]] * rate[i] * rate[i];
    return sum;
  }

  entriesIn(sites: Iterable<number>): number {
    let count = 0;
    for (const site of sites) count += this.start[site + 1] - this.start[site];
    return count;
  }

  /** Corrects the slopes, and gives what the score loses. */
  private lowerToChords(hazard: Float64Array): number {
    const { slope, decay, ownBranches } = this;
    let loss = 0;
    for (let i = 0; i < ownBranches.length; i++) {
      const { node, weight, curve } = ownBranches[i];
      curve.moveTo(Math.max(0, hazard[node]));
      loss += weight * (1 - decay[node] - curve.value);
      slope[node] += weight * (curve.slope - decay[node]);
    }
    return loss;
  }
}

function ratesOf(chances: Float64Array): Float64Array {
  const rates = new Float64Array(chances.length);
  for (let i = 0; i < rates.length; i++) rates[i] = Math.min(SURE_RATE, -Math.log1p(-chances[i]));
  return rates;
}

/** The number of each node's entries, and their rate if they all have the same, or else NaN. */
function commonRates(
  nodes: Int32Array,
  rates: Float64Array,
  nodeCount: number,
): { counts: Int32Array; common: Float64Array } {
  const counts = new Int32Array(nodeCount);
  const common = new Float64Array(nodeCount);
  for (let i = 0; i < nodes.length; i++)
    common[nodes[i]] = counts[nodes[i]]++ === 0 || common[nodes[i]] === rates[i] ? rates[i] : NaN;
  return { counts, common };
}

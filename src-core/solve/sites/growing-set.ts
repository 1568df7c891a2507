import type { Clock } from '../../base/clock';
import type { SiteModel } from '../../model/site-model';

const STEPS_PER_EDGE = 3;
/** A smaller chance of loss counts as none. It would otherwise sink to where doubles are many times slower. */
const NEGLIGIBLE = 1e-100;

/** A state of a `GrowingSet` to return to. */
export interface Mark {
  readonly changes: number;
  readonly size: number;
  readonly score: number;
}

/**
 * The score of a set of sites that grows, and can go back to an earlier state. A site costs only as much as
 * the edges above it. Gains are sums of products, so a small one keeps its digits beside a large score.
 */
export class GrowingSet {
  score = 0;
  readonly chosen: number[] = [];
  /** The chance that a feature present at each node is lost. */
  readonly lost: Float64Array;
  /** The share of each node's `lost` that the site in hand saves. */
  private readonly saved: Float64Array;
  /** A bit for each node that has a share waiting. */
  private readonly waiting: Int32Array;
  /** Each change to `lost` so far, as its node and the value that it replaced. The first `changes` are in use. */
  private changedNodes = new Int32Array(0);
  private oldValues = new Float64Array(0);
  private changes = 0;
  /** The edges' parents and probabilities in the order of `inEdges`, which is the order that they are read in. */
  readonly above: Int32Array;
  readonly chance: Float64Array;
  /** The length times the probability of the edges into each node. */
  readonly weight: Float64Array;

  constructor(
    readonly model: SiteModel,
    chosen: Iterable<number> = [],
    /** Is charged for the work, if given. */
    public clock?: Clock,
  ) {
    const { nodeCount, edgeCount, inEdges, parent, child, length } = model.network;
    this.lost = new Float64Array(nodeCount).fill(1);
    this.saved = new Float64Array(nodeCount);
    this.weight = new Float64Array(nodeCount);
    this.waiting = new Int32Array((nodeCount >> 5) + 1);
    this.above = new Int32Array(edgeCount);
    this.chance = new Float64Array(edgeCount);
    for (let i = 0; i < edgeCount; i++) {
      this.above[i] = parent[inEdges[i]];
      this.chance[i] = model.probability[inEdges[i]];
      this.weight[child[i]] += length[i] * model.probability[i];
    }
    model.baseline.forEach((baseline, leaf) => {
      if (baseline === 1) this.score += this.climb(leaf, true);
    });
    for (const site of chosen) this.add(site);
  }

  /** What the site would add. `visit` hears of each node above it, with the chance that it newly saves there. */
  gain(site: number, visit?: (node: number, chance: number) => void): number {
    return this.climb(site, false, visit);
  }

  add(site: number): void {
    const gain = this.climb(site, true);
    this.score += gain;
    this.chosen.push(site);
  }

  mark(): Mark {
    return { changes: this.changes, size: this.chosen.length, score: this.score };
  }

  backTo({ changes, size, score }: Mark): void {
    const { changedNodes, oldValues } = this;
    for (let i = this.changes - 1; i >= changes; i--) this.lost[changedNodes[i]] = oldValues[i];
    this.changes = changes;
    this.chosen.length = size;
    this.score = score;
  }

  /**
   * Calls `visit` for each of these sites in turn while the set also holds all the others, in n log n additions.
   * A site for which it returns false is left out from then on. Returns the sites that stay.
   */
  withoutEach(sites: readonly number[], visit: (site: number) => boolean): readonly number[] {
    if (sites.length < 2) return sites.filter(visit);
    const halves = [sites.slice(0, sites.length >> 1), sites.slice(sites.length >> 1)];
    const mark = this.mark();
    for (const side of [0, 1]) {
      for (const site of halves[1 - side]) this.add(site);
      halves[side] = [...this.withoutEach(halves[side], visit)];
      this.backTo(mark);
    }
    return halves.flat();
  }

  /** One site changes each node at most once. */
  private makeRoomForChanges(): void {
    const needed = this.changes + this.lost.length;
    if (needed <= this.oldValues.length) return;
    const { changedNodes, oldValues } = this;
    this.changedNodes = new Int32Array(2 * needed);
    this.changedNodes.set(changedNodes);
    this.oldValues = new Float64Array(2 * needed);
    this.oldValues.set(oldValues);
  }

  private climb(site: number, isAdded: boolean, visit?: (node: number, chance: number) => void): number {
    const { inStart, leafOf } = this.model.network;
    if (isAdded) this.makeRoomForChanges();
    const { lost, saved, waiting, above, chance, weight, changedNodes, oldValues } = this;
    this.clock?.spend(STEPS_PER_EDGE * (inStart[leafOf[site] + 1] - inStart[leafOf[site]]) + 50);
    let gain = 0;
    let node = leafOf[site];
    let word = leafOf[0] >> 5;
    saved[node] = 1;
    for (;;) {
      const share = saved[node];
      const before = lost[node];
      saved[node] = 0;
      gain += weight[node] * before * share;
      visit?.(node, before * share);
      if (isAdded) {
        changedNodes[this.changes] = node;
        oldValues[this.changes++] = before;
        const after = before * (1 - share);
        lost[node] = after < NEGLIGIBLE ? 0 : after;
      }
      for (let i = inStart[node]; i < inStart[node + 1] && before > 0; i++) {
        const parent = above[i];
        if (lost[parent] === 0) continue;
        const p = chance[i];
        const passed = p === 1 ? share : (p * before * share) / (1 - p + p * before);
        saved[parent] = passed === 1 ? 1 : saved[parent] + passed * (1 - saved[parent]);
        waiting[parent >> 5] |= 1 << (parent & 31);
      }
      while (word >= 0 && waiting[word] === 0) word--;
      if (word < 0) return gain;
      const bit = 31 - Math.clz32(waiting[word]);
      waiting[word] ^= 1 << bit;
      node = 32 * word + bit;
    }
  }
}

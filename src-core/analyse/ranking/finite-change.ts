import TinyQueue from 'tinyqueue';
import { isHybrid, type Network } from '../../model/network/network';
import { findPieceTops } from '../../model/network/structure';
import { interpolate } from './interpolant';
import { curvatureBounds, findChains, type Chains, type Sensitivity } from './sensitivity';

/** The share of a result that may be lost by taking the rest of the way as linear. */
const ACCURACY = 1e-11;
/** Stacked hybrids are cut into stages of at least this many. Each stage may add a call to the stack. */
const SHORTEST_STAGE = 24;
const MOST_STAGES = 800;
/** More than the powers of two that a change can lie between. */
const POWERS = 64;

/** The most hybrids on a path down to each node, in whole stages. */
function findStages(network: Network): Int32Array {
  const { nodeCount, edgeCount, parent, child } = network;
  const depth = new Int32Array(nodeCount);
  for (let edge = 0; edge < edgeCount; edge++) {
    const node = child[edge];
    depth[node] = Math.max(depth[node], depth[parent[edge]] + Number(isHybrid(network, node)));
  }
  const size = Math.max(SHORTEST_STAGE, depth.reduce((a, b) => Math.max(a, b)) / MOST_STAGES);
  return depth.map((hybrids) => hybrids / size);
}

/**
 * The change in score when one species' chance changes by any amount. Above a hybrid the change climbs by several
 * paths, and where they meet the rule of Network-PD multiplies them, so the slope is not enough. The change is
 * followed through hybrids and meetings alone, and only until it has faded so far that the slope is enough.
 * Where little else survives it fades slowly, so what lies above a stage of stacked hybrids is interpolated once
 * for all the species below.
 */
export class FiniteChange {
  /** The routes upward for a change that is in one place, and for one that is in several. */
  private readonly toHybrid: Chains;
  private readonly toMeeting: Chains;
  private readonly curvature: Float64Array;
  private readonly stage: Int32Array;
  /** For each node and power of two, the effect of a change of about that size, over the change. */
  private readonly interpolants = new Map<number, ReturnType<typeof interpolate>>();
  private readonly queue = new TinyQueue<number>([], (a, b) => b - a);
  private readonly isQueued: Uint8Array;
  /** Each queued node's product of changed factors as it was, how far it has fallen, and its other factors. */
  private readonly before: Float64Array;
  private readonly fall: Float64Array;
  private readonly product: Float64Array;
  private readonly zeros: Int32Array;

  constructor(private readonly sensitivity: Sensitivity) {
    const { nodeCount, edgeCount, parent, child } = sensitivity.network;
    const isTop = findPieceTops(sensitivity.network);
    const inBlob = new Int32Array(nodeCount);
    let meetings = 0;
    for (let edge = 0; edge < edgeCount; edge++) {
      if (!isTop[child[edge]] && ++inBlob[parent[edge]] === 2) meetings++;
    }
    this.toHybrid = findChains(sensitivity, () => false);
    this.toMeeting = findChains(sensitivity, (node) => inBlob[node] > 1);
    this.curvature = curvatureBounds(sensitivity, meetings);
    this.stage = findStages(sensitivity.network);
    this.isQueued = new Uint8Array(nodeCount);
    this.before = new Float64Array(nodeCount);
    this.fall = new Float64Array(nodeCount);
    this.product = new Float64Array(nodeCount);
    this.zeros = new Int32Array(nodeCount);
  }

  /** The effect on the score of changing the chance of survival at a node. `stages` are climbed before any interpolant is tried. */
  effect(start: number, amount: number, stages = 2): number {
    const { sensitivity, queue, toHybrid, toMeeting } = this;
    const { network, slope } = sensitivity;
    const { parent, inStart, inEdges } = network;
    let effect = 0;
    let node = start;
    let nextStage = this.stage[start] - stages;
    let change = amount;
    for (;;) {
      if (queue.length === 0) {
        if (node === 0 || change === 0) return effect;
        const linear = effect + change * slope[node];
        if (change * change * this.curvature[node] < ACCURACY * Math.abs(linear)) return linear;
        if (!isHybrid(network, node)) {
          const edge = inEdges[inStart[node]];
          effect += change * toHybrid.scored[edge];
          change *= toHybrid.passed[edge] * sensitivity.others(toHybrid.last[edge]);
          node = parent[toHybrid.last[edge]];
          continue;
        }
        if (this.stage[node] <= nextStage) {
          const rest = this.interpolated(node, change);
          if (rest !== undefined) return effect + rest;
          nextStage = this.stage[node] - 1;
        }
      }
      for (let i = inStart[node]; i < inStart[node + 1] && change !== 0; i++) {
        const edge = inEdges[i];
        effect += change * toMeeting.scored[edge];
        this.arrive(toMeeting.last[edge], change * toMeeting.passed[edge]);
      }
      node = queue.pop() ?? 0;
      this.isQueued[node] = 0;
      change = this.zeros[node] > 0 ? 0 : this.fall[node] * this.product[node];
    }
  }

  private interpolated(node: number, change: number): number | undefined {
    // Changes too small for all the hybrids together to bend much share one range.
    const least = -Math.floor(Math.log2(this.stage.length));
    const power = Math.max(least, Math.ceil(Math.log2(Math.abs(change))));
    const to = Math.sign(change) * 2 ** power;
    const key = (2 * node + Number(change > 0)) * POWERS + power - least;
    if (!this.interpolants.has(key)) {
      this.interpolants.set(
        key,
        interpolate((x) => this.effect(node, x, 1) / x, power === least ? 0 : to / 2, to, ACCURACY),
      );
    }
    const ratio = this.interpolants.get(key)?.(change);
    return ratio === undefined ? undefined : ratio * change;
  }

  /** Tells an edge's parent that the chance of survival through the edge has changed. */
  private arrive(edge: number, change: number): void {
    const { sensitivity, before, fall, product, zeros } = this;
    const node = sensitivity.network.parent[edge];
    if (!this.isQueued[node]) {
      this.isQueued[node] = before[node] = 1;
      fall[node] = 0;
      product[node] = sensitivity.product[node];
      zeros[node] = sensitivity.zeros[node];
      this.queue.push(node);
    }
    const factor = sensitivity.factor[edge];
    fall[node] = fall[node] * (factor - change) + before[node] * change;
    before[node] *= factor;
    if (factor === 0) zeros[node]--;
    else product[node] /= factor;
  }
}

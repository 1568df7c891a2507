import { either, type Circuit, type TakenSpecies } from './circuit';
import { constant, signalOf, type Signal } from './signal';

/** Merging longer lists of peers would make a deep tree take quadratic time. */
const MAX_PEERS = 512;
/** A peer that adds less than this to the chance of those before it is lost in rounding. */
const NEGLIGIBLE = 1e-17;

/** Builds a circuit from the leaves up, folding constants and making a gate only where one is needed. */
export class CircuitBuilder {
  private input: Int32Array;
  private share: Float64Array;
  private readonly weight: Float64Array;
  private readonly cost: Float64Array;
  private readonly species: Int32Array;
  private readonly gatesOfPeers = new Map<readonly number[], Signal>();
  private size: number;
  private score = 0;

  /** If `keepsEverySet` is true, every set keeps its score; otherwise only the best score at each cost is kept. */
  constructor(
    private readonly maxItems: number,
    maxGates: number,
    private readonly keepsEverySet = false,
  ) {
    this.input = new Int32Array(0);
    this.share = new Float64Array(0);
    this.weight = new Float64Array(maxItems + maxGates);
    this.cost = new Float64Array(maxItems);
    this.species = new Int32Array(maxItems);
    this.size = maxItems;
  }

  /**
   * The signal of a species with the chance `high` if chosen and `low` if not. Items keep the order of their
   * places.
   */
  item(place: number, species: number, cost: number, low: number, high: number): Signal {
    if (high <= low) return constant(low);
    this.species[place] = species;
    this.cost[place] = cost;
    return signalOf(low, (high - low) / (1 - low), place, true);
  }

  /** Adds weight * signal to the score. */
  weigh({ base, scale, node, peers }: Signal, weight: number): void {
    this.score += weight * base;
    let added = weight * (1 - base) * scale;
    if (node >= 0) this.weight[node] += added;
    if (peers === undefined || added === 0) return;
    for (let rank = 1; rank < peers.length; rank++) this.weight[peers[rank]] += added *= 1 - scale;
  }

  /** The signal times a probability. `sole` is false if the signal is passed to other readers too. */
  pass(signal: Signal, probability: number, sole: boolean): Signal {
    if (signal.node < 0 || probability === 0) return constant(signal.base * probability);
    if (probability === 1 && sole) return signal;
    const { base, scale, node } = this.withoutPeers(signal);
    const passed = base * probability;
    const passedScale = probability === 1 ? scale : (probability * (1 - base) * scale) / (1 - passed);
    return signalOf(passed, passedScale, node, sole && signal.sole);
  }

  either(a: Signal, b: Signal): Signal {
    const base = either(a.base, b.base);
    if (base === 1) return constant(1);
    const decisive =
      b.node < 0 || this.outranks(a, b) ? a : a.node < 0 || this.outranks(b, a) ? b : undefined;
    if (decisive !== undefined) return decisive.base === base ? decisive : { ...decisive, base };
    if (a.node === b.node && a.node < this.maxItems)
      return signalOf(base, either(a.scale, b.scale), a.node, false);
    if (!this.arePeers(a, b)) return this.gate(base, this.withoutPeers(a), this.withoutPeers(b));

    // A best set takes the heaviest peers, so each is credited with what it adds to those before it.
    const peers = [...(a.peers ?? [a.node]), ...(b.peers ?? [b.node])]
      .sort((x, y) => this.weight[y] - this.weight[x])
      .slice(0, 1 + Math.log(NEGLIGIBLE) / Math.log1p(-a.scale));
    return signalOf(base, a.scale, peers[0], true, peers);
  }

  private gate(base: number, a: Signal, b: Signal): Signal {
    const gate = this.size++;
    if (gate === this.maxItems) {
      // Only now, as a plain tree has no gates.
      this.input = new Int32Array(2 * this.weight.length);
      this.share = new Float64Array(2 * this.weight.length);
    }
    this.input[2 * gate] = a.node;
    this.input[2 * gate + 1] = b.node;
    this.share[2 * gate] = a.scale;
    this.share[2 * gate + 1] = b.scale;
    return signalOf(base, 1, gate, true);
  }

  private arePeers(a: Signal, b: Signal): boolean {
    if (this.keepsEverySet || a.scale !== b.scale || !a.sole || !b.sole) return false;
    if (a.node >= this.maxItems || b.node >= this.maxItems || this.cost[a.node] !== this.cost[b.node])
      return false;
    return (a.peers?.length ?? 1) + (b.peers?.length ?? 1) <= MAX_PEERS;
  }

  /** The same signal from one node: a chain of gates, with the heaviest peer on top. */
  private withoutPeers(signal: Signal): Signal {
    const { base, scale, peers } = signal;
    if (peers === undefined) return signal;
    let chain = this.gatesOfPeers.get(peers);
    if (chain === undefined) {
      const links = peers.map((item) => signalOf(0, scale, item, true));
      chain = links.reduceRight((lighter, link) => this.gate(0, link, lighter));
      this.gatesOfPeers.set(peers, chain);
    }
    return { ...chain, base };
  }

  /**
   * A best set need never hold the lighter item without the heavier, as swapping them loses nothing. So the
   * heavier speaks for both, and a pendant tree becomes a list of independent gains.
   */
  private outranks(heavy: Signal, light: Signal): boolean {
    if (this.keepsEverySet || heavy.scale !== 1 || !light.sole || light.peers) return false;
    if (heavy.node >= this.maxItems || light.node >= this.maxItems) return false;
    return (
      this.weight[heavy.node] >= this.weight[light.node] && this.cost[heavy.node] <= this.cost[light.node]
    );
  }

  /** Leaves out the nodes that cannot change the score. `nodes` of signals are renumbered in place, or become -1. */
  finish(baseScore: number, baseCost: number, taken: TakenSpecies, nodes?: Int32Array): Circuit {
    const matters = new Uint8Array(this.size);
    let size = 0;
    let itemCount = 0;
    for (let node = this.size - 1; node >= 0; node--) {
      if (!matters[node] && this.weight[node] === 0) continue;
      matters[node] = 1;
      size++;
      if (node < this.maxItems) itemCount++;
      else matters[this.input[2 * node]] = matters[this.input[2 * node + 1]] = 1;
    }

    const input = new Int32Array(2 * size);
    const share = new Float64Array(2 * size);
    const weight = new Float64Array(size);
    const cost = new Float64Array(itemCount);
    const species = new Int32Array(itemCount);
    const renumbered = new Int32Array(this.size);
    for (let node = 0, next = 0; node < this.size; node++) {
      if (!matters[node]) continue;
      weight[next] = this.weight[node];
      if (next < itemCount) {
        cost[next] = this.cost[node];
        species[next] = this.species[node];
      } else {
        for (let side = 0; side < 2; side++) {
          input[2 * next + side] = renumbered[this.input[2 * node + side]];
          share[2 * next + side] = this.share[2 * node + side];
        }
      }
      renumbered[node] = next++;
    }
    nodes?.forEach((node, i) => (nodes[i] = node >= 0 && matters[node] ? renumbered[node] : -1));
    return {
      itemCount,
      size,
      input,
      share,
      weight,
      cost,
      species,
      baseScore: baseScore + this.score,
      baseCost,
      taken,
    };
  }
}

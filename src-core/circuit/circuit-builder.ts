import { either, type Circuit, type Taken } from './circuit';

/** A chance of the form `base + (1 - base) * scale * value(node)`; a constant if `node` is -1. */
export interface Signal {
  readonly base: number;
  readonly scale: number;
  readonly node: number;
  /** Whether nothing else reads the node. */
  readonly sole: boolean;
}

const NEVER: Signal = { base: 0, scale: 0, node: -1, sole: false };
const ALWAYS: Signal = { base: 1, scale: 0, node: -1, sole: false };

export function constant(base: number): Signal {
  return base === 0 ? NEVER : base === 1 ? ALWAYS : { base, scale: 0, node: -1, sole: false };
}

/** The signal times a probability. `sole` is false if the signal is passed to other readers too. */
export function pass(signal: Signal, probability: number, sole: boolean): Signal {
  const { base, scale, node } = signal;
  if (node < 0 || probability === 0) return constant(base * probability);
  if (probability === 1) return sole || !signal.sole ? signal : { base, scale, node, sole };
  const passed = base * probability;
  return {
    base: passed,
    scale: (probability * (1 - base) * scale) / (1 - passed),
    node,
    sole: sole && signal.sole,
  };
}

/** Builds a circuit from the leaves up, folding constants and making a gate only where one is needed. */
export class CircuitBuilder {
  private readonly input: Int32Array;
  private readonly share: Float64Array;
  private readonly weight: Float64Array;
  private readonly cost: Float64Array;
  private readonly species: Int32Array;
  private size = 0;
  private itemCount = 0;
  private score = 0;

  /** With `keepsEverySet` every set keeps its score; without, only the best score at each cost is kept. */
  constructor(
    maxItems: number,
    maxGates: number,
    private readonly keepsEverySet = false,
  ) {
    this.input = new Int32Array(2 * (maxItems + maxGates));
    this.share = new Float64Array(2 * (maxItems + maxGates));
    this.weight = new Float64Array(maxItems + maxGates);
    this.cost = new Float64Array(maxItems);
    this.species = new Int32Array(maxItems);
  }

  /** A species whose chance is `high` if chosen and `low` if not. All items come before the first gate. */
  item(species: number, cost: number, low: number, high: number): Signal {
    if (high <= low) return constant(low);
    this.species[this.size] = species;
    this.cost[this.size] = cost;
    this.itemCount++;
    return { base: low, scale: (high - low) / (1 - low), node: this.size++, sole: true };
  }

  /** Adds weight * signal to the score. */
  weigh({ base, scale, node }: Signal, weight: number): void {
    this.score += weight * base;
    if (node >= 0) this.weight[node] += weight * (1 - base) * scale;
  }

  either(a: Signal, b: Signal): Signal {
    const base = either(a.base, b.base);
    if (base === 1) return ALWAYS;
    const decisive =
      b.node < 0 || this.outranks(a, b) ? a : a.node < 0 || this.outranks(b, a) ? b : undefined;
    if (decisive !== undefined) return decisive.base === base ? decisive : { ...decisive, base };
    if (a.node === b.node && a.node < this.itemCount) {
      return { base, scale: either(a.scale, b.scale), node: a.node, sole: false };
    }
    const gate = this.size++;
    this.input[2 * gate] = a.node;
    this.input[2 * gate + 1] = b.node;
    this.share[2 * gate] = a.scale;
    this.share[2 * gate + 1] = b.scale;
    return { base, scale: 1, node: gate, sole: true };
  }

  /**
   * A best set need never hold the lighter item without the heavier, as swapping them loses nothing. So the
   * heavier speaks for both, and a pendant tree becomes a list of independent gains.
   */
  private outranks(heavy: Signal, light: Signal): boolean {
    if (this.keepsEverySet || heavy.scale !== 1 || !light.sole) return false;
    if (heavy.node >= this.itemCount || light.node >= this.itemCount) return false;
    return (
      this.weight[heavy.node] >= this.weight[light.node] && this.cost[heavy.node] <= this.cost[light.node]
    );
  }

  /** Leaves out the nodes that cannot change the score. */
  finish(baseScore: number, baseCost: number, taken: Taken): Circuit {
    const matters = new Uint8Array(this.size);
    let size = 0;
    let itemCount = 0;
    for (let node = this.size - 1; node >= 0; node--) {
      if (!matters[node] && this.weight[node] === 0) continue;
      matters[node] = 1;
      size++;
      if (node < this.itemCount) itemCount++;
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

import TinyQueue from 'tinyqueue';
import { gateValue, readersOf, scoreOfValues, type Circuit, type Readers } from './circuit';

/**
 * For each node, where a change leads along wires that do not fork, how much of it arrives, and its score on the
 * way.
 */
interface Shortcuts {
  readonly end: Int32Array;
  readonly arriving: Float64Array;
  readonly scored: Float64Array;
}

/** A set of items with the value of every node, which a change updates only as far as it reaches. */
export class Selection {
  readonly values: Float64Array;
  score: number;
  cost: number;
  /** The number of nodes visited so far. */
  steps = 0;
  private knownReaders: Readers | undefined;
  private readonly queue = new TinyQueue<number>([], (a, b) => a - b);
  private readonly changed: Int32Array;
  private readonly before: Float64Array;

  constructor(
    readonly circuit: Circuit,
    items: readonly number[] = [],
  ) {
    const values = (this.values = new Float64Array(circuit.size));
    this.cost = circuit.baseCost;
    for (const item of items) {
      values[item] = 1;
      this.cost += circuit.cost[item];
    }
    for (let gate = circuit.itemCount; gate < circuit.size; gate++)
      values[gate] = gateValue(circuit, gate, values);
    this.score = scoreOfValues(circuit, values);
    this.changed = new Int32Array(circuit.size);
    this.before = new Float64Array(circuit.size);
  }

  /** The circuit's readers, found on first use: a set that is only scored needs none. */
  private get readers(): Readers {
    return (this.knownReaders ??= readersOf(this.circuit));
  }

  items(): number[] {
    const items: number[] = [];
    for (let item = 0; item < this.circuit.itemCount; item++) if (this.values[item] === 1) items.push(item);
    return items;
  }

  /** Adds the item, or drops it if it is in the set. */
  flip(item: number): void {
    this.cost += this.values[item] === 0 ? this.circuit.cost[item] : -this.circuit.cost[item];
    this.score += this.propagate(item, true);
  }

  /** How `flip` would change the score. */
  effect(item: number, shortcuts?: Shortcuts): number {
    return this.propagate(item, false, shortcuts);
  }

  /**
   * The derivative of the score in each node's value. For an item outside the set it is at least the item's gain.
   */
  slopes(slopes = new Float64Array(this.circuit.size)): Float64Array {
    const { itemCount, size, input, weight } = this.circuit;
    slopes.set(weight);
    for (let wire = 2 * size - 1; wire >= 2 * itemCount; wire--)
      slopes[input[wire]] += slopes[wire >> 1] * this.passing(wire);
    return slopes;
  }

  /**
   * Shortcuts that keep the effects of all items of a deep tree from taking quadratic time. A `flip` outdates them.
   */
  shortcuts(): Shortcuts {
    const { size, weight } = this.circuit;
    const { start, wires } = this.readers;
    const end = Int32Array.from(weight.keys());
    const arriving = new Float64Array(size).fill(1);
    const scored = new Float64Array(size);
    for (let node = size - 1; node >= 0; node--) {
      if (start[node + 1] - start[node] !== 1) continue;
      const gate = wires[start[node]] >> 1;
      const passing = this.passing(wires[start[node]]);
      end[node] = end[gate];
      arriving[node] = passing * arriving[gate];
      scored[node] = weight[node] + passing * scored[gate];
    }
    return { end, arriving, scored };
  }

  /** How much of a change on this wire's input shows in its gate. */
  private passing(wire: number): number {
    const { input, share } = this.circuit;
    return share[wire] * (1 - share[wire ^ 1] * this.values[input[wire ^ 1]]);
  }

  private propagate(item: number, keep: boolean, shortcuts?: Shortcuts): number {
    const { circuit, values, queue, changed, before } = this;
    const { start, wires } = this.readers;
    let effect = 0;
    let count = 0;
    for (let node: number | undefined = item; node !== undefined;) {
      this.steps++;
      let value: number = node === item ? 1 - values[item] : gateValue(circuit, node, values);
      if (value !== values[node]) {
        if (shortcuts !== undefined && queue.length === 0) {
          const change: number = value - values[node];
          effect += change * shortcuts.scored[node];
          value = values[shortcuts.end[node]] + change * shortcuts.arriving[node];
          node = shortcuts.end[node];
        }
        effect += circuit.weight[node] * (value - values[node]);
        changed[count] = node;
        before[count++] = values[node];
        values[node] = value;
        // Most changes climb a single wire, and need no queue.
        if (queue.length === 0 && start[node + 1] - start[node] === 1) {
          node = wires[start[node]] >> 1;
          continue;
        }
        for (let i = start[node]; i < start[node + 1]; i++) queue.push(wires[i] >> 1);
      }
      node = queue.pop();
      while (node !== undefined && queue.peek() === node) queue.pop();
    }
    if (!keep) while (count-- > 0) values[changed[count]] = before[count];
    return effect;
  }
}

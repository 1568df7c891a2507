import { gateValue, readersOf, type Circuit, type Readers } from '../../../score/circuit/circuit';
import type { Ceiling } from './ceiling';

/** The range that each node's value can still take, and from it how much that value can matter further up. */
export class Slopes implements Ceiling {
  readonly allowsAnyOrder = true;
  readonly low: Float64Array;
  readonly high: Float64Array;
  /** For each node, the most that the unfinished gates can score per unit of its value. */
  readonly steepest: Float64Array;
  /** For each node, the least that they can score per unit of its value. */
  readonly gentlest: Float64Array;
  /**
   * For each node, its slope when each unfinished gate is replaced by a plane above it. It lies between the others.
   */
  private readonly planar: Float64Array;
  /** What those planes add whatever the values. */
  constant = 0;
  private readonly planarOfWire: Float64Array;
  private readonly steepestOfWire: Float64Array;
  private readonly gentlestOfWire: Float64Array;
  private readonly readers: Readers;

  constructor(
    private readonly circuit: Circuit,
    private readonly tilts: Float64Array,
  ) {
    this.planar = new Float64Array(circuit.size);
    this.planarOfWire = new Float64Array(2 * circuit.size);
    this.low = new Float64Array(circuit.size);
    this.high = new Float64Array(circuit.size);
    this.steepest = new Float64Array(circuit.size);
    this.gentlest = new Float64Array(circuit.size);
    this.steepestOfWire = new Float64Array(2 * circuit.size);
    this.gentlestOfWire = new Float64Array(2 * circuit.size);
    this.readers = readersOf(circuit);
  }

  reset(): void {
    this.low.fill(0);
    this.high.fill(1);
  }

  narrow(gate: number): void {
    this.low[gate] = gateValue(this.circuit, gate, this.low);
    this.high[gate] = gateValue(this.circuit, gate, this.high);
  }

  /** One sweep up the unfinished gates and one down. Ranges only shrink, so stale slopes stay true. */
  refresh(gates: readonly number[]): void {
    const { input, share, weight } = this.circuit;
    const { low, high, steepest, gentlest, planar } = this;
    let constant = 0;
    for (const gate of gates) {
      this.narrow(gate);
      for (let wire = 2 * gate; wire < 2 * gate + 2; wire++)
        steepest[input[wire]] = gentlest[input[wire]] = planar[input[wire]] = 0;
    }
    for (let i = gates.length - 1; i >= 0; i--) {
      const gate = gates[i];
      const tilt = this.tilts[gate];
      const slope = weight[gate] + planar[gate];
      const left = input[2 * gate];
      const right = input[2 * gate + 1];
      constant +=
        slope *
        share[2 * gate] *
        share[2 * gate + 1] *
        ((1 - tilt) * low[left] * low[right] + tilt * high[left] * high[right]);
      for (let wire = 2 * gate; wire < 2 * gate + 2; wire++) {
        const other = input[wire ^ 1];
        const most = (weight[gate] + steepest[gate]) * share[wire] * (1 - share[wire ^ 1] * low[other]);
        const least = (weight[gate] + gentlest[gate]) * share[wire] * (1 - share[wire ^ 1] * high[other]);
        steepest[input[wire]] += this.steepestOfWire[wire] = most;
        gentlest[input[wire]] += this.gentlestOfWire[wire] = least;
        const typical = low[other] + tilt * (high[other] - low[other]);
        planar[input[wire]] += this.planarOfWire[wire] =
          slope * share[wire] * (1 - share[wire ^ 1] * typical);
      }
    }
    this.constant = constant;
  }

  worth(node: number, value: number): number {
    return value * this.planar[node];
  }

  /** Takes a finished gate out of the slopes of its inputs. */
  finish(gate: number): void {
    const { start, wires } = this.readers;
    for (let wire = 2 * gate; wire < 2 * gate + 2; wire++) {
      this.steepestOfWire[wire] = this.gentlestOfWire[wire] = this.planarOfWire[wire] = 0;
      // Summed afresh: subtracting would leave a residue where there must be exactly 0.
      const node = this.circuit.input[wire];
      let most = 0;
      let least = 0;
      let planar = 0;
      for (let i = start[node]; i < start[node + 1]; i++) {
        most += this.steepestOfWire[wires[i]];
        least += this.gentlestOfWire[wires[i]];
        planar += this.planarOfWire[wires[i]];
      }
      this.steepest[node] = most;
      this.gentlest[node] = least;
      this.planar[node] = planar;
    }
  }
}

import { readersOf, type Circuit, type Readers } from '../../../score/circuit/circuit';
import { TangentPoints } from '../relaxation/tangent-points';
import type { Ceiling } from './ceiling';

const STEPS_PER_NODE = 6;

/**
 * The tangents of the relaxation, over the unfinished gates. A finished node's hazard counts along a gate's tangent
 * up to its point, and past it as if nothing else did. Where survival is uncertain, this is far below the planes.
 */
export class TangentCeiling implements Ceiling {
  readonly allowsAnyOrder = false;
  constant = 0;
  private readonly at: TangentPoints;
  private readonly readers: Readers;
  /** Pairs of a gate and a value past its point, whose readers are still to be counted. */
  private readonly climbing: number[] = [];

  /** `finished` marks the finished nodes, and is read as it changes. */
  constructor(
    private readonly circuit: Circuit,
    points: Float64Array,
    private readonly finished: Uint8Array,
    private readonly spend: (steps: number) => void,
  ) {
    this.at = new TangentPoints(circuit, points.slice());
    this.readers = readersOf(circuit);
  }

  /** A finished gate never reads an unfinished one, so the slopes of those that are left do not change. */
  refresh(gates: readonly number[]): void {
    const { input, weight } = this.circuit;
    const { points, values, wirePoints, slopes } = this.at;
    this.climbing.length = 0;
    this.constant = 0;
    for (const gate of gates) {
      let own = points[gate];
      for (let wire = 2 * gate; wire < 2 * gate + 2; wire++)
        if (!this.finished[input[wire]]) own -= wirePoints[wire];
      this.constant += weight[gate] * values[gate] - slopes[gate] * own;
    }
  }

  worth(from: number, given: number): number {
    if (given === 0) return 0;
    const { share, weight } = this.circuit;
    const { start, wires } = this.readers;
    const { points, values, wirePoints, slopes } = this.at;
    const { climbing, finished } = this;
    let worth = 0;
    for (let node = from, value = given; ;) {
      for (let i = start[node]; i < start[node + 1]; i++) {
        const wire = wires[i];
        const gate = wire >> 1;
        if (finished[gate]) continue;
        const passed = share[wire] * value;
        if (node !== from) worth -= slopes[gate] * wirePoints[wire];
        if (passed < values[gate]) worth -= slopes[gate] * Math.log1p(-passed);
        else {
          worth += weight[gate] * (passed - values[gate]) + slopes[gate] * points[gate];
          climbing.push(gate, passed);
        }
      }
      this.spend(STEPS_PER_NODE);
      if (climbing.length === 0) return worth;
      value = climbing.pop() as number;
      node = climbing.pop() as number;
    }
  }
}

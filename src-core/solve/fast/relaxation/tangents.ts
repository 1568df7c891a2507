import type { Circuit } from '../../../score/circuit/circuit';
import { ENTRY, LEFT, RIGHT, VALUE, type LoneHazards } from './lone-hazards';
import { TangentPoints } from './tangent-points';

/** A gate at this hazard is as good as saturated, and could not come back soon from a higher one. */
const MOST_HAZARD = 16;

/**
 * A bound that is linear in the items, from a tangent to each gate at some hazard: its point. What an item alone
 * brings up to the point counts along the tangent, and the rest counts as if no other item went past the point.
 * It holds for any points, if each is at least the sum of the points on its wires.
 */
export class Tangents {
  readonly at: TangentPoints;
  /**
   * For each gate, how far the amounts bring its hazard past its point, and how much of them gets past it alone.
   */
  private readonly excess: Float64Array;
  private readonly beyond: Float64Array;

  constructor(
    private readonly circuit: Circuit,
    private readonly lone: LoneHazards,
    points?: Float64Array,
  ) {
    this.at = new TangentPoints(circuit, points);
    this.excess = new Float64Array(circuit.size);
    this.beyond = new Float64Array(circuit.size);
  }

  /** The bound on the empty set. */
  constant(): number {
    const { itemCount, size, weight, baseScore } = this.circuit;
    const { points, values, wirePoints, slopes } = this.at;
    let constant = baseScore;
    for (let gate = itemCount; gate < size; gate++) {
      const own = points[gate] - (wirePoints[2 * gate] + wirePoints[2 * gate + 1]);
      constant += weight[gate] * values[gate] - slopes[gate] * own;
    }
    return constant;
  }

  /** What the item adds to the bound. */
  gain(item: number): number {
    const { weight } = this.circuit;
    const { start, gates, entries } = this.lone;
    const { values, slopes } = this.at;
    let gain = weight[item];
    for (let i = start[item]; i < start[item + 1]; i++) {
      const gate = gates[i];
      const past = entries[ENTRY * i + VALUE] - values[gate];
      if (past > 0) gain += weight[gate] * past;
      gain += slopes[gate] * this.brought(i, gate);
    }
    return gain;
  }

  /** The hazard of an entry that lies past the points of the gate's inputs, and up to its own. */
  private brought(entry: number, gate: number): number {
    const left = this.lone.entries[ENTRY * entry + LEFT];
    const right = this.lone.entries[ENTRY * entry + RIGHT];
    const point = this.at.points[gate];
    const leftPoint = this.at.wirePoints[2 * gate];
    const rightPoint = this.at.wirePoints[2 * gate + 1];
    const own = left + right < point ? left + right : point;
    return own - ((left < leftPoint ? left : leftPoint) + (right < rightPoint ? right : rightPoint));
  }

  /** Moves each point towards the hazard that these amounts of the items bring to it. Returns the entries read. */
  follow(amounts: Float64Array, pace: number): number {
    const { itemCount, size, input } = this.circuit;
    const { start, gates, entries } = this.lone;
    const { points, values, wirePoints, passing } = this.at;
    const { excess, beyond } = this;
    excess.fill(0);
    beyond.fill(0);
    let read = 0;
    for (let item = 0; item < itemCount; item++) {
      const amount = amounts[item];
      if (amount === 0) continue;
      read += start[item + 1] - start[item];
      for (let i = start[item]; i < start[item + 1]; i++) {
        const gate = gates[i];
        excess[gate] += amount * this.brought(i, gate);
        if (entries[ENTRY * i + VALUE] > values[gate]) beyond[gate] += amount;
      }
    }
    for (let gate = itemCount; gate < size; gate++) {
      const point = points[gate];
      for (let wire = 2 * gate; wire < 2 * gate + 2; wire++)
        excess[gate] += wirePoints[wire] + passing[wire] * excess[input[wire]];
      excess[gate] -= point;
      // Newton's step, damped so that a gate that is filled just once over moves by little.
      const stiffness = Math.max(0, 1 - beyond[gate]) + point / (1 + 0.6 * point) / pace;
      points[gate] = Math.min(MOST_HAZARD, point + excess[gate] / stiffness);
    }
    this.at.update();
    return read;
  }
}

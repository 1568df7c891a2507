import type { Circuit } from '../../../score/circuit/circuit';
import { wireHazard } from './lone-hazards';

/**
 * The least point. It is above 0 so that a gate can tell when it is overfilled, and overstates it by half its
 * square.
 */
const LEAST_POINT = 1e-7;
/** The hazard at which, in doubles, the value is 1 and the tangent is flat. */
const SATURATED = 50;

/** For each gate a hazard, its point, at which a tangent is taken. It is at least the sum of those on its wires. */
export class TangentPoints {
  /** The value of each gate at its point. */
  readonly values: Float64Array;
  /** For each gate, the score that a unit of its hazard is worth along the tangents. */
  readonly slopes: Float64Array;
  /** For each wire, its hazard when its input is at its point, and the derivative of that. */
  readonly wirePoints: Float64Array;
  readonly passing: Float64Array;

  constructor(
    private readonly circuit: Circuit,
    readonly points: Float64Array = new Float64Array(circuit.size),
  ) {
    this.values = new Float64Array(circuit.size);
    this.slopes = new Float64Array(circuit.size);
    this.wirePoints = new Float64Array(2 * circuit.size);
    this.passing = new Float64Array(2 * circuit.size);
    this.update();
  }

  /** Raises each point to what its wires bring, and works out the rest. */
  update(): void {
    const { itemCount, size, input, share, weight } = this.circuit;
    const { points, values, wirePoints, passing, slopes } = this;
    for (let gate = itemCount; gate < size; gate++) {
      for (let wire = 2 * gate; wire < 2 * gate + 2; wire++) {
        const value = values[input[wire]];
        wirePoints[wire] = wireHazard(share[wire], value, points[input[wire]]);
        passing[wire] = share[wire] === 1 ? 1 : (share[wire] * (1 - value)) / (1 - share[wire] * value);
      }
      const brought = wirePoints[2 * gate] + wirePoints[2 * gate + 1];
      points[gate] = Math.min(SATURATED, Math.max(points[gate], brought, LEAST_POINT));
      values[gate] = -Math.expm1(-points[gate]);
      slopes[gate] = weight[gate] * (1 - values[gate]);
    }
    for (let gate = size - 1; gate >= itemCount; gate--) {
      for (let wire = 2 * gate; wire < 2 * gate + 2; wire++)
        if (input[wire] >= itemCount) slopes[input[wire]] += slopes[gate] * passing[wire];
    }
  }
}

import type { Clock } from '../../../base/clock';
import { highestValues, type Circuit } from '../../../score/circuit/circuit';
import { relaxByDescent } from './relax-by-descent';
import { orderElimination } from './elimination-order';
import { InteriorPoint } from './interior-point';
import { boundAtPrice, criticalPrice, linearise, type LinearBound, type Relaxation } from './linear-bound';
import { LinearProgram } from './linear-program';

const MAX_STEPS = 50;
/** The share of the distance from the bound to the target that may be left to gain when the method stops. */
const CLOSE_ENOUGH = 0.1;

function amountsAt(profit: Float64Array): Float64Array {
  const amounts = new Float64Array(profit.length);
  for (let item = 0; item < profit.length; item++) amounts[item] = 0.5 + 0.5 * Math.sign(profit[item]);
  return amounts;
}

/** The bound from the planes of tilt 0, which takes one sweep. */
export function relaxRoughly(circuit: Circuit, room: number): Relaxation {
  const { constant, gains } = linearise(circuit, highestValues(circuit), new Float64Array(circuit.size));
  const bound = boundAtPrice(circuit, room, constant, gains, criticalPrice(circuit, room, gains));
  return { ...bound, amounts: amountsAt(bound.profit) };
}

/** Looks for the tilts with the least bound, until it is under `target` or plainly will not get there. */
export function relax(
  circuit: Circuit,
  room: number,
  target: number,
  guess: number,
  clock: Clock,
): Relaxation {
  const { itemCount, size } = circuit;
  const rough = relaxRoughly(circuit, room);
  let best: LinearBound = rough;
  if (rough.bound <= target || size === itemCount) return rough;
  const elimination = orderElimination(circuit, clock);
  if (elimination === undefined) return relaxByDescent(circuit, room, target, rough, clock);

  const highest = highestValues(circuit);
  const meanCost = circuit.cost.reduce((sum, cost) => sum + cost) / itemCount;
  const unit = (guess > 0 ? guess : best.price) * meanCost;
  const program = new LinearProgram(circuit, highest, room, elimination);
  const point = new InteriorPoint(
    program,
    circuit.weight.map((weight) => weight / unit),
    room / meanCost,
  );
  const tilts = new Float64Array(size);
  let bestTilts = tilts.slice();
  for (let step = 0; step < MAX_STEPS; step++) {
    const gap = unit * point.step(clock);
    if (!(gap > 0)) break;
    const { dual } = point;
    for (let gate = itemCount; gate < size; gate++)
      tilts[gate] = dual[2 * gate + 1] / (dual[2 * gate] + dual[2 * gate + 1]);
    const { constant, gains } = linearise(circuit, highest, tilts);
    const next = boundAtPrice(circuit, room, constant, gains, Math.max(0, (dual[2 * size] * unit) / room));
    if (next.bound < best.bound) {
      best = next;
      bestTilts = tilts.slice();
    }
    if (best.bound <= target || gap < CLOSE_ENOUGH * Math.min(best.bound - target, 0.01 * target)) break;
  }
  return { ...best, tilts: bestTilts, amounts: point.x.slice(0, itemCount) };
}

import type { Clock } from '../../../base/clock';
import { highestValues, type Circuit } from '../../../score/circuit/circuit';
import { boundAtPrice, criticalPrice, linearise, type Relaxation } from './linear-bound';

const STEPS = 500;
/** How far from the price, as a share of it, an item is still taken in part. Steps shrink with it. */
const FIRST_SOFTNESS = 0.15;
const LAST_SOFTNESS = 0.002;
const PACE = 4;

/**
 * Tilts for a circuit too tangled to factor, at two sweeps a step. The items near or above the price are taken in
 * part, and each gate tilts further if its inputs then overfill it, and back if not. The bound ends some way above
 * the linear program's.
 */
export function relaxByDescent(
  circuit: Circuit,
  room: number,
  target: number,
  start: Relaxation,
  clock: Clock,
): Relaxation {
  const { itemCount, size, input, share, cost } = circuit;
  const highest = highestValues(circuit);
  const tilts = new Float64Array(size);
  const values = new Float64Array(size);
  let best = start;
  for (let step = 0; step < STEPS && best.bound > target; step++) {
    clock.spend(12 * size);
    const softness = FIRST_SOFTNESS * (LAST_SOFTNESS / FIRST_SOFTNESS) ** (step / STEPS);
    const { constant, gains } = linearise(circuit, highest, tilts);
    const next = boundAtPrice(circuit, room, constant, gains, criticalPrice(circuit, room, gains));
    if (next.price === 0) break;
    let spent = 0;
    for (let item = 0; item < itemCount; item++) {
      values[item] = 1 / (1 + Math.exp(-next.profit[item] / (softness * next.price * cost[item])));
      spent += cost[item] * values[item];
    }
    for (let item = 0; item < itemCount; item++) values[item] = Math.min(1, (values[item] * room) / spent);
    if (next.bound < best.bound)
      best = { ...next, amounts: values.slice(0, itemCount), tilts: tilts.slice() };

    for (let gate = itemCount; gate < size; gate++) {
      const left = share[2 * gate] * values[input[2 * gate]];
      const right = share[2 * gate + 1] * values[input[2 * gate + 1]];
      const mostLeft = share[2 * gate] * highest[input[2 * gate]];
      const mostRight = share[2 * gate + 1] * highest[input[2 * gate + 1]];
      const fullness = left / mostLeft + right / mostRight || 0;
      values[gate] = left + right - mostLeft * mostRight * Math.max(0, fullness - 1);
      tilts[gate] = Math.min(1, Math.max(0, tilts[gate] + PACE * softness * (fullness - 1)));
    }
  }
  return best;
}

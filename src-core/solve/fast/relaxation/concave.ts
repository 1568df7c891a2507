import type { Clock } from '../../../base/clock';
import type { Circuit } from '../../../score/circuit/circuit';
import { boundAtPrice, criticalPrice, type LinearBound, type Relaxation } from './linear-bound';
import { project } from './project';
import { relaxRoughly } from './relax';

/** Nearer to certainty than this, a fraction of an item is overstated too much to be of use. */
const MAX_CHANCE = 0.95;
const MAX_STEPS = 60;
/** The share of the distance from the bound to the target that may be left to gain when the ascent stops. */
const CLOSE_ENOUGH = 0.2;

export function isUncertain({ itemCount, size, input, share }: Circuit): boolean {
  for (let wire = 2 * itemCount; wire < 2 * size; wire++) {
    if (input[wire] < itemCount && share[wire] > MAX_CHANCE) return false;
  }
  return true;
}

/**
 * The score when an amount x of an item leaves (1 - share) ** x of a feature lost. It is the true score on whole
 * sets and it is concave, so each of its tangent planes bounds them all.
 */
class ConcaveScore {
  /** By node, at the amounts last scored. */
  readonly slopes: Float64Array;
  private readonly values: Float64Array;
  private readonly logs: Float64Array;
  private readonly lost: Float64Array;

  constructor(private readonly circuit: Circuit) {
    this.slopes = new Float64Array(circuit.size);
    this.values = new Float64Array(circuit.size);
    this.logs = circuit.share.map((share) => Math.log1p(-share));
    this.lost = new Float64Array(2 * circuit.size);
  }

  at(amounts: Float64Array): number {
    const { itemCount, size, input, share, weight, baseScore } = this.circuit;
    const { slopes, values, logs, lost } = this;
    let score = baseScore;
    for (let item = 0; item < itemCount; item++) score += weight[item] * amounts[item];
    for (let gate = itemCount; gate < size; gate++) {
      let value = 0;
      for (let wire = 2 * gate; wire < 2 * gate + 2; wire++) {
        const from = input[wire];
        const kept = from < itemCount ? -Math.expm1(logs[wire] * amounts[from]) : share[wire] * values[from];
        lost[wire] = 1 - kept;
        value += kept * (1 - value);
      }
      score += weight[gate] * (values[gate] = value);
    }
    slopes.set(weight);
    for (let wire = 2 * size - 1; wire >= 2 * itemCount; wire--) {
      const own = input[wire] < itemCount ? -logs[wire] * lost[wire] : share[wire];
      slopes[input[wire]] += slopes[wire >> 1] * lost[wire ^ 1] * own;
    }
    return score;
  }
}

/**
 * The relaxation for uncertain survival, where gates stay far from 0 and 1 and so from the linear program's planes.
 * It climbs the concave score by projected gradient steps with momentum, and keeps the lowest tangent.
 */
export function relaxConcavely(circuit: Circuit, room: number, target: number, clock: Clock): Relaxation {
  const { itemCount, size, cost } = circuit;
  const concave = new ConcaveScore(circuit);
  const { slopes } = concave;
  let best: LinearBound = relaxRoughly(circuit, room);
  let amounts: Float64Array = new Float64Array(itemCount).fill(room / cost.reduce((sum, one) => sum + one));
  let ahead = amounts;
  let length = 0;
  let last = -Infinity;
  for (let step = 0, momentum = 0; step < MAX_STEPS; step++) {
    clock.spend(12 * size + 20 * itemCount);
    const score = concave.at(ahead);
    const constant = ahead.reduce((rest, amount, item) => rest - slopes[item] * amount, score);
    const next = boundAtPrice(circuit, room, constant, slopes, criticalPrice(circuit, room, slopes));
    if (next.bound < best.bound) best = next;
    if (next.price === 0 || best.bound <= target || best.bound - score < CLOSE_ENOUGH * (best.bound - target))
      break;

    length = step === 0 ? 0.5 / next.price : length * (score < last ? 0.5 : 1.1);
    momentum = score < last ? 0 : momentum + 1;
    last = score;
    const moved = project(cost, room, (item) => ahead[item] + (length * slopes[item]) / cost[item]);
    const carry = momentum / (momentum + 3);
    ahead = project(cost, room, (item) => moved[item] + carry * (moved[item] - amounts[item]));
    amounts = moved;
  }
  return { ...best, amounts };
}

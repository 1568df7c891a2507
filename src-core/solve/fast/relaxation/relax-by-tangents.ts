import type { Clock } from '../../../base/clock';
import type { Circuit } from '../../../score/circuit/circuit';
import { boundAtPrice, criticalPrice, type LinearBound, type Relaxation } from './linear-bound';
import type { LoneHazards } from './lone-hazards';
import { projectOntoBudget } from './project-onto-budget';
import { Tangents } from './tangents';

/** Where an earlier relaxation ended: the amount of each item, and the point of each gate. */
export interface WarmStart {
  readonly amounts: Float64Array;
  readonly points?: Float64Array;
}

interface Task {
  readonly room: number;
  /** A bound under this ends the search. */
  readonly target: number;
  /** A bound that holds already. */
  readonly known: number;
  readonly warmStart: WarmStart;
}

/** The number of rounds. More are given while the bound is still above the known one. */
const ROUNDS = { least: 4, leastIfAbove: 10, most: 30 };
/** Each round prices every item once, and then takes this many steps with those that are near the price. */
const STEPS_PER_ROUND = 4;
const NEAR = 0.98;
/** The share of the distance from the bound to the target that two rounds must gain for more to follow. */
const WORTH_GOING_ON = 0.1;
/** More rounds also follow while this share of that distance seems still to be had. */
const FAR_FROM_DONE = 0.5;
/** An item's step grows while it keeps its direction, and shrinks when it turns. */
const STEP = { first: 2, least: 0.01, most: 20, growth: 1.2, shrinkage: 0.6 };
const PACE = 0.25;
const WARM_UP = { steps: 6, pace: 3 };

/**
 * Looks for the points whose tangents give the least bound, by primal-dual steps: the amounts of the items follow
 * their gains, and the points follow the hazards that the amounts bring.
 */
export function relaxByTangents(
  circuit: Circuit,
  lone: LoneHazards,
  { room, target, known, warmStart }: Task,
  clock: Clock,
): Relaxation {
  const { itemCount, size, cost } = circuit;
  const tangents = new Tangents(circuit, lone, warmStart.points?.slice());
  const byItem = (): Float64Array => new Float64Array(itemCount);
  const gains = byItem();
  const moves = byItem();
  const before = byItem();
  const steps = byItem().fill(STEP.first);
  const amounts = warmStart.amounts.slice();
  const ahead = amounts.slice();
  const follow = (pace: number): void => clock.spend(15 * size + 2 * tangents.follow(ahead, pace));
  for (let step = 0; step < WARM_UP.steps && warmStart.points === undefined; step++) follow(WARM_UP.pace);

  const measure = (isWanted: (item: number) => boolean): void => {
    let read = 0;
    for (let item = 0; item < itemCount; item++) {
      if (!isWanted(item)) continue;
      gains[item] = tangents.gain(item);
      read += lone.start[item + 1] - lone.start[item];
    }
    clock.spend(15 * itemCount + 2 * read);
  };
  const move = (price: number): void => {
    before.set(amounts);
    for (let item = 0; item < itemCount; item++)
      amounts[item] += steps[item] * (gains[item] / (price * cost[item]) - 1);
    projectOntoBudget(amounts, steps, cost, room);
    for (let item = 0; item < itemCount; item++) {
      const moved = amounts[item] - before[item];
      if (moved * moves[item] < 0) steps[item] = Math.max(STEP.least, steps[item] * STEP.shrinkage);
      else if (moved * moves[item] > 0) steps[item] = Math.min(STEP.most, steps[item] * STEP.growth);
      moves[item] = moved;
      ahead[item] = amounts[item] + moved;
    }
  };

  let best: LinearBound = { bound: Infinity, price: 0, profit: byItem() };
  let points = tangents.at.points;
  const bounds: number[] = [];
  for (let round = 0; round < ROUNDS.most; round++) {
    measure(() => true);
    const constant = tangents.constant();
    const next = boundAtPrice(circuit, room, constant, gains, criticalPrice(circuit, room, gains));
    if (next.bound < best.bound) {
      best = next;
      points = tangents.at.points.slice();
    }
    bounds.push(best.bound);
    // What the amounts score under these tangents is a guess at how low the bound can go.
    const lowest = amounts.reduce((sum, amount, item) => sum + amount * gains[item], constant);
    const left = best.bound - target;
    const isStalled =
      round >= (best.bound < known ? ROUNDS.least : ROUNDS.leastIfAbove) &&
      bounds[round - 2] - best.bound < WORTH_GOING_ON * left &&
      next.bound - lowest < FAR_FROM_DONE * left;
    if (best.bound <= target || !(next.price > 0) || isStalled) break;
    for (let step = 0; step < STEPS_PER_ROUND; step++) {
      if (step > 0) measure((item) => before[item] > 0 || gains[item] > NEAR * next.price * cost[item]);
      move(next.price);
      follow(PACE);
    }
  }
  return { ...best, amounts, points };
}

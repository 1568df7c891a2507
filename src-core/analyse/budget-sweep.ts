import TinyQueue from 'tinyqueue';
import { toFraction, type Numeral } from '../base/arithmetic/numeral';
import { costUnits } from '../model/cost-units';
import type { Model } from '../model/model';
import { keptCandidates, type Budget } from '../model/problem';
import { RunningScore } from '../score/running-score';
import { greedyOrder } from '../solve/greedy';

/** A choice among the `open` species at several budgets. Amounts are in whole units. */
export interface BudgetSweep {
  readonly model: Model;
  readonly kept: readonly number[];
  readonly open: readonly number[];
  /** The cost of each species. */
  readonly costs: readonly bigint[];
  /** What is left of each budget after the must-keep species, rising. */
  readonly rooms: readonly bigint[];
}

/** Spends what is left once `order[next]` does not fit. It adds species to `running`, and lists them. */
type SpendRest = (
  running: RunningScore,
  next: number,
  left: bigint,
  fitsAny: (place: number, left: bigint) => boolean,
) => number[];

/** The score, at each budget, of taking species in this order while they fit, and then spending the rest. */
function scoresAlong(
  { model, kept, costs, rooms }: BudgetSweep,
  order: readonly number[],
  spendRest: SpendRest,
): number[] {
  const running = new RunningScore(model, kept);
  const cheapestFrom = order.map((species) => costs[species]);
  for (let i = order.length - 2; i >= 0; i--) {
    if (cheapestFrom[i + 1] < cheapestFrom[i]) cheapestFrom[i] = cheapestFrom[i + 1];
  }
  const fitsAny = (place: number, left: bigint): boolean =>
    place < order.length && cheapestFrom[place] <= left;
  let next = 0;
  let spent = 0n;
  return rooms.map((room) => {
    for (; next < order.length && spent + costs[order[next]] <= room; next++) {
      spent += costs[order[next]];
      running.toggle(order[next]);
    }
    const extras = fitsAny(next, room - spent) ? spendRest(running, next, room - spent, fitsAny) : [];
    const { score } = running;
    for (const species of extras) running.toggle(species);
    return score;
  });
}

/** The score, at each budget, of going through the species in this order and taking each one that still fits. */
export function scoresInOrder(sweep: BudgetSweep, order: readonly number[]): number[] {
  const { costs } = sweep;
  return scoresAlong(sweep, order, (running, next, left, fitsAny) => {
    const extras: number[] = [];
    for (let place = next; fitsAny(place, left); place++) {
      if (costs[order[place]] > left) continue;
      left -= costs[order[place]];
      running.toggle(order[place]);
      extras.push(order[place]);
    }
    return extras;
  });
}

/** The score, at each budget, of always taking the affordable species that adds most for its cost. */
export function greedyScores(sweep: BudgetSweep, kind: Budget['kind']): number[] {
  const { model, open, costs } = sweep;
  // A species that adds nothing to the whole order may still add to a part of it.
  const helped = open.filter((species) => model.survival[species] > model.baseline[species]);
  const order = [...new Set([...greedyOrder(model, kind), ...helped])];
  /** Each species' gain for its cost when last measured along the order. Gains only fall as a set grows. */
  let known: Float64Array | undefined;
  return scoresAlong(sweep, order, (running, next, left, fitsAny) => {
    known ??= running.effects().map((gain, species) => gain / Number(costs[species]));
    const rates = known.slice();
    const affordable = order.slice(next).filter((species) => costs[species] <= left && rates[species] > 0);
    const compare = (a: number, b: number): number => rates[b] - rates[a] || a - b;
    const queue = new TinyQueue(affordable, compare);
    const extras: number[] = [];
    for (let top = queue.pop(); top !== undefined && fitsAny(next, left); top = queue.pop()) {
      if (costs[top] > left) continue;
      rates[top] = running.effect(top) / Number(costs[top]);
      if (extras.length === 0) known[top] = rates[top];
      if (compare(top, queue.peek() ?? top) > 0) queue.push(top);
      else {
        left -= costs[top];
        running.toggle(top);
        extras.push(top);
      }
    }
    return extras;
  });
}

/** The sweep over these budgets, in which the `open` species may be added to those that must be kept. */
export function sweepOf(
  model: Model,
  kind: Budget['kind'],
  budgets: readonly Numeral[],
  open: readonly number[],
): BudgetSweep {
  const units = costUnits(model, kind);
  const kept = keptCandidates(model);
  const committed = units.sum(kept);
  const rooms = budgets.map((budget) => units.within(toFraction(budget)) - committed);
  return { model, kept, open, costs: units.costs, rooms };
}

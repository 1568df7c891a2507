import type Fraction from 'fraction.js';
import { Clock, untilStopped } from '../../base/clock';
import type { Model } from '../../model/model';
import type { Budget } from '../../model/problem';
import { highestValues, scoreOfValues, type Circuit } from '../../score/circuit/circuit';
import { Selection } from '../../score/circuit/selection';
import { settle } from '../../score/circuit/settle';
import type { OnSet } from '../common/solver';
import { choiceSpace } from './choice-space';
import { addItemsGreedily } from './incumbent/fill';
import { Incumbent } from './incumbent/incumbent';
import { LagrangianSearch } from './lagrangian/lagrangian-search';
import { search } from './search';

/** A budget shares the tables only if all species together score at most this many times what it keeps. */
const MAX_SHARED_RATIO = 2000;

interface GreedyStep {
  readonly item: number;
  /** The score and the cost of the set once this item is added. */
  readonly score: number;
  readonly cost: number;
  /** What the item gained for its cost. */
  readonly rate: number;
}

/** One greedy run starts every budget. It is not cut short, so that each has a set whenever the search ends. */
function greedySteps(root: Circuit): GreedyStep[] {
  const selection = new Selection(root);
  const steps: GreedyStep[] = [];
  addItemsGreedily(selection, Infinity, new Clock({ timeLimit: Infinity }), (item) => {
    const { score, cost } = selection;
    const gain = score - (steps.at(-1)?.score ?? root.baseScore);
    steps.push({ item, score, cost, rate: gain / root.cost[item] });
  });
  return steps;
}

/**
 * Solves many budgets, given in rising order. They share the circuit, the greedy run and the priced sets.
 * Easy budgets finish first: each round gives those that are left more work than the last.
 */
export function solveBudgets(
  model: Model,
  kind: Budget['kind'],
  amounts: readonly Fraction[],
  clock: Clock,
  onSet: OnSet,
): void {
  const space = choiceSpace(model, kind, amounts[amounts.length - 1]);
  const { root } = space;
  const steps = greedySteps(root);
  const items = steps.map(({ item }) => item);
  let count = 0;
  let open = amounts.map((amount, place) => {
    const best = new Incumbent(root, space.budget(amount));
    while (count < steps.length && steps[count].cost <= best.budget) count++;
    if (count > 0) best.offer(root, items.slice(0, count), steps[count - 1].score);
    const price = Math.max(0, (steps[count] ?? steps.at(-1))?.rate ?? 0);
    return { place, best, price };
  });

  const tell = ({ place, best }: (typeof open)[number]): void => {
    const found = best.species();
    const chosen = space.trim(found, amounts[place]);
    onSet(place, chosen, best.isProved && chosen === found ? undefined : best.upperBound);
  };
  open.forEach(tell);
  open = open.filter(({ best }) => !best.isProved).reverse();
  const shared = new LagrangianSearch(root, clock);
  const leastShared = scoreOfValues(root, highestValues(root)) / MAX_SHARED_RATIO;
  for (const { best } of open)
    shared.leastScore = Math.min(shared.leastScore, Math.max(best.score, leastShared));
  // Beside species that it cannot afford, the scores of a small budget could be lost in rounding.
  const tablesFor = ({ score, budget }: Incumbent): LagrangianSearch =>
    score >= leastShared
      ? shared
      : new LagrangianSearch(settle(root, new Uint8Array(root.itemCount), budget), clock);
  untilStopped(() => {
    for (let rounds = 0; open.length > 0; rounds++) {
      open = open.filter((point) => {
        try {
          search(tablesFor(point.best), point.best, point.price, clock, rounds);
        } finally {
          tell(point);
        }
        return !point.best.isProved;
      });
    }
  });
}

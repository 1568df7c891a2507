import type Fraction from 'fraction.js';
import { Clock, untilStopped } from '../../base/clock';
import type { Budget } from '../../model/problem';
import type { SiteModel } from '../../model/site-model';
import type { BudgetRange, OnSet } from '../common/solver';
import { BudgetSolver } from './budget-solver';
import { cheapestCover, requireCover } from './cover';
import { greedyOrderFrom } from './greedy';
import { SiteChoice } from './site-choice';

/** The work that each budget gets in the first round, in steps of the clock. */
const FIRST_WORK = 3e7;
const WORK_PER_ROUND = 4;

/** The least set has the sites to be kept, and a cover of the species that must be covered. */
export function siteRange(model: SiteModel, kind: Budget['kind']): BudgetRange {
  const choice = new SiteChoice(model, kind);
  const { sites, isLeast } = cheapestCover(choice, new Clock({ timeLimit: Infinity }));
  const least = [...choice.given, ...sites];
  const most = [...choice.given, ...greedyOrderFrom(choice, sites)];
  return { least, isLeast, most, greedyOrder: () => most.slice(least.length) };
}

/**
 * Solves many budgets, given in rising order. They share the terms, one greedy run and each other's sets.
 * Easy budgets finish first: each round gives those that are left more work. No `upperBound` means proved.
 */
export function solveSiteBudgets(
  model: SiteModel,
  kind: Budget['kind'],
  amounts: readonly Fraction[],
  clock: Clock,
  onSet: OnSet,
): void {
  if (amounts.length === 0) return;
  const choice = new SiteChoice(model, kind);
  const { costs } = choice.units;
  const rooms = amounts.map((amount) => choice.roomIn(amount));
  let cover = cheapestCover(choice, new Clock({ timeLimit: Infinity })).sites;
  if (choice.units.sum(cover) > rooms[0]) cover = requireCover(choice, rooms[0], clock);
  const order = greedyOrderFrom(choice, cover);
  const set = choice.setOf([]);
  let count = 0;
  let spent = 0n;
  const solvers = rooms.map((room) => {
    for (; count < order.length && spent + costs[order[count]] <= room; count++) {
      set.add(order[count]);
      spent += costs[order[count]];
    }
    return new BudgetSolver(choice, room, order.slice(0, count), set.score);
  });
  for (const site of order.slice(count)) set.add(site);
  for (const { best } of solvers) best.capAt(set.score);

  const tell = (place: number): void => {
    const { best } = solvers[place];
    onSet(place, [...choice.given, ...best.chosen], best.isProved ? undefined : best.upperBound);
  };
  let open = [...solvers.keys()];
  open.forEach(tell);
  untilStopped(() => {
    for (let work = FIRST_WORK; open.length > 0; work *= WORK_PER_ROUND) {
      open = open.filter((place) => {
        const solver = solvers[place];
        if (solver.best.isProved) return false;
        try {
          if (place > 0) solver.best.offer(solvers[place - 1].best.chosen, solvers[place - 1].best.score);
          solver.chooseGreedily(clock);
          if (work === FIRST_WORK && !solver.best.isProved) solver.boundQuickly();
          solver.prove(clock, work);
        } finally {
          tell(place);
        }
        return !solver.best.isProved;
      });
    }
  });
}

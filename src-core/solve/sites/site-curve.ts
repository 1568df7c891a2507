import type Fraction from 'fraction.js';
import { Clock, untilStopped } from '../../base/clock';
import type { Budget } from '../../model/problem';
import type { SiteModel } from '../../model/site-model';
import type { BudgetRange, OnSet } from '../common/solver';
import type { BestSet } from './best-set';
import { BudgetSolver } from './budget-solver';
import { cheapestCover, requireCover } from './cover';
import { greedyOrderFrom } from './greedy';
import { SiteChoice } from './site-choice';
import { narrowWidestGaps, WORK_FOR_A_CHART } from './target-curve';
import { TargetSolver } from './target-solver';

/** The work that each budget gets in the first round, in steps of the clock. */
const FIRST_WORK = 3e7;
const WORK_PER_ROUND = 4;
/** Each round starts afresh. On so few edges most budgets can be proved in the first, if they share this much work. */
const FEW_EDGES = 100_000;
const WORK_OF_A_ROUND = 5e9;

/** The least set has the sites to be kept, and a cover of the species that must be covered. */
export function siteRange(model: SiteModel, kind: Budget['kind']): BudgetRange {
  const choice = new SiteChoice(model, kind);
  const { sites, isLeast } = cheapestCover(choice, new Clock({ timeLimit: Infinity }));
  const least = [...choice.given, ...sites];
  const most = [...choice.given, ...greedyOrderFrom(choice, sites)];
  return { least, isLeast, most, greedyOrder: () => most.slice(least.length) };
}

/** A solver for each of these rising budgets, which starts from as much of one greedy run as fits. */
function startSolvers<Solver extends { best: BestSet }>(
  choice: SiteChoice,
  rooms: readonly bigint[],
  clock: Clock,
  create: (room: bigint, start: readonly number[], score: number) => Solver,
): Solver[] {
  const { costs } = choice.units;
  let cover = cheapestCover(choice, new Clock({ timeLimit: Infinity })).sites;
  if (choice.units.sum(cover) > rooms[0]) cover = requireCover(choice, rooms[0], clock);
  const order = greedyOrderFrom(choice, cover);
  const set = choice.setOf([]);
  let count = 0;
  let spent = 0n;
  const starts = rooms.map((room) => {
    for (; count < order.length && spent + costs[order[count]] <= room; count++) {
      set.add(order[count]);
      spent += costs[order[count]];
    }
    return { room, sites: order.slice(0, count), score: set.score };
  });
  for (const site of order.slice(count)) set.add(site);
  const most = set.score;
  const solvers = starts.map(({ room, sites, score }) => create(room, sites, score));
  for (const { best } of solvers) best.capAt(most);
  return solvers;
}

/** Easy budgets finish first: each round gives those that are left more work. A chart stops after short rounds. */
function solveInRounds(
  choice: SiteChoice,
  solvers: readonly BudgetSolver[],
  clock: Clock,
  isForChart: boolean,
  tell: (place: number) => void,
): void {
  let first = FIRST_WORK;
  if (choice.model.network.edgeCount <= FEW_EDGES) {
    choice.reduceTerms(clock);
    first = isForChart
      ? WORK_FOR_A_CHART / solvers.length
      : Math.max(first, WORK_OF_A_ROUND / solvers.length);
  }
  const until = isForChart ? clock.work + WORK_FOR_A_CHART : Infinity;
  let open = [...solvers.keys()];
  for (let work = first; open.length > 0 && clock.work < until; work *= WORK_PER_ROUND) {
    open = open.filter((place) => {
      const solver = solvers[place];
      if (solver.best.isProved) return false;
      try {
        if (place > 0) solver.best.offer(solvers[place - 1].best.chosen, solvers[place - 1].best.score);
        solver.chooseGreedily(clock);
        if (work === first && !solver.best.isProved) solver.boundQuickly();
        solver.prove(clock, work);
      } finally {
        tell(place);
      }
      return !solver.best.isProved;
    });
  }
}

/**
 * Solves many budgets, given in rising order. They share the terms, one greedy run and each other's sets.
 * No `upperBound` means proved.
 */
export function solveSiteBudgets(
  model: SiteModel,
  kind: Budget['kind'],
  amounts: readonly Fraction[],
  clock: Clock,
  onSet: OnSet,
  isForChart = false,
): void {
  if (amounts.length === 0) return;
  const choice = new SiteChoice(model, kind);
  const rooms = amounts.map((amount) => choice.roomIn(amount));
  const tell = (place: number, best: BestSet, score?: number): void =>
    onSet(place, [...choice.given, ...best.chosen], best.isProved ? undefined : best.upperBound, score);
  if (choice.isMostlyTargets) {
    const solvers = startSolvers(choice, rooms, clock, (...start) => new TargetSolver(choice, ...start));
    // One step may change every point, and scoring them all afresh would take longer than the step.
    const tellAll = (): void => solvers.forEach(({ best }, place) => tell(place, best, best.score));
    tellAll();
    untilStopped(() => narrowWidestGaps(solvers, clock, isForChart, tellAll));
    tellAll();
  } else {
    const solvers = startSolvers(choice, rooms, clock, (...start) => new BudgetSolver(choice, ...start));
    solvers.forEach(({ best }, place) => tell(place, best));
    untilStopped(() =>
      solveInRounds(choice, solvers, clock, isForChart, (place) => tell(place, solvers[place].best)),
    );
  }
}

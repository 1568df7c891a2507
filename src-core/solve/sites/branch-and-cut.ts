import type { Highs, Model as Program } from 'highs';
import type { Clock } from '../../base/clock';
import { TOLERANCE } from '../../model/solution';
import type { BestSet } from './best-set';
import { withProgram } from './highs';
import { IntegerProgram } from './integer-program';
import { Knapsack } from './knapsack';
import { DROPPED, hazards, OPEN, restrict, TAKEN } from './restrict';
import { heedsStop, MAX_ENTRIES_FOR_HIGHS, runHighs } from './run-highs';
import type { SiteSubproblem } from './search';
import type { Terms } from './terms';

/** HiGHS's tolerances are absolute, at 1e-6 and below, so the best score is scaled to this. */
const SCALED_SCORE = 1e7;
/** HiGHS's bounds are raised by this share. */
const MARGIN = TOLERANCE / 10;
/** Chances or weights that span more than this are left to the search in doubles. */
const WIDEST_RANGE = 1e6;
/**
 * The budget is at most this many whole units, with costs rounded down, which only admits more sets. HiGHS has
 * proved false bounds where costs differed by less than its tolerances.
 */
const MAX_CAPACITY = 500_000n;
/** After so many sets that fit only the rounded costs, the turn ends. */
const MOST_SETS_OVER_BUDGET = 3;

const OPTIONS = {
  ...{ output_flag: false, mip_rel_gap: 0, mip_abs_gap: 0 },
  // Presolve cannot be interrupted, and takes seconds on rows this dense. The set to start from is good already.
  ...{ presolve: 'off', mip_heuristic_effort: 0, mip_heuristic_run_feasibility_jump: false },
  ...{
    mip_heuristic_run_rins: false,
    mip_heuristic_run_rens: false,
    mip_heuristic_run_root_reduced_cost: false,
  },
};

function suitsHighs({ count, entries, rates, links, weight, passing, times }: Terms, score: number): boolean {
  return (
    count > 0 &&
    entries.length <= MAX_ENTRIES_FOR_HIGHS &&
    rates.length === 0 &&
    links.length <= count &&
    SCALED_SCORE / score < Infinity &&
    weight.every((one) => one === Infinity || one <= score * WIDEST_RANGE) &&
    passing.every((p) => p === 0 || Math.min(p, 1 - p) * WIDEST_RANGE >= 1) &&
    times.every((one) => one <= WIDEST_RANGE)
  );
}

/**
 * Hands a subproblem to HiGHS, whose cuts close the small gaps of large budgets sooner than branching does.
 * The subproblem must hold every set that beats the best. Each set that comes back is costed and scored again.
 */
export function branchAndCut(
  highs: Highs,
  root: SiteSubproblem,
  costs: readonly bigint[],
  best: BestSet,
  clock: Clock,
  work: number,
): void {
  const until = clock.work + work;
  const fixed = [...root.terms.sites.filter((_, place) => root.fixing[place] === TAKEN)];
  const spend = (room: bigint, sites: readonly number[]): bigint =>
    sites.reduce((left, site) => left - costs[site], room);
  const room = spend(root.room, fixed);
  const fixing = root.fixing.map((one, place) =>
    one === OPEN && costs[root.terms.sites[place]] > room ? DROPPED : one,
  );
  const rest = room < 0n ? undefined : restrict(root.terms, fixing, clock);
  if (rest === undefined) return;
  const { terms } = rest;
  if (!suitsHighs(terms, best.score)) return;
  const knapsack = new Knapsack(terms.sites, costs, room, MAX_CAPACITY);
  const base = root.score + rest.gain;
  const scale = SCALED_SCORE / best.score;
  const onBound = (bound: number): void => {
    // Before its first relaxation, and if it finds no set at all, HiGHS has no finite bound.
    if (Number.isFinite(bound)) best.capAt((base + bound / scale) * (1 + MARGIN));
  };

  const isOver = (): boolean => best.isProved || clock.work >= until;

  const solve = (program: Program): void => {
    program.options.set(OPTIONS);
    const rows = new IntegerProgram(program, terms, knapsack, scale);
    const run = { highs, program, size: terms.entries.length + 1000, clock };
    const fixingOf = (isChosen: Float64Array): Uint8Array =>
      Uint8Array.from(isChosen, (one) => (one ? TAKEN : DROPPED));
    const bestSoFar = (): Float64Array => {
      const inSet = new Set(best.chosen);
      return Float64Array.from(terms.sites, (site) => Number(inSet.has(site)));
    };
    let found = bestSoFar();
    rows.tighten(hazards(terms, fixingOf(found)));
    if (isOver() || !heedsStop(run)) return;
    const seen = new Set<string>();
    for (let setsOverBudget = 0; !isOver() && setsOverBudget < MOST_SETS_OVER_BUDGET;) {
      seen.add(found.join(''));
      const start = bestSoFar();
      program.setSolution({ colValue: [...start, ...rows.valuesAt(hazards(terms, fixingOf(start)))] });
      const isFinished = runHighs(run, isOver, onBound);
      found = program
        .getSolution()
        .colValue.slice(0, terms.sites.length)
        .map((share) => Number(share > 0.5));
      const chosen = [...terms.sites.filter((_, place) => found[place])];
      const scored = restrict(terms, fixingOf(found), clock);
      const isAffordable = spend(room, chosen) >= 0n;
      if (scored !== undefined && isAffordable)
        best.offer([...root.taken, ...fixed, ...chosen], base + scored.gain);
      // Without links the program scores every set exactly, so tangents would change nothing.
      const mayBeOverstated = terms.links.length > 0 && !seen.has(found.join(''));
      if (!isFinished || (isAffordable && !mayBeOverstated)) return;
      if (mayBeOverstated) rows.tighten(hazards(terms, fixingOf(found)));
      if (isAffordable) continue;
      rows.excludeUnaffordable(found, costs);
      setsOverBudget++;
    }
  };
  withProgram(highs, solve);
}

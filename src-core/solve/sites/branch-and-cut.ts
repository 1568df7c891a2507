import type { Highs, Model as Program } from 'highs';
import type { Clock } from '../../base/clock';
import { TOLERANCE } from '../../model/solution';
import type { BestSet } from './best-set';
import { IntegerProgram } from './integer-program';
import { Knapsack } from './knapsack';
import { DROPPED, hazards, OPEN, restrict, TAKEN } from './restrict';
import type { Subproblem } from './search';
import type { Terms } from './terms';

/** Beyond this HiGHS cannot be stopped for seconds on end, and is the slower search too. */
const MAX_ENTRIES = 300_000;
/** Its tolerances are absolute, at 1e-6 and below, so the best score is scaled to this. */
const SCALED_SCORE = 1e7;
/** Its bounds are raised by this share. */
const MARGIN = TOLERANCE / 10;
/** Costs, chances or weights that span more than this are left to the search in doubles. */
const WIDEST_RANGE = 1e6;
/** In steps of the clock. */
const STEPS_PER_PIVOT_AND_ENTRY = 0.25;
const STEPS_PER_RUN_AND_ENTRY = 200;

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

function suits(
  { count, entries, rates, links, weight, passing, times }: Terms,
  { costs, capacity }: Knapsack,
  score: number,
): boolean {
  return (
    count > 0 &&
    entries.length <= MAX_ENTRIES &&
    rates.length === 0 &&
    links.length <= count &&
    SCALED_SCORE / score < Infinity &&
    costs.every((cost) => cost * WIDEST_RANGE >= capacity) &&
    capacity <= WIDEST_RANGE ** 2 &&
    weight.every((one) => one === Infinity || one <= score * WIDEST_RANGE) &&
    passing.every((p) => p === 0 || Math.min(p, 1 - p) * WIDEST_RANGE >= 1) &&
    times.every((one) => one <= WIDEST_RANGE)
  );
}

/** Runs until it finishes or `isOver`. A stop is thrown once HiGHS has returned. */
function run(
  highs: Highs,
  program: Program,
  size: number,
  clock: Clock,
  isOver: () => boolean,
  onBound: (bound: number) => void,
): boolean {
  const { callbackType, modelStatus } = highs.constants;
  let pivots = 0;
  const thrown: unknown[] = [];
  clock.spend(STEPS_PER_RUN_AND_ENTRY * size);
  const { modelStatus: status } = program.run({
    [callbackType.mipInterrupt](event) {
      const before = pivots;
      pivots = Math.max(pivots, Number(event.data.mip_total_lp_iterations ?? 0));
      try {
        if (thrown.length === 0) onBound(-(event.data.mip_dual_bound ?? -Infinity));
        if (thrown.length === 0) clock.spend(size * (1 + STEPS_PER_PIVOT_AND_ENTRY * (pivots - before)));
      } catch (error) {
        thrown.push(error);
      }
      if (thrown.length > 0 || isOver()) event.interrupt();
      return undefined;
    },
  });
  if (thrown.length > 0) throw thrown[0];
  if (status === modelStatus.optimal) onBound(-Number(program.info.get('mip_dual_bound')));
  return status === modelStatus.optimal;
}

/**
 * Hands a subproblem to HiGHS, whose cuts close the small gaps of large budgets sooner than branching does.
 * The subproblem must hold every set that beats the best. Each set that comes back is costed and scored again.
 */
export function branchAndCut(
  highs: Highs,
  root: Subproblem,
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
  const knapsack = new Knapsack(terms.sites, costs, room);
  if (!suits(terms, knapsack, best.score)) return;
  const [base, scale] = [root.score + rest.gain, SCALED_SCORE / best.score];
  const onBound = (bound: number): void => {
    // Before its first relaxation, and if it finds no set at all, HiGHS has no finite bound.
    if (Number.isFinite(bound)) best.capAt((base + bound / scale) * (1 + MARGIN));
  };

  const isOver = (): boolean => best.isProved || clock.work >= until;

  const solve = (program: Program): void => {
    program.options.set(OPTIONS);
    const rows = new IntegerProgram(program, terms, knapsack, scale);
    const hazardsOf = (isChosen: Float64Array): Float64Array =>
      hazards(
        terms,
        Uint8Array.from(isChosen, (one) => (one ? TAKEN : DROPPED)),
      );
    const bestSoFar = (): Float64Array => {
      const inSet = new Set(best.chosen);
      return Float64Array.from(terms.sites, (site) => Number(inSet.has(site)));
    };
    const seen = new Set<string>();
    for (let found = bestSoFar(); !isOver() && !seen.has(found.join(''));) {
      if (seen.size === 0 || terms.links.length > 0) rows.tighten(hazardsOf(found));
      else return;
      seen.add(found.join(''));
      const start = bestSoFar();
      program.setSolution({ colValue: [...start, ...rows.valuesAt(hazardsOf(start))] });
      const isFinished = run(highs, program, terms.entries.length + 1000, clock, isOver, onBound);
      found = program
        .getSolution()
        .colValue.slice(0, terms.sites.length)
        .map((share) => Number(share > 0.5));
      const chosen = [...terms.sites.filter((_, place) => found[place])];
      const scored = restrict(
        terms,
        Uint8Array.from(found, (one) => (one ? TAKEN : DROPPED)),
        clock,
      );
      if (scored !== undefined && spend(room, chosen) >= 0n)
        best.offer([...root.taken, ...fixed, ...chosen], base + scored.gain);
      if (!isFinished) return;
    }
  };
  try {
    highs.withModel(solve);
  } catch (error) {
    // If HiGHS fails on a program, branch and bound goes on without it.
    if (!(error instanceof highs.errors.HighsError)) throw error;
  }
}

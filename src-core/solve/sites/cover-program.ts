import type { Highs, Model as Program, VariableType } from 'highs';
import type { Clock } from '../../base/clock';
import type { BestCover } from './best-cover';
import { withProgram } from './highs';
import { heedsStop, LEAST_COEFFICIENT, MAX_ENTRIES_FOR_HIGHS, runHighs } from './run-highs';

/** HiGHS's tolerances are absolute, so a dearer cover is scaled down to this cost. */
const LARGEST_COST = 1e7;
/** HiGHS's bounds are lowered by this much of the scaled cost. */
const MARGIN = 1e-2;

const OPTIONS = { output_flag: false, mip_rel_gap: 0, mip_abs_gap: 0 };

/** Hands the search for the cheapest cover to HiGHS. Each set that comes back is checked and costed again. */
export function coverByHighs(highs: Highs, best: BestCover, clock: Clock, isOver: () => boolean): void {
  const { needs, units, roughCosts } = best.choice;
  if (needs.place.length > MAX_ENTRIES_FOR_HIGHS) return;
  const sites = best.choice.open.filter((site) => units.costs[site] <= best.cost);
  const columnOf = new Map(sites.map((site, column) => [site, column]));
  const scale = Math.min(1, LARGEST_COST / Number(best.cost));

  const solve = (program: Program): void => {
    const addRow = (holders: readonly number[], shareAt: (i: number) => number): void => {
      const open = [...holders.keys()].filter((i) => columnOf.has(holders[i]));
      const values = open.map((i) => Math.max(shareAt(i), LEAST_COEFFICIENT));
      program.addRow(1, Infinity, { indices: open.map((i) => columnOf.get(holders[i]) ?? 0), values });
    };
    program.options.set(OPTIONS);
    program.addVars(new Float64Array(sites.length), new Float64Array(sites.length).fill(1));
    const all = { kind: 'range', from: 0, to: sites.length - 1 } as const;
    program.changeColsIntegrality(all, new Array<VariableType>(sites.length).fill(1));
    sites.forEach((site, column) => program.changeColCost(column, scale * roughCosts[site]));
    for (const { sites: holders, shares } of needs.required) addRow(holders, (i) => shares[i]);

    const run = { highs, program, size: needs.place.length + 1000, clock };
    if (!heedsStop(run)) return;
    const found = (): number[] => {
      const { colValue } = program.getSolution();
      return sites.filter((_, column) => colValue[column] > 0.5);
    };
    for (let isRunning = true; isRunning && !isOver();) {
      const inBest = new Set(best.sites);
      program.setSolution({ colValue: sites.map((site) => Number(inBest.has(site))) });
      try {
        isRunning = runHighs(run, isOver, (negated) => best.raiseTo((-negated - MARGIN) / scale));
      } finally {
        best.offer(found());
      }
      // A set may miss a target by less than HiGHS's tolerance. Any cover then needs a site that it lacks.
      const chosen = new Set(found());
      const unmet = needs.unmetBy([...chosen]);
      for (const { sites: holders } of unmet)
        addRow(
          holders.filter((site) => !chosen.has(site)),
          () => 1,
        );
      isRunning &&= unmet.length > 0;
    }
  };
  withProgram(highs, solve);
}

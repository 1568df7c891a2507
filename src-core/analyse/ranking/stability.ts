import { createModel, withStatus } from '../../model/model';
import { createProblem, type Problem } from '../../model/problem';
import { RED_LIST_TABLES, type RedListTable } from '../../model/red-list';
import { resolveSpecies } from '../../model/resolved-rows';
import { TOLERANCE } from '../../model/solution';
import type { ModelSettings } from '../../model/study';
import { score } from '../../score/score';
import { solve } from '../../solve/solve';
import { Deadline, type AnalysisOptions } from '../deadline';

export interface SpeciesStability {
  readonly species: number;
  /** `stable`: under each table some best set holds it. `unknown`: time ran out before either was proved. */
  readonly verdict: 'stable' | 'unstable' | 'unknown';
  /** The tables under which no best set holds it. */
  readonly droppedBy: readonly RedListTable[];
  readonly undecided: readonly RedListTable[];
}

/**
 * Which chosen species stay chosen under all four tables. One that a table's best set lacks is forced in and the
 * problem solved again, so that a tie does not count against it.
 */
export function stabilityAcrossTables(
  { model: { given, measure }, budget }: Problem,
  chosen: readonly number[],
  settings: Pick<ModelSettings, 'species' | 'redList' | 'missingCosts'>,
  options: AnalysisOptions<SpeciesStability[]> = {},
): SpeciesStability[] {
  const deadline = new Deadline(options);

  const verdicts = RED_LIST_TABLES.map(() => new Map<number, boolean>());
  const soFar = (): SpeciesStability[] =>
    chosen.map((species) => {
      const droppedBy = RED_LIST_TABLES.filter((_, i) => verdicts[i].get(species) === false);
      const undecided = RED_LIST_TABLES.filter((_, i) => !verdicts[i].has(species));
      const verdict = droppedBy.length > 0 ? 'unstable' : undecided.length > 0 ? 'unknown' : 'stable';
      return { species, verdict, droppedBy, undecided };
    });

  // Every table is solved before any species is followed up, as that settles most of them.
  const solved = RED_LIST_TABLES.flatMap((table, i) => {
    if (deadline.hasPassed) return [];
    const { rows } = resolveSpecies(given.species, { ...settings, redList: { ...settings.redList, table } });
    const model = createModel(given, rows, measure);
    const limits = deadline.slice(deadline.secondsLeft / (RED_LIST_TABLES.length - i));
    const best = solve(createProblem(model, budget), { ...limits, start: chosen });
    const admitIfBest = (set: readonly number[]): void => {
      if (score(model, set) < best.upperBound * (1 - TOLERANCE)) return;
      for (const species of set) verdicts[i].set(species, true);
    };
    admitIfBest(best.chosen);
    admitIfBest(chosen);
    deadline.report(soFar);
    return [{ model, best, admitIfBest, known: verdicts[i] }];
  });
  for (const species of chosen) {
    for (const { model, best, admitIfBest, known } of solved) {
      if (known.has(species) || deadline.hasPassed) continue;
      const problem = createProblem(withStatus(model, [species], 'keep'), budget);
      const forced = solve(problem, { ...deadline.slice(deadline.secondsLeft / 2), start: chosen });
      admitIfBest(forced.chosen);
      if (forced.upperBound < best.score * (1 - TOLERANCE)) known.set(species, false);
      deadline.report(soFar);
    }
  }
  return soFar();
}

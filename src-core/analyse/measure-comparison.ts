import { Clock, type Limits } from '../base/clock';
import { faultOf, type Fault } from '../base/input-error';
import { ALL_MEASURES, isSwitching, type AnyMeasure } from '../model/measures';
import { createModel, rowsOfModel, type Model } from '../model/model';
import { allows, type Problem } from '../model/problem';
import { TOLERANCE, type MeasuredScore } from '../model/solution';
import { measureScore } from '../score/score';
import { solve } from '../solve/solve';
import { solveSwitchings } from '../solve/switchings/switching-solver';

export interface MeasureRow {
  readonly measure: AnyMeasure;
  /** Why this measure cannot score the study. The row then has nothing else. */
  readonly unavailable?: Fault;
  /** The score of the set in question. */
  readonly own?: MeasuredScore;
  /** The best set found. Absent for min-tree PD, and until this measure's turn comes. */
  readonly best?: MeasuredScore & {
    readonly chosen: readonly number[];
    readonly status: 'optimal' | 'bounded';
    readonly upperBound: number;
  };
  /** The share of the optimum that the set misses. The ends are equal where the optimum is proved. */
  readonly shortfall?: { readonly least: number; readonly most: number; readonly isEstimate: boolean };
}

export interface ComparisonOptions extends Limits {
  /** Called with the whole table whenever a row changes. */
  readonly onProgress?: (rows: readonly MeasureRow[]) => void;
}

/** The quick ones go first, and leave their time to the others. */
const SOLVING_ORDER = ['max-tree', 'all-paths', 'network', 'average-tree'] as const;
/** The share of the time that is left which one score may take before it falls back on a bound or an estimate. */
const TIME_FOR_A_SCORE = 1 / 4;

function underMeasure(model: Model, measure: AnyMeasure): Model {
  return model.measure === measure ? model : createModel(model.given, rowsOfModel(model), measure);
}

function shortfallOf(own: MeasuredScore, best: NonNullable<MeasureRow['best']>): MeasureRow['shortfall'] {
  const below = (optimum: number): number =>
    optimum > own.score * (1 + TOLERANCE) ? 1 - own.score / optimum : 0;
  const isEstimate = own.accuracy !== 'exact' || best.accuracy !== 'exact';
  return { least: below(best.score), most: below(best.upperBound), isEstimate };
}

/** How a set fares under each of the five measures, against the best set for the same budget under each. */
export function compareMeasures(
  problem: Problem,
  chosen: readonly number[],
  options: ComparisonOptions = {},
): MeasureRow[] {
  const clock = new Clock(options);
  const partOfTime = (share: number): Limits => ({ ...clock.left, timeLimit: clock.left.timeLimit * share });
  const models = new Map<AnyMeasure, Model>();
  const modelFor = (measure: AnyMeasure): Model => {
    const model = models.get(measure) ?? underMeasure(problem.model, measure);
    models.set(measure, model);
    return model;
  };
  const scoreUnder = (measure: AnyMeasure, set: readonly number[]): MeasuredScore =>
    measureScore(modelFor(measure), set, partOfTime(TIME_FOR_A_SCORE));

  let rows = ALL_MEASURES.map((measure): MeasureRow => {
    try {
      return { measure, own: scoreUnder(measure, chosen) };
    } catch (error) {
      return { measure, unavailable: faultOf(error) };
    }
  });
  options.onProgress?.(rows);

  const isAllowed = allows(problem, chosen);
  const turns = SOLVING_ORDER.flatMap((measure) => {
    const own = rows.find((row) => row.measure === measure)?.own;
    return own === undefined ? [] : [{ measure, own }];
  });
  turns.forEach(({ measure, own }, turn) => {
    if (options.shouldStop?.()) return;
    const put = (set: readonly number[], bound?: number): void => {
      const found = { ...scoreUnder(measure, set), chosen: set };
      const better = isAllowed && own.score >= found.score ? { ...own, chosen } : found;
      const status = bound === undefined ? ('optimal' as const) : ('bounded' as const);
      const best = { ...better, status, upperBound: Math.max(bound ?? 0, better.score) };
      rows = rows.map((row) =>
        row.measure === measure ? { measure, own, best, shortfall: shortfallOf(own, best) } : row,
      );
      options.onProgress?.(rows);
    };
    const limits = partOfTime(1 / (turns.length - turn));
    const model = modelFor(measure);
    if (isSwitching(measure)) {
      const { chosen: set, unproved } = solveSwitchings({ ...problem, model }, new Clock(limits), put);
      put(set, unproved?.upperBound);
    } else {
      const solution = solve(
        { ...problem, model },
        { ...limits, onProgress: (soFar) => put(soFar.chosen, soFar.upperBound) },
      );
      put(solution.chosen, solution.status === 'optimal' ? undefined : solution.upperBound);
    }
  });
  return rows;
}

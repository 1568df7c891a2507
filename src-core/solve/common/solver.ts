import type Fraction from 'fraction.js';
import type { Clock } from '../../base/clock';
import type { Model } from '../../model/model';
import type { Budget, Problem } from '../../model/problem';
import type { Outcome } from '../../model/solution';

export type OnBest = (chosen: readonly number[], upperBound: number) => void;

/**
 * Receives the best set so far for the budget at this place in the list. No `upperBound` means that it is proved.
 */
export type OnSet = (place: number, chosen: readonly number[], upperBound?: number, score?: number) => void;

/** The budgets that are worth looking at lie between the costs of `least` and of `most`. */
export interface BudgetRange {
  /** The cheapest allowed set found. */
  readonly least: readonly number[];
  /** Whether no allowed set is cheaper. */
  readonly isLeast: boolean;
  /** A set that no other outscores. */
  readonly most: readonly number[];
  /** What greedy choice adds to `least`, in order, until nothing more can be gained. */
  greedyOrder(): readonly number[];
}

/** What differs between kinds of model. Everything else asks `solverOf`, and need not know the kind. */
export interface Solver<M extends Model = Model> {
  /** Finds the best set by the method `auto`, in doubles. The set holds nothing that adds nothing. */
  search(problem: Problem & { model: M }, clock: Clock, onBest?: OnBest): Outcome;
  /** Finds the best sets for many budgets, given in rising order. */
  searchBudgets(
    model: M,
    kind: Budget['kind'],
    amounts: readonly Fraction[],
    clock: Clock,
    onSet: OnSet,
    isForChart?: boolean,
  ): void;
  /** Whether `searchBudgets` stops at close bounds when it is told `isForChart`. */
  readonly settlesForBounds?: boolean;
  range(model: M, kind: Budget['kind']): BudgetRange;
  /**
   * Restates a model for the other methods and for exact arithmetic, which know only Network-PD, keep and exclude.
   * Every allowed set then scores `bonus` more. Gives undefined if the model itself will do, and throws an
   * `InputError` about the `task` if it cannot be restated.
   */
  restate(model: M, task: string): Restated<M> | undefined;
}

export interface Restated<M extends Model = Model> {
  readonly model: M;
  readonly bonus: Fraction;
  /** Runs a method on that model, and returns a set that the given one allows. */
  run(budget: Budget, clock: Clock, method: () => Outcome): Outcome;
}

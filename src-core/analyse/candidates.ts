import type { Numeral } from '../base/arithmetic/numeral';
import type { Model } from '../model/model';
import type { Budget } from '../model/problem';
import type { Progress } from '../model/solution';
import type { ComparisonCurves } from './comparison-curves';
import { Deadline, type AnalysisOptions } from './deadline';

/** A set to which candidates are added one at a time. */
export interface RisingSet {
  gain(candidate: number): number;
  add(candidate: number): void;
}

/** The best one-for-one change to a set that does without one of its members. */
export interface BestSwap {
  readonly candidate: number;
  /** What the set loses if the member is not replaced. */
  readonly unique: number;
  /** The score after the swap; `-Infinity` if no swap covers the species that must be covered. */
  readonly score: number;
  /** The one candidate that comes in, if any does. */
  readonly added: readonly number[];
  /** Every candidate that can take its place at no loss. */
  readonly substitutes: readonly number[];
  /** A score that no set without the member exceeds, if one came at no cost. */
  readonly upperBound?: number;
}

/**
 * The candidates are what a budget buys: species, or sites. Each goes by its number among the model's leaves.
 * This is all that the analyses of an answer need to know of the difference.
 */
export interface CandidateAnalyses {
  /** The species that a candidate protects. */
  speciesIn(candidate: number): readonly number[];
  /** The chosen species or, in rising order, those that may be present in a chosen site or a reserve, unless excluded. */
  protectedSpecies(chosen: readonly number[]): readonly number[];
  /** A model of the species, and a set of them, that have the same effect as these candidates. */
  asSpecies(chosen: readonly number[]): { model: Model; chosen: readonly number[] };
  /** The score of all that may be chosen, where that can fall short of all diversity for want of candidates. */
  reachableDiversity(): number | undefined;
  /** The chosen candidates, each in turn the one that adds most to those before it. */
  inGreedyOrder(chosen: readonly number[]): number[];
  emptySet(): RisingSet;
  /** What the set loses by dropping each of its members, at the member's number. */
  lossesIfDropped(chosen: readonly number[]): Float64Array;
  /** Reports the best swap for each of the `asked` members of the current set, until the deadline passes. */
  findSwaps(
    budget: Budget,
    current: Progress,
    asked: readonly number[],
    deadline: Deadline,
    report: (swap: BestSwap) => void,
  ): void;
  /** If swaps leave more members than this unsettled, the set is not solved again without each of them. */
  readonly mostSolvedAgain: number;
  /** The scores of simpler ways of choosing, at rising budgets. */
  otherChoices(
    kind: Budget['kind'],
    budgets: readonly Numeral[],
    options: OtherChoiceOptions,
  ): ComparisonCurves;
}

export interface OtherChoiceOptions extends AnalysisOptions<ComparisonCurves> {
  readonly hasRedList: boolean;
}

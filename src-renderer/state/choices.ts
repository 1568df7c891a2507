import type { Numeral } from '../../src-core/base/arithmetic/numeral';
import type { Budget, Noun } from '../../src-core/model/problem';

/** What the budget buys: the species, or the sites. Each goes by its place in `names`. */
export interface Choices {
  readonly noun: Noun;
  readonly names: readonly string[];
  readonly hasCosts: boolean;
  /** "My selection", as far as its names are found. */
  readonly mine: readonly number[];
  /** The rest of it. */
  readonly mineElsewhere: readonly string[];
  namesOf(some: readonly number[]): string[];
  displayNamesOf(some: readonly number[]): string[];
  priceOf(some: readonly number[]): Numeral;
  /** The least budget that covers those that must be kept. */
  leastBudget(kind: Budget['kind']): Budget;
  /** `others` are names to go with them: `mineElsewhere` unless given. */
  setMine(some: readonly number[], others?: readonly string[]): void;
  /** Takes these out of "My selection" if all are in it, and otherwise puts them in. */
  toggleMine(some: readonly number[]): void;
}

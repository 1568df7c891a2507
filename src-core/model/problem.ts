import Fraction from 'fraction.js';
import { ExactSum } from '../base/arithmetic/exact-sum';
import { toFraction, toNumeral, type Numeral } from '../base/arithmetic/numeral';
import { InputError } from '../base/input-error';
import { formatAmount } from '../base/words/numbers';
import { countOf } from '../base/words/words';
import { pluralNoun, type Noun } from './candidate-kinds';
import type { Model } from './model';
import { uncovered } from './site-model';

/** A count ignores the costs of the species. */
export type Budget =
  { readonly kind: 'count'; readonly amount: number } | { readonly kind: 'money'; readonly amount: Numeral };

export interface Problem {
  readonly model: Model;
  readonly budget: Budget;
  /** The must-keep species or sites. They fit the budget. */
  readonly kept: readonly number[];
}

export function namesOf({ names }: Model, candidates: readonly number[]): string[] {
  return candidates.map((candidate) => names[candidate]);
}

/** "5 species", "1 site" or "a budget of 12,500". */
export function describeBudget(budget: Budget, noun: Noun = 'species'): string {
  return budget.kind === 'count'
    ? countOf(budget.amount, noun)
    : `a budget of ${formatAmount(budget.amount)}`;
}

export function exactBudget(budget: Budget): Fraction {
  return toFraction(String(budget.amount));
}

export function toBudget(kind: Budget['kind'], amount: Fraction): Budget {
  return kind === 'count' ? { kind, amount: amount.valueOf() } : { kind, amount: toNumeral(amount) };
}

/** What a set uses of a budget of this kind. */
export function costOf(model: Model, kind: Budget['kind'], chosen: readonly number[]): Fraction {
  if (kind === 'count') return new Fraction(chosen.length);
  const sum = new ExactSum();
  for (const species of chosen) sum.addNumeral(model.traits[species].cost);
  return sum.total();
}

export function keptCandidates(model: Model): number[] {
  const kept: number[] = [];
  model.traits.forEach(({ status }, species) => status === 'keep' && kept.push(species));
  return kept;
}

export function createProblem(model: Model, budget: Budget): Problem {
  const isCount = budget.kind === 'count';
  const { noun } = model;
  const plural = pluralNoun(noun);
  if (isCount ? !Number.isInteger(budget.amount) || budget.amount < 0 : exactBudget(budget).lt(0)) {
    throw new InputError({
      code: 'bad-budget',
      problem: `The budget is ${budget.amount}.`,
      remedy: isCount ? `Give a whole number of ${plural}, 0 or more.` : 'Give an amount of 0 or more.',
    });
  }
  const kept = keptCandidates(model);
  const needed = costOf(model, budget.kind, kept);
  if (needed.gt(exactBudget(budget))) {
    const least = toNumeral(needed);
    throw new InputError({
      code: 'keep-over-budget',
      problem: isCount
        ? `${countOf(kept.length, noun)} must be kept, but the budget is ${describeBudget(budget, noun)}.`
        : `The ${plural} that must be kept cost ${least}, but the budget is ${budget.amount}.`,
      remedy: `Raise the budget to at least ${least}, or mark fewer ${plural} as "keep".`,
    });
  }
  return { model, budget, kept };
}

/** Whether a set has every must-keep species and no excluded one, covers what it must, and fits the budget. */
export function allows({ model, budget, kept }: Problem, chosen: readonly number[]): boolean {
  const inSet = new Set(chosen);
  return (
    uncovered(model, chosen).length === 0 &&
    kept.every((species) => inSet.has(species)) &&
    chosen.every((species) => model.traits[species].status !== 'exclude') &&
    costOf(model, budget.kind, chosen).lte(exactBudget(budget))
  );
}

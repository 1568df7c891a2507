import Fraction from 'fraction.js';
import { fractionToNumber, toFraction, toNumeral } from '../base/arithmetic/numeral';
import { pluralNoun } from '../model/candidate-kinds';
import type { Model } from '../model/model';
import { costOf, type Budget } from '../model/problem';
import { solverOf } from './solvers';

/** Up to this many species, a curve over the count has every k. */
const MAX_SPECIES_FOR_EVERY_K = 1000;
const MAX_STEPS = 50;

/** The least step of 1, 2 or 5 times a power of ten that is no smaller than `least`. */
function roundStep(least: Fraction): Fraction {
  const exponent = least.n.toString().length - least.d.toString().length - 1;
  const steps = [1, 2, 5, 10, 20, 50, 100].map((digits) => toFraction(`${digits}e${exponent}`));
  return steps.find((step) => step.gte(least)) ?? least;
}

/**
 * The budgets of a curve, from the cost of the must-keep species to that of all that may be chosen. `sample` says
 * in words how they are spaced.
 */
export function curveBudgets(model: Model, kind: Budget['kind']): { budgets: Fraction[]; sample?: string } {
  const sets = solverOf(model).range(model, kind);
  const least = costOf(model, kind, sets.least);
  const most = costOf(model, kind, sets.most);
  if (least.equals(most)) return { budgets: [least] };

  const hasEveryK =
    kind === 'count' && (model.traits.length <= MAX_SPECIES_FOR_EVERY_K || most.sub(least).lte(MAX_STEPS));
  const step = hasEveryK ? new Fraction(1) : roundStep(most.sub(least).div(MAX_STEPS));
  const budgets = [least];
  for (let budget = least.div(step).floor().add(1).mul(step); budget.lt(most); budget = budget.add(step)) {
    budgets.push(budget);
  }
  budgets.push(most);
  if (hasEveryK) return { budgets };
  const unit = kind === 'count' ? ` ${pluralNoun(model.noun)}` : '';
  const range = `from ${toNumeral(least)} to ${toNumeral(most)}`;
  return {
    budgets,
    sample: `${budgets.length} budgets ${range}, in steps of ${fractionToNumber(step)}${unit}.`,
  };
}

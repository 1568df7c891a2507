import Fraction from 'fraction.js';
import { ExactSum } from '../../base/arithmetic/exact-sum';
import { toNumeral } from '../../base/arithmetic/numeral';
import { createModel } from '../../model/model';
import { exactBudget, keptCandidates } from '../../model/problem';
import { uncovered, type SiteModel } from '../../model/site-model';
import { hangSites } from '../../model/site-network';
import type { Restated } from '../common/solver';
import { requireCover } from './cover';
import { SiteChoice } from './site-choice';

/**
 * For methods that know nothing of species that must be covered: a model in which covering one is worth more
 * than all diversity. A set that covers them all scores `bonus` more than it truly does, and any other scores
 * less than `bonus`. The rewards would swamp the tolerance of doubles, so it is for exact arithmetic only.
 */
export function withRewards(model: SiteModel): Restated<SiteModel> {
  const sum = new ExactSum();
  for (const length of model.speciesModel.network.exactLength) sum.addNumeral(length);
  const reward = sum.total().equals(0) ? new Fraction(1) : sum.total().mul(2);
  const { traits, survival, baseline, speciesModel, sites, occurrences, notices } = model;
  const rewarded = createModel(hangSites(speciesModel, model, toNumeral(reward)));
  return {
    model: {
      ...rewarded,
      traits,
      survival,
      baseline,
      speciesModel,
      sites,
      occurrences,
      notices,
      required: [],
    },
    bonus: reward.mul(keptCandidates(speciesModel).length),
    // A method that ends early may not have covered every species. A set that does is returned instead.
    run(budget, clock, method) {
      const choice = new SiteChoice(model, budget.kind);
      const cover = requireCover(choice, choice.roomIn(exactBudget(budget)), clock);
      const { chosen, unproved } = method();
      return {
        chosen: uncovered(model, chosen).length === 0 ? chosen : choice.answer(cover),
        unproved: unproved && { stoppedBy: unproved.stoppedBy, upperBound: Infinity },
      };
    },
  };
}

import { costUnits } from '../../model/cost-units';
import { withOnly, withStatus } from '../../model/model';
import { exactBudget } from '../../model/problem';
import { sufficientSites } from '../../model/requirements';
import { uncovered, type SiteModel } from '../../model/site-model';
import { TOLERANCE } from '../../model/solution';
import { evaluate } from '../../score/score';
import { greedyOrderFrom } from '../../solve/sites/greedy';
import { GrowingSet } from '../../solve/sites/growing-set';
import { SiteChoice } from '../../solve/sites/site-choice';
import type { CandidateAnalyses } from '../candidates';
import { compareSiteChoices } from '../sites/site-comparison';
import { reachableDiversity } from '../sites/site-scores';

/** These sites, each in turn the one that adds the most to `first` and to those before it. */
function orderAfter(model: SiteModel, first: readonly number[], sites: readonly number[]): number[] {
  if (sites.length === 0) return [];
  const { traits } = withStatus(withOnly(model, sites), first, 'keep');
  const choice = new SiteChoice({ ...model, traits }, 'count');
  return [...new Set([...greedyOrderFrom(choice, []), ...sites])];
}

export function siteCandidates(model: SiteModel): CandidateAnalyses {
  const { speciesModel, occurrences, traits } = model;
  return {
    speciesIn(site) {
      const held = [...occurrences.species.subarray(occurrences.start[site], occurrences.start[site + 1])];
      return held.filter((species) => speciesModel.traits[species].status !== 'exclude');
    },

    asSpecies(chosen) {
      const { reach } = evaluate(model, chosen);
      const baseline = Float64Array.from(speciesModel.network.leafOf, (leaf) => reach[leaf]);
      return { model: { ...speciesModel, baseline }, chosen: [] };
    },

    reachableDiversity: () => reachableDiversity(model),

    // The sites that must be kept come first, and the others add to them.
    inGreedyOrder(chosen) {
      const kept = chosen.filter((site) => traits[site].status === 'keep');
      const others = chosen.filter((site) => traits[site].status !== 'keep');
      return [...orderAfter(model, [], kept), ...orderAfter(model, kept, others)];
    },

    emptySet: () => new GrowingSet(model),

    lossesIfDropped(chosen) {
      const set = new GrowingSet(model);
      const losses = new Float64Array(model.sites.length);
      set.withoutEach(chosen, (site) => {
        losses[site] = set.gain(site);
        return true;
      });
      return losses;
    },

    // Every other site is tried, also those that the solver left out as dominated.
    findSwaps(budget, { chosen, score }, asked, deadline, report) {
      const units = costUnits(model, budget.kind);
      const spare = units.within(exactBudget(budget)) - units.sum(chosen);
      const inSet = new Set(chosen);
      const others = [...model.sites.keys()].filter(
        (site) => !inSet.has(site) && traits[site].status !== 'exclude',
      );
      const set = new GrowingSet(model);
      const isAsked = new Set(asked);
      for (const site of chosen) if (!isAsked.has(site)) set.add(site);
      set.withoutEach(asked, (site) => {
        if (deadline.hasPassed) return true;
        const rest = chosen.filter((other) => other !== site);
        const missing = uncovered(model, rest).map(sufficientSites);
        const room = spare + units.costs[site];
        const offers = others
          .filter((other) => units.costs[other] <= room && missing.every((sites) => sites.has(other)))
          .map((other) => ({ added: [other], score: set.score + set.gain(other) }))
          .filter((offer) => missing.length > 0 || offer.score > set.score)
          .sort((a, b) => b.score - a.score);
        report({
          candidate: site,
          unique: score - set.score,
          ...(offers[0] ?? { added: [], score: missing.length > 0 ? -Infinity : set.score }),
          substitutes: offers
            .filter((offer) => offer.score >= score * (1 - TOLERANCE))
            .flatMap(({ added }) => added),
        });
        return true;
      });
    },

    otherChoices: (kind, budgets, options) => compareSiteChoices(model, kind, budgets, options),
  };
}

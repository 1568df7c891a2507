import { withOnly, withStatus } from '../../model/model';
import type { SiteModel } from '../../model/site-model';
import { evaluate } from '../../score/score';
import { greedyOrderFrom } from '../../solve/sites/greedy';
import { GrowingSet } from '../../solve/sites/growing-set';
import { SiteChoice } from '../../solve/sites/site-choice';
import type { CandidateAnalyses } from '../candidates';
import { compareSiteChoices } from '../sites/site-comparison';
import { reachableDiversity } from '../sites/site-scores';
import { findSiteSwaps } from '../sites/site-swaps';

/** These sites, each in turn the one that adds the most to `first` and to those before it. */
function orderAfter(model: SiteModel, first: readonly number[], sites: readonly number[]): number[] {
  if (sites.length === 0) return [];
  const { traits } = withStatus(withOnly(model, sites), first, 'keep');
  const choice = new SiteChoice({ ...model, traits }, 'count');
  return [...new Set([...greedyOrderFrom(choice, []), ...sites])];
}

export function siteCandidates(model: SiteModel): CandidateAnalyses {
  const { speciesModel, occurrences, traits } = model;
  const speciesIn = (site: number): number[] =>
    [...occurrences.species.subarray(occurrences.start[site], occurrences.start[site + 1])].filter(
      (species) => speciesModel.traits[species].status !== 'exclude',
    );
  return {
    speciesIn,

    protectedSpecies(chosen) {
      const isHeld = new Uint8Array(speciesModel.traits.length);
      for (const site of [...model.reserves, ...chosen])
        for (const species of speciesIn(site)) isHeld[species] = 1;
      return [...isHeld.keys()].filter((species) => isHeld[species]);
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

    findSwaps: (...question) => findSiteSwaps(model, ...question),

    mostSolvedAgain: model.targets ? 10 : 100,

    otherChoices: (kind, budgets, options) => compareSiteChoices(model, kind, budgets, options),
  };
}

import { withOnly, type Model } from '../../model/model';
import { exactBudget } from '../../model/problem';
import { TOLERANCE } from '../../model/solution';
import { RunningScore } from '../../score/running-score';
import { greedyOrder } from '../../solve/greedy';
import type { CandidateAnalyses } from '../candidates';
import { comparisonCurves } from '../comparison-curves';
import { rankSpecies } from '../ranking/rank';
import { listCurve } from '../ranking/top-of-list';
import { Swaps } from '../swaps';

export function speciesCandidates(model: Model): CandidateAnalyses {
  return {
    speciesIn: (species) => [species],
    protectedSpecies: (chosen) => chosen,
    asSpecies: (chosen) => ({ model, chosen }),
    reachableDiversity: () => undefined,

    inGreedyOrder: (chosen) => [...new Set([...greedyOrder(withOnly(model, chosen), 'count'), ...chosen])],

    emptySet() {
      const set = new RunningScore(model, []);
      return { gain: (species) => set.effect(species), add: (species) => set.toggle(species) };
    },

    lossesIfDropped: (chosen) => new RunningScore(model, chosen).effects().map((effect) => 0 - effect),

    findSwaps(budget, current, asked, deadline, report) {
      const swaps = new Swaps(model, current.chosen, budget.kind, exactBudget(budget));
      const noise = TOLERANCE * current.score;
      for (const candidate of asked) {
        if (deadline.hasPassed) break;
        const { loss: unique, offers } = swaps.vacancy(candidate, noise);
        report({
          candidate,
          unique,
          score: current.score - unique + (offers[0]?.gain ?? 0),
          added: offers.slice(0, 1).map((offer) => offer.candidate),
          substitutes: offers.filter(({ gain }) => gain >= unique - noise).map((offer) => offer.candidate),
        });
      }
    },

    mostSolvedAgain: Infinity,

    otherChoices(kind, budgets, options) {
      const list = options.hasRedList ? listCurve(model, rankSpecies(model), kind, budgets) : undefined;
      return comparisonCurves(model, kind, budgets, { ...options, list });
    },
  };
}

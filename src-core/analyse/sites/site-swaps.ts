import { Clock, untilStopped } from '../../base/clock';
import { exactBudget, type Budget } from '../../model/problem';
import { sufficientSites } from '../../model/requirements';
import { uncovered, type SiteModel } from '../../model/site-model';
import { TOLERANCE, type Progress } from '../../model/solution';
import { GrowingSet } from '../../solve/sites/growing-set';
import { SiteChoice } from '../../solve/sites/site-choice';
import { TargetSolver } from '../../solve/sites/target-solver';
import type { BestSwap } from '../candidates';
import type { Deadline } from '../deadline';

/** The most occurrences to look at for all the swaps together, which takes about a second. */
const MOST_OCCURRENCES = 3e7;
const FEWEST_TRIED = 10;

/** A score that no set without each site exceeds. One tangent of the concave relaxation gives them all. */
function boundsWithout(
  choice: SiteChoice,
  budget: Budget,
  { chosen }: Progress,
  deadline: Deadline,
): Map<number, number> {
  if (!choice.isMostlyTargets) return new Map();
  const given = new Set(choice.given);
  const solver = new TargetSolver(
    choice,
    choice.roomIn(exactBudget(budget)),
    chosen.filter((site) => !given.has(site)),
  );
  untilStopped(() => solver.begin(new Clock(deadline.slice(deadline.secondsLeft / 2))));
  const { root } = solver;
  if (root === undefined || root.bound === Infinity) return new Map();
  const tangent = root.tangent();
  return new Map(
    choice.open.map((site, place) => [site, root.bound - tangent.lossIfDropped(place, root.profit[place])]),
  );
}

/** Every site outside the set or, where that would take too long, those that would add most to it. */
function sitesToTry(choice: SiteChoice, chosen: readonly number[], swapCount: number): number[] {
  const { sites, traits, occurrences } = choice.model;
  const inSet = new Set(chosen);
  const others = [...sites.keys()].filter((site) => !inSet.has(site) && traits[site].status !== 'exclude');
  const most = Math.max(
    FEWEST_TRIED,
    (MOST_OCCURRENCES * sites.length) / occurrences.species.length / swapCount,
  );
  if (others.length <= most || choice.model.required.length > 0) return others;
  const set = new GrowingSet(choice.model, chosen);
  const rates = new Map(others.map((site) => [site, set.gain(site) / (choice.roughCosts[site] || 1)]));
  return others.sort((a, b) => (rates.get(b) ?? 0) - (rates.get(a) ?? 0)).slice(0, most);
}

/** Reports the best swap for each of the `asked` sites. It also tries those that the solver left out as dominated. */
export function findSiteSwaps(
  model: SiteModel,
  budget: Budget,
  current: Progress,
  asked: readonly number[],
  deadline: Deadline,
  report: (swap: BestSwap) => void,
): void {
  const { chosen, score } = current;
  const choice = new SiteChoice(model, budget.kind);
  const { units } = choice;
  const spare = units.within(exactBudget(budget)) - units.sum(chosen);
  const bounds = boundsWithout(choice, budget, current, deadline);
  const others = sitesToTry(choice, chosen, asked.length);
  const isAsked = new Set(asked);
  const set = new GrowingSet(
    model,
    chosen.filter((site) => !isAsked.has(site)),
  );
  set.withoutEach(asked, (site) => {
    if (deadline.hasPassed) return true;
    const missing = uncovered(
      model,
      chosen.filter((other) => other !== site),
    ).map(sufficientSites);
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
      upperBound: bounds.get(site),
    });
    return true;
  });
}

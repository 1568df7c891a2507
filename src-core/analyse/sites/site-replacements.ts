import { Clock, type Limits } from '../../base/clock';
import { InputError } from '../../base/input-error';
import { costUnits } from '../../model/cost-units';
import { withStatus } from '../../model/model';
import { exactBudget, type Budget } from '../../model/problem';
import { uncovered, type SiteModel } from '../../model/site-model';
import { TOLERANCE, type Progress } from '../../model/solution';
import { score } from '../../score/score';
import { GrowingSet } from '../../solve/sites/growing-set';
import { solveSites } from '../../solve/sites/solve-sites';
import { Deadline, type AnalysisOptions } from '../deadline';
import { canCompare } from '../comparable';
import type { Replacement } from '../replacements';

/** What happens if one chosen site cannot be had. `added`, `dropped` and `substitutes` are sites. */
export interface SiteReplacement extends Omit<Replacement, 'species' | 'verdict'> {
  readonly site: number;
  /**
   * `needed`: no set within the budget covers the species that must be covered without it. Its losses are then
   * `Infinity`, as are `loss` and `lossAtMost` while no such set has been found.
   */
  readonly verdict: Exclude<Replacement['verdict'], 'nearly-tied'> | 'needed';
}

export interface SiteReplacements {
  /** In the order of the set. Fewer than `total` if the time ran out; none if scores are beyond doubles. */
  readonly rows: readonly SiteReplacement[];
  readonly total: number;
}

/** The best set found without a site. No such set beats `upperBound`; either is -Infinity if there is none. */
interface Alternative extends Pick<Progress, 'chosen' | 'score' | 'upperBound'> {
  readonly site: number;
  readonly substitutes: readonly number[];
}

type Current = Pick<Progress, 'chosen' | 'score' | 'upperBound' | 'seconds'>;

const MAX_SUBSTITUTES = 20;

/** Tries every other site in the place of each chosen one, also those that the solver left out as dominated. */
function bestSwaps(model: SiteModel, budget: Budget, current: Current, deadline: Deadline): Alternative[] {
  const { chosen, upperBound } = current;
  const units = costUnits(model, budget.kind);
  const spare = units.within(exactBudget(budget)) - units.sum(chosen);
  const inSet = new Set(chosen);
  const others = [...model.sites.keys()].filter(
    (site) => !inSet.has(site) && model.traits[site].status !== 'exclude',
  );
  const set = new GrowingSet(model);
  const swaps: Alternative[] = [];
  set.withoutEach(chosen, (site) => {
    if (deadline.hasPassed) return true;
    const rest = chosen.filter((other) => other !== site);
    const missing = uncovered(model, rest).map(({ sites }) => new Set(sites));
    const room = spare + units.costs[site];
    const offers = others
      .filter((other) => units.costs[other] <= room && missing.every((sites) => sites.has(other)))
      .map((other) => ({ added: [other], score: set.score + set.gain(other) }))
      .filter(({ score }) => missing.length > 0 || score > set.score)
      .sort((a, b) => b.score - a.score);
    const equals = offers.filter(({ score }) => score >= current.score * (1 - TOLERANCE));
    const { added, score } = offers[0] ?? { added: [], score: missing.length > 0 ? -Infinity : set.score };
    swaps.push({
      site,
      chosen: [...rest, ...added],
      score,
      upperBound,
      substitutes: equals.flatMap(({ added }) => added),
    });
    return true;
  });
  return swaps;
}

/** The swap wins a tie, being the smallest change. */
function chooseAgain(model: SiteModel, budget: Budget, swap: Alternative, limits: Limits): Alternative {
  try {
    const { traits } = withStatus(model, [swap.site], 'exclude');
    const { chosen, unproved } = solveSites({ ...model, traits }, budget, new Clock(limits));
    const found = score(model, chosen);
    const upperBound = Math.min(unproved?.upperBound ?? found, swap.upperBound);
    return found > swap.score * (1 + TOLERANCE)
      ? { ...swap, chosen, score: found, upperBound }
      : { ...swap, upperBound };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return error.fault.code === 'cover-not-found' ? swap : { ...swap, upperBound: -Infinity };
  }
}

function describe(model: SiteModel, current: Current, other: Alternative): SiteReplacement {
  const { site } = other;
  const isKept = model.traits[site].status === 'keep';
  const gap = (high: number, low: number): number =>
    isKept || high - low <= TOLERANCE * current.score ? 0 : high - low;
  const [lossAtLeast, lossAtMost] = [
    gap(current.score, other.upperBound),
    gap(current.upperBound, other.score),
  ];
  let verdict: SiteReplacement['verdict'] =
    lossAtMost === 0 ? 'tied' : lossAtLeast > 0 ? 'irreplaceable' : 'unproved';
  if (isKept || lossAtLeast === Infinity) verdict = isKept ? 'must-keep' : 'needed';
  const [before, after] = [new Set(current.chosen), new Set(isKept ? current.chosen : other.chosen)];
  const substitutes = isKept ? [] : other.substitutes;
  return {
    ...{ site, verdict, loss: gap(current.score, other.score), lossAtLeast, lossAtMost },
    status: gap(lossAtMost, lossAtLeast) > 0 ? 'bounded' : 'proved',
    added: [...after].filter((one) => !before.has(one)),
    dropped: [...before].filter((one) => one !== site && !after.has(one)),
    substitutes: substitutes.slice(0, MAX_SUBSTITUTES),
    substituteCount: substitutes.length,
  };
}

/** The time limit is for all of the sites together. Progress lists every row so far, with the bounds it has. */
export function findSiteReplacements(
  model: SiteModel,
  budget: Budget,
  current: Current,
  options: AnalysisOptions<SiteReplacements> = {},
): SiteReplacements {
  const deadline = new Deadline(options);
  const total = current.chosen.length;
  if (!canCompare(model)) return { rows: [], total };
  const swaps = bestSwaps(model, budget, current, new Deadline(deadline.slice(deadline.secondsLeft / 2)));
  const rows = swaps.map((swap) => describe(model, current, swap));
  const open = [...rows.keys()].filter((row) => rows[row].status === 'bounded');
  // Where time is short, a few proved answers are worth more than many that say nothing.
  const needed = current.upperBound === current.score ? 3 * current.seconds + 0.1 : 0;
  for (const [done, row] of open.entries()) {
    deadline.report(() => ({ rows: [...rows], total }));
    if (deadline.hasPassed) break;
    const limits = deadline.slice(Math.max(needed, deadline.secondsLeft / (open.length - done)));
    rows[row] = describe(model, current, chooseAgain(model, budget, swaps[row], limits));
  }
  return { rows, total };
}

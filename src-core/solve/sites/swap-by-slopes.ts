import type { Clock } from '../../base/clock';
import type { BestSet } from './best-set';
import type { SiteChoice } from './site-choice';

/** How many sites are tried in full for each vacancy. */
const MOST_TRIED = 4;
/** A swap must gain this share of the score, so that rounding cannot make swaps go round in a ring. */
const LEAST_GAIN = 1e-12;

/**
 * Improves an allowed set by dropping one site of the `pool` and spending its cost on others, while that helps and
 * `work` lasts. One sweep bounds what every site could add, so only the few best are tried in full.
 */
export function swapBySlopes(
  choice: SiteChoice,
  { start, pool, room }: { start: readonly number[]; pool: readonly number[]; room: bigint },
  best: BestSet,
  clock: Clock,
  work: number,
): void {
  const { concaveScore: score, units, roughCosts, needs } = choice;
  const until = clock.work + work;
  const chosen = new Set(start);
  const hazard = score.hazardsOf(start);
  const lacking = needs.leftBy(start);
  const poolWork = score.entriesIn(pool) + 10 * pool.length;
  let left = room - units.sum(start);
  const toggle = (site: number): void => {
    const sign = chosen.delete(site) ? -1 : 1;
    if (sign > 0) chosen.add(site);
    score.add(site, sign, hazard);
    needs.take(site, lacking, sign);
    left -= BigInt(sign) * units.costs[site];
  };
  const evaluate = (): number => {
    clock.spend(score.sweepWork);
    return score.evaluate(hazard, false);
  };

  /** The site that adds most for its cost, if that keeps up the pace that is needed to pass `goal`. */
  const bestAddition = (goal: number, dropped?: number): number | undefined => {
    const now = evaluate();
    const unmet = lacking.reduce((count, share) => count + Number(share > 0), 0);
    clock.spend(poolWork);
    let pace = Math.max(0, goal - now) / Number(left);
    const offers = pool
      .filter((site) => site !== dropped && !chosen.has(site) && units.costs[site] <= left)
      .filter((site) => unmet === 0 || needs.countMet(site, lacking) === unmet)
      .map((site) => ({ site, most: score.slopeOf(site, score.chance) / roughCosts[site] }))
      .filter(({ most }) => most > pace)
      .sort((a, b) => b.most - a.most);
    let found: number | undefined;
    for (const { site, most } of offers.slice(0, MOST_TRIED)) {
      if (most <= pace) break;
      toggle(site);
      const rate = (evaluate() - now) / roughCosts[site];
      toggle(site);
      if (rate <= pace) continue;
      pace = rate;
      found = site;
    }
    return found;
  };

  let value = evaluate();
  const tryWithout = (dropped?: number): boolean => {
    const goal = value * (1 + LEAST_GAIN);
    const changed = dropped === undefined ? [] : [dropped];
    changed.forEach(toggle);
    for (let site; left > 0n && (site = bestAddition(goal, dropped)) !== undefined; changed.push(site))
      toggle(site);
    const reached = changed.at(-1) === dropped ? -Infinity : evaluate();
    if (reached > goal && lacking.every((share) => share <= 0)) {
      value = reached;
      return true;
    }
    changed.forEach(toggle);
    return false;
  };

  tryWithout();
  for (let isImproved = true; isImproved && clock.work < until;) {
    isImproved = false;
    for (const site of pool)
      if (chosen.has(site) && clock.work < until && tryWithout(site)) isImproved = true;
    choice.offerTo(best, [...chosen]);
  }
}

import { toFraction, toNumber, type Numeral } from '../../base/arithmetic/numeral';
import { Clock } from '../../base/clock';
import type { Budget } from '../../model/problem';
import { hasTargets, type SiteModel } from '../../model/site-model';
import { cheapestCover } from '../../solve/sites/cover';
import { fillGreedily, greedyOrderFrom } from '../../solve/sites/greedy';
import type { GrowingSet } from '../../solve/sites/growing-set';
import { SiteChoice } from '../../solve/sites/site-choice';
import { withRandomChoices, type ComparisonCurves } from '../comparison-curves';
import { Deadline, type AnalysisOptions } from '../deadline';
import { richness } from './site-scores';

/** Many occurrences get fewer samples: each takes longer, and they vary less. */
const SAMPLED_EDGES = 20_000_000;
const MOST_SAMPLES = 200;
/** Under range targets no species is ever sure, so every site climbs to the root. */
const SLOWER_UNDER_TARGETS = 40;

/** The score, at each rising budget, of taking sites in this order while they fit, and then spending what is left. */
function scoresAlong(
  choice: SiteChoice,
  order: readonly number[],
  rooms: readonly bigint[],
  spendRest: (set: GrowingSet, next: number, left: bigint) => void,
): number[] {
  const { costs } = choice.units;
  const set = choice.setOf([]);
  let next = 0;
  let spent = 0n;
  return rooms.map((room) => {
    for (; next < order.length && spent + costs[order[next]] <= room; next++) {
      set.add(order[next]);
      spent += costs[order[next]];
    }
    const mark = set.mark();
    if (spent < room) spendRest(set, next, room - spent);
    const { score } = set;
    set.backTo(mark);
    return score;
  });
}

/**
 * Greedy choice, the richest sites and the average random choice, at rising budgets. Each starts from the sites
 * that must be kept and the cheapest cover of the species that must be, so no budget may be below their cost.
 */
export function compareSiteChoices(
  model: SiteModel,
  kind: Budget['kind'],
  budgets: readonly Numeral[],
  options: AnalysisOptions<ComparisonCurves> = {},
): ComparisonCurves {
  const deadline = new Deadline(options);
  const choice = new SiteChoice(model, kind);
  const { costs } = choice.units;
  const rooms = budgets.map((budget) => choice.roomIn(toFraction(budget)));
  const cover = cheapestCover(choice, new Clock({ timeLimit: Infinity })).sites;
  const inCover = new Set(cover);
  const open = choice.open.filter((site) => !inCover.has(site));
  const inOrder = (sites: readonly number[]): number[] =>
    scoresAlong(choice, [...cover, ...sites], rooms, (set, next, left) => {
      for (const site of sites.slice(Math.max(0, next - cover.length))) {
        if (costs[site] > left) continue;
        set.add(site);
        left -= costs[site];
      }
    });

  const greedy = scoresAlong(choice, greedyOrderFrom(choice, cover), rooms, (set, _, left) =>
    fillGreedily(choice, set, open, left, (site) => choice.gains[site]),
  );
  const species = richness(model);
  const richest = inOrder([...open].sort((a, b) => species[b] - species[a]));

  const points = budgets.map((budget, i) => ({
    budget: toNumber(budget),
    greedy: greedy[i],
    richest: richest[i],
  }));
  const edges = model.network.edgeCount * (hasTargets(model) ? SLOWER_UNDER_TARGETS : 1);
  const wanted = Math.min(SAMPLED_EDGES / edges, MOST_SAMPLES);
  return withRandomChoices(points, wanted, (random) => inOrder(random.shuffle(open)), deadline);
}

import { toFraction, toNumber, type Numeral } from '../../base/arithmetic/numeral';
import { Clock } from '../../base/clock';
import { seededRandom } from '../../base/random';
import { formatNumber } from '../../base/words/numbers';
import { countOf } from '../../base/words/words';
import type { Budget } from '../../model/problem';
import type { SiteModel } from '../../model/site-model';
import { cheapestCover } from '../../solve/sites/cover';
import { fillGreedily, greedyOrderFrom } from '../../solve/sites/greedy';
import type { GrowingSet } from '../../solve/sites/growing-set';
import { SiteChoice } from '../../solve/sites/site-choice';
import { Deadline, type AnalysisOptions } from '../deadline';
import type { ComparisonCurves, ComparisonPoint } from '../comparison-curves';
import { richness } from './site-scores';

export interface SiteComparison extends ComparisonCurves {
  /** `richest` takes the sites with the most species, whatever they cost and however much they overlap. */
  readonly points: readonly (ComparisonPoint & { readonly richest: number })[];
}

const SEED = 2405;
/** Many occurrences get fewer samples: each takes longer, and they vary less. */
const SAMPLED_EDGES = 20_000_000;
const [FEWEST_SAMPLES, MOST_SAMPLES] = [8, 200];

/** By rising budget: the score of taking sites in this order while they fit, and then spending what is left. */
function scoresAlong(
  choice: SiteChoice,
  order: readonly number[],
  rooms: readonly bigint[],
  spendRest: (set: GrowingSet, next: number, left: bigint) => void,
): number[] {
  const { costs } = choice.units;
  const set = choice.setOf([]);
  let [next, spent] = [0, 0n];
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
  options: AnalysisOptions<SiteComparison> = {},
): SiteComparison {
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

  const random = seededRandom(SEED);
  const wanted = Math.min(Math.max(SAMPLED_EDGES / model.network.edgeCount, FEWEST_SAMPLES), MOST_SAMPLES);
  const draws: number[][] = [];
  const soFar = (): SiteComparison => {
    const samples = draws.length;
    let error = 0;
    const points = budgets.map((budget, i) => {
      const mean = draws.reduce((sum, draw) => sum + draw[i], 0) / samples;
      const squares = draws.reduce((sum, draw) => sum + (draw[i] - mean) ** 2, 0);
      error = Math.max(error, Math.sqrt(squares / samples / (samples - 1)));
      return { budget: toNumber(budget), greedy: greedy[i], richest: richest[i], random: mean };
    });
    const randomMethod = `The average of ${countOf(samples, 'random choice')}, with a standard error of at most ${formatNumber(error, 2)}.`;
    return { points, randomMethod, samples };
  };
  while (draws.length < 2 || (draws.length < wanted && !deadline.hasPassed)) {
    if (draws.push(inOrder(random.shuffle(open))) > 1) deadline.report(soFar);
  }
  return soFar();
}

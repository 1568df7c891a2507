import {
  divide,
  inProportion,
  ratio,
  RATIONALS,
  roundUp,
  type Ratio,
} from '../../../base/arithmetic/arithmetic';
import { rationalScore } from '../../../score/exact-score';
import { listPicks } from '../../../base/picks';
import type { ExactTask } from '../../common/best';
import { ExactPass } from './pass';
import type { PruningTerms } from './prune';
import { boundSlopes } from './slopes';
import type { ExactRow } from './table';

const { zero, one, add, subtract, multiply, compare } = RATIONALS;

type Point = Pick<ExactRow, 'cost' | 'score'>;

/** If the gap may be far wider than the optimum's, the last passes try these parts of it first. */
const PARTS_OF_GAP = [4096n, 256n, 16n, 1n];

/** The start, and the start with the species that seem to add most for their cost until it is over budget. */
function firstPoints({ model, reduced, clock, start }: ExactTask): { under: Point; over: Point } {
  const { network, survival, baseline } = model;
  const isChosen = new Set(start);
  const lost = (node: number): Ratio => {
    const species = network.speciesAt[node];
    return species < 0 ? one : subtract(one, (isChosen.has(species) ? survival : baseline)[species]);
  };
  const slopes: Ratio[] = [];
  boundSlopes(model, [...network.speciesAt.keys()], lost, slopes, clock);
  const outside = reduced.open.filter((species) => !isChosen.has(species));
  const rates = inProportion(
    outside.map((species) => {
      const gain = multiply(slopes[network.leafOf[species]], subtract(survival[species], baseline[species]));
      return { n: gain.n, d: gain.d * reduced.costs[species] };
    }),
  );
  const others = outside.map((species, i) => ({ species, rate: rates[i] })).sort((a, b) => a.rate - b.rate);
  const spent = reduced.open.reduce(
    (sum, species) => (isChosen.has(species) ? sum + reduced.costs[species] : sum),
    0n,
  );
  const larger = [...start];
  let cost = spent;
  for (let next = others.pop(); next !== undefined && cost <= reduced.room; next = others.pop()) {
    larger.push(next.species);
    cost += reduced.costs[next.species];
  }
  return {
    under: { cost: spent, score: rationalScore(reduced.problem.model, start, { clock }) },
    over: { cost, score: rationalScore(reduced.problem.model, larger, { clock }) },
  };
}

/**
 * Searches by Lagrangian relaxation. For any price, the greatest worth plus the price of the room bounds every
 * affordable score. The price is tuned to make that bound least; what gap remains is closed by passes that keep all
 * sets near the bound.
 */
export function searchByTables(search: ExactTask, onPass?: (pass: ExactPass) => void): void {
  const { model, reduced, best, clock, start } = search;
  const { room } = reduced;
  const run = (terms: PruningTerms): readonly ExactRow[] => {
    const pass = new ExactPass(model, reduced, terms, clock);
    onPass?.(pass);
    const rows = pass.run();
    for (const { cost, score, picks } of rows) {
      if (cost <= room) best.offer(score, () => [...reduced.taken, ...listPicks(picks)]);
    }
    return rows;
  };

  let { under, over } = firstPoints(search);
  best.offer(under.score, () => start);
  if (over.cost <= room) return best.offer(over.score, () => [...reduced.taken, ...reduced.open]);
  const startScore = under.score;
  let price: Ratio;
  let bound: Ratio;
  for (;;) {
    const rise = subtract(over.score, under.score);
    price = rise.n > 0n ? roundUp(divide(rise, ratio(over.cost - under.cost))) : zero;
    const boundFrom = ({ cost, score }: Point): Ratio => add(score, multiply(price, ratio(room - cost)));
    const [top] = run({ price });
    bound = boundFrom(top);
    best.limit(bound);
    if (!best.wants(bound)) return;
    if (compare(bound, boundFrom(under)) <= 0 || compare(bound, boundFrom(over)) <= 0) break;
    if (top.cost <= room) under = top;
    else over = top;
  }

  const isStartGood = start.length > reduced.taken.length && compare(best.bar ?? zero, startScore) <= 0;
  const gap = (): Ratio => subtract(bound, best.bar ?? zero);
  const firstGap = gap();
  for (const parts of isStartGood ? [1n] : PARTS_OF_GAP) {
    const part = divide(firstGap, ratio(parts));
    const slack = roundUp(compare(part, gap()) < 0 ? part : gap());
    run({ price, within: { slack, room } });
    if (best.isFinal || compare(gap(), slack) <= 0) return;
    best.limit(subtract(bound, slack));
  }
}

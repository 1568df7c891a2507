import { TOLERANCE } from '../../model/solution';
import type { RankedSpecies } from './rank';

/** The rank of each score, from 1 for the highest. Equal scores share a rank, as in 1, 2, 2, 4. */
export function rankNumbers(scores: readonly number[]): number[] {
  const order = [...scores.keys()].sort((a, b) => scores[b] - scores[a]);
  const ranks = scores.map(() => 1);
  for (let place = 1; place < order.length; place++) {
    const above = order[place - 1];
    const isTied = scores[order[place]] >= scores[above] * (1 - TOLERANCE);
    ranks[order[place]] = isTied ? ranks[above] : place + 1;
  }
  return ranks;
}

export type WithRank<Row = RankedSpecies> = Row & { readonly rank: number };

/** The species from the top of the list, each with its rank. Equal scores stay in the order of the file. */
export function inRankOrder<Row extends RankedSpecies>(
  species: readonly Row[],
  by: 'edge2' | 'ed' = 'edge2',
): WithRank<Row>[] {
  const ranks = rankNumbers(species.map((one) => one[by]));
  return species.map((one, i) => ({ ...one, rank: ranks[i] })).sort((a, b) => b[by] - a[by]);
}

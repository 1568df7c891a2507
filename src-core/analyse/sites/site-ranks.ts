import type { Budget } from '../../model/problem';
import type { SiteModel } from '../../model/site-model';
import { greedyOrderFrom } from '../../solve/sites/greedy';
import { SiteChoice } from '../../solve/sites/site-choice';

export interface SiteRanks {
  /** Each site's place in the order of greedy choice, from 1. It is 0 for an excluded site or a reserve. */
  readonly rank: Int32Array;
  /** The last rank that adds anything. Later sites are in the order of what they would add first. */
  readonly lastUseful: number;
}

/** Sites that must be kept or cost nothing come first, and then always the one that adds most for its cost. */
export function siteRanks(model: SiteModel, kind: Budget['kind']): SiteRanks {
  const choice = new SiteChoice(model, kind);
  const { given, open, gains } = choice;
  const useful = [...given, ...greedyOrderFrom(choice, [])];
  const order = new Set([...useful, ...[...open].sort((a, b) => gains[b] - gains[a])]);
  const rank = new Int32Array(model.sites.length);
  [...order].forEach((site, place) => (rank[site] = place + 1));
  return { rank, lastUseful: useful.length };
}

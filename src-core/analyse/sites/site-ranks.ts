import type { Budget } from '../../model/problem';
import type { SiteModel } from '../../model/site-model';
import { greedyOrderFrom } from '../../solve/sites/greedy';
import { SiteChoice } from '../../solve/sites/site-choice';

export interface SiteRanks {
  /** Each site's place in the order of greedy choice, from 1. An excluded site or a reserve has none. */
  readonly rank: readonly (number | undefined)[];
  /** The last rank that adds anything. Later sites are in the order of what they would add first. */
  readonly lastUseful: number;
}

/** Sites that must be kept or cost nothing come first, and then always the one that adds most for its cost. */
export function siteRanks(model: SiteModel, kind: Budget['kind']): SiteRanks {
  const choice = new SiteChoice(model, kind);
  const { given, open, gains } = choice;
  const useful = [...given, ...greedyOrderFrom(choice, [])];
  const order = new Set([...useful, ...[...open].sort((a, b) => gains[b] - gains[a])]);
  const rank = new Array<number | undefined>(model.sites.length).fill(undefined);
  [...order].forEach((site, place) => (rank[site] = place + 1));
  return { rank, lastUseful: useful.length };
}

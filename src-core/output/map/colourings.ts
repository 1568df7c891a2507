import type { SiteRanks } from '../../analyse/sites/site-ranks';
import type { SiteScores } from '../../analyse/sites/site-scores';
import type { ViewOptions } from '../layout/view-options';
import { isNumbered } from './map-choice';
import { colourScale, rankScale, type ColourScale } from './map-colours';

/** What a map can be coloured by: its word in the menu, and what its strip of colours stands for. */
export const COLOURINGS = {
  plan: { short: 'Plan', name: 'Species richness of the other sites' },
  rank: { short: 'Priority', name: 'Priority rank, from first to last' },
  richness: { short: 'Richness', name: 'Species richness' },
  diversity: { short: 'Diversity', name: 'Phylogenetic diversity' },
  endemism: { short: 'Endemism', name: 'Phylogenetic endemism' },
} as const;
export type Colouring = keyof typeof COLOURINGS;

/** Unless the user has picked one, a handful of sites are shown on the richness, and more as a plan. */
export function colouringOf(wanted: ViewOptions['colouring'] = 'auto', chosenCount: number): Colouring {
  if (wanted !== 'auto') return wanted;
  return isNumbered(chosenCount) ? 'richness' : 'plan';
}

/** The classes of the sites under a colouring. Richness stands in for ranks that have not come yet. */
export function scaleOfColouring(
  colouring: Colouring,
  scores: SiteScores,
  ranks: SiteRanks | undefined,
): ColourScale {
  if (colouring === 'rank') return ranks ? rankScale(ranks) : colourScale(scores.richness);
  if (colouring === 'plan') return { ...colourScale(scores.richness), ramp: 'grey' };
  return colourScale(scores[colouring]);
}

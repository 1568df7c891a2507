import type { Network } from '../../model/network/network';
import type { SplitCycle } from '../../model/network/splits';

export const BRANCH_STYLES = ['auto', 'scaled', 'cladogram'] as const;
export const MINOR_EDGE_FILTERS = ['auto', 'all', 'kept', 'none'] as const;
export const LAYOUTS = ['auto', 'rectangular', 'circular'] as const;
export const FIGURE_SIZES = ['two-columns', 'one-column'] as const;
export const MAP_COLOURINGS = ['auto', 'plan', 'rank', 'richness', 'diversity', 'endemism'] as const;

export type FigureSize = (typeof FIGURE_SIZES)[number];

/** How a network is drawn, in the window and in exported figures. */
export interface ViewOptions {
  /** `auto` draws to scale unless every length is 1, or most branches or arrows would be too crowded to see. */
  readonly branches: (typeof BRANCH_STYLES)[number];
  /**
   * Which minor edges are drawn. `kept` draws those that carry some kept diversity; `auto` draws all of them
   * unless they would bury the tree, and then the likeliest.
   */
  readonly minorEdges: (typeof MINOR_EDGE_FILTERS)[number];
  /** Unless the filter is `auto`, minor edges less probable than this are left out. */
  readonly minProbability: number;
  /** `auto`, the default, is the outline of a split network, or else circular where the rows would not fit a page. */
  readonly layout?: (typeof LAYOUTS)[number];
  /** The column of the species table that the circular layout shows as a ring, beside that of the Red List. */
  readonly ring?: string;
  /** The width of an exported figure: 180 mm, the default, or 85 mm. */
  readonly size?: FigureSize;
  /** What the colours of the map of sites show. `auto` is richness under a handful of chosen sites, or else the plan. */
  readonly colouring?: (typeof MAP_COLOURINGS)[number];
}

export const DEFAULT_VIEW: Required<ViewOptions> = {
  branches: 'auto',
  minorEdges: 'auto',
  minProbability: 0,
  layout: 'auto',
  ring: '',
  size: 'two-columns',
  colouring: 'auto',
};

/** So many rows fill a page in legible type. */
const MOST_ROWS = 80;

/** The cycle of a split network that is drawn as its unrooted outline, which `auto` does wherever it can. */
export function outlinedCycle({ layout = 'auto' }: ViewOptions, { splits }: Network): SplitCycle | undefined {
  return layout === 'auto' ? splits?.cycle : undefined;
}

export function isCircular({ layout = 'auto' }: ViewOptions, speciesCount: number): boolean {
  return layout === 'auto' ? speciesCount > MOST_ROWS : layout === 'circular';
}

export const BRANCH_STYLES = ['auto', 'scaled', 'cladogram'] as const;
export const MINOR_EDGE_FILTERS = ['auto', 'all', 'kept', 'none'] as const;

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
}

export const DEFAULT_VIEW: ViewOptions = { branches: 'auto', minorEdges: 'auto', minProbability: 0 };

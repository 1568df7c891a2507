import type { Work } from '../../src-core/input/project/study-schema';
import {
  BRANCH_STYLES,
  DEFAULT_VIEW,
  FIGURE_SIZES,
  LAYOUTS,
  MAP_COLOURINGS,
  MINOR_EDGE_FILTERS,
  type ViewOptions,
} from '../../src-core/output/layout/view-options';

/** A saved option that this version does not know falls back to the usual one. */
export function restoreView(saved: Work['view'] = {}): ViewOptions {
  const { branches, minorEdges, minProbability, layout, ring, size, colouring } = saved;
  return {
    branches: BRANCH_STYLES.find((one) => one === branches) ?? DEFAULT_VIEW.branches,
    minorEdges: MINOR_EDGE_FILTERS.find((one) => one === minorEdges) ?? DEFAULT_VIEW.minorEdges,
    minProbability: typeof minProbability === 'number' ? minProbability : DEFAULT_VIEW.minProbability,
    layout: LAYOUTS.find((one) => one === layout) ?? DEFAULT_VIEW.layout,
    ring: typeof ring === 'string' ? ring : DEFAULT_VIEW.ring,
    size: FIGURE_SIZES.find((one) => one === size) ?? DEFAULT_VIEW.size,
    colouring: MAP_COLOURINGS.find((one) => one === colouring) ?? DEFAULT_VIEW.colouring,
  };
}

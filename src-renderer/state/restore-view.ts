import type { Work } from '../../src-core/input/project/study-schema';
import {
  BRANCH_STYLES,
  DEFAULT_VIEW,
  MINOR_EDGE_FILTERS,
  type ViewOptions,
} from '../../src-core/output/layout/view-options';

/** A saved option that this version does not know falls back to the usual one. */
export function restoreView({ branches, minorEdges, minProbability }: Work['view'] = {}): ViewOptions {
  return {
    branches: BRANCH_STYLES.find((one) => one === branches) ?? DEFAULT_VIEW.branches,
    minorEdges: MINOR_EDGE_FILTERS.find((one) => one === minorEdges) ?? DEFAULT_VIEW.minorEdges,
    minProbability: typeof minProbability === 'number' ? minProbability : DEFAULT_VIEW.minProbability,
  };
}

/** How a measure reads inheritance probabilities: as the network gives them, or all as 1. */
export type ProbabilityRule = 'given' | 'ones';

interface MeasureSpec {
  /** As it stands within a sentence. */
  readonly name: string;
  readonly meaning: string;
  /** Follows "to maximise" in a report's methods. */
  readonly definition: string;
  readonly probabilities: ProbabilityRule;
  /** Whether a score is the mean over independent extinctions. If not, that mean is worked out beside it. */
  readonly isExpectation: boolean;
}

/** The keys are the values of `--measure`, and are stored in projects. */
export const MEASURE_SPECS = {
  network: {
    name: 'Network-PD',
    meaning: 'A hybrid inherits from each parent with its probability.',
    definition:
      'Network Phylogenetic Diversity (Network-PD; van Iersel et al. 2024). This is the sum of the ' +
      'branch lengths, each weighted by the chance that a feature which arose on the branch survives in ' +
      'some species. A hybrid inherits a feature from each parent independently, with the inheritance ' +
      'probability of that edge.',
    probabilities: 'given',
    isExpectation: false,
  },
  'all-paths': {
    name: 'all-paths PD',
    meaning: 'A hybrid inherits everything from all its parents.',
    definition:
      'all-paths phylogenetic diversity: Network-PD (van Iersel et al. 2024) with every inheritance ' +
      'probability set to 1, so that a branch counts in full if any species descending from it survives.',
    probabilities: 'ones',
    isExpectation: true,
  },
} as const satisfies Record<string, MeasureSpec>;

export type Measure = keyof typeof MEASURE_SPECS;

export const MEASURES = Object.keys(MEASURE_SPECS) as readonly Measure[];
export const DEFAULT_MEASURE: Measure = 'network';

export const MEASURE_NAMES = Object.fromEntries(
  MEASURES.map((measure) => [measure, MEASURE_SPECS[measure].name]),
) as Record<Measure, string>;

import { InputError } from '../base/input-error';

/** How a measure reads inheritance probabilities: as the network gives them, or all as 1. */
export type ProbabilityRule = 'given' | 'ones';

interface MeasureSpec {
  /** The name as it stands within a sentence. */
  readonly name: string;
  readonly meaning: string;
  /** Follows "to maximise" in a report's methods. */
  readonly definition: string;
  readonly probabilities: ProbabilityRule;
  /** Whether a score is the mean over independent extinctions. If not, that mean is worked out beside it. */
  readonly isExpectation: boolean;
}

/** Every method and analysis takes these. Their keys are stored in projects. */
const INHERITANCE_SPECS = {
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

const SWITCHING = 'A switching keeps one parent of each hybrid, which leaves a tree.';

/** These need certain survival. They are scored and, but for min-tree PD, solved by the method `auto`. */
const SWITCHING_SPECS = {
  'max-tree': {
    name: 'max-tree PD',
    meaning: 'Each hybrid keeps the one parent that gives the most diversity.',
    definition: `max-tree phylogenetic diversity, the largest PD of the set over all switchings. ${SWITCHING}`,
    probabilities: 'given',
    isExpectation: true,
  },
  'average-tree': {
    name: 'average-tree PD',
    meaning: 'Each hybrid keeps one parent at random, by its probability.',
    definition:
      'average-tree phylogenetic diversity, the mean PD of the set over all switchings, each weighted by the ' +
      `product of its inheritance probabilities. ${SWITCHING}`,
    probabilities: 'given',
    isExpectation: true,
  },
  'min-tree': {
    name: 'min-tree PD',
    meaning: 'Each hybrid keeps the one parent that gives the least diversity.',
    definition: `min-tree phylogenetic diversity, the least PD of the set over all switchings. ${SWITCHING}`,
    probabilities: 'given',
    isExpectation: true,
  },
} as const satisfies Record<string, MeasureSpec>;

/** The keys are the values of `--measure`. */
export const MEASURE_SPECS = { ...INHERITANCE_SPECS, ...SWITCHING_SPECS };

/** A study's measure: the window offers these two. */
export type Measure = keyof typeof INHERITANCE_SPECS;
export type SwitchingMeasure = keyof typeof SWITCHING_SPECS;
export type AnyMeasure = Measure | SwitchingMeasure;

export const MEASURES = Object.keys(INHERITANCE_SPECS) as readonly Measure[];
export const ALL_MEASURES = Object.keys(MEASURE_SPECS) as readonly AnyMeasure[];
export const DEFAULT_MEASURE: Measure = 'network';

export const MEASURE_NAMES = Object.fromEntries(
  ALL_MEASURES.map((measure) => [measure, MEASURE_SPECS[measure].name]),
) as Record<AnyMeasure, string>;

export function isSwitching(measure: AnyMeasure): measure is SwitchingMeasure {
  return measure in SWITCHING_SPECS;
}

/** `task` begins a sentence, and names something that only Network-PD and all-paths PD can do. */
export function refusalUnder(measure: SwitchingMeasure, task: string): InputError {
  return new InputError({
    code: 'measure-unsupported',
    problem: `${task} is not available under ${MEASURE_NAMES[measure]}.`,
    remedy: 'Use Network-PD or all-paths PD.',
  });
}

export function refuseSwitching(measure: AnyMeasure, task = 'This analysis'): void {
  if (isSwitching(measure)) throw refusalUnder(measure, task);
}

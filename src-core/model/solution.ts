import type { Numeral } from '../base/arithmetic/numeral';
import type { Limits } from '../base/clock';
import type { Notice } from '../base/notice';

export const METHODS = ['auto', 'branching', 'exhaustive', 'greedy'] as const;
export type Method = (typeof METHODS)[number];

/** In doubles, `optimal` means that no set within the budget scores more than this share above the answer. */
export const TOLERANCE = 1e-9;

/** The best set so far. No set within the budget scores more than `upperBound`. */
export interface Progress {
  /** The species or sites, in rising order. */
  readonly chosen: readonly number[];
  readonly score: number;
  readonly upperBound: number;
  readonly seconds: number;
}

/** A score with what is known of its accuracy. Only average-tree and min-tree PD can be less than exact. */
export interface MeasuredScore {
  /** `bounded`: that of the shortest tree found. `estimate`: a mean over seeded random switchings. */
  readonly score: number;
  readonly accuracy: 'exact' | 'bounded' | 'estimate';
  /** The true score is certain to lie between these. */
  readonly lower: number;
  readonly upper: number;
  /** The standard error of an estimate, and otherwise 0. */
  readonly standardError: number;
}

export interface Solution extends Progress {
  /** Present when `score` is only an estimate. The status is then `bounded`. */
  readonly estimate?: MeasuredScore;
  readonly status: 'optimal' | 'bounded';
  /** Why a `bounded` search ended. */
  readonly stoppedBy?: 'time' | 'memory' | 'user' | 'heuristic';
  readonly method: Method;
  /** Whether every comparison was made in rational arithmetic. */
  readonly exact: boolean;
  readonly exactScore: string | null;
  /** What the set uses of the budget: a count or money. */
  readonly cost: Numeral;
  readonly notices: readonly Notice[];
}

export interface SolveOptions extends Limits {
  readonly method?: Method;
  readonly exact?: boolean;
  /** A set that is already known. If it is allowed, a search that ends early returns none worse. */
  readonly start?: readonly number[];
  /** Called when the set or the bound improves, at most about ten times a second. */
  readonly onProgress?: (progress: Progress) => void;
}

/** What a search returns, before its set is scored again from the definition. */
export interface Outcome {
  readonly chosen: readonly number[];
  /** What is left open. A search that finished has none, which proves the set optimal. */
  readonly unproved?: {
    readonly stoppedBy: NonNullable<Solution['stoppedBy']>;
    /** `Infinity` if the search knows none; `solve` then supplies one. */
    readonly upperBound: number;
  };
}

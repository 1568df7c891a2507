import type { Notice } from '../base/notice';
import type { Completion } from './completion';
import type { Measure } from './measures';
import type { MissingCosts } from './missing-costs';
import type { SpeciesRow } from './model';
import type { Budget } from './problem';

export interface SourceFile {
  /** Without its folder. */
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** The opened file, then any companions that its format needs (TreeMix's `.vertices` beside `.edges`). */
export type Source = readonly [SourceFile, ...SourceFile[]];

/** The least count or money that keeps this share of all diversity. */
export interface Goal {
  readonly kind: 'goal';
  readonly percent: number;
  readonly spend: Budget['kind'];
}

/** Everything that the user has decided about a source. It is small and plain: undo steps through these. */
export interface Study {
  /** Which network of the file, from 0. */
  readonly networkIndex: number;
  readonly completion: Completion;
  readonly species: readonly SpeciesRow[];
  /** What was assumed or left out when the species table was read. */
  readonly speciesNotices?: readonly Notice[];
  /** Absent until the user is asked. */
  readonly missingCosts?: MissingCosts;
  readonly measure: Measure;
  readonly budget: Budget | Goal;
  /** "My selection", by name. */
  readonly selection: readonly string[];
}

/** Whether a budget or a goal counts species or money. */
export function spendOf(budget: Study['budget']): Budget['kind'] {
  return budget.kind === 'goal' ? budget.spend : budget.kind;
}

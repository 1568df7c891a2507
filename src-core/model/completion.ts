import type { Numeral } from '../base/arithmetic/numeral';

export const MISSING_LENGTH_RULES = ['zero', 'one', 'extend'] as const;
export type MissingLengthRule = (typeof MISSING_LENGTH_RULES)[number];

export interface EdgeEdit {
  /** Its place in the draft, so that the edit outlives a change of root. */
  readonly edge: number;
  readonly length?: Numeral;
  readonly probability?: Numeral;
}

/** The user's choices that turn a draft into a network. */
export interface Completion {
  readonly missingLengths?: MissingLengthRule;
  readonly outgroup?: readonly string[];
  readonly edits?: readonly EdgeEdit[];
}

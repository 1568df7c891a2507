import type { Numeral } from '../base/arithmetic/numeral';
import type { Attachment } from './attachment';
import type { Calibration } from './calibration';
import type { NameSettings } from './name-settings';

export const MISSING_LENGTH_RULES = ['zero', 'one', 'extend'] as const;
export type MissingLengthRule = (typeof MISSING_LENGTH_RULES)[number];

export interface EdgeEdit {
  /** Its place in the draft, so that the edit outlives a change of root. */
  readonly edge: number;
  readonly length?: Numeral;
  readonly probability?: Numeral;
}

/** Which tips are studied: those that pass every rule given. */
export interface Scope {
  readonly drop?: readonly string[];
  /** Keeps only what descends from the lowest stable ancestor of these. */
  readonly clade?: readonly string[];
  /** Keeps only these tips, by their exact names. Those that this network lacks do nothing. */
  readonly only?: readonly string[];
  /** Tips that give way to another of the same species, by their exact names. */
  readonly duplicates?: readonly string[];
}

/** Estimated lengths, and what it takes to estimate them again. */
export interface StoredCalibration {
  readonly fit: Calibration;
  /** The gene trees or distances. */
  readonly files: Attachment;
  /** Genes, by name. */
  readonly leaveOut?: readonly string[];
  /** The part of the network that was fitted, if not all of it. The study's own scope may be narrower. */
  readonly scope?: Scope;
}

/** The user's choices that turn a draft into a network. */
export interface Completion {
  readonly missingLengths?: MissingLengthRule;
  readonly outgroup?: readonly string[];
  readonly edits?: readonly EdgeEdit[];
  readonly names?: NameSettings;
  readonly scope?: Scope;
  readonly calibration?: StoredCalibration;
}

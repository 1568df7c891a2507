import type { ByteRange } from '../base/byte-range';
import type { Notice } from '../base/notice';
import type { Completion } from './completion';
import type { ImportedTable } from './imported-table';
import { isSwitching, type AnyMeasure, type Measure } from './measures';
import type { MissingCosts } from './missing-costs';
import type { SpeciesRow } from './model';
import type { Budget } from './problem';
import type { RedListSettings } from './red-list';
import type { SiteSettings } from './site-settings';

export interface SourceFile {
  /** The name of the file, without its folder. */
  readonly name: string;
  readonly bytes: Uint8Array;
  /** Present for a raster or a large map, which stays on disk. `bytes` is then only its opening. */
  readonly onDisk?: { readonly path: string; readonly whole: ByteRange };
}

/** The opened file, then any companions that its format needs (TreeMix's `.vertices` beside `.edges`). */
export type Source = readonly [SourceFile, ...SourceFile[]];

/** What a goal can be a share of: the expected loss, to be averted, or all diversity, to be kept. */
export const GOAL_WHOLES = ['loss', 'diversity'] as const;

/** The least count or money that reaches a share of the expected loss or of all diversity, or that meets every range target. */
export interface Goal {
  readonly kind: 'goal';
  readonly percent: number;
  /** What `percent` is a share of: all diversity unless given. The two agree if nothing survives unprotected. */
  readonly of?: (typeof GOAL_WHOLES)[number];
  /** Whether the goal is to meet every range target. `percent` then plays no part. */
  readonly everyTarget?: boolean;
  readonly spend: Budget['kind'];
}

/** The user's own words in a report. */
export interface ReportText {
  readonly title?: string;
  readonly author?: string;
  /** A paragraph for the first page. */
  readonly note?: string;
  readonly appendices?: boolean;
}

/** Everything that the user has decided about a source. It is small and plain: undo steps through these. */
export interface Study {
  /** Which network of the file, from 0. */
  readonly networkIndex: number;
  readonly completion: Completion;
  readonly species: readonly SpeciesRow[];
  /** What was assumed or left out when the species table was read. */
  readonly speciesNotices?: readonly Notice[];
  /** The rule for species with no cost, once the user has been asked. */
  readonly missingCosts?: MissingCosts;
  readonly measure: Measure;
  readonly budget: Budget | Goal;
  /** "My selection", by name. */
  readonly selection: readonly string[];
  readonly tables?: readonly ImportedTable[];
  /** Whether the scope follows the names of the species tables or, with none, of the sites. */
  readonly onlyListed?: boolean;
  /** How categories become chances. Without these settings they change none. */
  readonly redList?: RedListSettings;
  readonly sites?: SiteSettings;
  /** What the budget buys: species unless given. */
  readonly choose?: 'species' | 'sites';
  /** "My selection" of sites, by name. */
  readonly siteSelection?: readonly string[];
  /** The unit of branch lengths, such as "million years". */
  readonly unit?: string;
  readonly report?: ReportText;
}

/** Everything of a study that a score depends on. */
export interface ModelSettings extends Pick<Study, 'networkIndex' | 'completion' | 'species' | 'redList'> {
  /** The command line may ask for a measure that a study cannot hold. */
  readonly measure: AnyMeasure;
  /** The sites, if they are what is chosen. */
  readonly sites?: SiteSettings;
  /** Whether a set of sites must meet every range target, as it must when that is the goal. */
  readonly everyTarget?: boolean;
  /** The rule for the costs of whichever is chosen, given only when money is spent. */
  readonly missingCosts?: MissingCosts;
}

/** Whether a budget or a goal counts species or money. */
export function spendOf(budget: Study['budget']): Budget['kind'] {
  return budget.kind === 'goal' ? budget.spend : budget.kind;
}

export function asksForEveryTarget(budget: Study['budget']): boolean {
  return budget.kind === 'goal' && budget.everyTarget === true;
}

/** What a goal is a share of, unless it is to meet every range target. */
export function goalWhole({ everyTarget, of = 'diversity' }: Goal): Goal['of'] {
  return everyTarget ? undefined : of;
}

export function chosenSites({ choose, sites }: Study): SiteSettings | undefined {
  return choose === 'sites' ? sites : undefined;
}

/** The estimate of the lengths, unless the network's `notices` show that it no longer fits and is not used. */
export function calibrationInUse(
  { calibration }: Completion,
  notices: readonly Notice[],
): Completion['calibration'] {
  return notices.some(({ code }) => code === 'calibrated') ? calibration : undefined;
}

/** The unit of the branch lengths. One that came with estimated lengths goes with them. */
export function unitOf({ unit, completion }: Study, notices: readonly Notice[]): string | undefined {
  const isOfEstimate = unit === completion.calibration?.fit.scaledTo?.unit;
  return isOfEstimate && !calibrationInUse(completion, notices) ? undefined : unit;
}

/** The choice that is in force, for species or for sites: there is none unless money is spent. */
export function missingCostsOf(study: Study, spend = spendOf(study.budget)): MissingCosts | undefined {
  return spend === 'money' ? (chosenSites(study) ?? study).missingCosts : undefined;
}

/** The change to a study that sets the rule for the missing costs of whichever is chosen. */
export function missingCostsChange(study: Study, missingCosts: MissingCosts): Partial<Study> {
  const sites = chosenSites(study);
  return sites ? { sites: { ...sites, missingCosts } } : { missingCosts };
}

/**
 * Whether the best sets can be held against simpler ways of choosing. Those know no measure over switchings, and under
 * the goal of every target they would start from sites that already meet it.
 */
export function hasOtherChoices({
  measure,
  everyTarget,
}: Pick<ModelSettings, 'measure' | 'everyTarget'>): boolean {
  return !isSwitching(measure) && !everyTarget;
}

export function modelSettingsOf(study: Study, spend = spendOf(study.budget)): ModelSettings {
  const { networkIndex, completion, species, measure, redList } = study;
  const sites = chosenSites(study);
  const missingCosts = missingCostsOf(study, spend);
  const everyTarget = asksForEveryTarget(study.budget) || undefined;
  return { networkIndex, completion, species, measure, redList, sites, missingCosts, everyTarget };
}

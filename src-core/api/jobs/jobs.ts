import type { z } from 'zod';
import type { AllNetworks } from '../../analyse/all-networks';
import type { SpeciesScores } from '../../analyse/contributions';
import type { Replacements } from '../../analyse/replacements';
import type { SelectionReview } from '../../analyse/selection';
import type { RootOptions } from '../../input/completion/root-options';
import type { Unmatched } from '../../input/names/match-names';
import type { Solution } from '../../model/solution';
import type { Source } from '../../model/study';
import type { Curve } from '../../solve/curve';
import type { Verification, VerifyProgress } from '../../solve/exact/verify';
import type { AddingResults } from './adding';
import type { ALL_INPUTS } from './all-inputs';
import type { CalibrationResults } from './calibration';
import type { MeasureResults } from './measures';
import type { Answer, Comparison, Loaded, ScoredSet, StructureSummary } from './outputs';
import type { RedListResults } from './red-list';
import type { SiteResults } from './sites';
import type { StudyCache } from './study-cache';

export interface Gives<Output, Progress = never> {
  output: Output;
  progress: Progress;
}

/** Streams its result so far. */
export type Grows<Output> = Gives<Output, Output>;

interface Results extends AddingResults, RedListResults, SiteResults, CalibrationResults, MeasureResults {
  read: Gives<Loaded>;
  roots: Gives<RootOptions>;
  newick: Gives<string>;
  matchNames: Gives<{ matched: number[]; unmatched: Unmatched[] }>;
  answer: Gives<Answer, ScoredSet>;
  verify: Gives<Verification, VerifyProgress>;
  curve: Grows<Curve>;
  comparison: Grows<Comparison>;
  speciesScores: Gives<SpeciesScores>;
  structure: Gives<StructureSummary>;
  replacements: Grows<Replacements>;
  reviewSelection: Gives<SelectionReview & { readonly total: number }>;
  completeSelection: Gives<Solution>;
  allNetworks: Grows<AllNetworks>;
  report: Gives<Uint8Array>;
}

export type JobName = keyof typeof ALL_INPUTS;

/** Everything that the window can ask of the core. */
export type Jobs = { [Name in JobName]: Results[Name] & { input: z.output<(typeof ALL_INPUTS)[Name]> } };

export interface JobContext<Progress> {
  shouldStop(): boolean;
  progress(progress: Progress): void;
  source(id: string): Source;
}

type Handler<Name extends JobName> = (
  input: Jobs[Name]['input'],
  context: JobContext<Jobs[Name]['progress']> & { readonly cache: StudyCache },
) => Promise<Jobs[Name]['output']>;

export type Handlers<Names extends JobName> = { [Name in Names]: Handler<Name> };

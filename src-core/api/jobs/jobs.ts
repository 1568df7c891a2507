import type { z } from 'zod';
import type { AllNetworks } from '../../analyse/all-networks';
import type { ComparisonCurves } from '../../analyse/comparison-curves';
import type { SpeciesScores } from '../../analyse/contributions';
import type { Replacements } from '../../analyse/replacements';
import type { SelectionReview } from '../../analyse/selection';
import type { RootOptions } from '../../input/completion/root-options';
import type { Unmatched } from '../../input/names/match-names';
import type { Preview } from '../../input/species/preview-table';
import type { Solution } from '../../model/solution';
import type { Source } from '../../model/study';
import type { Curve } from '../../solve/curve';
import type { Verification, VerifyProgress } from '../../solve/exact/verify';
import type { INPUTS } from './inputs';
import type { Answer, Loaded, Shown, StructureSummary } from './outputs';
import type { StudyCache } from './study-cache';

interface Gives<Output, Progress = never> {
  output: Output;
  progress: Progress;
}

/** Streams its result so far. */
type Grows<Output> = Gives<Output, Output>;

interface Results {
  read: Gives<Loaded>;
  roots: Gives<RootOptions>;
  newick: Gives<string>;
  matchNames: Gives<{ matched: number[]; unmatched: Unmatched[] }>;
  previewTable: Gives<Preview>;
  answer: Gives<Answer, Shown>;
  verify: Gives<Verification, VerifyProgress>;
  curve: Grows<Curve>;
  comparison: Grows<ComparisonCurves>;
  speciesScores: Gives<SpeciesScores>;
  structure: Gives<StructureSummary>;
  replacements: Grows<Replacements>;
  reviewSelection: Gives<SelectionReview & { readonly total: number }>;
  completeSelection: Gives<Solution>;
  allNetworks: Grows<AllNetworks>;
  report: Gives<Uint8Array>;
}

export type JobName = keyof typeof INPUTS;

/** Everything that the window can ask of the core. */
export type Jobs = { [Name in JobName]: Results[Name] & { input: z.output<(typeof INPUTS)[Name]> } };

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

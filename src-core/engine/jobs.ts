import type { z } from 'zod';
import type { RootOptions } from '../complete/root-options';
import type { Verification, VerifyProgress } from '../exact/verify';
import type { AllNetworks } from '../explore/all-networks';
import type { ComparisonCurves } from '../explore/comparison-curves';
import type { SpeciesScores } from '../explore/contributions';
import type { Replacements } from '../explore/replacements';
import type { SelectionReview } from '../explore/selection';
import type { Curve } from '../solve/curve';
import type { Solution } from '../solve/solution';
import type { Unmatched } from '../species/match-names';
import type { Preview } from '../species/preview-table';
import type { Source } from '../study/study';
import type { Desk } from './desk';
import type { INPUTS } from './inputs';
import type { Answer, Loaded, Shown, StructureSummary } from './outputs';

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
  context: JobContext<Jobs[Name]['progress']> & { readonly desk: Desk },
) => Promise<Jobs[Name]['output']>;

export type Handlers<Names extends JobName> = { [Name in Names]: Handler<Name> };

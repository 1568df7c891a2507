import { z } from 'zod';
import { studySchema } from '../../input/project/study-schema';
import type { Budget } from '../../model/problem';
import type { SiteSettings } from '../../model/site-settings';
import { METHODS, type Solution } from '../../model/solution';
import type { Study } from '../../model/study';
import type { Curve } from '../../solve/curve';

type StudyShape = { [Field in keyof Study]-?: z.ZodType<Study[Field], Study[Field]> };
const {
  completion,
  measure,
  missingCosts,
  redList,
  sites,
  species,
  budget: budgetOrGoalField,
} = (studySchema as z.ZodObject<StudyShape>).shape;
export const budgetOrGoal = budgetOrGoalField;
export const SPECIES_ROWS = species;
export const SITE_SETTINGS = sites.refine((given) => given !== undefined) as z.ZodType<
  SiteSettings,
  SiteSettings
>;

export const index = z.int().nonnegative();
export const indices = z.array(index).readonly();
export const names = z.array(z.string()).readonly();
const real = z.union([z.number(), z.literal(Infinity)]);
export const kind = z.enum(['count', 'money']);
const status = z.enum(['optimal', 'bounded']);
export const budget = budgetOrGoal.refine(({ kind }) => kind !== 'goal') as z.ZodType<Budget, Budget>;

export const solution: z.ZodType<Solution, Solution> = z.object({
  chosen: indices,
  score: real,
  upperBound: real,
  seconds: z.number(),
  status,
  stoppedBy: z.enum(['time', 'memory', 'user', 'heuristic']).optional(),
  method: z.enum(METHODS),
  exact: z.boolean(),
  exactScore: z.string().nullable(),
  cost: z.string(),
  notices: z.array(z.object({ code: z.string(), message: z.string() })),
});

export const curveSchema: z.ZodType<Curve, Curve> = z.object({
  points: z.array(z.object({ budget: real, exactBudget: z.string(), score: real, upperBound: real, status })),
  sample: z.string().optional(),
});

/** One network of a source, as the user has completed it. */
export const networkSpec = z.object({ source: z.string(), networkIndex: index, completion });
// The rows of the species go as JSON text: 100,000 objects would take a second to cross to every job.
// `missingCosts` is given only when money is spent, and `sites` only when sites are chosen.
export const modelSpec = networkSpec.extend({
  species: z.string(),
  missingCosts: missingCosts.optional(),
  measure,
  redList: redList.optional(),
  sites: sites.optional(),
  everyTarget: z.boolean().optional(),
});

/** A model and a set that was chosen in it for a budget. */
export const answerSpec = modelSpec.extend({ budget, chosen: indices });

export type AnswerSpec = z.output<typeof answerSpec>;
export type NetworkSpec = z.output<typeof networkSpec>;
/** Everything that a score depends on, as it crosses to a job. */
export type PackedModelSpec = z.output<typeof modelSpec>;

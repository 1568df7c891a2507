import { z } from 'zod';
import type { SampledRanking } from '../../analyse/ranking/rank-sample';
import { goalSchema, studySchema } from '../../input/project/study-schema';
import { createProblem } from '../../model/problem';
import { CATEGORIES } from '../../model/red-list';
import { modelSettingsOf } from '../../model/study';
import { viewSchema } from '../../output/layout/view-schema';
import { REPORT_FORMATS } from '../../output/report/content/report-input';
import { prepareReport } from '../../output/report/prepare-report';
import { writeReport } from '../../output/report/write-report';
import { defineJob } from './define-job';
import { budget, curveSchema, index, solution } from './inputs';

const spread = z.object({ median: z.number(), least: z.number(), most: z.number() });

const sample: z.ZodType<SampledRanking, SampledRanking> = z.object({
  runs: index,
  plannedRuns: index,
  method: z.string(),
  expectedLoss: spread,
  species: z.array(
    z.object({
      name: z.string(),
      category: z.enum(CATEGORIES).nullable(),
      runs: index,
      ...{ extinction: spread, ed: spread, ed2: spread, edge2: spread, edge1: spread.nullable() },
      aboveMedian: z.number(),
    }),
  ),
});

const provedGoal = goalSchema.extend({ status: z.enum(['proved', 'bounded']), atLeast: z.string() });

const request = z.object({
  source: z.string(),
  study: studySchema,
  budget,
  solution,
  goal: provedGoal.optional(),
  curve: curveSchema.optional(),
  sample: sample.optional(),
  format: z.enum(REPORT_FORMATS),
  version: z.string(),
  projectFile: z.string().optional(),
  view: viewSchema,
});

export const REPORT_JOBS = {
  report: defineJob(request, async ({ format, budget, ...input }, { cache, watch: { shouldStop } }) => {
    const model = await cache.model({ ...modelSettingsOf(input.study, budget.kind), source: input.source });
    const prepared = await prepareReport(cache, {
      ...input,
      problem: createProblem(model, budget),
      shouldStop,
    });
    return writeReport(prepared, format);
  }),
};

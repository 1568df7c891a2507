import { createProblem } from '../../model/problem';
import { basisOf } from '../../model/study';
import { writeReport } from '../../output/report/write-report';
import type { Handlers } from './jobs';

export const REPORTING: Handlers<'report'> = {
  async report({ format, budget, ...input }, { cache, source, shouldStop }) {
    const { study } = input;
    const basis = { ...basisOf(study, budget.kind), source: input.source };
    const { changes } = await cache.completed(basis);
    const report = {
      ...input,
      source: source(input.source),
      networkCount: (await cache.reading(input.source)).entries.length,
      problem: createProblem(await cache.model(basis), budget),
      notices: await cache.notices(input.source, study),
      changes,
      shouldStop,
    };
    return writeReport(report, format);
  },
};

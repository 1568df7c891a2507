import { createProblem } from '../../model/problem';
import { basisOf } from '../../model/study';
import { prepareReport } from '../../output/report/prepare-report';
import { writeReport } from '../../output/report/write-report';
import type { Handlers } from './jobs';

export const REPORTING: Handlers<'report'> = {
  async report({ format, budget, ...input }, { cache, shouldStop }) {
    const model = await cache.model({ ...basisOf(input.study, budget.kind), source: input.source });
    const request = { ...input, problem: createProblem(model, budget), shouldStop };
    return writeReport(await prepareReport(cache, request), format);
  },
};

import { createProblem } from '../../model/problem';
import { speciesNotices } from '../../model/species-notices';
import { writeReport } from '../../output/report/write-report';
import type { Handlers } from './jobs';

export const REPORTING: Handlers<'report'> = {
  async report({ format, budget, ...input }, { cache, source, shouldStop }) {
    const { study } = input;
    const missingCosts = budget.kind === 'money' ? study.missingCosts : undefined;
    const basis = { ...study, source: input.source, species: JSON.stringify(study.species), missingCosts };
    const { changes, notices, network } = await cache.completed(basis);
    const report = {
      ...input,
      source: source(input.source),
      networkCount: (await cache.reading(input.source)).entries.length,
      problem: createProblem(await cache.model(basis), budget),
      notices: [...notices, ...speciesNotices(study, network.species)],
      changes,
      shouldStop,
    };
    return writeReport(report, format);
  },
};

import { createProblem } from '../problem/problem';
import { writeReport } from '../report/write-report';
import type { Handlers } from './jobs';
import { speciesNotices } from '../study/species-notices';

export const REPORTING: Handlers<'report'> = {
  async report({ format, budget, ...input }, { desk, source, shouldStop }) {
    const { study } = input;
    const missingCosts = budget.kind === 'money' ? study.missingCosts : undefined;
    const basis = { ...study, source: input.source, species: JSON.stringify(study.species), missingCosts };
    const { changes, notices, network } = await desk.completed(basis);
    const report = {
      ...input,
      source: source(input.source),
      networkCount: (await desk.reading(input.source)).entries.length,
      problem: createProblem(await desk.model(basis), budget),
      notices: [...notices, ...speciesNotices(study, network.species)],
      changes,
      shouldStop,
    };
    return writeReport(report, format);
  },
};

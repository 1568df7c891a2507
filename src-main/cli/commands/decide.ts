import { InputError } from '../../../src-core/base/input-error';
import { shortened } from '../../../src-core/base/words/quoting';
import { describeBudget, createProblem } from '../../../src-core/model/problem';
import { decideBy } from '../../../src-core/solve/decide';
import { reviewBudget } from '../answer';
import type { Flags } from '../flags';
import { budgetOf, namesOf, openStudy } from '../open-study';
import type { Result } from '../output';

export async function decideTarget(path: string, flags: Flags): Promise<Result> {
  const { target = '', method = 'auto', timeLimit } = flags;
  const opened = await openStudy(path, flags);
  const budget = budgetOf(opened, flags);
  if (budget.kind === 'goal') {
    const problem = 'The project has a goal in place of a budget.';
    throw new InputError({ code: 'usage', problem, remedy: 'Add -k N or --budget B.' });
  }
  const decision = decideBy(method, createProblem(opened.model, budget), target, { timeLimit });
  if (decision.answer === undefined) {
    throw new InputError({
      code: 'undecided',
      problem: `The search reached its ${decision.stoppedBy} limit before it could decide.`,
      remedy:
        decision.stoppedBy === 'time'
          ? 'Raise --time-limit, or leave it out.'
          : '"netpd solve" gives a bound.',
    });
  }
  const taxa = namesOf(opened.model, decision.chosen);
  const question = `${shortened(target)} with ${describeBudget(budget)}`;
  return {
    notices: [...opened.notices, ...reviewBudget(opened, budget.kind)],
    assumptions: opened.assumptions,
    json: () => ({ answer: decision.answer, taxa }),
    text: () =>
      decision.answer
        ? [`Yes. This set reaches ${question}:`, ...taxa.map((name) => `  ${name}`)]
        : [`No. No set reaches ${question}.`],
  };
}

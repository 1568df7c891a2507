import { InputError } from '../../../src-core/base/input-error';
import { shortened } from '../../../src-core/base/words/quoting';
import { createProblem, describeBudget } from '../../../src-core/model/problem';
import { setJson } from '../../../src-core/output/report/json-shapes';
import { score } from '../../../src-core/score/score';
import { decideBy } from '../../../src-core/solve/decide';
import { reviewBudget } from '../answer';
import { usageError } from '../flags/check-flags';
import type { Flags } from '../flags/flags';
import type { Result } from '../output';
import { memberLines, redListJson } from '../set-text';
import { budgetOf, openStudy } from '../study/open-study';

export async function decideTarget(path: string, flags: Flags): Promise<Result> {
  const { target = '', method = 'auto', timeLimit } = flags;
  const opened = await openStudy(path, flags);
  const budget = budgetOf(opened, flags);
  if (budget.kind === 'goal')
    throw usageError('The project has a goal in place of a budget.', 'Add -k N or --budget B.');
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
  const { model } = opened;
  const { answer, chosen } = decision;
  const question = `${shortened(target)} with ${describeBudget(budget, model.noun)}`;
  return {
    notices: [...opened.notices, ...reviewBudget(opened, budget.kind)],
    assumptions: opened.assumptions,
    json: () => ({
      answer,
      ...setJson(model, chosen),
      ...(opened.study.redList && redListJson(opened, score(model, chosen))),
    }),
    text: () =>
      answer
        ? [`Yes. This set reaches ${question}:`, ...memberLines(model, chosen)]
        : [`No. No set reaches ${question}.`],
  };
}

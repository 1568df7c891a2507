import { findAnswer, type Answer } from '../../src-core/analyse/answer/find-answer';
import { hasBaseline, leadsWithLoss, type DiversityScale } from '../../src-core/analyse/scale';
import { updateNotices, type Notice } from '../../src-core/base/notice';
import { formatAmount } from '../../src-core/base/words/numbers';
import { countOf } from '../../src-core/base/words/words';
import { pluralNoun } from '../../src-core/model/candidate-kinds';
import { describeBudget, type Budget } from '../../src-core/model/problem';
import type { SolveOptions } from '../../src-core/model/solution';
import type { Goal } from '../../src-core/model/study';
import { answerJson } from '../../src-core/output/report/json-shapes';
import { describeGoalProof } from '../../src-core/output/wording/answer';
import { describeProof } from '../../src-core/output/wording/proof';
import { calibrationJson, calibrationText } from './calibration';
import type { Flags } from './flags/flags';
import type { Result } from './output';
import {
  expectationLines,
  gainLines,
  memberLines,
  protectingClause,
  redListJson,
  scoreLine,
  targetLines,
} from './set-text';
import { budgetOf, hasCosts, type OpenStudy } from './study/open-study';

export function searchOptions({
  method,
  exact,
  timeLimit,
}: Flags): Pick<SolveOptions, 'method' | 'exact' | 'timeLimit'> {
  return { method, exact, timeLimit };
}

export function reviewBudget({ model, costs }: OpenStudy, kind: Budget['kind']): Notice[] {
  const { noun } = model;
  if (kind === 'count' && hasCosts(costs)) {
    return [
      {
        code: 'costs-ignored',
        message: `The budget counts ${pluralNoun(noun)}, so their costs are not used.`,
      },
    ];
  }
  if (kind === 'money' && costs.length === 0) {
    return [{ code: 'no-costs', message: `No costs were given, so each ${noun} costs 1.` }];
  }
  return [];
}

export function reviewSearch({ method, exact }: Flags): Notice[] {
  const message = 'Greedy choice works in doubles and proves nothing, so --exact has no effect.';
  return method === 'greedy' && exact ? [{ code: 'exact-ignored', message }] : [];
}

export function answerOf(opened: OpenStudy, flags: Flags): Answer {
  return findAnswer(opened.model, budgetOf(opened, flags), searchOptions(flags));
}

function goalSubject({ everyTarget, percent }: Goal, scale: DiversityScale): string {
  if (everyTarget) return 'Meeting every target';
  if (leadsWithLoss(scale)) return `Averting ${percent}% of the expected loss`;
  return `Keeping ${percent}%${hasBaseline(scale) ? ' of all diversity' : ''}`;
}

function answerText(opened: OpenStudy, answer: Answer): string[] {
  const { model } = opened;
  const { chosen, budget, solution, goal } = answer;
  const { headline, detail } = describeProof(solution, answer);
  const spent =
    budget.kind === 'money' ? `, for ${formatAmount(solution.cost)} of ${formatAmount(budget.amount)}` : '';
  return [
    ...gainLines(opened, answer),
    ...(goal
      ? [
          `${goalSubject(goal, answer)} takes ${describeBudget(budget, model.noun)}. ${describeGoalProof(goal)}`,
        ]
      : []),
    scoreLine(opened, answer),
    ...(solution.exact && solution.exactScore !== null ? [`Exactly ${solution.exactScore}`] : []),
    `${headline}. ${detail}`,
    ...targetLines(model, answer),
    ...calibrationText(opened),
    ...expectationLines(answer),
    `${countOf(chosen.length, model.noun)} chosen${spent}${protectingClause(model, answer)}${chosen.length > 0 ? ':' : '.'}`,
    ...memberLines(model, chosen),
  ];
}

/** What `solve` and `report` print of an answer. */
export function answerResult(opened: OpenStudy, answer: Answer, flags: Flags): Result {
  const notices = [...opened.notices, ...reviewBudget(opened, answer.budget.kind), ...reviewSearch(flags)];
  return {
    notices: updateNotices(notices, answer.solution.notices),
    assumptions: opened.assumptions,
    json: () => ({
      ...answerJson(opened.model, answer),
      ...redListJson(opened, answer.score),
      ...calibrationJson(opened),
    }),
    text: () => answerText(opened, answer),
  };
}

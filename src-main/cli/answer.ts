import type { LeastBudget } from '../../src-core/analyse/goal';
import { toNumber } from '../../src-core/base/arithmetic/numeral';
import { updateNotices, type Notice } from '../../src-core/base/notice';
import { formatAmount, shareOf } from '../../src-core/base/words/numbers';
import { countOf } from '../../src-core/base/words/words';
import {
  describeBudget,
  createProblem,
  nounOf,
  pluralNoun,
  type Budget,
  type Problem,
} from '../../src-core/model/problem';
import type { Solution, SolveOptions } from '../../src-core/model/solution';
import type { Goal } from '../../src-core/model/study';
import { describeProof } from '../../src-core/output/wording/proof';
import { totalDiversity } from '../../src-core/score/score';
import { solve } from '../../src-core/solve/solve';
import { calibrationJson, calibrationText } from './calibration';
import type { Flags } from './flags/flags';
import { showingOf, type Showing } from './showing';
import { budgetOf, hasCosts, type OpenStudy } from './study/open-study';

export interface Answer {
  readonly opened: OpenStudy;
  readonly showing: Showing;
  /** With a goal turned into its budget. */
  readonly problem: Problem;
  readonly solution: Solution;
  readonly goal?: Goal & Pick<LeastBudget, 'status' | 'atLeast'>;
  /** Of the study, the budget and the solution. */
  readonly notices: readonly Notice[];
}

export function searchOptions({
  method,
  exact,
  timeLimit,
}: Flags): Pick<SolveOptions, 'method' | 'exact' | 'timeLimit'> {
  return { method, exact, timeLimit };
}

export function reviewBudget({ model, costs }: OpenStudy, kind: Budget['kind']): Notice[] {
  const noun = nounOf(model);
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

export async function findAnswer(opened: OpenStudy, flags: Flags): Promise<Answer> {
  const { model } = opened;
  const asked = budgetOf(opened, flags);
  const showing = await showingOf(opened);
  const answer = (problem: Problem, solution: Solution, goal?: Answer['goal']): Answer => {
    const notices = updateNotices(
      [...opened.notices, ...reviewBudget(opened, problem.budget.kind), ...reviewSearch(flags)],
      solution.notices,
    );
    return { opened, showing, problem, solution, goal, notices };
  };
  if (asked.kind !== 'goal') {
    const problem = createProblem(model, asked);
    return answer(problem, solve(problem, searchOptions(flags)));
  }
  const { leastBudget } = await import('../../src-core/analyse/goal');
  const { budget, solution, status, atLeast } = leastBudget(model, asked, searchOptions(flags));
  return answer(createProblem(model, budget), solution, { ...asked, status, atLeast });
}

export function answerJson({ opened, showing, problem: { model, budget }, solution, goal }: Answer): object {
  const total = totalDiversity(model);
  return {
    status: solution.status,
    stoppedBy: solution.stoppedBy,
    score: solution.score,
    exactScore: solution.exactScore,
    upperBound: solution.upperBound,
    estimate: solution.estimate,
    ...showing.json(solution.chosen),
    cost: toNumber(solution.cost),
    seconds: solution.seconds,
    budget: toNumber(String(budget.amount)),
    totalDiversity: total,
    share: shareOf(solution.score, total),
    expectation: showing.expectation(solution.chosen),
    ...calibrationJson(opened),
    goal: goal && {
      percent: goal.percent,
      spend: goal.spend,
      status: goal.status,
      atLeast: toNumber(goal.atLeast),
    },
  };
}

function describeGoal(
  { percent, status, atLeast }: NonNullable<Answer['goal']>,
  { model, budget }: Problem,
): string {
  const proof =
    status === 'proved' ? 'No less will do.' : `Less may do, but not under ${formatAmount(atLeast)}.`;
  return `Keeping ${percent}% takes ${describeBudget(budget, nounOf(model))}. ${proof}`;
}

export function answerText({ opened, showing, problem, solution, goal }: Answer): string[] {
  const { model, budget } = problem;
  const { chosen } = solution;
  const { headline, detail } = describeProof(solution);
  const spent =
    budget.kind === 'money' ? `, for ${formatAmount(solution.cost)} of ${formatAmount(budget.amount)}` : '';
  return [
    ...showing.averted(chosen),
    ...(goal === undefined ? [] : [describeGoal(goal, problem)]),
    showing.describeScore(solution.score),
    ...(solution.exact && solution.exactScore !== null ? [`Exactly ${solution.exactScore}`] : []),
    `${headline}. ${detail}`,
    ...calibrationText(opened),
    ...showing.expectationText(chosen),
    `${countOf(chosen.length, nounOf(model))} chosen${spent}${showing.effect(chosen)}${chosen.length > 0 ? ':' : '.'}`,
    ...showing.lines(chosen),
  ];
}

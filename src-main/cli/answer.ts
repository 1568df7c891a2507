import type { LeastBudget } from '../../src-core/analyse/goal';
import { toNumber } from '../../src-core/base/arithmetic/numeral';
import { updateNotices, type Notice } from '../../src-core/base/notice';
import { formatAmount, formatScore, formatShare, shareOf } from '../../src-core/base/words/numbers';
import { countOf } from '../../src-core/base/words/words';
import { MEASURE_NAMES } from '../../src-core/model/measures';
import type { Model } from '../../src-core/model/model';
import { describeBudget, createProblem, type Budget, type Problem } from '../../src-core/model/problem';
import type { Solution, SolveOptions } from '../../src-core/model/solution';
import type { Goal } from '../../src-core/model/study';
import { describeExpectation } from '../../src-core/output/wording/expectation';
import { describeProof } from '../../src-core/output/wording/proof';
import { trueExpectation } from '../../src-core/score/expectation';
import { totalDiversity } from '../../src-core/score/score';
import { solve } from '../../src-core/solve/solve';
import type { Flags } from './flags';
import { budgetOf, hasCosts, namesOf, type OpenStudy } from './open-study';

export interface Answer {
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

export function reviewBudget(opened: OpenStudy, kind: Budget['kind']): Notice[] {
  if (kind === 'count' && hasCosts(opened.rows)) {
    return [{ code: 'costs-ignored', message: 'The budget counts species, so their costs are not used.' }];
  }
  if (kind === 'money' && opened.rows.every(({ cost }) => cost === undefined)) {
    return [{ code: 'no-costs', message: 'No costs were given, so each species costs 1.' }];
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
  const answer = (problem: Problem, solution: Solution, goal?: Answer['goal']): Answer => {
    const notices = updateNotices(
      [...opened.notices, ...reviewBudget(opened, problem.budget.kind), ...reviewSearch(flags)],
      solution.notices,
    );
    return { problem, solution, goal, notices };
  };
  if (asked.kind !== 'goal') {
    const problem = createProblem(model, asked);
    return answer(problem, solve(problem, searchOptions(flags)));
  }
  const { leastBudget } = await import('../../src-core/analyse/goal');
  const { budget, solution, status, atLeast } = leastBudget(model, asked, searchOptions(flags));
  return answer(createProblem(model, budget), solution, { ...asked, status, atLeast });
}

export function answerJson({ problem: { model, budget }, solution, goal }: Answer): object {
  const total = totalDiversity(model);
  return {
    status: solution.status,
    stoppedBy: solution.stoppedBy,
    score: solution.score,
    exactScore: solution.exactScore,
    upperBound: solution.upperBound,
    taxa: namesOf(model, solution.chosen),
    cost: toNumber(solution.cost),
    seconds: solution.seconds,
    budget: toNumber(String(budget.amount)),
    totalDiversity: total,
    share: shareOf(solution.score, total),
    expectation: trueExpectation(model, solution.chosen),
    goal: goal && {
      percent: goal.percent,
      spend: goal.spend,
      status: goal.status,
      atLeast: toNumber(goal.atLeast),
    },
  };
}

/** "Network-PD 6.6, 73.3% of all diversity". */
export function describeScore(model: Model, score: number): string {
  const share = shareOf(score, totalDiversity(model));
  const ofAll = Number.isFinite(share) ? `, ${formatShare(share)} of all diversity` : '';
  return `${MEASURE_NAMES[model.measure]} ${formatScore(score)}${ofAll}`;
}

/** A line where the score of a set is not its true expectation. */
export function expectationText(model: Model, chosen: readonly number[]): string[] {
  const expectation = trueExpectation(model, chosen);
  return expectation === undefined ? [] : [describeExpectation(expectation, totalDiversity(model))];
}

function describeGoal({ percent, status, atLeast }: NonNullable<Answer['goal']>, budget: Budget): string {
  const proof =
    status === 'proved' ? 'No less will do.' : `Less may do, but not under ${formatAmount(atLeast)}.`;
  return `Keeping ${percent}% takes ${describeBudget(budget)}. ${proof}`;
}

export function answerText({ problem: { model, budget }, solution, goal }: Answer): string[] {
  const { headline, detail } = describeProof(solution);
  const spent =
    budget.kind === 'money' ? `, for ${formatAmount(solution.cost)} of ${formatAmount(budget.amount)}` : '';
  return [
    ...(goal === undefined ? [] : [describeGoal(goal, budget)]),
    describeScore(model, solution.score),
    ...(solution.exact && solution.exactScore !== null ? [`Exactly ${solution.exactScore}`] : []),
    `${headline}. ${detail}`,
    ...expectationText(model, solution.chosen),
    `${countOf(solution.chosen.length, 'species')} chosen${spent}${solution.chosen.length > 0 ? ':' : '.'}`,
    ...namesOf(model, solution.chosen).map((name) => `  ${name}`),
  ];
}

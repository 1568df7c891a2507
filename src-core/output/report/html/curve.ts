import { leadingWords, leadsWithLoss } from '../../../analyse/scale';
import { toNumber } from '../../../base/arithmetic/numeral';
import { countOf } from '../../../base/words/words';
import { TOLERANCE } from '../../../model/solution';
import { curveSvg } from '../../figure/curve-svg';
import { markup, type Content } from '../../figure/markup';
import { showLeadingShare } from '../../wording/answer';
import type { Report } from '../content/report';
import { section } from './elements';

/** The chart runs to this many times the budget, so that the answer is not lost in its corner. */
const REACH = 4;
const FEWEST_POINTS = 5;
const FEWEST_COUNTED = 30;

export function curveSection(report: Report): Content {
  const { curves, problem, solution, total, unprotected, noun } = report;
  if (curves === undefined) return undefined;
  const { best, others, atBudget } = curves;
  const own = toNumber(String(problem.budget.amount));
  const end = Math.max(REACH * own, problem.budget.kind === 'count' ? FEWEST_COUNTED : 0);
  const beyond = best.points.findIndex(({ budget }, i) => i >= FEWEST_POINTS && budget > end);
  const shown = beyond < 0 ? best.points : best.points.slice(0, beyond);
  // A curve in coarse steps would otherwise pass beneath the answer.
  const isBetween = shown.every(({ budget }) => budget !== own) && own < (shown.at(-1)?.budget ?? 0);
  const including = <Point extends { budget: number }>(some: readonly Point[], point?: Point): Point[] =>
    [...some, ...(isBetween && point ? [point] : [])].sort((a, b) => a.budget - b.budget);
  const points = including(shown, { ...solution, budget: own, exactBudget: String(problem.budget.amount) });
  const comparison = including(others?.points.slice(0, shown.length) ?? [], atBudget);
  const data = {
    kind: problem.budget.kind,
    points,
    comparison,
    total,
    noun,
    floor: leadsWithLoss(report) ? unprotected : undefined,
  };
  const unproved = points.filter(({ status }) => status === 'bounded').length;
  const versus = (other: number): string => {
    const [its, ours] = [other, solution.score].map((score) => showLeadingShare(report, score));
    if (its !== ours) return `${leadingWords(report).verb}s ${its}, against ${ours}`;
    return other >= solution.score * (1 - TOLERANCE) ? 'does as well' : 'does almost as well';
  };
  const remarks = [
    beyond >= 0 && 'The Excel and JSON exports continue the curve to larger budgets.',
    unproved > 0 && `The best choice is not proved at ${countOf(unproved, 'budget')}.`,
    ...(others && atBudget
      ? [
          `Greedy choice adds, one at a time, the ${noun} that gains the most for what it uses of the budget; at this budget it ${versus(atBudget.greedy)}.`,
          `Random choice: ${others.randomMethod.replace(/^T/, 't')}`,
        ]
      : []),
    best.sample,
  ];
  return section(
    `${leadsWithLoss(report) ? 'Loss averted' : 'Diversity kept'} against the budget`,
    true,
    markup`<figure>${curveSvg(data, { budget: own, score: solution.score })}<figcaption>${remarks.filter(Boolean).join(' ')}</figcaption></figure>`,
  );
}

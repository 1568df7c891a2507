import { toNumeral } from '../number/numeral';
import { costOf, exactBudget, type Problem } from '../problem/problem';
import { exactScoreText } from '../score/exact-score';
import { marginalGains } from '../score/marginal-gains';
import { score, totalDiversity } from '../score/score';
import type { Solution, SolveOptions } from './solution';

export function solve({ model, budget, kept }: Problem, options: SolveOptions = {}): Solution {
  const started = performance.now();
  const chosen = [...kept];
  for (;;) {
    const gains = marginalGains(model, chosen);
    const [next] = [...gains.keys()]
      .filter((s) => !chosen.includes(s) && model.traits[s].status === undefined)
      .filter((s) => costOf(model, budget.kind, [...chosen, s]).lte(exactBudget(budget)))
      .sort((a, b) => gains[b] - gains[a]);
    if (next === undefined || options.shouldStop?.()) break;
    chosen.push(next);
  }
  return {
    status: 'bounded',
    stoppedBy: 'heuristic',
    method: 'greedy',
    exact: false,
    chosen: chosen.sort((a, b) => a - b),
    score: score(model, chosen),
    exactScore: exactScoreText(model, chosen),
    upperBound: totalDiversity(model),
    cost: toNumeral(costOf(model, budget.kind, chosen)),
    seconds: (performance.now() - started) / 1000,
    notices: [],
  };
}

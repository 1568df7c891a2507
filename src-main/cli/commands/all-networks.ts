import { solveAllNetworks } from '../../../src-core/analyse/all-networks';
import { formatScore } from '../../../src-core/base/words/numbers';
import { countOf } from '../../../src-core/base/words/words';
import { complete, requireSolvable, type Completed } from '../../../src-core/input/completion/complete';
import { findAssumptions } from '../../../src-core/model/assumptions';
import { fillCosts } from '../../../src-core/model/missing-costs';
import { createModel, type Model } from '../../../src-core/model/model';
import { describeBudget } from '../../../src-core/model/problem';
import { searchOptions, type Answer } from '../answer';
import type { Flags } from '../flags';
import { NoticeTally } from '../notice-tally';
import { completionOf } from '../open-network';
import { namesOf, type OpenStudy } from '../open-study';
import { columns, type Result } from '../output';

/** Solves every network under the answer's budget, and holds the answer's set against each optimum. */
export function solveAll(opened: OpenStudy, { problem, solution }: Answer, flags: Flags): Result {
  const { entries } = opened.reading;
  const tally = new NoticeTally();
  const completeOther = (index: number): Completed => {
    const draft = entries[index].read();
    const completed = complete(
      draft,
      completionOf(opened, { ...flags, network: opened.index + 1 }, draft, index),
    );
    tally.add(index, completed.notices);
    return completed;
  };
  const modelAt = (index: number): Model => {
    const { model, rows, missingCosts, spend } = opened;
    if (index === opened.index) return model;
    const network = requireSolvable(completeOther(index));
    tally.add(index, findAssumptions({ names: network.species, species: rows, missingCosts, spend }));
    return createModel(network, fillCosts(network.species, rows, missingCosts), model.measure);
  };
  const current = namesOf(opened.model, solution.chosen);
  const { total, networks, skipped, frequencies } = solveAllNetworks(
    { count: entries.length, modelAt, budget: problem.budget, current },
    searchOptions(flags),
  );
  for (const { index, fault } of skipped) {
    tally.add(index, [{ code: 'network-skipped', message: `Not solved. ${fault.problem}` }]);
  }
  return {
    notices: tally.notices(),
    json: () => ({
      allNetworks: {
        total,
        frequencies,
        networks: networks.map(({ index, ...result }) => ({ network: index + 1, ...result })),
        skipped: skipped.map(({ index, fault }) => ({ network: index + 1, ...fault })),
      },
    }),
    text: () => [
      `${networks.length} of ${countOf(total, 'network')} solved for ${describeBudget(problem.budget)}.`,
      ...columns([
        ['Species', 'Chosen in', 'Present in'],
        ...frequencies.map(({ name, chosen, present }) => [name, chosen, present]),
      ]),
      '',
      ...columns([
        ['Network', 'Best score', 'Status', 'The set above', 'Falls short by'],
        ...networks.map(({ index, score, status, currentScore, shortfall }) => [
          index + 1,
          formatScore(score),
          status,
          formatScore(currentScore),
          formatScore(shortfall),
        ]),
      ]),
    ],
  };
}

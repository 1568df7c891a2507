import { solveAllNetworks } from '../../../src-core/analyse/all-networks';
import type { Answer } from '../../../src-core/analyse/answer/find-answer';
import { formatScore } from '../../../src-core/base/words/numbers';
import { capitalise, countOf } from '../../../src-core/base/words/words';
import { sampleOf } from '../../../src-core/input/project/sample';
import { costAssumptions } from '../../../src-core/model/assumptions';
import type { Model } from '../../../src-core/model/model';
import { describeBudget, namesOf } from '../../../src-core/model/problem';
import { resolveSpecies } from '../../../src-core/model/resolved-rows';
import { searchOptions } from '../answer';
import type { Flags } from '../flags/flags';
import { NoticeTally } from '../notice-tally';
import { columns, type Result } from '../output';
import type { OpenStudy } from '../study/open-study';

/** Solves every network under the answer's budget, and holds the answer's set against each optimum. */
export async function solveAll(opened: OpenStudy, { budget, chosen }: Answer, flags: Flags): Promise<Result> {
  const { pipeline, modelSpec, spend } = opened;
  const sample = await sampleOf(pipeline, modelSpec);
  const { noun } = opened.model;
  const tally = new NoticeTally();
  const modelAt = (index: number): Model => {
    if (index === modelSpec.networkIndex) return opened.model;
    const { network, notices } = sample.completedAt(index);
    tally.add(index, notices);
    const model = sample.modelAt(index);
    if (noun === 'species' && spend === 'money')
      tally.add(index, costAssumptions(resolveSpecies(network.species, modelSpec)));
    return model;
  };
  const current = namesOf(opened.model, chosen);
  const { total, networks, skipped, frequencies } = solveAllNetworks(
    { count: sample.count, modelAt, budget, current },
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
      `${networks.length} of ${countOf(total, 'network')} solved for ${describeBudget(budget, noun)}.`,
      ...columns([
        [capitalise(noun), 'Chosen in', 'Present in'],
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

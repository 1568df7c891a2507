import { rankSpecies } from '../../../src-core/analyse/ranking/rank';
import { stabilityAcrossTables } from '../../../src-core/analyse/ranking/stability';
import { compareWithList } from '../../../src-core/analyse/ranking/top-of-list';
import { formatCount, formatShare } from '../../../src-core/base/words/numbers';
import { listOf } from '../../../src-core/base/words/words';
import { showFullScore } from '../../../src-core/output/wording/scores';
import type { Answer } from '../answer';
import type { Flags } from '../flags/flags';
import { namesOf } from '../names';
import type { Result } from '../output';

/** What the same budget buys from the top of the EDGE2 list. */
export function topOfList({ opened, problem, solution }: Answer): Result {
  const { model } = problem;
  const { chosen, score, share, gain } = compareWithList(problem, rankSpecies(model), solution.chosen);
  const verdict =
    gain === 0
      ? 'as much as this set'
      : `${showFullScore(Math.abs(gain), opened.study.unit)} ${gain > 0 ? 'less' : 'more'} than this set`;
  return {
    notices: [],
    json: () => ({ topOfList: { taxa: namesOf(model, chosen), score, avertedShare: share, gain } }),
    text: () => [
      `The top of the EDGE2 list averts ${formatShare(share)} of the expected loss, and keeps ${verdict}.`,
    ],
  };
}

export function underAllTables({ opened, problem, solution }: Answer, { timeLimit }: Flags): Result {
  const { species: given, missingCosts, redList = { table: 'edge2' } } = opened.modelSpec;
  const { species: names } = problem.model.given;
  const found = stabilityAcrossTables(
    problem,
    solution.chosen,
    given,
    { ...redList, missingCosts },
    { timeLimit },
  );
  const allTables = found.map(({ species, ...verdict }) => ({ name: names[species], ...verdict }));
  const others = allTables.filter(({ verdict }) => verdict !== 'stable');
  return {
    notices: [],
    json: () => ({ allTables }),
    text: () => [
      `Chosen under all four tables: ${formatCount(found.length - others.length)} of these ${formatCount(found.length)}.`,
      ...others.map(({ name, droppedBy, undecided }) =>
        droppedBy.length > 0
          ? `  ${name} is not under ${listOf(droppedBy)}`
          : `  ${name} is undecided under ${listOf(undecided)}, as time ran out`,
      ),
    ],
  };
}

import type { Answer } from '../../../src-core/analyse/answer/find-answer';
import { rankSpecies } from '../../../src-core/analyse/ranking/rank';
import { stabilityAcrossTables } from '../../../src-core/analyse/ranking/stability';
import { compareWithList } from '../../../src-core/analyse/ranking/top-of-list';
import { listOf } from '../../../src-core/base/words/words';
import { createProblem } from '../../../src-core/model/problem';
import { topOfListJson } from '../../../src-core/output/report/json-shapes';
import { describeStability, describeTopOfList } from '../../../src-core/output/wording/red-list';
import type { Flags } from '../flags/flags';
import type { Result } from '../output';
import type { OpenStudy } from '../study/open-study';

/** What the same budget buys from the top of the EDGE2 list. */
export function topOfList({ model }: OpenStudy, { budget, chosen }: Answer): Result {
  const list = compareWithList(createProblem(model, budget), rankSpecies(model), chosen);
  return {
    notices: [],
    json: () => ({ topOfList: topOfListJson(model, list) }),
    text: () => [describeTopOfList(list)],
  };
}

export function underAllTables(
  { model, modelSpec }: OpenStudy,
  { budget, chosen }: Answer,
  { timeLimit }: Flags,
): Result {
  const found = stabilityAcrossTables(createProblem(model, budget), chosen, modelSpec, { timeLimit });
  const allTables = found.map(({ species, ...verdict }) => ({
    name: model.names[species],
    ...verdict,
  }));
  return {
    notices: [],
    json: () => ({ allTables }),
    text: () => [
      describeStability(found),
      ...allTables
        .filter(({ verdict }) => verdict !== 'stable')
        .map(({ name, droppedBy, undecided }) =>
          droppedBy.length > 0
            ? `  ${name} is not under ${listOf(droppedBy)}`
            : `  ${name} is undecided under ${listOf(undecided)}, as time ran out`,
        ),
    ],
  };
}

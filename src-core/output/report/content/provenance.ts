import { formatScore, formatSeconds } from '../../../base/words/numbers';
import { describeBudget } from '../../../model/problem';
import { TOLERANCE } from '../../../model/solution';
import { scoreName } from '../../../model/split-diversity';
import { describeGoal } from '../../wording/answer';
import { describeInput } from './prose';
import type { Report } from './report';
import { missingCostsFlag } from './study-flags';

/** Where the result came from, as headings and values. */
export function provenance(report: Report, files = report.files): [string, string][] {
  const { solution, problem, study } = report;
  const settings = [
    ...(study.budget.kind === 'goal' ? [`goal: ${describeGoal(study.budget, report)}`] : []),
    describeBudget(problem.budget, report.noun),
    scoreName(problem.model, report.protectedSpecies),
    `method ${solution.method}`,
    solution.exact ? 'rational arithmetic' : 'double precision',
    ...(study.completion.missingLengths && !report.calibration
      ? [`missing lengths: ${study.completion.missingLengths}`]
      : []),
    ...(study.redList ? [`Red List table ${study.redList.table.toUpperCase()}`] : []),
    ...(missingCostsFlag(report) ? [`missing costs: ${missingCostsFlag(report)}`] : []),
  ];
  const optional: [string, string | null | undefined][] = [
    ['Species table', report.speciesFile],
    ['Project', report.projectFile],
    ['Score in full', formatScore(solution.score)],
    [
      'Upper bound',
      solution.status === 'bounded' ? formatScore(solution.upperBound * (1 + TOLERANCE)) : undefined,
    ],
    ['Exact score', solution.exactScore],
  ];
  return [
    ['Made with', `NetPD ${report.version}, ${report.created.replace('T', ' ').replace(/:\d\dZ/, ' UTC')}`],
    ['Input', describeInput(report)],
    ...files.map(({ name, sha256 }): [string, string] => [
      'SHA-256',
      report.files.length > 1 ? `${name}\n${sha256}` : sha256,
    ]),
    ['Settings', settings.join('; ')],
    ...optional.filter((entry): entry is [string, string] => typeof entry[1] === 'string'),
    ['Time to solve', formatSeconds(solution.seconds)],
  ];
}

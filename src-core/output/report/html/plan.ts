import { planStages, sitesByCountry, type CountrySites } from '../../../analyse/answer/plan-totals';
import { leadingShare, leadingWords } from '../../../analyse/scale';
import { toNumeral } from '../../../base/arithmetic/numeral';
import { formatCount } from '../../../base/words/numbers';
import { capitalise } from '../../../base/words/words';
import { CANDIDATE_KINDS } from '../../../model/candidate-kinds';
import { costOf } from '../../../model/problem';
import type { Content } from '../../figure/markup';
import { showLeadingShare } from '../../wording/answer';
import { NO_COUNTRY, stageLabel } from '../../wording/targets';
import type { Report } from '../content/report';
import {
  costColumn,
  countColumn,
  footnote,
  lead,
  percentColumn,
  restNote,
  shareBar,
  table,
} from './elements';

const MOST_COUNTRIES = 12;

/** Whether so many sites are chosen that the body of the report gives totals, and no line for each. */
export function isLargePlan({ noun, members }: Report): boolean {
  return members.length > CANDIDATE_KINDS[noun].mostListed;
}

/** The countries that hold chosen sites, if the sites lie in more than one. */
export function countriesOfPlan({ sites, chosen, reserves }: Report): CountrySites[] {
  const all = sitesByCountry(sites?.countryLabels ?? [], chosen, reserves?.sites ?? []);
  return all.filter((one) => one.chosen.length > 0);
}

function stageTable(report: Report): Content {
  const { problem, members, targets } = report;
  const order = members.map(({ candidate }) => candidate);
  return table(
    planStages(problem.model, order) ?? [],
    [
      { heading: 'Sites', cell: (stage) => stageLabel(stage, order.length) },
      problem.budget.kind === 'money' && costColumn(({ price }) => price),
      targets !== undefined &&
        countColumn(`Targets met, of\u00a0${formatCount(targets.total)}`, ({ targetsMet = 0 }) => targetsMet),
      percentColumn(
        `${capitalise(leadingWords(report).whole.replace('the ', ''))} ${leadingWords(report).done}`,
        ({ score }) => showLeadingShare(report, score),
      ),
      { heading: '', kind: 'share', cell: ({ score }) => shareBar(leadingShare(report, score)) },
    ],
    'even',
  );
}

function countryTable(report: Report): Content {
  const { problem, reserves } = report;
  const countries = countriesOfPlan(report);
  if (countries.length === 0) return undefined;
  const listed = countries.slice(0, MOST_COUNTRIES);
  return [
    table(
      listed,
      [
        { heading: 'Country', cell: ({ country }) => country ?? NO_COUNTRY },
        countColumn('Sites', ({ sites }) => sites),
        reserves !== undefined && countColumn('Reserves', (one) => one.reserves),
        problem.budget.kind === 'money' &&
          costColumn(({ chosen }) => toNumeral(costOf(problem.model, 'money', chosen))),
        countColumn('Chosen', ({ chosen }) => chosen.length),
        { heading: '', kind: 'share', cell: ({ chosen }) => shareBar(chosen.length / report.chosen.length) },
      ],
      'even',
    ),
    restNote(report, listed.length, countries.length),
  ];
}

/** A large plan in stages and by country. */
export function planTotals(report: Report): Content {
  const where = report.study.report?.appendices ? 'appendices list' : 'Excel and CSV exports list';
  return [
    lead('The stages take the chosen sites in the order of what they add.'),
    stageTable(report),
    countryTable(report),
    footnote(`The ${where} the sites one by one.`),
  ];
}

import { toNumber } from '../../../base/arithmetic/numeral';
import { formatAmount, formatNumber } from '../../../base/words/numbers';
import { resolveSpecies } from '../../../model/resolved-rows';
import { modelSettingsOf } from '../../../model/study';
import type { SetMember } from '../content/choice';
import { traitsInUse } from '../content/prose';
import type { Report } from '../content/report';
import type { SpeciesResult } from '../content/species-results';
import { categoryMark, speciesName, type Column } from './elements';

export const RANK_COLUMN: Column<SpeciesResult> = {
  heading: 'EDGE2 rank',
  kind: 'number',
  cell: ({ ranking }) => ranking?.rank,
};

/** The name, and those data of a species that bear on the answer. */
export function speciesTraitColumns({
  speciesModel,
  problem,
  sites,
  study,
  assumptions,
}: Report): (Column<SpeciesResult> | false)[] {
  const used = traitsInUse(speciesModel);
  const hasGap = assumptions.some(({ code }) => code === 'missing-costs');
  const resolved = resolveSpecies(speciesModel.given.species, modelSettingsOf(study, problem.budget.kind));
  const costCell = ({ name, cost, status }: SpeciesResult): string => {
    if (!hasGap || resolved.originOf(name, 'cost') === 'given') return formatAmount(cost);
    return status === 'exclude' ? 'missing' : `assumed ${formatAmount(cost)}`;
  };
  const chance = (heading: string, field: 'survival' | 'baseline'): Column<SpeciesResult> => ({
    heading,
    kind: 'number',
    cell: (row) => formatNumber(toNumber(row[field]), 3),
  });
  const hasOwnBaselines = study.species.some(({ baseline }) => baseline !== undefined);
  return [
    {
      heading: 'Species',
      kind: 'name',
      cell: ({ name, status }) => [speciesName(name), status === 'exclude' && ' (excluded)'],
    },
    used.category && { heading: 'Red List', kind: 'rank', cell: ({ category }) => categoryMark(category) },
    !sites && problem.budget.kind === 'money' && { heading: 'Cost', kind: 'number', cell: costCell },
    used.survival && chance('Survival', 'survival'),
    used.baseline && (!study.redList || hasOwnBaselines) && chance('Baseline', 'baseline'),
  ];
}

/** The columns that describe a chosen species. */
export function speciesColumns(report: Report): Column<SetMember>[] {
  // The list of species starts with the members, in their order.
  const speciesOf = new Map(report.members.map((member, i) => [member, report.species[i]]));
  return [...speciesTraitColumns(report), report.ranking !== undefined && RANK_COLUMN]
    .filter((column) => column !== false)
    .map((column) => ({ ...column, cell: (member) => column.cell(speciesOf.get(member) as SpeciesResult) }));
}

import { mostAtRiskFirst } from '../../../analyse/answer/secured';
import { formatNumber } from '../../../base/words/numbers';
import { markup, type Content, type Markup } from '../../figure/markup';
import { describeElsewhere } from '../../wording/targets';
import type { SetMember, SiteResults } from '../content/choice';
import type { Report } from '../content/report';
import {
  categoryMark,
  costColumn,
  countColumn,
  lead,
  nameList,
  numberColumn,
  plainName,
  restNote,
  section,
  SHORT_TABLE,
  speciesName,
  table,
  type Column,
} from './elements';
import { isLargePlan } from './plan';
import { fitting, textSize } from './text-limits';

/** The characters that the species of one site may take. */
const ROOM_FOR_NAMES = 130;
const MOST_WITH_SPECIES = 12;

/** The name of a site, with its country if that is known. */
export function siteLabel({ sites }: Report, { name, candidate }: SetMember): Content {
  const country = sites?.countryLabels[candidate];
  return [plainName(name), country && markup` <span class="muted">${country}</span>`];
}

function nameColumn(report: Report): Column<SetMember> {
  const areShort =
    !report.sites?.countryLabels.length && report.members.every(({ name }) => textSize(name) <= 14);
  return { heading: 'Site', kind: areShort ? 'site' : 'name', cell: (member) => siteLabel(report, member) };
}

/** As many of these species as fit in so many characters, with their categories, from the one most at risk. */
export function markedSpeciesList(
  { speciesModel }: Report,
  species: readonly number[],
  room: number,
): Content {
  const { baseline, traits, given } = speciesModel;
  const shown = fitting(
    mostAtRiskFirst(species, baseline),
    room,
    (one) => textSize(given.species[one]) + (traits[one].category ? 7 : 2),
  );
  const categories = new Map(shown.map((one) => [given.species[one], traits[one].category]));
  const marked = (label: string): Markup =>
    markup`${speciesName(label)}${categories.get(label) && ['\u00a0', categoryMark(categories.get(label))]}`;
  return nameList(marked, [...categories.keys()], species.length);
}

/** The columns that describe a chosen site. */
export function chosenSiteColumns(
  report: Report,
  { model, scores }: SiteResults,
): (Column<SetMember> | false)[] {
  return [
    nameColumn(report),
    report.problem.budget.kind === 'money' && costColumn(({ candidate }) => model.traits[candidate].cost),
    {
      heading: model.occurrences.presence ? 'Species expected' : 'Species',
      kind: 'number',
      cell: ({ candidate }) => formatNumber(scores.richness[candidate], 3),
    },
    soleProtectors(report).length > 0 && countColumn('Only here', ({ onlyHere }) => onlyHere.length),
  ];
}

/** The chosen sites on which some species depends. */
export function soleProtectors({ sites, members }: Report): SetMember[] {
  return sites ? members.filter(({ onlyHere }) => onlyHere.length > 0) : [];
}

/** The species that depend on one chosen site, those most at risk first. */
export function onlyHereTable(report: Report, rows: readonly SetMember[], room: number): Markup {
  return table(rows, [
    numberColumn(report.members),
    nameColumn(report),
    {
      heading: `Species that are in ${describeElsewhere(report)}`,
      cell: ({ onlyHere }) => markedSpeciesList(report, onlyHere, room),
    },
  ]);
}

export function onlyHereSection(report: Report): Content {
  const rows = soleProtectors(report);
  if (rows.length === 0 || isLargePlan(report)) return undefined;
  const listed = rows.slice(0, MOST_WITH_SPECIES);
  return section(
    'Species that depend on one site',
    listed.length <= SHORT_TABLE / 2,
    report.unprotected > 0 && lead('Those most at risk come first.'),
    onlyHereTable(report, listed, ROOM_FOR_NAMES),
    restNote(report, listed.length, rows.length),
  );
}

import { heldBySpecies, shareOfTarget } from '../../../analyse/answer/secured';
import type { SpeciesHeld } from '../../../analyse/sites/targets-held';
import { formatCount, formatNumber } from '../../../base/words/numbers';
import { markup, type Content, type Markup } from '../../figure/markup';
import {
  describeMissed,
  describeMissedGained,
  describeTargetsMet,
  ORDER_OF_UNMET,
  showHeldShare,
  showTargetShare,
} from '../../wording/targets';
import type { Report } from '../content/report';
import {
  aligned,
  categoryMark,
  lead,
  percentColumn,
  restNote,
  section,
  shareBar,
  speciesName,
  table,
} from './elements';
import { markedSpeciesList } from './sites';

export const MOST_UNMET = 12;
/** The characters that the species which the reserves miss may take. */
const ROOM_FOR_MISSED = 420;

/** What is held of each of these species, against its target. */
export function heldTable(report: Report, rows: readonly SpeciesHeld[]): Markup {
  const { speciesModel, sites, reserves } = report;
  const { given, traits } = speciesModel;
  const inReserves = reserves?.targets && heldBySpecies(reserves.targets);
  const { amounts, presence } = sites?.model.occurrences ?? {};
  const heldInReserves = ({ species }: SpeciesHeld): Content => {
    const one = inReserves?.[species];
    return one && aligned(showHeldShare(one));
  };
  return table(rows, [
    { heading: 'Species', kind: 'name', cell: ({ species }) => speciesName(given.species[species]) },
    traits.some(({ category }) => category) && {
      heading: 'Red List',
      kind: 'rank',
      cell: ({ species }) => categoryMark(traits[species].category),
    },
    {
      heading: (amounts ?? presence) ? 'Range' : 'Range (sites)',
      kind: 'number',
      cell: ({ range }) => formatNumber(range),
    },
    inReserves !== undefined && { heading: 'In\u00a0reserves', kind: 'number', cell: heldInReserves },
    percentColumn('Held', (one) => showHeldShare(one)),
    percentColumn('Target', (one) => showTargetShare(one)),
    { heading: 'Share of the target held', kind: 'share', cell: (one) => shareBar(shareOfTarget(one)) },
  ]);
}

export function targetsSection(report: Report): Content {
  const { targets, unmet = [], reserves } = report;
  if (targets === undefined) return undefined;
  const before = reserves?.targets && `, against ${formatCount(reserves.targets.met)} in the reserves alone`;
  const near = unmet.filter((one) => shareOfTarget(one) >= 0.5).length;
  const absent = unmet.filter(({ held }) => held === 0).length;
  const rest = `Of the rest, half or more of the target is held for ${formatCount(near)}, and nothing for ${formatCount(absent)}.`;
  const listed = unmet.slice(0, MOST_UNMET);
  return section(
    'Range targets',
    true,
    markup`<p class="lead">${describeTargetsMet(targets)}${before}. ${unmet.length > 1 && rest}</p>`,
    unmet.length > 0 && [
      lead(`${ORDER_OF_UNMET} What is held, and the target, are shares of the range.`),
      heldTable(report, listed),
      restNote(report, listed.length, unmet.length),
    ],
  );
}

export function reservesSection(report: Report): Content {
  const { reserves, unprotected } = report;
  if (reserves === undefined || reserves.missed.length === 0) return undefined;
  const isHeld = new Set(report.protectedSpecies);
  const list = (label: string, species: readonly number[]): Content =>
    species.length > 0 &&
    markup`<p><strong>${label}:</strong> ${markedSpeciesList(report, species, ROOM_FOR_MISSED)}.</p>\n`;
  return section(
    'What the reserves miss',
    true,
    markup`<p class="lead">${describeMissed(reserves)}. ${describeMissedGained(report, reserves)}${unprotected > 0 && ' Those most at risk come first.'}</p>`,
    list(
      'Gained',
      reserves.missed.filter((species) => isHeld.has(species)),
    ),
    list(
      'Still missed',
      reserves.missed.filter((species) => !isHeld.has(species)),
    ),
  );
}

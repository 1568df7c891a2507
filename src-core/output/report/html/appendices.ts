import { formatCount } from '../../../base/words/numbers';
import { pluralNoun } from '../../../model/candidate-kinds';
import { markup, type Content } from '../../figure/markup';
import { securedWord } from '../../wording/targets';
import type { Report } from '../content/report';
import type { SpeciesResult } from '../content/species-results';
import { chosenTable, countListed } from './chosen';
import { cladeTable, MOST_CLADES } from './clades';
import { allNotes, briefNotes, commandBlock, isCommandLong, noteList } from './closing';
import { lead, scoreColumn, section, table, type Column } from './elements';
import { onlyHereTable, soleProtectors } from './sites';
import { RANK_COLUMN, speciesTraitColumns } from './species';
import { heldTable, MOST_UNMET } from './targets';

/** The spreadsheet formats list them all. */
const MOST_OTHERS = 1000;

type Appendix = readonly [heading: string, content: Content];

function restOfChosen(report: Report): Appendix[] {
  const listed = countListed(report);
  const protectors = soleProtectors(report);
  return [
    [
      `the ${listed > 0 ? 'other ' : ''}chosen ${pluralNoun(report.noun)}`,
      listed < report.members.length && chosenTable(report, listed),
    ],
    [
      'every species that depends on one site',
      protectors.length > 0 && onlyHereTable(report, protectors, Infinity),
    ],
  ];
}

function notChosen(report: Report): Appendix {
  const { species, sites, ranking, study } = report;
  const others = species.filter(({ chosen }) => !chosen);
  if (sites && ranking) others.sort((a, b) => (a.ranking?.rank ?? 0) - (b.ranking?.rank ?? 0));
  const rows = others.slice(0, MOST_OTHERS);
  const scores = (
    heading: string,
    value: (row: SpeciesResult) => number | undefined,
  ): Column<SpeciesResult> | false =>
    rows.some((row) => value(row) !== undefined) && scoreColumn(heading, study.unit, rows, value);
  const columns = [
    ...speciesTraitColumns(report),
    ranking !== undefined && RANK_COLUMN,
    scores('EDGE2', (row) => row.ranking?.edge2),
    !ranking && scores('Score alone', (row) => row.alone),
    scores('Would add', (row) => row.change),
  ];
  const remarks = [
    !sites && 'By what each would add to the chosen set.',
    others.length > rows.length &&
      `These are the first ${formatCount(rows.length)} of ${formatCount(others.length)}; the Excel and JSON exports have all.`,
  ];
  // Side by side, a narrow table takes half the pages.
  const isNarrow = columns.filter(Boolean).length <= (ranking ? 5 : 4);
  return [
    `the species not ${securedWord(report.noun, report).toLowerCase()}`,
    rows.length > 0 && [
      lead(remarks.filter(Boolean).join(' ')),
      isNarrow
        ? inPairs(rows).map(
            (pair) => markup`<div class="halves">${pair.map((part) => table(part, columns))}</div>\n`,
          )
        : table(rows, columns),
    ],
  ];
}

/** Blocks that each fill under half a page, as a left and a right part. */
function inPairs<Row>(rows: readonly Row[], block = 40): Row[][][] {
  return Array.from({ length: Math.ceil(rows.length / block) }, (_, i) => {
    const some = rows.slice(i * block, (i + 1) * block);
    const half = Math.ceil(some.length / 2);
    return [some.slice(0, half), some.slice(half)].filter((part) => part.length > 0);
  });
}

/** All that the body cut short. `strips` is the network with every name, if the body does not show that. */
export function appendices(report: Report, strips: Content, note: Content): Content {
  const { clades, unmet = [] } = report;
  const all: Appendix[] = [
    ["the author's note in full", note],
    ...restOfChosen(report),
    [
      'the other species that fall short of their targets',
      unmet.length > MOST_UNMET && heldTable(report, unmet.slice(MOST_UNMET, MOST_OTHERS)),
    ],
    ['the other clades', clades.length > MOST_CLADES && cladeTable(report, clades.slice(MOST_CLADES))],
    ['every assumption and edit', briefNotes(report).isCut && noteList(allNotes(report))],
    ['the command that repeats this report', isCommandLong(report) && commandBlock(report)],
    notChosen(report),
    ['the network in full', strips && markup`<figure class="strips">${strips}</figure>`],
  ];
  const sections = all
    .filter(([, content]) => content)
    .map(([heading, content], i) =>
      section(`Appendix ${String.fromCharCode(65 + i)}: ${heading}`, false, content),
    );
  return sections.length > 0 && markup`<div class="appendices">\n${sections}</div>\n`;
}

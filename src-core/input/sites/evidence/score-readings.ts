import { valuesIn, type Body } from '../../tables/body';
import { headingOf } from '../../tables/sheet';
import { describesRecord, isAside, rankOf } from '../records/headings';
import { looksLikeBinomial, splitList } from '../records/likely-names';
import {
  countDistinct,
  distinct,
  filledDown,
  firstColumns,
  follows,
  hasRepeats,
  holdsAmounts,
  isInRuns,
  isScattered,
  isWrittenOnce,
  type ColumnFacts,
} from './column-facts';
import { findSeparator } from './find-species';
import { hasNoHeader, type Evidence, type TableLayout } from './plan';

// Scores are points of evidence. A heading that plainly says "site" is worth 8, and words in place of numbers 2.

/** A reading within this many points of the one in use is worth a question. */
export const CLOSE = 3;

export interface ScoredReading {
  readonly layout: TableLayout;
  readonly site?: number;
  readonly score: number;
}

const HEADING_POINTS = [8, 6, 5];
const KIND_POINTS = { words: 2, 'whole-numbers': 0, decimals: -6, ticks: -6, empty: -20 };

/** Headings that no site would have as its own name. */
export const isSiteHeading = (text: string): boolean =>
  /^(?:site|plot|cell)(?: ?(?:id|code|no|number))?$/.test(headingOf(text));

export const speciesSeparator = ({ body, isName }: Evidence, species?: number): string | undefined =>
  findSeparator(valuesIn(body, species), ';|, ', isName);

export const siteSeparator = (body: Body, site: number | undefined): string | undefined =>
  findSeparator(valuesIn(body, site), ';|,', () => true);

/** A locality may hold a comma too, so commas part sites only under a plural, or if their parts recombine. */
function listsSites(body: Body, site: number): boolean {
  const separator = siteSeparator(body, site);
  if (separator !== ',') return separator !== undefined;
  const items = distinct(valuesIn(body, site)).flatMap((text) => splitList(text, separator));
  return /s$|distribution/.test(headingOf(body.headings[site])) || new Set(items).size < items.length;
}

function headingPoints({ heading, column }: ColumnFacts, { found }: Evidence): number {
  const points = HEADING_POINTS[rankOf(heading, 'site')] ?? (column === found.site ? HEADING_POINTS[0] : 0);
  const isOther = isAside(heading) || describesRecord(heading) || Object.values(found).includes(column);
  return points > 0 || !isOther ? points : -5;
}

/** R and pandas number the rows in a first column with no heading. */
const isRowNumber = ({ column, kind }: ColumnFacts, { headings }: Body): boolean =>
  column === 0 && headings[0] === '' && headings[1] !== '' && kind === 'whole-numbers';

/** The evidence that a column names the site of each record. */
function scoreSiteOfRecords(facts: ColumnFacts, evidence: Evidence, mayBeMatrix: boolean): number {
  const { names = [], found, isName, body } = evidence;
  const { column, heading, values } = facts;
  const isMostlyBlank = facts.cells[0] !== '' && facts.blankShare > 0.5 && hasRepeats(names);
  const cells = isWrittenOnce(facts) || isMostlyBlank ? filledDown(facts.cells) : facts.cells;
  const namesRepeat = hasRepeats(names);
  // The sites of a matrix may be headed "Island" or "Park", but then their column holds amounts.
  const isMatrixSite = mayBeMatrix && !namesRepeat && holdsAmounts(facts) && !isSiteHeading(heading);
  const isHeaded = !isMatrixSite && headingPoints(facts, evidence) > 0;
  // Sites called A, F and N are no ticks.
  const kind = facts.kind === 'ticks' && isHeaded ? 'words' : facts.kind;
  const penalties: [isMet: boolean, points: number][] = [
    [facts.isDates, 6],
    [kind === 'whole-numbers' && (facts.hasZeros || facts.hasNegatives), 2],
    // Counts are written after the species, and plots before it.
    [kind === 'whole-numbers' && column > (found.species ?? 0), 1.5],
    [isScattered(facts), 2],
    [values.length === 1 && cells.length > 1, 4],
    [facts.blankShare > 0.5 && cells === facts.cells, 3],
    // A family, a common name or a key follows the species.
    [namesRepeat && !isHeaded && follows(cells, names), 5],
    [namesRepeat && !isHeaded && values.length === cells.length, 4],
    [values.slice(0, 20).filter(isName).length > Math.min(20, values.length) / 2 && !isHeaded, 5],
    [isRowNumber(facts, body), 4],
    // A vegetation table leaves its column of layers without a heading.
    [heading === '' && column > 0 && mayBeMatrix && !hasNoHeader(body), 6],
  ];
  return (
    (isMatrixSite ? 0 : headingPoints(facts, evidence)) +
    KIND_POINTS[kind] +
    // A site lists a species once, unless it was visited again.
    (2 * countDistinct(cells, names)) / Math.max(1, cells.length) +
    Number(isInRuns(cells)) +
    (namesRepeat ? 3 : 0) -
    penalties.reduce((sum, [isMet, points]) => sum + (isMet ? points : 0), 0) -
    column / 100
  );
}

/** The evidence that a column names the rows of a table that has a row for each site. */
function scoreSiteOfRows(facts: ColumnFacts, evidence: Evidence): number {
  const { column, kind, values, cells, heading } = facts;
  const uniqueShare = values.length / Math.max(1, cells.length);
  // Beside a matrix, "Area" is a size and "Region" holds many sites.
  const isBeside = column > 0 && rankOf(heading, 'site') > 0 && (uniqueShare < 0.9 || holdsAmounts(facts));
  const points = headingPoints(facts, evidence);
  return (
    (points < 0 && column === 0 ? -1 : isBeside ? Math.min(0, points) : points) +
    (points === HEADING_POINTS[0] ? 4 : 0) +
    KIND_POINTS[kind === 'ticks' && (points > 0 || uniqueShare === 1) ? 'words' : kind] +
    4 * uniqueShare +
    (column === 0 && !isRowNumber(facts, evidence.body) ? 1.5 : 0) -
    (facts.isDates ? 6 : 0) -
    Number(isScattered(facts)) -
    // Sites are named before their species.
    (points <= 0 && evidence.body.headings.slice(0, column).some(evidence.isName) ? 1.5 : 0) -
    (kind === 'whole-numbers' && (facts.hasZeros || facts.hasNegatives) ? 3 : 0) -
    column / 100
  );
}

function scoreSpeciesInRows(columns: readonly ColumnFacts[], { names = [], body, found }: Evidence): number {
  const sites = columns.filter(
    (facts) => holdsAmounts(facts) && facts.column !== found.amount && !isAside(facts.heading),
  );
  if (sites.length === 0 || hasNoHeader(body)) return -Infinity;
  const sparse = sites.filter(({ hasZeros, blankShare }) => hasZeros || blankShare > 0).length;
  const uniqueShare = countDistinct(names) / Math.max(1, names.length);
  const byNames = uniqueShare >= 0.9 ? 5 : uniqueShare > 0.6 ? 1 : -3;
  return byNames + Math.min(uniqueShare > 0.6 ? 9 : 5, 1.5 * sparse) - (sites.length === 1 ? 4 : 0);
}

/** The layouts that the table may have, each with every column that may name its sites, the likeliest first. */
export function scoreReadings(evidence: Evidence): ScoredReading[] {
  const { body, found, factsOf, isName } = evidence;
  const { species, genus, x, y } = found;
  const free = firstColumns(body).filter((column) => ![species, genus, x, y].includes(column));
  const ranked = (readings: ScoredReading[]): ScoredReading[] =>
    readings.filter(({ score }) => score > -Infinity).sort((a, b) => b.score - a.score);
  if (species === undefined || speciesSeparator(evidence, species) !== undefined) {
    const layout = species === undefined ? 'sites-in-rows' : 'species-in-cell';
    const isSpecies = (column: number): boolean =>
      isName(body.headings[column]) ||
      (column > 0 && looksLikeBinomial(body.headings[column]) && holdsAmounts(factsOf(column)));
    const scored = free
      .filter((column) => !isSpecies(column))
      .map((site) => ({ layout, site, score: scoreSiteOfRows(factsOf(site), evidence) }) as const);
    // Rows with coordinates need no names.
    return ranked([...scored, { layout, score: x !== undefined && y !== undefined ? 3.6 : 0 }]);
  }
  if (x !== undefined && y !== undefined) return [{ layout: 'points', score: 0 }];
  const columns = free.map(factsOf);
  if (hasNoHeader(body) && species === 2 && free.length === 2 && holdsAmounts(columns[1]))
    return [{ layout: 'phylocom', site: 0, score: 0 }];
  const amounts = columns.filter(holdsAmounts);
  const mayBeMatrix = amounts.length > 1 && (free.length > 2 || amounts.every(({ hasZeros }) => hasZeros));
  const isOncePerSpecies = !hasRepeats(evidence.names ?? []);
  const lists = columns
    .filter((facts, at) => at < 30 || !holdsAmounts(facts) || facts.column === found.site)
    .map((facts): ScoredReading => {
      // A comma between digits is a decimal mark.
      const hasLists = facts.kind === 'words' || facts.values.some((text) => /[;|]|, /.test(text));
      const isInCell = isOncePerSpecies && hasLists && listsSites(body, facts.column);
      const score = scoreSiteOfRecords(facts, evidence, mayBeMatrix);
      return {
        layout: isInCell ? 'sites-in-cell' : 'list',
        site: facts.column,
        score: score + (isInCell ? 3 : 0),
      };
    });
  return ranked([
    ...lists,
    { layout: 'species-in-rows', score: scoreSpeciesInRows(columns, evidence) },
    { layout: 'list', score: -2 },
  ]);
}

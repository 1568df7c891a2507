import { meansMissing } from '../../base/arithmetic/judge-numeral';
import { toAmount } from './amounts';
import { DEEPEST_HEADER, textOf, type Cell, type Row } from './sheet';

const SAMPLE_ROWS = 50;
const LONGEST_NUMBER = 100;

/** What the reader of one kind of table knows before its header is found. */
export interface HeaderEvidence {
  /** The first row that names a species, or -1. The last rows then stand for the data. */
  readonly firstData: number;
  /** Whether the columns may be sites, which can be numbered and can have rows such as "Altitude" below them. */
  readonly mayHeadSites?: boolean;
  /** Whether a cell is a mark of presence, which counts as a number. */
  readonly isTick?: (cell: Cell) => boolean;
  readonly readHeadings: (row: Row, numericColumns: readonly number[]) => KnownHeadings;
}

export interface KnownHeadings {
  /** How many cells are known headings, above a column that bears them out. */
  readonly count: number;
  /** The cell above the names of species. */
  readonly overNames: string;
  /** Whether that cell looks more like a species than like a heading. */
  readonly isLikeSpecies: boolean;
}

const isNumber = (cell: Cell): boolean =>
  String(cell).length < LONGEST_NUMBER && toAmount(cell) !== undefined;
const filledOf = ({ cells }: Row): Cell[] => cells.filter((cell) => cell !== '');

export function holdsNumbers(
  rows: readonly Row[],
  column: number,
  isTick?: (cell: Cell) => boolean,
): boolean {
  const cells = rows.map((row) => row.cells[column] ?? '').filter((cell) => !meansMissing(String(cell)));
  return 2 * cells.filter((cell) => isNumber(cell) || isTick?.(cell)).length > cells.length;
}

/** Whether a word of the row comes again in its column, as the site of a record does and a heading does not. */
function recursBelow(row: Row, data: readonly Row[]): boolean {
  const others = data.filter(({ cells }) => cells.some((cell, column) => cell !== row.cells[column]));
  const recurs = (cell: Cell, column: number): boolean =>
    cell !== '' && !isNumber(cell) && others.some(({ cells }) => cells[column] === cell);
  return row.cells.slice(0, 50).some(recurs);
}

/** How well a row would head the data: 0 if it cannot. */
function scoreHeader(row: Row, data: readonly Row[], numeric: number[], evidence: HeaderEvidence): number {
  const filled = filledOf(row);
  if (filled.length < 2) return 0;
  const { count, overNames, isLikeSpecies } = evidence.readHeadings(row, numeric);
  const overNumbers = numeric.map((column) => textOf(row, column)).filter((text) => !meansMissing(text));
  const areSiteNumbers =
    evidence.mayHeadSites &&
    overNumbers.length > (isLikeSpecies ? 2 : 1) &&
    (new Set(overNumbers).size === overNumbers.length || (!isLikeSpecies && overNumbers.length > 3)) &&
    overNumbers.every((text) => !isNumber(text) || /^0*[1-9]\d*$/.test(text));
  const isTicked =
    overNumbers.length > 0 &&
    overNumbers.every((text) => evidence.isTick?.(text)) &&
    new Set(overNumbers).size < 3;
  if (count === 0 && isTicked && isLikeSpecies) return 0;
  const words = overNumbers.filter((text) => areSiteNumbers || !isNumber(text)).length;
  // A year may head a column.
  const numbers = areSiteNumbers
    ? 0
    : overNumbers.filter((text) => isNumber(text) && !/^(?:19|20)\d\d$/.test(text)).length;

  // With no heading that we know, it takes a row of words, and some over numbers.
  const isWords =
    (areSiteNumbers || !filled.some(isNumber) || (evidence.mayHeadSites && words > numbers && numbers > 0)) &&
    (words > 0 || (numeric.length === 0 && evidence.firstData >= 0));
  if (count === 0 && (!isWords || (words === 0 && recursBelow(row, data)))) return 0;
  // "Unnamed species, 5" is data.
  if (count === 1 && numbers > 0 && words === 0 && /[ _]/.test(overNames)) return 0;
  const score = 1 + 4 * count + words - Math.min(numbers, 3) - Number(isLikeSpecies) / 2;
  if (!evidence.mayHeadSites) return score;
  // Sites have a name each, where a row of regions or units repeats itself and a title is short.
  const repeats = filled.length - new Set(filled).size;
  const different = new Set(row.cells.slice(1).filter((cell) => cell !== '')).size;
  return Math.max(0.1, score - repeats + different);
}

/**
 * The header among the rows above the data, or -1 if there is none. Those rows may be titles, or data of species
 * that the network lacks, whose remarks hold words such as "species" and "survival". So each is scored against the
 * columns below it.
 */
export function findHeaderRow(rows: readonly Row[], evidence: HeaderEvidence): number {
  const { firstData, mayHeadSites } = evidence;
  const above = rows.slice(0, firstData < 0 ? DEEPEST_HEADER : firstData);
  const data =
    firstData < 0 ? rows.slice(1).slice(-SAMPLE_ROWS) : rows.slice(firstData, firstData + SAMPLE_ROWS);
  const width = Math.min(300, Math.max(0, ...data.map(({ cells }) => cells.length)));
  const numeric = Array.from({ length: width }, (_, column) => column).filter((column) =>
    holdsNumbers(data, column, evidence.isTick),
  );
  const scores = above.map((row) => scoreHeader(row, data, numeric, evidence));
  const best = Math.max(0, ...scores);
  if (best === 0) return -1;
  // Of equals, the one nearest the data, unless the later ones may be data or may describe the sites.
  if (mayHeadSites) return scores.findIndex((score) => score > 0 && score >= best - 0.5);
  return firstData < 0 ? scores.indexOf(best) : scores.lastIndexOf(best);
}

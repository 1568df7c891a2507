import { meansMissing } from '../../base/arithmetic/judge-numeral';
import { binomialOf } from '../names/binomial';
import { toAmount } from '../tables/amounts';
import { DEEPEST_HEADER, textOf, type Cell, type Row } from '../tables/sheet';
import { findHeadings } from './headings';

const SAMPLE_ROWS = 50;
const LONGEST_NUMBER = 100;

const isNumber = (cell: Cell): boolean =>
  String(cell).length < LONGEST_NUMBER && toAmount(cell) !== undefined;
const filledOf = ({ cells }: Row): Cell[] => cells.filter((cell) => cell !== '');

export function holdsNumbers(rows: readonly Row[], column: number): boolean {
  const cells = rows.map((row) => row.cells[column] ?? '').filter((cell) => !meansMissing(String(cell)));
  return 2 * cells.filter(isNumber).length > cells.length;
}

/**
 * The header among the rows above `firstData`, the first that names a species; -1 if there is none. Those rows may be
 * titles, or data of species that the network lacks, whose remarks hold words such as "species" and "survival". So a
 * heading counts in full only over a column that bears it out. With no `firstData`, the last rows stand for the data.
 */
export function findHeader(rows: readonly Row[], firstData: number, nameColumn: number | undefined): number {
  const above = rows.slice(0, firstData < 0 ? DEEPEST_HEADER : firstData);
  const data =
    firstData < 0 ? rows.slice(1).slice(-SAMPLE_ROWS) : rows.slice(firstData, firstData + SAMPLE_ROWS);
  const width = Math.max(0, ...data.map(({ cells }) => cells.length));
  const numeric = Array.from({ length: width }, (_, column) => column).filter((column) =>
    holdsNumbers(data, column),
  );
  const scoreOf = (row: Row): number => {
    if (filledOf(row).length < 2) return 0;
    const { name, status, ...amounts } = findHeadings(row);
    const borneOut =
      Object.values(amounts).filter((column) => numeric.includes(column)).length +
      Number(name !== undefined && name === (nameColumn ?? name)) +
      Number(status !== undefined);
    const overNumbers = numeric.map((column) => textOf(row, column)).filter((text) => !meansMissing(text));
    const words = overNumbers.filter((text) => !isNumber(text)).length;
    // A year may head a column.
    const numbers = overNumbers.filter((text) => isNumber(text) && !/^(?:19|20)\d\d$/.test(text)).length;
    const overNames = textOf(row, nameColumn ?? name ?? 0);

    // With no heading that we know, it takes a row of words, and some over numbers.
    const isWords = !filledOf(row).some(isNumber) && (words > 0 || (numeric.length === 0 && firstData >= 0));
    if (borneOut === 0 && !isWords) return 0;
    // "Unnamed species, 5" is data.
    if (borneOut === 1 && numbers > 0 && words === 0 && /[ _]/.test(overNames)) return 0;
    const isLikeData = binomialOf(overNames) !== undefined && name !== (nameColumn ?? name ?? 0);
    return 1 + 4 * borneOut + words - Math.min(numbers, 3) - Number(isLikeData) / 2;
  };
  const scores = above.map(scoreOf);
  const best = Math.max(0, ...scores);
  if (best === 0) return -1;
  // Of equals, the one nearest the data; where no data is known, the later ones may be data.
  return firstData < 0 ? scores.indexOf(best) : scores.lastIndexOf(best);
}

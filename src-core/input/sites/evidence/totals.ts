import { toNumber } from '../../../base/arithmetic/numeral';
import { textOf, type Row } from '../../tables/sheet';
import { amountIn } from '../records/amounts';
import { isTotal } from '../records/headings';
import { matrixColumns, type Plan } from './plan';

// A row or column of a matrix that is the sum of the others is a total, whatever it is called.

/** Totals stand among this many of the first or last rows or columns. */
const EDGE = 2;
/** Fewer sums, or sums of fewer terms, may agree by chance. */
const LEAST_TERMS = 3;
const MOST_SUMS = 50;

function numberIn(row: Row, column: number): number {
  const text = textOf(row, column);
  return /^\d*$/.test(text) ? Number(text) : toNumber(amountIn(text) ?? '0');
}

const edgesOf = <T>(items: readonly T[]): T[] => [
  ...new Set([...items.slice(-EDGE), ...items.slice(0, EDGE)]),
];

/** Whether `total` holds the sum of `terms` at each of the `places`, to within rounding. */
function isSum<Line, Place>(
  total: Line,
  terms: readonly Line[],
  places: readonly Place[],
  valueAt: (line: Line, place: Place) => number,
): boolean {
  if (terms.length < LEAST_TERMS) return false;
  let realSums = 0;
  const agrees = places.slice(0, MOST_SUMS).every((place) => {
    const values = terms.map((term) => valueAt(term, place)).filter((value) => value > 0);
    const sum = values.reduce((all, value) => all + value, 0);
    if (values.length > 1) realSums++;
    return Math.abs(valueAt(total, place) - sum) <= 0.001 * sum;
  });
  return agrees && realSums >= LEAST_TERMS;
}

/** The rows that add up the rows that are read, and are not simply called a total. They may be left out already. */
export function totalRows(plan: Plan): Row[] {
  const { body, layout, evidence } = plan;
  const inner = matrixColumns(plan).filter(
    (column) => layout !== 'sites-in-rows' || evidence.isName(body.headings[column]),
  );
  const below = body.table.rows.slice(body.headerRow + 1);
  const labelColumn = plan.columns.species ?? plan.columns.site;
  const isSpecies = (row: Row): boolean => evidence.isName(textOf(row, plan.columns.species));
  return edgesOf(below).filter((row) => {
    const terms = body.rows.filter((other) => other !== row);
    return !isSpecies(row) && !isTotal(textOf(row, labelColumn)) && isSum(row, terms, inner, numberIn);
  });
}

/** The columns that add up the columns that are read. They may be left out already. */
export function totalColumns(plan: Plan): number[] {
  const { body, evidence, columns } = plan;
  const inner = matrixColumns(plan);
  const rows = body.rows.filter(
    (row) => columns.species === undefined || evidence.isName(textOf(row, columns.species)),
  );
  return edgesOf(matrixColumns({ ...plan, ignored: [] })).filter((column) => {
    const terms = inner.filter((other) => other !== column);
    const heading = body.headings[column];
    return (
      !evidence.isName(heading) &&
      !isTotal(heading) &&
      isSum(column, terms, rows, (one, row) => numberIn(row, one))
    );
  });
}

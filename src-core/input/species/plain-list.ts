import type { NameIndex } from '../names/match-names';
import { toAmount } from '../tables/amounts';
import { textOf, type Row, type Sheet } from '../tables/sheet';
import { readCategory } from './category-cell';

const SAMPLE_ROWS = 500;

/** A list with one name on each line passes for a table whose columns are parted by spaces. */
export function withWholeNames(sheet: Sheet, index: NameIndex): Sheet {
  if (sheet.delimiter !== ' ') return sheet;
  const sample = sheet.rows.slice(0, SAMPLE_ROWS);
  const count = (passes: (row: Row) => boolean): number => sample.filter(passes).length;
  const isName = (text: string): boolean =>
    index.find(text) !== undefined || index.withBinomialOf(text).length > 0;
  const endsInValue = ({ cells }: Row): boolean => {
    const last = String(cells.at(-1));
    return cells.length > 1 && (toAmount(last) ?? readCategory(last)?.category) !== undefined;
  };
  if (2 * count(endsInValue) >= sample.length) return sheet;
  const isList =
    count(({ cells }) => isName(cells.join(' '))) >
    count((row) => isName(textOf(row, 0)) || isName(textOf(row, 1)));
  if (!isList) return sheet;
  return {
    ...sheet,
    delimiter: '\t',
    rows: sheet.rows.map((row) => ({ ...row, cells: [row.cells.join(' ')] })),
  };
}

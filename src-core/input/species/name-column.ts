import type { NameIndex } from '../names/match-names';
import { textOf, type Row } from '../tables/sheet';

const SAMPLE_ROWS = 500;
const LONGEST_NAME = 1000;

const tipsIn = (rows: readonly Row[], column: number, index: NameIndex): (number | undefined)[] =>
  rows.slice(0, SAMPLE_ROWS).map((row) => index.find(textOf(row, column).slice(0, LONGEST_NAME)));

/** Whether two columns mostly name the same tips, as a checklist's name and the tree's do and a relative's does not. */
export function nameSameTips(rows: readonly Row[], a: number, b: number, index: NameIndex): boolean {
  const others = tipsIn(rows, b, index);
  const pairs = tipsIn(rows, a, index)
    .map((tip, row) => [tip, others[row]])
    .filter((pair) => !pair.includes(undefined));
  return 2 * pairs.filter(([tip, other]) => tip === other).length > pairs.length;
}

/** The other columns that match at least as many tips as the column of names, and would give some row another tip. */
export function findRivalNameColumns(data: readonly Row[], chosen: number, index: NameIndex): number[] {
  const own = tipsIn(data, chosen, index);
  const countTips = (tips: (number | undefined)[]): number =>
    new Set(tips.filter((tip) => tip !== undefined)).size;
  return [...(data[0]?.cells.slice(0, 60).keys() ?? [])].filter((column) => {
    // Costs would pass for tips that are numbered.
    if (column === chosen || !data.slice(0, 20).some((row) => /\p{L}/u.test(textOf(row, column))))
      return false;
    const tips = tipsIn(data, column, index);
    return (
      countTips(tips) >= countTips(own) && tips.some((tip, row) => tip !== undefined && tip !== own[row])
    );
  });
}

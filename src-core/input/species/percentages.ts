import { toNumber } from '../../base/arithmetic/numeral';
import type { Notice } from '../../base/notice';
import { quoted } from '../../base/words/quoting';
import { toAmount } from '../tables/amounts';
import type { Cell } from '../tables/sheet';

export interface ChanceColumn {
  readonly heading: string;
  readonly cells: readonly Cell[];
}

/** The numbers above 0 that carry no % of their own. */
function bareNumbers({ cells }: ChanceColumn): number[] {
  const bare = cells.filter((cell) => !String(cell).includes('%'));
  return bare.map((cell) => toNumber(toAmount(cell) ?? '0')).filter((value) => value > 0);
}

/** One stray 85 among chances is a mistake; a column of such numbers is not. */
function arePercentages(values: number[]): boolean {
  const large = values.filter((value) => value > 1).length;
  const inRange = values.every((value) => value >= 1 && value <= 100);
  return inRange && large > 1 && 2 * large > values.length && values.some((value) => value >= 10);
}

/** Whether the bare numbers in each column of chances are percentages. A notice tells of any doubt. */
export function findPercentages(columns: readonly ChanceColumn[]): {
  inPercent: boolean[];
  notices: Notice[];
} {
  const notices: Notice[] = [];
  const all = columns.flatMap(bareNumbers);
  const inPercent = columns.map((column) => {
    const values = bareNumbers(column);
    if (values.length === 0) return false;
    const tell = (how: string): unknown =>
      notices.push({
        code: 'ambiguous-number',
        message: `The numbers under ${quoted(column.heading)} are read as ${how}.`,
      });
    if (!/%|per ?cent|pct/i.test(column.heading)) {
      const isPercent = arePercentages(values) || arePercentages(all);
      if (isPercent) tell('percentages');
      return isPercent;
    }
    if (values.some((value) => value > 1)) return true;
    const isPercent = all.some((value) => value > 1);
    tell(isPercent ? 'percentages, though none is above 1' : 'chances from 0 to 1, since none is above 1');
    return isPercent;
  });
  return { inPercent, notices };
}

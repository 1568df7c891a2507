import { isNegative, isProbability, isZero, meansMissing } from '../../../base/arithmetic/judge-numeral';
import { toNumber, type Numeral } from '../../../base/arithmetic/numeral';
import { InputError } from '../../../base/input-error';
import type { Notice } from '../../../base/notice';
import { quoted } from '../../../base/words/quoting';
import type { Presence } from '../../../model/site-options';
import { findDecimalMark, toAmount, type DecimalMark } from '../../tables/amounts';
import type { Body } from '../../tables/body';
import type { Cell } from '../../tables/sheet';

export const YES =
  /^(?:[x×+*✓✔yp]|yes|true|t|present|presence|detected|si|sí|oui|ja|sim|wahr|vrai|verdadero)$/i;
export const NO =
  /^(?:[-–—.naf]|no|false|absent|absence|not ?detected|non|nein|nee|nej|não|falsch|faux|falso)$/i;

const ZERO = /^0+(?:[.,]0*)?%?$/;

/** Whether a cell is 0, or a word for no. */
export const isAbsence = (text: string): boolean => ZERO.test(text) || NO.test(text);

/** What a column of statuses says of a species that is not, or no longer, in a place. */
export const GONE = /^(?:absent|not ?detected|extirpated|(?:locally )?extinct)$/i;

/** The amount in a cell: "0" for an absence, `undefined` if it is not known, `null` if it is no amount. */
export function amountIn(text: string, mark?: DecimalMark): Numeral | undefined | null {
  if (YES.test(text)) return '1';
  if (NO.test(text)) return '0';
  // Braun-Blanquet's scale of cover has r below +, and parts its class 2 in three.
  if (/^(?:r|2[abm])$/.test(text)) return text === 'r' ? '1' : '2';
  // A digit for sociability may follow the class.
  if (/^[r+]\.[1-5]$/.test(text)) return '1';
  // Rasters write -9999 where they have no value.
  if (meansMissing(text) || /^-9{3,}$/.test(text)) return undefined;
  const amount = toAmount(text, mark);
  if (amount === undefined || isNegative(amount) || toNumber(amount) === Infinity) return null;
  return isZero(amount) ? '0' : amount;
}

export function readAmount(text: string, presence: Presence, mark?: DecimalMark): Numeral | undefined {
  const amount = amountIn(text, mark);
  if (amount === null) {
    throw new InputError({
      code: 'bad-amount',
      problem: `${quoted(text)} does not say whether the species is present.`,
      remedy: 'Write a number of 0 or more, or yes or no. If the column holds something else, leave it out.',
    });
  }
  if (presence !== 'chance' || amount === undefined || isProbability(amount)) return amount;
  throw new InputError({
    code: 'bad-presence',
    problem: `The chance of presence ${quoted(text)} is not between 0 and 1.`,
    remedy: 'Give a chance such as 0.85 or 85%, or count any amount as presence.',
  });
}

/** The decimal mark of these columns, by the first rows. A doubt is added to `notices`. */
export function markOf(body: Body, columns: readonly number[], notices: Notice[]): DecimalMark | undefined {
  const cells = new Set<Cell>();
  for (const row of body.rows)
    for (const column of columns) if (cells.size < 5000) cells.add(row.cells[column] ?? '');
  const { mark, notice } = findDecimalMark([...cells], [], body.table.delimiter);
  if (notice !== undefined) notices.push(notice);
  return mark;
}

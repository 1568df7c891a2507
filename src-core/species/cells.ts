import { InputError } from '../notice/input-error';
import { toNumber, type Numeral } from '../number/numeral';
import type { Status } from '../problem/model';
import { isNegative, isProbability, meansMissing } from '../number/judge-numeral';
import { findDecimalMark, partsOf, toAmount, type DecimalMark } from '../read/table/amounts';
import { cleanCell, headingOf, type Cell } from '../read/table/sheet';
import { quoted } from '../format/quoting';

export const NUMBER_FIELDS = ['cost', 'survival', 'baseline'] as const;
export type NumberField = (typeof NUMBER_FIELDS)[number];

/** How a column writes its numbers. */
export interface Style {
  readonly mark?: DecimalMark;
  readonly inPercent?: boolean;
}

function spreadsheetRemedy(text: string): string | undefined {
  if (/^\d{4}-\d\d-\d\d$/.test(text))
    return 'The spreadsheet took it for a date or a time. Format the cell as a number, and type it again.';
  if (!text.startsWith('=')) return undefined;
  return 'Give the value of the formula. In a workbook, recalculating and saving it stores the values.';
}

/** The value of a cell, or `undefined` if it is blank. With no `style`, the cell is judged alone. */
export function readCell(
  field: NumberField | 'extinction',
  written: Cell,
  style?: Style,
): Numeral | undefined {
  const cell = typeof written === 'string' && style === undefined ? cleanCell(written) : written;
  if (meansMissing(String(cell))) return undefined;
  const isCost = field === 'cost';
  const { mark, inPercent }: Style = style ?? (isCost ? findDecimalMark([cell], [], undefined) : {});
  const value = toAmount(cell, mark, inPercent);
  const { currency, isPercent } = partsOf(String(cell));
  const refuse = (what: string, remedy: string): never => {
    throw new InputError({
      code: `bad-${field}`,
      problem: `The ${field === 'extinction' ? 'chance of extinction' : field} ${quoted(String(cell))} is ${what}.`,
      remedy: spreadsheetRemedy(String(cell)) ?? remedy,
    });
  };
  if (isCost) {
    const remedy = 'Give an amount of 0 or more, such as 1200.50.';
    if (value === undefined || isPercent) return refuse('not an amount', remedy);
    if (isNegative(value)) return refuse('negative', remedy);
    return toNumber(value) < Infinity ? value : refuse('too large', 'Use a larger unit of money.');
  }
  const remedy = 'Give a chance such as 0.85 or 85%. For a column of percentages, put % in its heading.';
  if (value === undefined || currency !== undefined) return refuse('not a number', remedy);
  return isProbability(value) ? value : refuse('not between 0 and 1', remedy);
}

export function statusNamedBy(cell: Cell): Status | undefined {
  const word = headingOf(cell);
  if (/^(?:(?:must )?keep|kept|included?|required)$/.test(word)) return 'keep';
  return /^(?:excluded?|omit|drop)$/.test(word) ? 'exclude' : undefined;
}

export function readStatus(cell: Cell): Status | undefined {
  const status = statusNamedBy(cell);
  if (status !== undefined) return status;
  if (meansMissing(String(cell)) || /^(?:free|optional|candidate)$/.test(headingOf(cell))) return undefined;
  throw new InputError({
    code: 'bad-status',
    problem: `The status ${quoted(String(cell))} is not known.`,
    remedy: 'Write keep or exclude, or leave the cell empty.',
  });
}

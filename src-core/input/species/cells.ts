import { isNegative, isProbability, meansMissing } from '../../base/arithmetic/judge-numeral';
import { toFraction, toNumber, toNumeral, type Numeral } from '../../base/arithmetic/numeral';
import { InputError } from '../../base/input-error';
import { quoted } from '../../base/words/quoting';
import { isRangeTarget, type RangeTarget } from '../../model/range-target';
import {
  SPECIES_FIELDS,
  wordsOf,
  type FieldKind,
  type SpeciesField,
  type WordField,
} from '../../model/species-fields';
import { findDecimalMark, partsOf, toAmount, type DecimalMark } from '../tables/amounts';
import { cleanCell, headingOf, type Cell } from '../tables/sheet';
import { readCategory } from './category-cell';

/** How a column writes its numbers. */
export interface Style {
  readonly mark?: DecimalMark;
  readonly inPercent?: boolean;
  /** Whether a plain number in a column of targets is a share of the range, as 0.3 is of 30%. */
  readonly isShare?: boolean;
}

function spreadsheetRemedy(text: string): string | undefined {
  if (/^\d{4}-\d\d-\d\d$/.test(text))
    return 'The spreadsheet took it for a date or a time. Format the cell as a number, and type it again.';
  if (!text.startsWith('=')) return undefined;
  return 'Give the value of the formula. In a workbook, recalculating and saving it stores the values.';
}

/** A column of extinction holds chances, which are stored as the baseline. */
export type ValueRole = SpeciesField | 'extinction';

export function kindOf(role: ValueRole): FieldKind {
  return SPECIES_FIELDS[role === 'extinction' ? 'baseline' : role].kind;
}

function refuseNumber(role: ValueRole, cell: Cell, what: string, remedy: string): never {
  throw new InputError({
    code: `bad-${role}`,
    problem: `The ${role === 'extinction' ? 'chance of extinction' : role} ${quoted(String(cell))} is ${what}.`,
    remedy: spreadsheetRemedy(String(cell)) ?? remedy,
  });
}

function readAmount(
  role: ValueRole,
  cell: Cell,
  style: Style = findDecimalMark([cell], [], undefined),
): Numeral {
  const value = toAmount(cell, style.mark);
  const remedy = 'Give an amount of 0 or more, such as 1200.50.';
  if (value === undefined || partsOf(String(cell)).isPercent)
    refuseNumber(role, cell, 'not an amount', remedy);
  if (isNegative(value)) refuseNumber(role, cell, 'negative', remedy);
  return toNumber(value) < Infinity
    ? value
    : refuseNumber(role, cell, 'too large', 'Use a larger unit of money.');
}

function readChance(role: ValueRole, cell: Cell, style?: Style): Numeral {
  const value = toAmount(cell, style?.mark, style?.inPercent);
  const remedy = 'Give a chance such as 0.85 or 85%. For a column of percentages, put % in its heading.';
  if (value === undefined || partsOf(String(cell)).currency !== undefined)
    refuseNumber(role, cell, 'not a number', remedy);
  return isProbability(value) ? value : refuseNumber(role, cell, 'not between 0 and 1', remedy);
}

function readTarget(
  role: ValueRole,
  cell: Cell,
  style: Style = findDecimalMark([cell], [], undefined),
): RangeTarget {
  const value = toAmount(cell, style.mark, style.inPercent);
  const isShare = style.isShare || style.inPercent || partsOf(String(cell)).isPercent;
  const target = value !== undefined && isShare ? `${toNumeral(toFraction(value).mul(100))}%` : value;
  if (target !== undefined && isRangeTarget(target)) return target;
  const remedy = 'Give a share of the range up to 100%, such as 30%, or an amount such as 3.';
  return refuseNumber(role, cell, 'neither a share nor an amount', remedy);
}

export function wordNamedBy(field: WordField, cell: Cell): string | undefined {
  const text = headingOf(cell);
  return Object.entries(SPECIES_FIELDS[field].words).find(([, spellings]) => spellings.test(text))?.[0];
}

function readWord(field: WordField, cell: Cell): string | undefined {
  const word = wordNamedBy(field, cell);
  if (word !== undefined || SPECIES_FIELDS[field].blank.spellings.test(headingOf(cell))) return word;
  const words = wordsOf(field);
  throw new InputError({
    code: `bad-${field}`,
    problem: `The ${field} ${quoted(String(cell))} is not known.`,
    remedy: `Write ${words.slice(0, -1).join(', ')} or ${words.at(-1)}, or leave the cell empty.`,
  });
}

function readCategoryCell(cell: Cell): string | undefined {
  const read = readCategory(String(cell));
  if (read !== undefined) return read.category;
  throw new InputError({
    code: 'bad-category',
    problem: `${quoted(String(cell))} is not a Red List category.`,
    remedy: 'Write LC, NT, VU, EN, CR, EW, EX, DD or NE, or the category in words, or leave the cell empty.',
  });
}

/** A longer cell is prose, not a name or a class. */
const LONGEST_TEXT = 100;

export const readText = (cell: Cell): string => String(cell).slice(0, LONGEST_TEXT);

const PARSERS: Record<FieldKind, (role: ValueRole, cell: Cell, style?: Style) => string | undefined> = {
  amount: readAmount,
  chance: readChance,
  target: readTarget,
  word: (role, cell) => (role === 'category' ? readCategoryCell(cell) : readWord(role as WordField, cell)),
  text: (_, cell) => readText(cell),
};

/** The value of a cell, or `undefined` if it is blank. With no `style`, the cell is judged alone. */
export function readCell(role: ValueRole, written: Cell, style?: Style): string | undefined {
  const cell = typeof written === 'string' && style === undefined ? cleanCell(written) : written;
  // NA is also the category Not Applicable.
  if (role === 'category' && cell === 'NA') return cell;
  return meansMissing(String(cell)) ? undefined : PARSERS[kindOf(role)](role, cell, style);
}

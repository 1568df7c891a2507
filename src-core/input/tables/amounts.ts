import { isNumeral, toFraction, toNumeral, type Numeral } from '../../base/arithmetic/numeral';
import type { Notice } from '../../base/notice';
import { quoted } from '../../base/words/quoting';
import type { Cell } from './sheet';

export type DecimalMark = '.' | ',';

/** Three capitals are a currency's code, unless they multiply the amount: 5 MIO is not 5. */
const CURRENCY = String.raw`[A-Z]{0,3}\p{Sc}|(?!MI[LO]|MLN|MRD|MLD|B(?:IL|IO|LN)|TSD|TYS|TH[OS]|LAC)[A-Z]{3}|[Ee]uros?|[Dd]ollars?|[Pp]ounds?|[Pp]esos?|eur|usd|gbp|chf|kr\.?|zł|Kč|Ft|Fr\.|Rs\.?|KSh|R`;
const LEADING = new RegExp(`^(-?)(${CURRENCY}) ?`, 'u');
const TRAILING = new RegExp(` ?(${CURRENCY})$`, 'u');
const PLAIN = /^\d+(?:\.\d+)?$/;
/** A mark before exactly three digits may be either kind. */
const AMBIGUOUS = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;

interface Parts {
  readonly digits: string;
  readonly currency: string | undefined;
  readonly isPercent: boolean;
}

export function partsOf(cell: string): Parts {
  if (PLAIN.test(cell)) return { digits: cell, currency: undefined, isPercent: false };
  const text = cell.normalize('NFKC').replace('−', '-').replace('⁄', '/').replace(/^'/, '');
  const currency = LEADING.exec(text)?.[2] ?? TRAILING.exec(text)?.[1];
  const bare = text
    .replace(LEADING, '$1')
    .replace(TRAILING, '')
    .replace(/[.,][-–]$/, '')
    // The accounting format of a spreadsheet writes 0 as a dash beside the currency.
    .replace(/^[-–]$/, currency === undefined ? '-' : '0');
  return { digits: bare.replace(/ ?%$/, ''), currency, isPercent: bare.endsWith('%') };
}

/** The decimal mark that these digits show beyond doubt. */
function markShownBy(digits: string): DecimalMark | undefined {
  const marks = digits.replace(/[^.,]/g, '');
  if (marks === '' || AMBIGUOUS.test(digits)) return undefined;
  const last = marks.at(-1) as DecimalMark;
  if (marks.indexOf(last) === marks.length - 1) return last;
  return last === '.' ? ',' : '.';
}

function soleMark(cells: readonly Cell[]): DecimalMark | undefined {
  const marks = new Set(
    cells.map((cell) => (typeof cell === 'string' ? markShownBy(partsOf(cell).digits) : undefined)),
  );
  if (marks.has('.') === marks.has(',')) return undefined;
  return marks.has('.') ? '.' : ',';
}

/**
 * The decimal mark for a column in which 1,200 or 1.200 could be either: that of its other cells, of the rest of
 * the table, or else the likelier one, with a notice.
 */
export function findDecimalMark(
  column: readonly Cell[],
  table: readonly Cell[],
  delimiter: string | undefined,
): { mark?: DecimalMark; notice?: Notice } {
  const texts = column.filter((cell) => typeof cell === 'string');
  const doubtful = texts.filter((text) => AMBIGUOUS.test(partsOf(text).digits));
  if (doubtful.length === 0) return {};
  const { digits, currency } = partsOf(doubtful[0]);
  const written = digits.at(-4) as DecimalMark;
  // The point in a workbook's percentages is ours, and says nothing of how its text was typed.
  const typed = delimiter === undefined ? table.filter((cell) => !/^[\d.]+%$/.test(String(cell))) : table;
  const shown = soleMark(column) ?? soleMark(typed);
  if (shown === '.' || shown === written) return { mark: shown };

  // Where decimals are padded to three places, 800 would be 800.000; where they are not, 1.200 would be 1.2.
  const looksGrouped =
    doubtful.some((text) => partsOf(text).digits.endsWith('0')) &&
    texts.some((text) => /^\d{1,3}$/.test(text));
  const isUsualPoint = written === '.' && delimiter !== ';';
  if (shown === undefined && isUsualPoint && currency === undefined && !looksGrouped) return { mark: '.' };
  const groupsThousands =
    currency !== undefined || (written === ',' && delimiter !== ';') || (looksGrouped && !isUsualPoint);
  const mark = shown ?? (groupsThousands === (written === ',') ? '.' : ',');
  const message = `${quoted(doubtful[0])} could be read in two ways. It is read as ${toAmount(doubtful[0], mark)}, with the ${written === ',' ? 'comma' : 'point'} ${mark === written ? 'as the decimal mark' : 'between thousands'}.`;
  return { mark, notice: { code: 'ambiguous-number', message } };
}

/** The number in a cell such as "€1.200,50" or "85%". Without a `mark`, a lone point or comma is the decimal mark. */
export function toAmount(cell: Cell, mark?: DecimalMark, inPercent = false): Numeral | undefined {
  if (typeof cell === 'string' && mark !== ',' && !inPercent && PLAIN.test(cell)) return cell;
  const { digits, isPercent } = partsOf(String(cell));
  let numeral = digits;
  if (typeof cell === 'string') {
    const decimal = markShownBy(digits) ?? mark ?? (digits.includes(',') ? ',' : '.');
    const [whole, ...decimals] = digits.split(decimal);
    const isGrouped = /^[+-]?\d{1,3}(?:[., '’]\d{2})*(?:[., '’]\d{3})+$/.test(whole);
    numeral = [isGrouped ? whole.replace(/[., '’]/g, '') : whole, ...decimals].join('.');
  }
  if (!isNumeral(numeral)) return undefined;
  return isPercent || inPercent ? toNumeral(toFraction(numeral).div(100)) : numeral;
}

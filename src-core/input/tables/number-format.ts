import { toNumber } from '../../base/arithmetic/numeral';
import { partsOf, toAmount } from './amounts';

// What a spreadsheet's number format says of a value, beyond how it looks.

/** Quoted text, an escaped character, padding, and a colour, condition or locale in brackets. */
const NOT_CODE = /"[^"]*"|[\\_*].|\[[^\]]*\]/g;

export interface NumberFormat {
  /** What the value is multiplied by to stand before a %: 100, or 1 where the sign is only text, as in `0"%"`. */
  readonly percentScale?: number;
  readonly currency?: string;
}

export function parseNumberFormat(format: string): NumberFormat {
  if (format.replace(NOT_CODE, '').includes('%')) return { percentScale: 100 };
  const text = format
    .replace(NOT_CODE, (part) => {
      if (part.startsWith('[')) return /^\[\$([^\]-]*)/.exec(part)?.[1] ?? '';
      return /^[_*]/.test(part) ? '' : part.replace(/^\\|"/g, '');
    })
    .split(';')[0]
    .replace(/General|[#0?][#0?,. ]*/i, '1')
    .replace(/[\s()]/g, '');
  const { isPercent, currency } = partsOf(text);
  return isPercent ? { percentScale: 1 } : { currency };
}

/**
 * An ods cell stores the text that it shows. That tells more than the format made for it on reading, where a
 * percentage with a space before its sign is no different from a sign that is only text.
 */
export function formatShownBy(text: string, value: number): NumberFormat {
  const { digits, isPercent, currency } = partsOf(text.replace(/\s/g, ' ').trim());
  if (!isPercent) return { currency };
  const shown = toAmount(digits);
  // Rounding moves a number by a half at most.
  return { percentScale: shown !== undefined && Math.abs(toNumber(shown) - 100 * value) > 0.51 ? 1 : 100 };
}

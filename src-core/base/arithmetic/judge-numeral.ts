import { toNumber, toRatio, type Numeral } from './numeral';

// These judge the text, since doubles take 1e-400 for 0 and 1.00000000000000001 for 1.

export function isZero(numeral: Numeral): boolean {
  return /^[+-]?[0.]+(?:$|[eE/])/.test(numeral);
}

export function isNegative(numeral: Numeral): boolean {
  return numeral.startsWith('-') && !isZero(numeral);
}

export function isOne(numeral: Numeral): boolean {
  if (toNumber(numeral) !== 1) return false;
  const [numerator, denominator] = toRatio(numeral);
  return numerator === denominator;
}

export function isProbability(numeral: Numeral): boolean {
  const value = toNumber(numeral);
  if (value !== 1) return value < 1 && !isNegative(numeral);
  const [numerator, denominator] = toRatio(numeral);
  return numerator <= denominator;
}

/** What R, Python and spreadsheets write for a value that is not there. */
export function meansMissing(text: string): boolean {
  return /^(?:|#?n\/?a|nan|null|none|\?|[-–—])$/i.test(text);
}

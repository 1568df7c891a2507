import Fraction from 'fraction.js';

/**
 * A number as it was written: `0.1`, `2.5e-8` or `1/3`. Keeping the text keeps the exact value, crosses
 * between processes, and costs nothing until exact arithmetic asks for it.
 */
export type Numeral = string;

// Four digits of exponent reach far beyond doubles, yet `1e999999999` cannot exhaust memory.
const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:[eE]([+-]?0*\d{1,4}))?$/;
const RATIO = /^([+-]?\d+)\/(0*[1-9]\d*)$/;

export function isNumeral(text: string): boolean {
  return DECIMAL.test(text) || RATIO.test(text);
}

/** Whole numbers of up to this many digits, and sums of two of them, are exact in a double. */
export const SAFE_DIGITS = 15;
const POWERS_OF_TEN = Array.from({ length: SAFE_DIGITS }, (_, power) => 10n ** BigInt(power));
const SCALES = Float64Array.from(POWERS_OF_TEN, Number);
const ZERO_CODE = '0'.charCodeAt(0);
const POINT_CODE = '.'.charCodeAt(0);

/** The digits of a short decimal without its point, else NaN. Nearly all lengths and costs are such decimals. */
export function shortDigits(numeral: Numeral): number {
  const { length } = numeral;
  if (length > SAFE_DIGITS) return NaN;
  let digits = 0;
  let points = 0;
  for (let i = 0; i < length; i++) {
    const code = numeral.charCodeAt(i);
    if (code >= ZERO_CODE && code <= ZERO_CODE + 9) digits = 10 * digits + (code - ZERO_CODE);
    else if (code !== POINT_CODE || ++points > 1) return NaN;
  }
  return length > points ? digits : NaN;
}

/** The places after the point of a short decimal. On so few characters a loop is quicker than `indexOf`. */
export function decimalPlaces(numeral: Numeral): number {
  for (let i = 0; i < numeral.length; i++)
    if (numeral.charCodeAt(i) === POINT_CODE) return numeral.length - 1 - i;
  return 0;
}

/** The numerator and denominator, not reduced. */
export function toRatio(numeral: Numeral): [bigint, bigint] {
  const short = shortDigits(numeral);
  if (short >= 0) return [BigInt(short), POWERS_OF_TEN[decimalPlaces(numeral)]];
  const decimal = DECIMAL.exec(numeral);
  if (decimal !== null) {
    const [, sign, whole, decimals = '', exponent = '0'] = decimal;
    const digits = BigInt(sign + whole + decimals);
    const shift = Number(exponent) - decimals.length;
    return shift >= 0 ? [digits * 10n ** BigInt(shift), 1n] : [digits, 10n ** BigInt(-shift)];
  }
  const ratio = RATIO.exec(numeral);
  if (ratio === null) throw new RangeError(`Not a numeral: ${numeral}`);
  return [BigInt(ratio[1]), BigInt(ratio[2])];
}

export function toFraction(numeral: Numeral): Fraction {
  return new Fraction(...toRatio(numeral));
}

/** A double within rounding of the numeral; infinite or 0 beyond the range of doubles. */
export function toNumber(numeral: Numeral): number {
  // Both parts are exact, so the one division rounds as `Number` does, in half of the time.
  const digits = shortDigits(numeral);
  if (digits >= 0) return digits / SCALES[decimalPlaces(numeral)];
  const decimal = Number(numeral);
  return Number.isNaN(decimal) ? fractionToNumber(toFraction(numeral)) : decimal;
}

/**
 * A fraction as a double. Unlike `valueOf`, it is right when both parts overflow a double but their ratio does not.
 */
export function fractionToNumber({ s, n, d }: Fraction): number {
  if (n <= Number.MAX_SAFE_INTEGER && d <= Number.MAX_SAFE_INTEGER) return Number(s * n) / Number(d);
  const shift = 25 + d.toString().length - n.toString().length;
  const digits = shift >= 0 ? (n * 10n ** BigInt(shift)) / d : n / (d * 10n ** BigInt(-shift));
  return Number(`${s * digits}e${-shift}`);
}

/** A fraction as a decimal where one is exact, and otherwise as a ratio. */
export function toNumeral(value: Fraction): Numeral {
  let rest = value.d;
  let places = 0;
  for (const factor of [10n, 5n, 2n]) {
    for (; rest % factor === 0n; rest /= factor) places++;
  }
  if (rest !== 1n || places === 0) return value.toFraction();
  const digits = ((value.n * 10n ** BigInt(places)) / value.d).toString().padStart(places + 1, '0');
  return `${value.s < 0n ? '-' : ''}${digits.slice(0, -places)}.${digits.slice(-places)}`;
}

import Fraction from 'fraction.js';
import { toRatio, type Numeral } from './numeral';

/** Whole numbers of up to this many digits, and sums of two of them, are exact in a double. */
const SAFE_DIGITS = 15;
const ZERO_CODE = '0'.charCodeAt(0);

export function gcd(a: bigint, b: bigint): bigint {
  while (b !== 0n) [a, b] = [b, a % b];
  return a;
}

/** A running total that is reduced once, at the end: reducing after each term dominates long sums. */
export class ExactSum {
  private numerator = 0n;
  private denominator = 1n;
  /** By number of decimal places: a subtotal of short decimals without their point, not yet added. */
  private readonly subtotals = new Float64Array(SAFE_DIGITS);

  add(numerator: bigint, denominator: bigint): void {
    if (this.denominator % denominator !== 0n) {
      const factor = denominator / gcd(this.denominator, denominator);
      this.numerator *= factor;
      this.denominator *= factor;
    }
    this.numerator += numerator * (this.denominator / denominator);
  }

  /** Nearly all lengths and costs are short decimals, which add ten times faster without big integers. */
  addNumeral(numeral: Numeral): void {
    const point = numeral.indexOf('.');
    let digits = numeral.length <= SAFE_DIGITS ? 0 : NaN;
    for (let i = 0; i < numeral.length && digits >= 0; i++) {
      const digit = numeral.charCodeAt(i) - ZERO_CODE;
      if (i !== point) digits = digit >= 0 && digit <= 9 ? 10 * digits + digit : NaN;
    }
    if (Number.isNaN(digits)) return this.add(...toRatio(numeral));
    const places = point < 0 ? 0 : numeral.length - 1 - point;
    if ((this.subtotals[places] += digits) >= 10 ** SAFE_DIGITS) this.flush(places);
  }

  private flush(places: number): void {
    if (this.subtotals[places] > 0) this.add(BigInt(this.subtotals[places]), 10n ** BigInt(places));
    this.subtotals[places] = 0;
  }

  /** Whether the common denominator has passed `ceiling`. */
  outgrows(ceiling: bigint): boolean {
    return this.denominator > ceiling;
  }

  total(): Fraction {
    for (let places = 0; places < SAFE_DIGITS; places++) this.flush(places);
    return new Fraction(this.numerator, this.denominator);
  }
}

import Fraction from 'fraction.js';
import { decimalPlaces, SAFE_DIGITS, shortDigits, toRatio, type Numeral } from './numeral';

export function gcd(a: bigint, b: bigint): bigint {
  while (b !== 0n) [a, b] = [b, a % b];
  return a;
}

/** A running total whose terms meet once, at the end: a common denominator for each term dominates long sums. */
export class ExactSum {
  private denominator = 1n;
  private readonly byDenominator = new Map<bigint, { numerator: bigint }>();
  /** For each number of decimal places, the digits of the short decimals that are not yet added, summed. */
  private readonly subtotals = new Float64Array(SAFE_DIGITS);

  add(numerator: bigint, denominator: bigint): void {
    const like = this.byDenominator.get(denominator);
    if (like !== undefined) like.numerator += numerator;
    else {
      this.byDenominator.set(denominator, { numerator });
      this.denominator *= denominator / gcd(this.denominator, denominator);
    }
  }

  /** Short decimals add ten times faster without big integers. */
  addNumeral(numeral: Numeral): void {
    const digits = shortDigits(numeral);
    if (Number.isNaN(digits)) return this.add(...toRatio(numeral));
    const places = decimalPlaces(numeral);
    if ((this.subtotals[places] += digits) >= 10 ** SAFE_DIGITS) this.flush(places);
  }

  private flush(places: number): void {
    if (this.subtotals[places] > 0) this.add(BigInt(this.subtotals[places]), 10n ** BigInt(places));
    this.subtotals[places] = 0;
  }

  outgrows(ceiling: bigint): boolean {
    return this.denominator > ceiling;
  }

  /** The total's numerator and denominator. Reducing a long fraction can take longer than the sum. */
  unreduced(): [bigint, bigint] {
    for (let places = 0; places < SAFE_DIGITS; places++) this.flush(places);
    let total = 0n;
    for (const [denominator, { numerator }] of this.byDenominator)
      total += numerator * (this.denominator / denominator);
    return [total, this.denominator];
  }

  total(): Fraction {
    return new Fraction(...this.unreduced());
  }
}

import Fraction from 'fraction.js';

export function gcd(a: bigint, b: bigint): bigint {
  while (b !== 0n) [a, b] = [b, a % b];
  return a;
}

/** A running total that is reduced once, at the end: reducing after each term dominates long sums. */
export class ExactSum {
  private numerator = 0n;
  private denominator = 1n;

  add(numerator: bigint, denominator: bigint): void {
    if (this.denominator % denominator !== 0n) {
      const factor = denominator / gcd(this.denominator, denominator);
      this.numerator *= factor;
      this.denominator *= factor;
    }
    this.numerator += numerator * (this.denominator / denominator);
  }

  /** Whether the common denominator has passed `ceiling`. */
  outgrows(ceiling: bigint): boolean {
    return this.denominator > ceiling;
  }

  total(): Fraction {
    return new Fraction(this.numerator, this.denominator);
  }
}

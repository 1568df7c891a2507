import { Stopped } from '../clock';
import { gcd } from './exact-sum';
import { toNumber, toRatio, type Numeral } from './numeral';

/** The operations that a search needs, in one kind of number. A result of 0 is always `=== zero`. */
export interface Arithmetic<N> {
  readonly zero: N;
  readonly one: N;
  read(numeral: Numeral): N;
  add(a: N, b: N): N;
  subtract(a: N, b: N): N;
  multiply(a: N, b: N): N;
  /** A negative number if a < b, 0 if they are equal, and a positive number otherwise. */
  compare(a: N, b: N): number;
}

export const DOUBLES: Arithmetic<number> = {
  zero: 0,
  one: 1,
  read: toNumber,
  add: (a, b) => a + b,
  subtract: (a, b) => a - b,
  multiply: (a, b) => a * b,
  compare: (a, b) => a - b,
};

/** A fraction that is not reduced: fraction.js reduces after every step, which is most of a search's time. */
export interface Ratio {
  readonly n: bigint;
  readonly d: bigint;
}

/** Digits can double with each stacked hybrid, until one product takes longer than any time limit. */
const MAX_DIGITS = 50_000;
const CEILING = 1n << BigInt(Math.ceil(MAX_DIGITS * Math.log2(10)));

const ZERO: Ratio = { n: 0n, d: 1n };
const ONE: Ratio = { n: 1n, d: 1n };

function unchecked(n: bigint, d: bigint): Ratio {
  return n === 0n ? ZERO : n === d ? ONE : { n, d };
}

/** The fraction n / d. Throws `Stopped` if it is too long. */
export function ratio(n: bigint, d = 1n): Ratio {
  if (d > CEILING) throw new Stopped('memory');
  return unchecked(n, d);
}

/** The sum a + n / d. Decimals' denominators divide one another, so their common divisor takes a step or two. */
function sum(a: Ratio, n: bigint, d: bigint): Ratio {
  if (a.d === d) return ratio(a.n + n, d);
  const common = a.d > d ? gcd(a.d, d) : gcd(d, a.d);
  const factor = d / common;
  return ratio(a.n * factor + n * (a.d / common), a.d * factor);
}

export const RATIONALS: Arithmetic<Ratio> = {
  zero: ZERO,
  one: ONE,
  read: (numeral) => (numeral === '1' ? ONE : numeral === '0' ? ZERO : unchecked(...toRatio(numeral))),
  add: (a, b) => (a === ZERO ? b : b === ZERO ? a : sum(a, b.n, b.d)),
  subtract: (a, b) => (b === ZERO ? a : a === b ? ZERO : sum(a, -b.n, b.d)),
  multiply: (a, b) =>
    a === ZERO || b === ONE ? a : b === ZERO || a === ONE ? b : ratio(a.n * b.n, a.d * b.d),
  compare(a, b) {
    const left = a.d === b.d ? a.n : a.n * b.d;
    const right = a.d === b.d ? b.n : b.n * a.d;
    return left < right ? -1 : left > right ? 1 : 0;
  },
};

/** The chance that at least one of two independent things happens. */
export function eitherIn<N>(math: Arithmetic<N>, a: N, b: N): N {
  return b === math.one ? b : math.add(a, math.multiply(b, math.subtract(math.one, a)));
}

/** Reduces a fraction of 0 or more. */
export function lowestTerms(value: Ratio): Ratio {
  const common = value.d === 1n ? 1n : gcd(value.n, value.d);
  return common === 1n ? value : { n: value.n / common, d: value.d / common };
}

/** The quotient a / b. The divisor must be above 0. */
export function divide(a: Ratio, b: Ratio): Ratio {
  return ratio(a.n * b.d, a.d * b.n);
}

/** The logarithm of a fraction to base 10, to within 3. */
export function magnitude({ n, d }: Ratio): number {
  return Math.round((n.toString(16).length - d.toString(16).length) * Math.log10(16));
}

const KEPT_DIGITS = 30;
const LONG = 10n ** BigInt(2 * KEPT_DIGITS);

function shorten(value: Ratio, step: bigint): Ratio {
  if (value.d < LONG) return value;
  const d = 10n ** BigInt(Math.max(0, KEPT_DIGITS - magnitude(value)));
  return d >= value.d ? value : ratio((value.n * d) / value.d + step, d);
}

/** A fraction that is no smaller than the value and has few digits, so that a bound stays true and cheap. */
export const roundUp = (value: Ratio): Ratio => shorten(value, 1n);
export const roundDown = (value: Ratio): Ratio => shorten(value, 0n);

/** The nearest double, give or take its last bits; infinite or 0 beyond their range. */
export function approximate(value: Ratio): number {
  const n = Number(value.n);
  const d = Number(value.d);
  if (Math.abs(n) < Infinity && d < Infinity) return n / d;
  const shift = value.d.toString(16).length * 4 - value.n.toString(16).length * 4 + 64;
  const half = Math.trunc(shift / 2);
  return Number((value.n << BigInt(shift)) / value.d) * 2 ** -half * 2 ** (half - shift);
}

/** Doubles in the same proportions as the values, even where those lie beyond the range of doubles. */
export function inProportion(values: readonly Ratio[]): number[] {
  const rough = values.map(approximate);
  const largest = rough.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  if (largest > 1e-200 && largest < 1e200) return rough;
  const power = values.reduce(
    (most, value) => (value === ZERO ? most : Math.max(most, magnitude(value))),
    -Infinity,
  );
  if (power === -Infinity) return rough;
  const factor = 10n ** BigInt(Math.abs(power));
  return values.map(({ n, d }) => approximate(power > 0 ? { n, d: d * factor } : { n: n * factor, d }));
}

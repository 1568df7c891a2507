import { toFraction, toNumber, toNumeral, type Numeral } from '../arithmetic/numeral';

/** Puts commas between thousands. Unlike `Intl`, it is the same on every machine and has nothing to load. */
function grouped(digits: string | number): string {
  return String(digits).replace(/\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ','));
}

/** Absorbs the last bits of a double, so that 0.29 is not rounded down to 28.9%. */
const ROUNDING_NOISE = 1e-12;

/** A number to so many significant digits, without trailing zeros. The digits of a whole part are never dropped. */
export function formatNumber(value: number, digits = 4): string {
  if (Number.isNaN(value)) return 'unknown';
  if (!Number.isFinite(value)) return 'too large to show';
  const size = Math.abs(value);
  if (size === 0) return '0';
  if (size >= 1e15 || size < 1e-5) return Number(value.toPrecision(digits)).toExponential().replace('+', '');
  return grouped(size >= 10 ** digits ? Math.round(value) : Number(value.toPrecision(digits)));
}

/**
 * A formatter that gives a column the same decimals, enough for four digits of the largest, so that points line up.
 */
export function columnFormat(values: readonly number[]): (value: number) => string {
  const largest = values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  if (!(largest >= 1e-5 && largest < 1e15)) return formatNumber;
  const decimals = Math.max(0, 3 - Math.floor(Math.log10(largest)));
  return (value) => {
    const text = value.toFixed(decimals);
    return value !== 0 && Number(text) === 0 ? formatNumber(value, 1) : grouped(text);
  };
}

/** A short number for an axis: 250, 25K, 1.5M. */
export function formatCompact(value: number): string {
  const thousands = Math.floor(Math.log10(value) / 3);
  const unit = ['K', 'M', 'B', 'T'][thousands - 1];
  return unit === undefined ? formatNumber(value) : formatNumber(value / 1000 ** thousands) + unit;
}

/** A score with as many digits as a proof in doubles covers: 74.26643016. */
export function formatScore(score: number): string {
  return formatNumber(score, 10);
}

/** A share from 0 to 1 as a percentage, rounded down: only all of it reads 100%. */
export function formatShare(share: number, decimals = 1): string {
  if (!Number.isFinite(share)) return 'unknown';
  const step = 10 ** decimals;
  const percent = Math.floor((share + ROUNDING_NOISE) * 100 * step) / step;
  return percent === 0 && share > ROUNDING_NOISE ? `under ${1 / step}%` : `${percent}%`;
}

/** A shortfall from 0 to 1 as a percentage, rounded up to two digits, or one below 1%. */
export function formatGap(gap: number): string {
  if (!(gap > 0)) return '0%';
  const percent = Math.min(gap, 1) * 100;
  const step = 10 ** (Math.floor(Math.log10(percent)) - (percent < 1 ? 0 : 1));
  return `${Number((Math.ceil(percent / step - 1e-9) * step).toPrecision(3))}%`;
}

/** A part of a whole. Where there is nothing to keep, all of it is kept. */
export function shareOf(part: number, whole: number): number {
  return whole === 0 ? 1 : part / whole;
}

/** Money, with every decimal it has. No currency is assumed. */
export function formatAmount(amount: Numeral | number): string {
  if (typeof amount === 'number') return formatNumber(amount, 12);
  const [whole, decimals] = toNumeral(toFraction(amount)).split('.');
  if (whole.includes('/') || whole.length > 21) return formatNumber(toNumber(amount), 8);
  return grouped(decimals === undefined ? whole : `${whole}.${decimals.padEnd(2, '0')}`);
}

/** An inheritance probability, short enough to label an arrow. Only 0 and 1 read as 0 and 1. */
export function formatProbability(probability: number): string {
  if (probability === 0 || probability === 1) return String(probability);
  if (probability < 0.001) return '<0.001';
  if (probability > 0.999) return '>0.999';
  return probability.toFixed(probability < 0.01 || probability > 0.99 ? 3 : 2);
}

export function formatCount(count: number): string {
  return grouped(count);
}

export function formatSeconds(seconds: number): string {
  if (seconds < 0.001) return 'under 1 ms';
  return seconds < 1 ? `${formatNumber(seconds * 1000, 2)} ms` : `${formatNumber(seconds, 2)} s`;
}

import { InvalidArgumentError } from 'commander';
import { isNegative } from '../../../src-core/base/arithmetic/judge-numeral';
import {
  isNumeral,
  toFraction,
  toNumber,
  toNumeral,
  type Numeral,
} from '../../../src-core/base/arithmetic/numeral';
import { isCostChoice, type MissingCosts } from '../../../src-core/model/missing-costs';
import { isRangeTarget, isSecurity, type RangeTarget } from '../../../src-core/model/range-target';
import type { Presence } from '../../../src-core/model/site-options';

// Each of these reads the value of one flag.

export function wholeNumber(least: number): (text: string) => number {
  return (text) => {
    if (/^\d{1,15}$/.test(text) && Number(text) >= least) return Number(text);
    throw new InvalidArgumentError(`Give a whole number, ${least} or more.`);
  };
}

export function numeral(text: string): Numeral {
  if (isNumeral(text)) return text;
  throw new InvalidArgumentError('Give a number such as 12, 0.25 or 1/3, with no thousands separator.');
}

export function amount(text: string): Numeral {
  if (isNegative(numeral(text))) throw new InvalidArgumentError('Give an amount of 0 or more.');
  return text;
}

export function positive(text: string): Numeral {
  const value = toNumber(numeral(text));
  if (value > 0 && value < Infinity) return text;
  throw new InvalidArgumentError('Give a number above 0.');
}

export const size = (text: string): number => toNumber(positive(text));

export function cellSize(text: string): string {
  const size = text.replace(/ ?km$/i, '');
  if (isNumeral(size) && toNumber(size) > 0 && toNumber(size) < Infinity)
    return size === text ? size : `${size}km`;
  throw new InvalidArgumentError('Give a number above 0, such as 0.5, or kilometres, such as 50km.');
}

export const anyNumber = (text: string): number => toNumber(numeral(text));

export function presence(text: string): Presence {
  if (text === 'any' || text === 'chance' || text === 'amount') return text;
  if (isNumeral(text) && toNumber(text) > 0) return size(text);
  throw new InvalidArgumentError(
    'Give "any", "chance", "amount", or a number above 0: the least amount that counts.',
  );
}

export function rangeTarget(text: string): RangeTarget {
  if (isRangeTarget(text)) return text;
  throw new InvalidArgumentError(
    'Give a share up to 100%, such as 30%, or an amount such as 3. With 0, one site is enough.',
  );
}

export function security(text: string): Numeral {
  const percent = text.replace(/%$/, '');
  const chance = percent !== text && isNumeral(percent) ? toNumeral(toFraction(percent).div(100)) : text;
  if (isSecurity(chance)) return chance;
  throw new InvalidArgumentError('Give a chance above 0 and below 1, such as 0.8.');
}

export function goal(text: string): number | 'targets' {
  if (text === 'targets') return text;
  if (isNumeral(text.replace(/%$/, ''))) return upTo(100)(text);
  throw new InvalidArgumentError('Give a number from 0 to 100, or "targets".');
}

export function anyCase(words: readonly string[]): (text: string) => string {
  return (text) => {
    const word = words.find((one) => one.toLowerCase() === text.toLowerCase());
    if (word !== undefined) return word;
    throw new InvalidArgumentError(`Allowed choices are ${words.join(', ')}.`);
  };
}

export function costChoice(text: string): MissingCosts {
  if (isCostChoice(text)) return text;
  throw new InvalidArgumentError('Give "exclude", "median" or an amount of 0 or more.');
}

export function upTo(most: number): (text: string) => number {
  return (text) => {
    const value = toNumber(numeral(most === 100 ? text.replace(/%$/, '') : text));
    if (value >= 0 && value <= most) return value;
    throw new InvalidArgumentError(`Give a number from 0 to ${most}.`);
  };
}

export function seconds(text: string): number {
  if (/^(?:none|inf|infinity)$/i.test(text)) return Infinity;
  if (isNumeral(text) && !isNegative(text)) return toNumber(text);
  throw new InvalidArgumentError('Give a number of seconds, or "none".');
}

/** A second table would silently replace the first. */
export function once(text: string, earlier?: string): string {
  if (earlier === undefined) return text;
  throw new InvalidArgumentError('Give it once, with everything in one file.');
}

export function repeated(text: string, earlier: readonly string[] = []): string[] {
  return [...earlier, text];
}

export function lineNumbers(text: string, earlier: readonly number[] = []): number[] {
  return [...earlier, ...text.split(',').map((item) => wholeNumber(1)(item.trim()))];
}

export type Assignment<Key> = readonly [key: Key, value: string];

/** `KEY=VALUE`, any number of times. A name may hold "=", so the last one counts. */
export function assignments<Key>(
  readKey: (text: string) => Key,
): (text: string, earlier?: readonly Assignment<Key>[]) => Assignment<Key>[] {
  return (text, earlier = []) => {
    const at = text.lastIndexOf('=');
    if (at < 1 || at === text.length - 1)
      throw new InvalidArgumentError('Give both parts, with "=" between them.');
    return [...earlier, [readKey(text.slice(0, at)), text.slice(at + 1)]];
  };
}

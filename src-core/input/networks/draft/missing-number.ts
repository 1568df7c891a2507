import { meansMissing } from '../../../base/arithmetic/judge-numeral';

/** What C libraries print where a calculation failed. Microsoft's also pads and rounds its words, as in `1.#J`. */
export const C_NOT_A_NUMBER = String.raw`[+-]?(?:[qs]?nan[qs]?(?:\(\w{0,20}\))?|1\.#[a-z]{1,4}\d*(?:e[+-]\d+)?)`;

const NOT_A_NUMBER = new RegExp(`^${C_NOT_A_NUMBER}$`, 'i');

/** Whether a word stands for a number that is not there. C's `inf` is an overflow; R's `Inf` may be meant, and is not one. */
export function isMissingNumber(word: string): boolean {
  return meansMissing(word) || NOT_A_NUMBER.test(word) || /^[+-]?(?:inf|INF)$/.test(word);
}

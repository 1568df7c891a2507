import { formatCount, formatNumber, formatScore, formatShare, shareOf } from '../../base/words/numbers';
import type { Expectation } from '../../score/expectation';
import { showScore, withUnit, type ScoreScale } from './scores';

export const WHY_EXPECTATION_DIFFERS =
  'Network-PD counts an uncertain species that reaches a branch by two paths as two, so it overstates what is expected to survive.';

/** "4.75", or "61.32 ± 0.014" with the digits that the error leaves. */
export function formatExpectation(expectation: Expectation): string {
  const { value } = expectation;
  if (expectation.method === 'exact') return formatScore(value);
  const { standardError } = expectation;
  const digits = Math.floor(Math.log10(value)) - Math.floor(Math.log10(standardError)) + 2;
  return `${formatNumber(value, Math.min(Math.max(digits || 1, 1), 10))} ± ${formatNumber(standardError, 2)}`;
}

/** The expectation in two sentences. Given a scale, its value has few digits and a unit. */
export function describeExpectation(expectation: Expectation, total: number, scale?: ScoreScale): string {
  const method =
    expectation.method === 'exact'
      ? ''
      : ` (mean and standard error of ${formatCount(expectation.draws)} simulated outcomes)`;
  const share = formatShare(shareOf(expectation.value, total));
  const value =
    scale && expectation.method === 'exact'
      ? showScore(expectation.value, scale)
      : withUnit(formatExpectation(expectation), scale?.unit);
  return `The true expectation of this set is ${value}${method}, ${share} of all diversity. ${WHY_EXPECTATION_DIFFERS}`;
}

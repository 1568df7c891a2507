import type { Notice } from '../../src-core/base/notice';
import { formatNumber } from '../../src-core/base/words/numbers';
import type { OccurrenceOptions } from '../../src-core/model/site-options';

/** These say how a file is read, which the controls of its preview show. */
const READINGS = ['sites-read', 'site-layout', 'site-columns', 'shape-id'];

/** What was assumed or left out. */
export const findingsIn = (notices: readonly Notice[]): Notice[] =>
  notices.filter(({ code }) => !READINGS.includes(code));

/** The choices in reading the occurrences that change the answer, if any were made. */
export function describeReading({ grid, gridUnit, degrees, presence }: OccurrenceOptions = {}): string {
  return [
    grid !== undefined &&
      `Sites are cells of ${formatNumber(grid, 8)}${gridUnit ? ' km' : degrees ? '°' : ' units'}.`,
    presence === 'chance' && 'Amounts are read as chances of presence.',
    typeof presence === 'number' && `A species is present from an amount of ${formatNumber(presence, 8)}.`,
  ]
    .filter(Boolean)
    .join(' ');
}

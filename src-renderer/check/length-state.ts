import type { Loaded } from '../../src-core/api/jobs/outputs';
import { lengthAssumptions } from '../../src-core/model/assumptions';

const has = ({ notices }: Loaded, ...codes: string[]): boolean =>
  notices.some(({ code }) => codes.includes(code));

export const isCalibrated = (loaded: Loaded): boolean => has(loaded, 'calibrated');

/** Whether lengths were estimated, but for a network that has changed since. */
export const hasStaleLengths = (loaded: Loaded): boolean => has(loaded, 'stale-calibration');

export const needsRoot = (loaded: Loaded): boolean => has(loaded, 'three-way-root', 'unrooted');

/** Whether lengths are missing, placeholders or in coalescent units. */
export function lacksLengths({ pending, notices }: Loaded): boolean {
  return pending.length > 0 || lengthAssumptions(notices).length > 0;
}

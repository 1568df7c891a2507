import type { Notice } from '../../../base/notice';
import { quoted } from '../../../base/words/quoting';

/** A mark after a length: jplace's `{7}`, HyPhy's `{Foreground}`, or PAML's `#1` and `$1`. */
export const MARK_AFTER_LENGTH = /(?:\{[^{}]*\}|'?[#$] ?\d+'?)$/;
/** A mark after a name, of which it could also be a part. A bare `#1` is first taken for a hybrid's tag. */
export const MARK_AFTER_NAME = /(?:\{\d+\}|(?<=^| )(?:\$ ?\d+|# \d+)|'[#$]\d+')$/;

export function marksIgnored(mark: string): Notice {
  const message = `Marks such as ${quoted(mark)} are read as numbers or classes of branches, as in jplace, PAML and HyPhy, and are not used.`;
  return { code: 'branch-marks', message };
}

const MATCHING = 'See --match binomial and --names TABLE.';
const SITE_READING = 'See --site-layout and --site-column.';

/** The core words its remedies for the app and the command line alike. By code: the flags that carry them out. */
const FLAG_HINTS: Partial<Record<string, string>> = {
  'missing-costs': 'Give costs, or choose with --missing-costs exclude, median or an amount.',
  'uncertain-lengths': 'With gene trees, --calibrate estimates lengths.',
  'calibration-root': 'Add --outgroup A,B.',
  'no-species-match': MATCHING,
  'no-species-matched': MATCHING,
  'no-distance': 'See --drop, --match binomial and --names TABLE.',
  'ambiguous-names': 'Settle this with --several-tips all or one, or with --names TABLE.',
  'missing-column': SITE_READING,
  'no-occurrences': SITE_READING,
  'amounts-like-chances': 'Add --presence chance, or --presence NUMBER.',
  grid: 'Choose the size with --grid.',
};

export function withHint(code: string, message: string): string {
  const hint = FLAG_HINTS[code];
  const isAlreadyCalibrated = code === 'uncertain-lengths' && /\bestimated\b/.test(message);
  if (hint === undefined || isAlreadyCalibrated) return message;
  // An error may end with an excerpt of the file.
  return message.replace(/$/m, ` ${hint}`);
}

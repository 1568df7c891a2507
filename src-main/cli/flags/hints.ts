const MATCHING = 'See --match binomial and --names TABLE.';
const SITE_READING = 'See --site-layout and --site-column.';
const ABSENCES =
  'Settle this with --site-column amount=HEADING or occurrence=HEADING, or with --site-skip-column HEADING.';
const LEAVING_OUT = 'See --site-skip-column and --site-skip-row.';

/** The core words its remedies for the app and the command line alike. By code: the flags that carry them out. */
const FLAG_HINTS: Partial<Record<string, string>> = {
  'missing-costs': 'Give costs, or choose with --missing-costs exclude, median or an amount.',
  'uncertain-lengths': 'With gene trees, --calibrate estimates lengths.',
  'too-many-cells': 'See --merge-cells and --study-area.',
  'layer-without-crs': 'See --layer-crs, and for the sites --site-crs.',
  'no-cost-property': 'See --cost-property.',
  'proposed-reserves': 'Count them with --with-proposed.',
  'no-crs': 'Name it with --site-crs, such as EPSG:32735.',
  'unknown-crs': 'See --site-crs.',
  'calibration-root': 'Add --outgroup A,B.',
  'no-species-match': MATCHING,
  'no-species-matched': MATCHING,
  'no-distance': 'See --drop, --match binomial and --names TABLE.',
  'ambiguous-names': 'Settle this with --several-tips all or one, or with --names TABLE.',
  'missing-column': SITE_READING,
  'no-occurrences': SITE_READING,
  'rival-layout': 'Settle this with --site-layout, or with --site-column site=HEADING.',
  'rival-site-column': 'Settle this with --site-column site=HEADING.',
  'rival-name-column': 'Settle this with --column name=HEADING.',
  'second-site-key':
    'Give --site-column site=HEADING for each, or --site-skip-column HEADING for the one that names no place.',
  'unread-absences': ABSENCES,
  'ignored-amounts': ABSENCES,
  'identical-sites': ABSENCES,
  'guessed-amounts': 'Settle this with --site-column amount=HEADING or amount=none.',
  'present-with-zero': 'To go by the amounts, add --site-column occurrence=none.',
  'doubtful-header': 'See --site-header.',
  'doubtful-sites': 'See --site-column site=HEADING, --site-header and --site-layout.',
  'single-site': 'See --site-column site=HEADING, --site-layout and --grid.',
  'measurement-columns':
    'To agree, name them in --site-skip-column. To read them as sites, add --site-layout species-in-rows.',
  'odd-sites': LEAVING_OUT,
  'bad-amount': LEAVING_OUT,
  'bad-presence': LEAVING_OUT,
  'blank-sites': 'Settle this with --site-fill-down yes or no.',
  'marked-records': 'To count them, add --take-back with that word.',
  'vague-records': 'Choose a larger size with --grid.',
  'no-targets': 'Add --sites TABLE --range-target 30%.',
  'marxan-targets': 'Add --presence amount.',
  'marxan-chances-unread': 'Add --presence chance.',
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

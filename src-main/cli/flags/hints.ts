import type { Notice } from '../../../src-core/base/notice';
import { typedCommand } from '../../../src-core/output/report/content/shell-quoting';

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
  'rival-name-column': 'Settle this with --column name=HEADING.',
  'unread-costs': 'If a column holds costs, add --column cost=HEADING.',
  'ignored-amounts': ABSENCES,
  'identical-sites': ABSENCES,
  'present-with-zero': 'To go by the amounts, add --site-column occurrence=none.',
  'doubtful-header': 'See --site-header.',
  'doubtful-sites': 'See --site-column site=HEADING, --site-header and --site-layout.',
  'single-site': 'See --site-column site=HEADING, --site-layout and --grid.',
  'odd-sites': LEAVING_OUT,
  'bad-amount': LEAVING_OUT,
  'bad-presence': LEAVING_OUT,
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
  const namesItsFlag = code === 'rival-name-column' && message.includes('--column');
  if (hint === undefined || isAlreadyCalibrated || namesItsFlag) return message;
  // An error may end with an excerpt of the file.
  return message.replace(/$/m, ` ${hint}`);
}

/** The message, with the very flags that carry out each of its remedies. */
export function withRemedies({ message, remedies = [] }: Notice): string {
  const lines = remedies.map(
    ({ label, flags }) => `  To ${label[0].toLowerCase()}${label.slice(1)}: ${typedCommand(flags).text}`,
  );
  return [message, ...lines].join('\n');
}

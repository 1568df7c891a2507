import type { Notice } from '../base/notice';
import { isAssumptionWarning } from './assumptions';

/**
 * The codes of the notices that tell of a guess, a gap or a likely mistake that can change the answer, beyond those that
 * stand beside the answer as warnings. Any other notice is routine: it says how a file was read, or what the user chose.
 */
const WARNINGS: ReadonlySet<string> = new Set([
  // The network
  ...['unrooted', 'three-way-root', 'missing-lengths', 'labels-as-lengths', 'starting-values', 'cut-short'],
  ...['equal-probabilities', 'probability-sum', 'parsimony-values', 'no-genome-shares', 'gene-trees'],
  ...['similar-names', 'repeated-label', 'repeated-row', 'ancestor-taxon', 'unsampled-tip', 'broken-network'],
  ...['unquoted-space', 'untranslated-tip', 'blank-ranks', 'disputed-ranks', 'repeated-taxa'],
  // The data for estimating lengths
  ...['unmatched-distances', 'saturated-pairs', 'broken-gene', 'repeated-genes'],
  // Names
  ...['unmatched-names', 'ambiguous-names', 'stale-decisions', 'not-renamed', 'damaged-text'],
  ...['species-not-in-network', 'names-not-in-network'],
  // The species table
  ...['ambiguous-number', 'extinction-column', 'extinction-as-survival', 'several-category-columns'],
  ...['blank-cost', 'only-regional', 'baseline-above-survival', 'site-baseline-above-survival'],
  // Sites
  ...['sites-without-cost', 'unknown-sites', 'bad-coordinates', 'zero-coordinates', 'amounts-like-chances'],
  ...['covered-by-chance', 'empty-ranges'],
  // The score
  'score-not-exact',
]);

/** Whether a notice is a warning, and so is shown in amber. */
export function canChangeAnswer(notice: Notice): boolean {
  return WARNINGS.has(notice.code) || isAssumptionWarning(notice);
}

/** The same notices in the same order, but with the warnings before the routine ones. */
export function warningsFirst(notices: readonly Notice[]): Notice[] {
  return [...notices.filter(canChangeAnswer), ...notices.filter((notice) => !canChangeAnswer(notice))];
}

import { formatCount, formatNumber, formatShare } from '../../base/words/numbers';
import { listed, quoted } from '../../base/words/quoting';
import { countOf } from '../../base/words/words';
import type { Calibration } from '../../model/calibration';
import { GENE_REASONS } from './distance-data';

export const CALIBRATION_CITATION =
  'Bastide P, Solís-Lemus C, Kriebel R, Sparks KW, Ané C (2018). Phylogenetic comparative methods on phylogenetic networks with reticulations. Systematic Biology 67(5): 800–820. doi:10.1093/sysbio/syy033';

/** "18 gene trees", or "the distances in" a file. */
export function describeSource({ genes, source }: Calibration): string {
  return genes === undefined
    ? `the distances in ${listed(source.names, quoted)}`
    : countOf(genes.used, 'gene tree');
}

function describeGenes({ rateFrom, leftOut }: NonNullable<Calibration['genes']>): string[] {
  const rate = rateFrom === 'outgroup' ? 'from outgroup to ingroup' : 'over all pairs of species';
  return [
    `Each gene tree's path lengths were rescaled to a common rate, by its median distance ${rate}, and each pair of species was averaged over the genes that hold it.`,
    ...Object.entries(GENE_REASONS).flatMap(([code, words]) => {
      const names = leftOut.filter(({ reason }) => reason === code).map(({ name }) => name);
      if (names.length === 0) return [];
      const subject =
        names.length === 1
          ? 'One gene was not used, as it'
          : `${formatCount(names.length)} genes were not used, as each`;
      return `${subject} ${words}: ${listed(names, quoted, 5)}.`;
    }),
  ];
}

/** Sentences for a report's methods. They cite `CALIBRATION_CITATION`. */
export function describeCalibration(calibration: Calibration): string[] {
  const { genes, pairs, missingPairs, explained, sumOfSquares, rootAge, scaledTo, undetermined } =
    calibration;
  const missing = missingPairs === 0 ? '' : ` (${formatCount(missingPairs)} more had none)`;
  const sentences = [
    `Branch lengths were estimated from ${describeSource(calibration)}, by fitting the ages of the nodes to the distances between species by least squares (Bastide et al. 2018), with species at age 0, no node older than its parents, and the paths through a hybrid weighted in proportion to their inheritance probabilities.`,
    ...(genes === undefined ? [] : describeGenes(genes)),
    `The fit explains ${formatShare(explained)} of the variance in the distances of ${countOf(pairs, 'pair')}${missing}, with a sum of squares of ${formatNumber(sumOfSquares, 6)} and a root age of ${formatNumber(rootAge, 5)} in the units of the distances.`,
  ];
  if (undetermined.length > 0) {
    sentences.push(
      `The distances do not determine ${countOf(undetermined.length, 'age')}${undetermined.includes(0) ? ", including the root's" : ''}; among equally good fits, the one with the least sum of squared branch lengths was taken.`,
    );
  }
  if (scaledTo !== undefined) {
    const age = [scaledTo.age, scaledTo.unit].filter(Boolean).join(' ');
    sentences.push(`All ages were then scaled to a root age of ${age}.`);
  }
  return sentences;
}

import type { Notice } from '../../base/notice';
import { listed, quoted } from '../../base/words/quoting';
import { countOf } from '../../base/words/words';
import { pairIndex, speciesWithoutDistance, type Distances } from './distance-data';

/** Unbiased estimates such as Fst fall a little below 0 by chance. A distance under this is a mistake. */
export const LOWEST_ESTIMATE = -0.25;
/** What PHYLIP writes for a distance that is too large to estimate. */
export const SATURATED = -1;

/**
 * Replaces the negative distances, and says how. A saturated pair becomes a missing one, unless that leaves a
 * species with no distance: it is then put as far away as any that was measured.
 */
export function settleNegatives(distances: Distances, labels: readonly string[]): Notice[] {
  const belowZero: string[] = [];
  const saturated: { a: string; b: string; pair: number }[] = [];
  const nameOfPair = (a: string, b: string): string => `${quoted(b)} to ${quoted(a)}`;
  labels.forEach((a, row) => {
    for (let column = 0; column < row; column++) {
      const pair = pairIndex(row, column);
      if (!(distances[pair] < 0)) continue;
      const isSaturated = distances[pair] === SATURATED;
      if (isSaturated) saturated.push({ a, b: labels[column], pair });
      else belowZero.push(nameOfPair(a, labels[column]));
      distances[pair] = isSaturated ? NaN : 0;
    }
  });
  const notices: Notice[] = [];
  if (belowZero.length > 0) {
    const message = `${countOf(belowZero.length, 'distance is', 'distances are')} a little below 0, as estimates of Fst can be, and counted as 0: ${listed(belowZero)}.`;
    notices.push({ code: 'negative-distances', message });
  }
  if (saturated.length === 0) return notices;

  const remote = new Set(speciesWithoutDistance(labels, distances));
  const largest = distances.reduce((most, value) => (value > most ? value : most), 0);
  const unknown = saturated.filter(({ a, b }) => !remote.has(a) && !remote.has(b));
  for (const { a, b, pair } of saturated) if (remote.has(a) || remote.has(b)) distances[pair] = largest;
  if (unknown.length > 0) {
    const message = `${countOf(unknown.length, 'distance is', 'distances are')} -1, PHYLIP's "too large to estimate", and left out of the fit: ${listed(unknown, ({ a, b }) => nameOfPair(a, b))}.`;
    notices.push({ code: 'saturated-pairs', message });
  }
  if (unknown.length < saturated.length) {
    const message = `Every distance from ${listed([...remote], quoted)} is -1, PHYLIP's "too large to estimate". Each counts as the largest in the matrix, ${largest}, though it is probably larger.`;
    notices.push({ code: 'saturated-species', message });
  }
  return notices;
}

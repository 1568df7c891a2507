import type { Numeral } from '../../base/arithmetic/numeral';
import type { Model } from '../../model/model';

/** The range within which sums, prices and squares of lengths all keep their digits in a double. */
const SMALLEST = 1e-120;
const LARGEST = 1e120;

/** The share of a bound that is allowed for rounding, before a number of about its own size is taken from it. */
export const CANCELLATION = 1e-13;

export function isTooLargeForDoubles({ network }: Model): boolean {
  for (let edge = 0; edge < network.edgeCount; edge++) if (network.length[edge] > LARGEST) return true;
  return false;
}

/** Whether a chance or a length, or their product along some path from a species, is above 0 but tiny. */
function hasTinyTerm({ network, probability, traits, survival, baseline }: Model): boolean {
  const { edgeCount, nodeCount, parent, child, length, leafOf, exactLength, exactProbability } = network;
  // What is truly 0 counts as infinite, so that it is never the least.
  const positive = (value: number, numeral: Numeral): number =>
    value > 0 || /^[^eE/]*[1-9]/.test(numeral) ? Math.max(value, Number.MIN_VALUE) : Infinity;
  const least = new Float64Array(nodeCount).fill(Infinity);
  traits.forEach((one, species) => {
    const chances = [positive(survival[species], one.survival), positive(baseline[species], one.baseline)];
    least[leafOf[species]] = Math.min(...chances);
  });
  for (let edge = edgeCount - 1; edge >= 0; edge--) {
    const chance = least[child[edge]] * positive(probability[edge], exactProbability[edge]);
    if (chance < SMALLEST || chance * positive(length[edge], exactLength[edge]) < SMALLEST) return true;
    least[parent[edge]] = Math.min(least[parent[edge]], chance);
  }
  return false;
}

/** Whether the branch of some chosen species shows, without a sweep, that the set's score is not too small. */
export function isPlainlyNotTiny(
  { network, probability, survival }: Model,
  chosen: readonly number[],
): boolean {
  return chosen.some((species) => {
    const edge = network.inEdges[network.inStart[network.leafOf[species]]];
    return network.length[edge] * probability[edge] * survival[species] > 2 * SMALLEST;
  });
}

/** Whether a score this small may hang on numbers that doubles have rounded away. */
export function isTooSmallForDoubles(model: Model, score: number): boolean {
  return score < SMALLEST && (score > 0 || hasTinyTerm(model));
}

/** Whether doubles can compare scores of about this size. A chance that rounds to 0 may lie under a vast length. */
export function isWithinDoubles(model: Model, score: number): boolean {
  const longest = model.network.length.reduce((most, length) => Math.max(most, length), 0);
  if (!Number.isFinite(score + longest) || isTooSmallForDoubles(model, score)) return false;
  return score >= longest * SMALLEST ** 2 || !hasTinyTerm(model);
}

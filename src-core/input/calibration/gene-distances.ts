import { InputError } from '../../base/input-error';
import { listed, quoted } from '../../base/words/quoting';
import {
  GENE_REASONS,
  pairCount,
  pairIndex,
  type Distances,
  type GeneTree,
  type GeneTrees,
  type LeftOutGene,
} from './distance-data';
import type { Task } from './task';

/** A gene slower than this share of the median has too few changes: rescaling it would magnify only noise. */
const SLOWEST = 0.1;

/** Means by pair, built up one value or one whole set of distances at a time. */
export class PairMeans {
  private readonly sum: Float64Array;
  private readonly weight: Float64Array;

  constructor(speciesCount: number) {
    this.sum = new Float64Array(pairCount(speciesCount));
    this.weight = new Float64Array(this.sum.length);
  }

  add(pair: number, value: number, weight = 1): void {
    if (Number.isNaN(value)) return;
    this.sum[pair] += weight * value;
    this.weight[pair] += weight;
  }

  addAll(distances: Distances | Float32Array, scale: number, weight = 1): void {
    for (let pair = 0; pair < distances.length; pair++) this.add(pair, scale * distances[pair], weight);
  }

  /** The means so far, after which it starts afresh. */
  take(into: Distances = new Float64Array(this.sum.length)): Distances {
    for (let pair = 0; pair < into.length; pair++) into[pair] = this.sum[pair] / this.weight[pair];
    this.sum.fill(0);
    this.weight.fill(0);
    return into;
  }
}

/** Gives a gene's path lengths between species, as the mean over their individuals. Each call overwrites the last. */
export function pathMeasurer(speciesAt: Int32Array, speciesCount: number): (gene: GeneTree) => Distances {
  const means = new PairMeans(speciesCount);
  const distances = new Float64Array(pairCount(speciesCount));
  return ({ label, depth, parting }) => {
    const species = label.map((one) => speciesAt[one]);
    for (let a = 1; a < species.length; a++) {
      if (species[a] < 0) continue;
      let meeting = Infinity;
      for (let b = a - 1; b >= 0; b--) {
        if (parting[b + 1] < meeting) meeting = parting[b + 1];
        if (species[b] < 0 || species[b] === species[a]) continue;
        means.add(pairIndex(species[a], species[b]), depth[a] - meeting + (depth[b] - meeting));
      }
    }
    return means.take(distances);
  };
}

/** The median of the values that are not NaN. It reorders them. */
function median(values: Float64Array): number {
  let count = 0;
  for (const value of values) if (!Number.isNaN(value)) values[count++] = value;
  const sorted = values.subarray(0, count).sort();
  return (sorted[(count - 1) >> 1] + sorted[count >> 1]) / 2;
}

export interface RatedGenes {
  /** `scale` brings a gene to the common rate, which is the mean of all rates, those of slow genes too. */
  readonly used: readonly { readonly gene: GeneTree; readonly scale: number }[];
  readonly leftOut: readonly LeftOutGene[];
  /** A gene's rate is its median distance from outgroup to ingroup, or else its median over all pairs. */
  readonly rateFrom: 'outgroup' | 'all-pairs';
}

function requireGenes({ genes, leftOut }: GeneTrees, names: readonly string[]): void {
  const known = new Set([...genes, ...leftOut].map(({ name }) => name));
  const unknown = names.filter((name) => !known.has(name));
  if (unknown.length === 0) return;
  throw new InputError({
    code: 'no-such-gene',
    problem: `There is no gene ${listed(unknown, quoted)}.`,
    remedy: `Name a gene by its file, with the tree's number if there are several, as in ${quoted(genes[0].name)}.`,
  });
}

/** The outgroup sets the rates if at least half of the genes hold it. Those that lack it are then left out. */
export function rateGenes(
  data: GeneTrees,
  speciesAt: Int32Array,
  isOutgroup: readonly boolean[],
  leaveOut: readonly string[],
  task: Task,
): RatedGenes {
  requireGenes(data, leaveOut);
  const leftOut = [...data.leftOut];
  const keepIf = (holds: boolean, { name }: GeneTree, reason: LeftOutGene['reason']): boolean => {
    if (!holds) leftOut.push({ name, reason });
    return holds;
  };
  const speciesOf = ({ label }: GeneTree): Int32Array =>
    label.map((one) => speciesAt[one]).filter((one) => one >= 0);
  const spansRoot = (gene: GeneTree): boolean =>
    speciesOf(gene).some((one, _, [first]) => isOutgroup[one] !== isOutgroup[first]);
  const named = new Set(leaveOut);
  const genes = data.genes
    .filter((gene) => keepIf(!named.has(gene.name), gene, 'named'))
    .filter((gene) => keepIf(new Set(speciesOf(gene)).size > 1, gene, 'too-few-species'));
  const byOutgroup = isOutgroup.includes(true) && 2 * genes.filter(spansRoot).length >= genes.length;
  const across = isOutgroup.flatMap((isOut, a) =>
    isOut ? isOutgroup.flatMap((isOtherOut, b) => (isOtherOut ? [] : pairIndex(a, b))) : [],
  );
  const measure = pathMeasurer(speciesAt, isOutgroup.length);
  const rated = genes
    .filter((gene) => keepIf(!byOutgroup || spansRoot(gene), gene, 'no-outgroup'))
    .map((gene, done, { length }) => {
      task.advance('averaging', done / length / 2);
      const distances = measure(gene);
      return {
        gene,
        rate: median(byOutgroup ? Float64Array.from(across, (pair) => distances[pair]) : distances),
      };
    });
  const least = SLOWEST * median(Float64Array.from(rated, ({ rate }) => rate));
  const kept = rated.filter(({ gene, rate }) => keepIf(rate > 0 && rate >= least, gene, 'slow'));
  if (kept.length === 0) {
    const why = ({ name, reason }: LeftOutGene): string =>
      `${quoted(name)} ${reason === 'slow' ? 'has a median distance of 0' : GENE_REASONS[reason]}`;
    throw new InputError({
      code: 'no-usable-gene',
      problem: `No gene tree can be used: ${listed(leftOut, why)}.`,
      remedy: 'Give gene trees with branch lengths for the species of this network.',
    });
  }
  const common = rated.reduce((sum, { rate }) => sum + rate, 0) / rated.length;
  const used = kept.map(({ gene, rate }) => ({ gene, scale: common / rate }));
  return { used, leftOut, rateFrom: byOutgroup ? 'outgroup' : 'all-pairs' };
}

import { seededRandom } from '../../src-core/base/random';

export interface SimulatedSplits {
  readonly taxa: string[];
  /** One side of each split, by the places of its taxa from 0. */
  readonly splits: { side: number[]; weight: number }[];
  readonly cycle?: number[];
}

/**
 * Simulated splits with weights in thousandths: one for each taxon, and the rest at random. Circular splits are runs
 * of a shuffled cycle, mostly short ones as in a NeighborNet. Either side may be the one that is written.
 */
export function simulateSplits(taxonCount, splitCount, seed, isCircular = true): SimulatedSplits {
  const { share: random, shuffle } = seededRandom(seed);
  const below = (count) => Math.floor(random() * count);
  const all = Array.from({ length: taxonCount }, (_, taxon) => taxon);
  const cycle = shuffle(all);
  const sides = all.map((taxon) => [taxon]);
  while (sides.length < splitCount) {
    const order = isCircular ? cycle : shuffle(all);
    const start = below(taxonCount);
    const size = 2 + Math.floor(random() ** 3 * (taxonCount / 2 - 1));
    sides.push(Array.from({ length: size }, (_, i) => order[(start + i) % taxonCount]));
  }
  const splits = sides.map((side) => {
    const isInside = new Set(side);
    const isFlipped = random() < 0.5;
    return {
      side: all.filter((taxon) => isInside.has(taxon) !== isFlipped),
      weight: (1 + below(side.length === 1 ? 999 : 300)) / 1000,
    };
  });
  return { taxa: all.map((taxon) => `t${taxon + 1}`), splits, cycle: isCircular ? cycle : undefined };
}

/** The splits as SplitsTree 4 writes them. */
export function splitsNexus({ taxa, splits, cycle }: SimulatedSplits): string {
  const numbers = (some) => some.map((taxon) => taxon + 1).join(' ');
  return [
    '#nexus',
    `BEGIN Taxa;\nDIMENSIONS ntax=${taxa.length};\nTAXLABELS`,
    ...taxa.map((name, i) => `[${i + 1}] '${name}'`),
    `;\nEND;\nBEGIN Splits;\nDIMENSIONS ntax=${taxa.length} nsplits=${splits.length};`,
    'FORMAT labels=no weights=yes confidences=no intervals=no;',
    ...(cycle ? [`CYCLE ${numbers(cycle)};`] : []),
    'MATRIX',
    ...splits.map(({ side, weight }, i) => `[${i + 1}] \t ${weight} \t ${numbers(side)},`),
    ';\nEND;\n',
  ].join('\n');
}

/** Split diversity by its definition: the weight of the splits that have some of the set on each side. */
export function splitDiversity({ splits }: SimulatedSplits, set: readonly number[]): number {
  const parts = ({ side }) => set.some((one) => side.includes(one)) && set.some((one) => !side.includes(one));
  return splits.filter(parts).reduce((sum, { weight }) => sum + weight, 0);
}

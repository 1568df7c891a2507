import type { Notice } from '../../base/notice';

/** A distance for each pair, at `pairIndex`. NaN marks a pair that has none. */
export type Distances = Float64Array;

export const pairCount = (count: number): number => (count * (count - 1)) / 2;

/** Pairs run (1, 0), (2, 0), (2, 1), (3, 0) and so on. The two must differ, and may come in either order. */
export function pairIndex(a: number, b: number): number {
  return a > b ? ((a * (a - 1)) >> 1) + b : ((b * (b - 1)) >> 1) + a;
}

/** The species that have no distance to any other. */
export function speciesWithoutDistance(species: readonly string[], distances: Distances): string[] {
  return species.filter((_, a) =>
    species.every((_, b) => a === b || Number.isNaN(distances[pairIndex(a, b)])),
  );
}

/** What the path lengths of a tree depend on. Each column is by tip, in depth-first order. */
export interface GeneTree {
  /** The file's name, and the tree's number if the file holds several: "genes.tre:12". */
  readonly name: string;
  /** Each tip's place in the data's `labels`. */
  readonly label: Int32Array;
  readonly depth: Float64Array;
  /** The depth at which each tip parts from the tip before it. */
  readonly parting: Float64Array;
}

export const GENE_REASONS = {
  unreadable: 'cannot be read',
  network: 'is a network, not a tree',
  'no-lengths': 'lacks branch lengths',
  named: 'was left out by choice',
  'too-few-species': 'holds fewer than two of the species',
  'no-outgroup': 'lacks the outgroup or the ingroup',
  slow: 'has a rate under a tenth of the median',
} as const;

export interface LeftOutGene {
  readonly name: string;
  readonly reason: keyof typeof GENE_REASONS;
}

interface Files {
  /** The names of the files that are used. */
  readonly files: readonly string[];
  /** The names in them, which are yet to be matched to species. */
  readonly labels: readonly string[];
  /** The species that the files themselves give for some of these names. */
  readonly speciesOfIndividual?: ReadonlyMap<string, string>;
  readonly notices: readonly Notice[];
}

export interface GeneTrees extends Files {
  readonly kind: 'gene-trees';
  readonly genes: readonly GeneTree[];
  readonly leftOut: readonly LeftOutGene[];
}

export interface DistanceMatrix extends Files {
  readonly kind: 'matrix';
  /** The distances between the labels. */
  readonly distances: Distances;
}

/** What a network is calibrated from. It is plain data, and does not depend on the network. */
export type DistanceData = GeneTrees | DistanceMatrix;

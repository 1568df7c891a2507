/** A split as one edge of the rooted network, and as the run of the cycle that lies below that edge. */
export interface SplitArc {
  readonly edge: number;
  /** The place in the cycle at which the run starts. It may go on past the end, to the start. */
  readonly start: number;
  readonly size: number;
}

/** The species of a circular split network in their order round it, and each split as a run of them. */
export interface SplitCycle {
  readonly species: readonly number[];
  readonly arcs: readonly SplitArc[];
}

/** What a rooted network remembers of the split network that it was made from. */
export interface RootedSplits {
  /** The number of splits that part the studied species. */
  readonly count: number;
  /** The species of the outgroup that are studied. */
  readonly outgroup: readonly number[];
  /** The species from whose side every split is seen, unless it is left out of the study. */
  readonly rootSpecies: number | undefined;
  /** The label and the confidence of each edge's split, where the file gives either. */
  readonly details: ReadonlyMap<number, SplitDetails>;
  /** This is absent unless the file gives a cycle that every split fits. */
  readonly cycle?: SplitCycle;
}

export interface SplitDetails {
  readonly label?: string;
  readonly confidence?: string;
}

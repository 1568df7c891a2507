/** A chance of the form `base + (1 - base) * scale * value(node)`; a constant if `node` is -1. */
export interface Signal {
  readonly base: number;
  readonly scale: number;
  readonly node: number;
  /** Whether nothing else reads the node. */
  readonly sole: boolean;
  /**
   * Items of one cost that nothing else reads, heaviest first, starting with `node`. Each gives the chance `scale`
   * independently, so only their number matters further up.
   */
  readonly peers?: readonly number[];
}

const NEVER: Signal = { base: 0, scale: 0, node: -1, sole: false, peers: undefined };
const ALWAYS: Signal = { ...NEVER, base: 1 };

export function constant(base: number): Signal {
  return base === 0 ? NEVER : base === 1 ? ALWAYS : { ...NEVER, base };
}

export function signalOf(
  base: number,
  scale: number,
  node: number,
  sole: boolean,
  peers?: readonly number[],
): Signal {
  return { base, scale, node, sole, peers };
}

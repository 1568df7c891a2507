import { InputError } from '../base/input-error';
import { buildGraph } from './network/build-graph';
import type { Network } from './network/network';

export const NONE = -1;

/** The species below a node, as parts that share no uncertain species. */
export interface Clade {
  readonly node: number;
  readonly parts: readonly Clade[];
  /** One bit for each hybrid of its blob at or below it that leads to an uncertain species. */
  readonly hybrids: bigint;
  /** The bit of the nearest such hybrid at or above it, through which alone it can be reached twice. */
  readonly entry: number;
  /** How many clades a copy of it could take. */
  readonly size: number;
  /** What is left of it without the species below some hybrids; null if nothing is. */
  rests?: Map<bigint, Clade | null>;
}

/** The edges of the new network. The first are those of the given one, in order; the rest have no length. */
export class Edges {
  readonly from: number[];
  readonly to: number[];
  /** The edges that pass nothing upward. */
  readonly blocked = new Set<number>();
  nodeCount: number;

  constructor(
    { parent, child, nodeCount }: Network,
    private stepsLeft: number,
  ) {
    this.from = Array.from(parent);
    this.to = Array.from(child);
    this.nodeCount = nodeCount;
  }

  add(parent: number, child: number): number {
    this.from.push(parent);
    return this.to.push(child) - 1;
  }

  /** The edge still counts its length, but no longer tells its parent what survives. */
  detach(edge: number): void {
    this.blocked.add(this.add(this.from[edge], this.nodeCount));
    this.from[edge] = this.nodeCount++;
  }

  /** The clade without the species below some hybrids, sharing every part that it can with earlier ones. */
  without(whole: Clade, hybrids: bigint): Clade | null {
    const known = (clade: Clade, gone: bigint): Clade | null | undefined => {
      if (clade.entry !== NONE && (gone >> BigInt(clade.entry)) & 1n) return null;
      const shared = clade.hybrids & gone;
      return shared === 0n ? clade : clade.rests?.get(shared);
    };
    const waiting = known(whole, hybrids) === undefined ? [whole] : [];
    while (waiting.length > 0) {
      const clade = waiting[waiting.length - 1];
      if ((this.stepsLeft -= clade.parts.length) < 0) throw tooTangled();
      const rests = clade.parts.map((part) => known(part, hybrids));
      if (rests.includes(undefined)) {
        rests.forEach((rest, i) => rest === undefined && waiting.push(clade.parts[i]));
        continue;
      }
      const parts = rests.filter((rest): rest is Clade => rest !== null);
      let rest = parts.at(0) ?? null;
      if (parts.length > 1) {
        const node = this.nodeCount++;
        rest = { node, parts, hybrids: clade.hybrids & ~hybrids, entry: clade.entry, size: cladeSize(parts) };
        for (const part of parts) this.add(node, part.node);
      }
      (clade.rests ??= new Map()).set(clade.hybrids & hybrids, rest);
      waiting.pop();
    }
    return known(whole, hybrids) ?? null;
  }
}

export const cladeSize = (parts: readonly Clade[]): number => parts.reduce((sum, { size }) => sum + size, 1);

function tooTangled(): InputError {
  return new InputError({
    code: 'too-tangled',
    problem: 'This network has too many interlocking hybrids for all-paths PD with uncertain survival.',
    remedy: 'Use Network-PD, or give every survival and baseline as 0 or 1.',
  });
}

export function assemble(given: Network, { nodeCount, from, to, blocked }: Edges): Network {
  const { rank, ...graph } = buildGraph(nodeCount, from, to);
  const leafOf = given.leafOf.map((leaf) => rank[leaf]);
  const speciesAt = new Int32Array(nodeCount).fill(-1);
  leafOf.forEach((leaf, species) => (speciesAt[leaf] = species));
  const labels = new Array<string | undefined>(nodeCount).fill(undefined);
  given.labels.forEach((label, node) => (labels[rank[node]] = label));
  const probability = Float64Array.from(graph.origin, (edge) => Number(!blocked.has(edge)));
  return {
    ...graph,
    labels,
    species: given.species,
    leafOf,
    speciesAt,
    length: Float64Array.from(graph.origin, (edge) => (edge < given.edgeCount ? given.length[edge] : 0)),
    exactLength: Array.from(graph.origin, (edge) => (edge < given.edgeCount ? given.exactLength[edge] : '0')),
    probability,
    exactProbability: Array.from(probability, (chance) => (chance === 1 ? '1' : '0')),
  };
}

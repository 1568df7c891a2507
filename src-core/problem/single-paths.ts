import { buildGraph } from '../network/build-graph';
import { isHybrid, type Network } from '../network/network';
import { findStructure } from '../network/structure';
import { InputError } from '../notice/input-error';

/** The work and the size can grow with the square of a blob. This many steps take seconds and fit in memory. */
const MOST_STEPS = 4_000_000;
const NONE = -1;

/** The species below a node, as parts that share no uncertain species. */
interface Clade {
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

/** By node: `Clade.entry`, and whether it is the top of a blob or in none. Each blob numbers its own bits. */
function numberHybrids(
  network: Network,
  isUncertain: (species: number) => boolean,
): { entry: Int32Array; isTop: (node: number) => boolean } {
  const { nodeCount, parent, child, inStart, inEdges, speciesAt } = network;
  const matters = Uint8Array.from(speciesAt, (one) => Number(one >= 0 && isUncertain(one)));
  for (let edge = network.edgeCount - 1; edge >= 0; edge--) matters[parent[edge]] |= matters[child[edge]];
  const { blobs, blobOf } = findStructure(network);
  const isTop = (node: number): boolean => blobOf[node] < 0 || blobs[blobOf[node]].root === node;
  const counts = new Int32Array(blobs.length);
  const entry = new Int32Array(nodeCount).fill(NONE);
  for (let node = nodeCount - 1; node > 0; node--) {
    if (matters[node] && isHybrid(network, node)) entry[node] = counts[blobOf[node]]++;
  }
  for (let node = 1; node < nodeCount; node++) {
    const above = parent[inEdges[inStart[node]]];
    if (!isHybrid(network, node) && !isTop(above)) entry[node] = entry[above];
  }
  return { entry, isTop };
}

/** The edges of the new network. The first are those of the given one, in order; the rest have no length. */
class Edges {
  readonly from: number[];
  readonly to: number[];
  /** Those that pass nothing upward. */
  readonly blocked = new Set<number>();
  nodeCount: number;
  private steps = 0;

  constructor({ parent, child, nodeCount }: Network) {
    [this.from, this.to, this.nodeCount] = [Array.from(parent), Array.from(child), nodeCount];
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
      if ((this.steps += clade.parts.length) > MOST_STEPS) throw tooTangled();
      const rests = clade.parts.map((part) => known(part, hybrids));
      if (rests.includes(undefined)) {
        rests.forEach((rest, i) => rest === undefined && waiting.push(clade.parts[i]));
        continue;
      }
      const parts = rests.filter((rest): rest is Clade => rest !== null);
      let rest = parts.at(0) ?? null;
      if (parts.length > 1) {
        const node = this.nodeCount++;
        rest = { node, parts, hybrids: clade.hybrids & ~hybrids, entry: clade.entry, size: sizeOf(parts) };
        for (const part of parts) this.add(node, part.node);
      }
      (clade.rests ??= new Map()).set(clade.hybrids & hybrids, rest);
      waiting.pop();
    }
    return known(whole, hybrids) ?? null;
  }
}

const sizeOf = (parts: readonly Clade[]): number => parts.reduce((sum, { size }) => sum + size, 1);

function tooTangled(): InputError {
  return new InputError({
    code: 'too-tangled',
    problem: 'This network has too many interlocking hybrids for all-paths PD with uncertain survival.',
    remedy: 'Use Network-PD, or give every survival and baseline as 0 or 1.',
  });
}

function assemble(given: Network, { nodeCount, from, to, blocked }: Edges): Network {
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

/**
 * A network whose Network-PD is the expected all-paths PD of the given one, or undefined if setting every
 * probability to 1 is enough. The rule of Network-PD takes the children of a node as independent, which they are
 * only if they share no uncertain species. Where they do, the largest stays, and each other is replaced by a copy
 * without the shared species. Species keep their numbers, and an `origin` below the given `edgeCount` is the given
 * edge with the same length and gamma.
 */
export function withSinglePaths(
  given: Network,
  isUncertain: (species: number) => boolean,
): Network | undefined {
  const { nodeCount, edgeCount, outStart, child } = given;
  if (edgeCount === nodeCount - 1) return undefined;
  const { entry, isTop } = numberHybrids(given, isUncertain);
  const edges = new Edges(given);
  const clades = new Array<Clade>(nodeCount);
  // No branch lies above the root, so it may be reached any number of times.
  for (let node = nodeCount - 1; node > 0; node--) {
    const out: number[] = [];
    for (let edge = outStart[node]; edge < outStart[node + 1]; edge++) out.push(edge);
    const parts: Clade[] = [];
    let hybrids = 0n;
    for (const edge of out.sort((a, b) => clades[child[b]].size - clades[child[a]].size)) {
      const whole = clades[child[edge]];
      const rest = hybrids === 0n ? whole : edges.without(whole, hybrids);
      if (rest !== whole) edges.detach(edge);
      if (rest !== whole && rest !== null) edges.add(node, rest.node);
      if (rest !== null) parts.push(rest);
      if (whole.hybrids !== 0n) hybrids = hybrids === 0n ? whole.hybrids : hybrids | whole.hybrids;
    }
    if (isHybrid(given, node) && entry[node] !== NONE) hybrids |= 1n << BigInt(entry[node]);
    // From above, a blob is reached through its top alone, so nothing ever needs a part of it.
    clades[node] =
      isTop(node) || hybrids === 0n
        ? { node, parts: [], hybrids: 0n, entry: entry[node], size: 0 }
        : { node, parts, hybrids, entry: entry[node], size: sizeOf(parts) };
  }
  return edges.blocked.size === 0 ? undefined : assemble(given, edges);
}

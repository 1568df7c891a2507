import { Stopped, type Clock } from '../../base/clock';
import { isHybrid, type Network } from '../../model/network/network';
import { findPieceTops, findStructure, type Blob } from '../../model/network/structure';
import { ALWAYS, classifyReach, SOMETIMES } from '../../score/switchings/reach';
import { Descendants, type Decided } from './descendants';
import { Gates, NO_GATE, type Input } from './gates';

/** Some of the switchings, as one node sees them. */
interface Case {
  readonly chance: number;
  readonly decided: Decided;
  /** A gate whose reach is at least the chance that the node leads to a living species in this case. */
  gate?: number;
}

/** The edges that splitting may add, and that large blobs may need before any split. */
const MAX_INPUTS = 200_000;
const STEPS_PER_NODE = 50;

/** Whether a blob is small enough for the bound to be made exact for every set at the start. */
export const isSmallBlob = ({ reticulations, nodes }: Blob): boolean =>
  reticulations <= 8 && nodes.length <= 300;

/**
 * An upper bound on average-tree PD that is itself a Network-PD. A node leads to a living species if one of the trees
 * that hang from hybrids holds one and lies below it. These events are positively associated, so taking them as
 * independent overstates the chance. Splitting the switchings into cases makes it exact for given sets.
 */
export class AverageCases {
  private readonly gates: Gates;
  private readonly isTop: Uint8Array;
  private readonly topOf: Int32Array;
  /**
   * For each node, the gate of the species that lie below it in every switching without passing a hybrid of its
   * blob.
   */
  private readonly treeGate: Int32Array;
  /** For each node, whether it is above a hybrid of its blob, and not the top. */
  private readonly hasHybridBelow: Uint8Array;
  private readonly cases = new Map<number, Case[]>();
  private inputsLeft = MAX_INPUTS;

  /** Throws `Stopped` if a large blob takes too long or too much room. */
  constructor(
    private readonly network: Network,
    private readonly share: Float64Array,
    clock: Clock,
  ) {
    const { nodeCount, outStart, child, speciesAt } = network;
    const { blobs, blobOf } = findStructure(network);
    this.gates = new Gates(network);
    this.isTop = findPieceTops(network);
    this.topOf = blobOf.map((blob) => blobs[blob]?.root ?? 0);
    this.treeGate = new Int32Array(nodeCount);
    const hasHybridBelow = (this.hasHybridBelow = new Uint8Array(nodeCount));
    for (let node = nodeCount - 1; node >= 0; node--) {
      const children = Array.from(child.subarray(outStart[node], outStart[node + 1]));
      const parts = children.filter((one) => !isHybrid(network, one));
      hasHybridBelow[node] = Number(
        !this.isTop[node] && children.some((one) => isHybrid(network, one) || hasHybridBelow[one]),
      );
      if (this.isTop[node])
        for (const one of blobs[blobOf[node]]?.nodes ?? []) if (isHybrid(network, one)) parts.push(one);
      const inputs = parts.map((one): Input => [this.treeGate[one], 1]);
      const isKept = this.isTop[node] || speciesAt[node] >= 0;
      if (isKept) this.gates.define(node, inputs);
      this.treeGate[node] = isKept ? node : this.gates.anyOf(inputs, this.topOf[node]);
    }
    for (const blob of blobs) {
      const isSmall = isSmallBlob(blob);
      for (const node of blob.nodes)
        if (hasHybridBelow[node]) this.split(node, isSmall ? undefined : clock, () => isSmall);
    }
  }

  /** Makes the bound exact when these species live. Returns whether it had to change. */
  refine(alive: Float64Array, clock: Clock): boolean {
    const before = this.inputsLeft;
    const reach = classifyReach(this.network, this.isTop, alive, this.share);
    reach.forEach(
      (kind, node) => kind === SOMETIMES && this.split(node, clock, (head) => reach[head] === ALWAYS),
    );
    return this.inputsLeft < before;
  }

  toNetwork(): Network {
    const { child, length } = this.network;
    const weight = new Map<number, number>();
    const add = (gate: number, amount: number): unknown => weight.set(gate, (weight.get(gate) ?? 0) + amount);
    child.forEach((node, edge) => {
      const mean = this.share[edge] * length[edge];
      const cases = this.cases.get(node);
      if (cases === undefined) add(this.treeGate[node], mean);
      else for (const { gate = NO_GATE, chance } of cases) add(gate, chance * mean);
    });
    return this.gates.toNetwork(weight);
  }

  /** Splits a node's cases until the trees that `matter` are independent in each. Without a clock, at any cost. */
  private split(node: number, clock: Clock | undefined, matters: (head: number) => boolean): void {
    const below = new Descendants(this.network, this.share, this.hasHybridBelow, node);
    const gateOf = (head: number): number => this.treeGate[below.nodes[head]];
    const trees = below.heads.filter((head) => gateOf(head) !== NO_GATE);
    const mattering = trees.filter((head) => matters(below.nodes[head]));
    const done: Case[] = [];
    const open = [...(this.cases.get(node) ?? [{ chance: 1, decided: new Map<number, boolean>() }])];
    for (let one = open.pop(); one !== undefined; one = open.pop()) {
      clock?.spend(STEPS_PER_NODE * below.nodes.length);
      below.assume(one.decided);
      const isSettled = clock !== undefined && mattering.some((head) => below.isAlwaysBelow(head));
      const hybrid = isSettled ? undefined : below.sharedHybrid(mattering);
      if (hybrid !== undefined) {
        for (const side of [true, false])
          open.push({
            chance: one.chance * below.chanceOfSide(hybrid, side),
            decided: new Map(one.decided).set(hybrid, side),
          });
        continue;
      }
      if (one.gate === undefined && clock !== undefined && (this.inputsLeft -= trees.length + 1) < 0)
        throw new Stopped('memory');
      one.gate ??= this.gates.anyOf(
        trees.map((head) => [gateOf(head), below.chance[head]]),
        this.topOf[node],
      );
      done.push(one);
    }
    this.cases.set(node, done);
  }
}

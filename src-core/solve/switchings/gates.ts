import { buildNetwork, type Edge } from '../../model/network/build-network';
import type { Network } from '../../model/network/network';

export const NO_GATE = -1;

/** A gate, and the chance that it passes a living species on. */
export type Input = readonly [gate: number, chance: number];

/**
 * The nodes of a network in the making, which are joined by edges of length 0. A gate below `nodeCount` is that node
 * of the given network. Gates with equal inputs are one.
 */
export class Gates {
  private readonly inputs: (readonly Input[] | undefined)[];
  /** For each gate, the top of its blob. */
  private readonly topOf: number[];
  private readonly byInputs = new Map<string, number>();

  constructor(private readonly network: Network) {
    this.inputs = new Array<undefined>(network.nodeCount).fill(undefined);
    this.topOf = new Array<number>(network.nodeCount).fill(0);
  }

  define(node: number, inputs: readonly Input[]): void {
    this.inputs[node] = inputs.filter(([gate]) => gate !== NO_GATE);
  }

  anyOf(given: readonly Input[], top: number): number {
    const inputs = given.filter(([gate, chance]) => gate !== NO_GATE && chance > 0).sort(([a], [b]) => a - b);
    if (inputs.length === 0) return NO_GATE;
    if (inputs.length === 1 && inputs[0][1] === 1) return inputs[0][0];
    const key = inputs.join();
    const gate = this.byInputs.get(key) ?? this.inputs.length;
    this.byInputs.set(key, gate);
    this.inputs[gate] = inputs;
    this.topOf[gate] = top;
    return gate;
  }

  /** A network whose Network-PD is the sum of each gate's weight times its reach. Species keep their names. */
  toNetwork(weight: ReadonlyMap<number, number>): Network {
    const { nodeCount, speciesAt, labels } = this.network;
    const nodeOf = new Int32Array(this.inputs.length).fill(-1);
    const names = [speciesAt[0] < 0 ? undefined : labels[0]];
    const edges: Edge[] = [];
    const open = [0];
    nodeOf[0] = 0;
    // The first edge into a gate is always a certain one, so it can carry the weight.
    const link = (from: number, [to, chance]: Input): void => {
      const isNew = nodeOf[to] < 0;
      if (isNew) nodeOf[to] = names.push(to < nodeCount && speciesAt[to] >= 0 ? labels[to] : undefined) - 1;
      if (isNew) open.push(to);
      const length = String(isNew ? (weight.get(to) ?? 0) : 0);
      edges.push({ parent: nodeOf[from], child: nodeOf[to], length, probability: String(chance) });
    };
    const descend = (): void => {
      for (let gate = open.pop(); gate !== undefined; gate = open.pop())
        for (const input of this.inputs[gate] ?? []) link(gate, input);
    };
    descend();
    // A blob's top is certain to be reached if any of its gates can be, so hanging them from it changes no reach.
    for (let gate = this.inputs.length - 1; gate >= nodeCount; gate--) {
      if (nodeOf[gate] >= 0 || !weight.get(gate)) continue;
      link(this.topOf[gate], [gate, 1]);
      descend();
    }
    return buildNetwork(names, edges);
  }
}

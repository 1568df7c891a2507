import { edgesInto } from '../../model/network/network';
import { Frontier, type Algebra } from './frontier';
import { SOMETIMES, type BlobTask } from './reach';
import { joinPicks, listPicks, type Picks } from '../../base/picks';

/**
 * Follows the lineages of the living species up through a blob. A state says which of the nodes ahead a lineage has
 * come to; nodes that one always comes to need no place in it. `extend` is called for each way up from a node.
 */
function followLineages<Value>(
  { network, nodes, reach }: BlobTask,
  algebra: Algebra<Value>,
  waysUp: (node: number) => number[],
  extend: (value: Value, edge: number) => Value,
): (Value | undefined)[] {
  const frontier = new Frontier(algebra);
  for (const node of nodes) {
    const edges = waysUp(node);
    const own = reach[node] === SOMETIMES ? [node] : [];
    const parents = edges.map((edge) => network.parent[edge]);
    const touched = [...own, ...parents.filter((parent) => reach[parent] === SOMETIMES)];
    const places = parents.map((parent) => touched.indexOf(parent));
    frontier.step(touched, own, (state, value, bits, emit) => {
      if (own.length > 0 && (state & bits[0]) === 0n) return emit(state, value);
      edges.forEach((edge, i) => emit(places[i] < 0 ? state : state | bits[places[i]], extend(value, edge)));
    });
  }
  return frontier.finished;
}

/** Gives each edge the chance that a random switching has it on the way to a living species. */
export function averageExactly(task: BlobTask, share: Float64Array, spend: (states: number) => void): void {
  followLineages<number>(
    task,
    { one: 1, both: (a, b) => a * b, either: (a, b) => a + b, spend },
    (node) => edgesInto(task.network, node).filter((edge) => share[edge] > 0),
    (chance, edge) => {
      task.gamma[edge] += chance * share[edge];
      return chance * share[edge];
    },
  );
}

/** Marks the edges of a shortest tree that reaches every living species. */
export function minimiseExactly(task: BlobTask, spend: (states: number) => void): void {
  const parts = followLineages<{ length: number; picks: Picks }>(
    task,
    {
      one: { length: 0, picks: undefined },
      both: (a, b) => ({ length: a.length + b.length, picks: joinPicks(a.picks, b.picks) }),
      either: (a, b) => (b.length < a.length ? b : a),
      spend,
    },
    (node) => edgesInto(task.network, node),
    ({ length, picks }, edge) => ({
      length: length + task.network.length[edge],
      picks: joinPicks(picks, edge),
    }),
  );
  for (const part of parts) for (const edge of listPicks(part?.picks)) task.gamma[edge] = 1;
}

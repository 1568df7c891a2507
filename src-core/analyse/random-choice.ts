import { evaluate, score } from '../score/score';
import type { BudgetSweep } from './budget-sweep';
import { isPlainTree } from './plain-tree';

const MAX_ENUMERATED = 12;

/** Follows the chance of each set as species are drawn, one by one, from those that still fit. */
function averageOverSets({ model, kept, open, costs, rooms }: BudgetSweep): number[] {
  const sets = Array.from({ length: 2 ** open.length }, (_, bits) => open.filter((_, i) => (bits >> i) & 1));
  const scores = sets.map((set) => score(model, [...kept, ...set]));
  const spent = sets.map((set) => set.reduce((sum, species) => sum + costs[species], 0n));
  return rooms.map((room) => {
    const chance = new Float64Array(sets.length).fill(1, 0, 1);
    let average = 0;
    for (let bits = 0; bits < sets.length; bits++) {
      if (chance[bits] === 0) continue;
      const larger = open.map((_, i) => bits | (1 << i)).filter((next) => next > bits && spent[next] <= room);
      for (const next of larger) chance[next] += chance[bits] / larger.length;
      if (larger.length === 0) average += chance[bits] * scores[bits];
    }
    return average;
  });
}

/** On a tree an edge is at risk only if the draw misses all of the open species below it. */
function averageOnTree({ model, kept, open, rooms }: BudgetSweep): number[] {
  const { nodeCount, edgeCount, parent, child, length, leafOf } = model.network;
  const start = evaluate(model, kept);
  const openBelow = new Int32Array(nodeCount);
  for (const species of open) openBelow[leafOf[species]] = 1;
  const atRisk = new Float64Array(open.length + 1);
  for (let edge = edgeCount - 1; edge >= 0; edge--) {
    atRisk[openBelow[child[edge]]] += length[edge] * (1 - start.gamma[edge]);
    openBelow[parent[edge]] += openBelow[child[edge]];
  }
  return rooms.map((room) => {
    let average = start.score;
    for (let size = 1, missed = 1; size <= open.length; size++) {
      missed *= Math.max(0, 1 - Number(room) / (open.length - size + 1));
      average += atRisk[size] * (1 - missed);
    }
    return average;
  });
}

/** The expected score of a random choice at each budget, where that can be worked out without sampling. */
export function exactRandomAverage(sweep: BudgetSweep): number[] | undefined {
  const { model, open, costs } = sweep;
  const { survival, baseline } = model;
  const isPlain = (one: number): boolean => costs[one] === 1n && survival[one] === 1 && baseline[one] === 0;
  if (isPlainTree(model) && open.every(isPlain)) return averageOnTree(sweep);
  return open.length <= MAX_ENUMERATED ? averageOverSets(sweep) : undefined;
}

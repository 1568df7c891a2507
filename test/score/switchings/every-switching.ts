import { createModel } from '../../../src-core/model/model';

/** The definition: each switching, as the edge into each node, with its share of the weight. */
export function everySwitching({ nodeCount, inStart, inEdges, probability }) {
  let all = [{ into: [-1], weight: 1 }];
  for (let node = 1; node < nodeCount; node++) {
    const edges = [...inEdges.subarray(inStart[node], inStart[node + 1])];
    const weightOf = (edge) => (edges.some((one) => probability[one] > 0) ? probability[edge] : 1);
    const sum = edges.reduce((total, edge) => total + weightOf(edge), 0);
    all = all.flatMap(({ into, weight }) =>
      edges.map((edge) => ({ into: [...into, edge], weight: weight * (weightOf(edge) / sum) })),
    );
  }
  return all;
}

export function scoresByDefinition(model, chosen, switchings = everySwitching(model.given)) {
  const { leafOf, parent, length, edgeCount } = model.given;
  const leaves = leafOf.filter((_, one) => (chosen.includes(one) ? model.survival : model.baseline)[one]);
  const scores = { 'max-tree': 0, 'min-tree': Infinity, 'average-tree': 0, gamma: Array(edgeCount).fill(0) };
  for (const { into, weight } of switchings) {
    const isKept = [];
    let total = 0;
    for (const leaf of leaves) {
      for (let edge = into[leaf]; edge >= 0 && !isKept[edge]; edge = into[parent[edge]]) {
        isKept[edge] = true;
        total += length[edge];
        scores.gamma[edge] += weight;
      }
    }
    scores['max-tree'] = Math.max(scores['max-tree'], total);
    scores['min-tree'] = Math.min(scores['min-tree'], total);
    scores['average-tree'] += weight * total;
  }
  return scores;
}

/** The model with survival of 1, but for chances that are 0 or 1 already, and a baseline of 0 likewise. */
export function madeCertain({ given, traits }) {
  const rows = traits.map((one, i) => ({
    ...one,
    name: given.species[i],
    survival: one.survival === '0' ? '0' : '1',
    baseline: one.baseline === '1' ? '1' : '0',
  }));
  return createModel(given, rows);
}

import { seededRandom } from '../../src-core/base/random';
import { createModel } from '../../src-core/model/model';
import { buildNetwork } from '../../src-core/model/network/build-network';

/**
 * A simulated tree of small blobs, as plain data for `knapsack-oracle.ts` and as a model. Costs are whole numbers.
 * With `close`, a species' branch follows its cost, so that many sets are nearly as good as the best.
 * `outliers` are rows, each with a length, for species that hang from the root of the model alone.
 */
export function blobTree(
  seed,
  count,
  { dearest = 9, uncertain = false, survival = 1, close = false, outliers = [] } = {},
) {
  const { integer, share } = seededRandom(seed);
  const length = (most) => integer(0, 100 * most) / 100;
  const species = [];

  // Node 0 is the top, and each edge leads to a later node.
  const blob = (size) => {
    const inner = integer(1, size);
    const tips = Array.from({ length: size }, () => ({
      name: `s${species.length}`,
      cost: 1 + Math.floor(share() * dearest),
      survival: uncertain ? [1, 0.5, 0.5, integer(30, 99) / 100][integer(0, 3)] : survival,
      baseline: uncertain && share() < 0.3 ? integer(0, 40) / 100 : 0,
      status: { 0: 'keep', 1: 'exclude' }[integer(0, 50)],
      place: species.push(undefined) - 1,
    }));
    const edges = [];
    for (let to = 1; to < inner + size; to++) {
      const tip = tips[to - inner];
      const above = () => integer(0, Math.min(to, inner) - 1);
      const from = tip && to - inner < inner ? to - inner : above();
      const own =
        tip && close ? Math.round((4000 * tip.cost) / dearest) / 100 + length(1) : length(close ? 1 : 5);
      const chance = share() < 0.3 ? integer(1, 9) / 10 : 1;
      edges.push({ from, to, length: own, chance });
      if (chance < 1) edges.push({ from: above(), to, length: length(1), chance: (10 - 10 * chance) / 10 });
    }
    for (const tip of tips) species[tip.place] = tip;
    return { stem: length(2), inner, tips, edges };
  };
  const clade = (size) => {
    if (size <= 5) return blob(size);
    const part = integer(2, Math.min(size - 1, 14));
    return { stem: length(size > 14 ? 0.2 : 2), children: [clade(size - part), clade(part)] };
  };
  const tree = clade(count);

  const labels = [undefined];
  const edges = [];
  const join = (parent, child, length, chance) =>
    edges.push({ parent, child, length: String(length), probability: String(chance) });
  for (const open = [[0, tree]]; open.length > 0;) {
    const [parent, part] = open.pop();
    const top = labels.length;
    join(parent, top, part.stem, 1);
    labels.push(...Array(part.inner ?? 1).fill(undefined), ...(part.tips ?? []).map(({ name }) => name));
    for (const { from, to, length, chance } of part.edges ?? []) join(top + from, top + to, length, chance);
    for (const child of part.children ?? []) open.push([top, child]);
  }
  const rows = species.map(({ name, cost, survival, baseline, status }) => ({
    name,
    cost: String(cost),
    survival: String(survival),
    baseline: String(baseline),
    status,
  }));
  for (const { name, length } of outliers) join(0, labels.push(name) - 1, length, 1);
  return { tree, model: createModel(buildNetwork(labels, edges), [...rows, ...outliers]) };
}

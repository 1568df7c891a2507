// The measures as they are defined, by brute force and with none of the product's code.
// A network is a list of { from, to, length, p }, in which a tip is a name and any other node a number.

export const sum = (items, valueOf) => items.reduce((total, item) => total + valueOf(item), 0);
export const product = (items, valueOf) => items.reduce((total, item) => total * valueOf(item), 1);
export const subsets = (items) =>
  items.reduce((sets, item) => sets.flatMap((set) => [set, [...set, item]]), [[]]);

const isTip = (node) => typeof node === 'string';
const leaving = (edges, node) => edges.filter(({ from }) => from === node);
const rootOf = (edges) => edges.find(({ from }) => edges.every(({ to }) => to !== from)).from;

export const tipsBelow = (edges, node = rootOf(edges)) =>
  isTip(node) ? [node] : [...new Set(leaving(edges, node).flatMap(({ to }) => tipsBelow(edges, to)))];

/** What leads to these tips, without the path above the first split. */
export function pruned(edges, tips) {
  let left = edges.filter(({ to }) => tipsBelow(edges, to).some((tip) => tips.includes(tip)));
  while (leaving(left, rootOf(left)).length === 1) {
    const root = rootOf(left);
    left = left.filter(({ from }) => from !== root);
  }
  return left;
}

/** The tips below the lowest node that lies on every path from the root to each of these. */
export function cladeOf(edges, tips) {
  const root = rootOf(edges);
  const reachedWithout = (node) =>
    tipsBelow(
      edges.filter(({ from }) => from !== node),
      root,
    );
  const stable = edges
    .map(({ from }) => from)
    .filter((node) => !reachedWithout(node).some((t) => tips.includes(t)));
  return stable.map((node) => tipsBelow(edges, node)).sort((a, b) => a.length - b.length)[0];
}

function switchings(edges) {
  const heads = [...new Set(edges.map(({ to }) => to))];
  const into = (head) => edges.filter(({ to }) => to === head);
  return heads.reduce(
    (trees, head) => trees.flatMap((tree) => into(head).map((edge) => [...tree, edge])),
    [[]],
  );
}

function allPaths(edges, chanceOf) {
  return sum(
    edges,
    ({ to, length }) => length * (1 - product(tipsBelow(edges, to), (tip) => 1 - chanceOf(tip))),
  );
}

function network(edges, chanceOf) {
  const gamma = ({ to, p }) =>
    p * (isTip(to) ? chanceOf(to) : 1 - product(leaving(edges, to), (edge) => 1 - gamma(edge)));
  return sum(edges, (edge) => edge.length * gamma(edge));
}

export const MEASURES = {
  network,
  'all-paths': allPaths,
  'max-tree': (edges, chanceOf) => Math.max(...switchings(edges).map((tree) => allPaths(tree, chanceOf))),
  'min-tree': (edges, chanceOf) => Math.min(...switchings(edges).map((tree) => allPaths(tree, chanceOf))),
  'average-tree': (edges, chanceOf) =>
    sum(switchings(edges), (tree) => product(tree, ({ p }) => p) * allPaths(tree, chanceOf)),
};

/** Each edge's length times its probability, divided by the expected shares of the tips below it. */
export function fairProportion(edges, tip) {
  const expected = (node, counts) =>
    isTip(node) ? Number(counts(node)) : sum(leaving(edges, node), ({ to, p }) => p * expected(to, counts));
  return sum(
    edges,
    ({ to, length, p }) => (length * p * expected(to, (t) => t === tip)) / expected(to, () => true),
  );
}

const TABLES = {
  edge2: { LC: 0.060625, NT: 0.12125, VU: 0.2425, EN: 0.485, CR: 0.97 },
  iucn50: { LC: 0.00005, NT: 0.004, VU: 0.05, EN: 0.42, CR: 0.97 },
  iucn100: { LC: 0.0001, NT: 0.01, VU: 0.1, EN: 0.667, CR: 0.999 },
  iucn500: { LC: 0.0005, NT: 0.02, VU: 0.39, EN: 0.996, CR: 1 },
};

/** A species' chances without protection and with it. */
export function chancesOf({ category, baseline, survival = 1 }, { table, unassessed = 'VU' }) {
  if (table && category === 'EX') return { baseline: 0, survival: 0 };
  if (!table || baseline !== undefined) return { baseline: baseline ?? 0, survival };
  const chances = TABLES[table];
  const fromCategory =
    1 - (chances[{ EW: 'CR', 'LR/cd': 'NT' }[category] ?? category] ?? chances[unassessed]);
  return { baseline: fromCategory, survival: Math.max(survival, fromCategory) };
}

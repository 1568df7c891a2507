import TinyQueue from 'tinyqueue';
import { Clades } from './clades';
import type { MajorTree } from './major-tree';

/**
 * Which species share a row: the rank at which each row starts, then the number of species. A row is usually
 * one species or a clade. It may be any run of neighbours, so that a huge polytomy or a ladder folds too.
 */
export type Folding = readonly number[];

/** The ranks from the first up to, not including, the second. */
type RankRange = readonly [number, number];

/** A polytomy with more children than this opens into this many groups, unless all of it fits. */
const MOST_PARTS = 8;
/** A species that is more splits down than this is cut out of its row, without the clades on the way. */
const MOST_SPLITS = 40;

const FEWEST_NAMED = 8;

const sortedCuts = (cuts: Iterable<number>): number[] => [...new Set(cuts)].sort((a, b) => a - b);

/** The lowest node that has the whole run below it. */
export function topOf(tree: MajorTree, [from, to]: RankRange): number {
  return tree.ancestry.commonAncestor(tree.leaves[from], tree.leaves[to - 1]);
}

export function rowOfRank(folding: Folding, rank: number): number {
  let [low, high] = [0, folding.length - 2];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (folding[middle] <= rank) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** The runs that a run of several species falls into at its top node. */
function split(tree: MajorTree, run: RankRange, room: number): RankRange[] {
  const [from, to] = run;
  const top = topOf(tree, run);
  const starts: number[] = [];
  for (let rank = from; rank < to;) {
    starts.push(rank);
    const child = tree.ancestry.childToward(top, tree.leaves[rank]);
    rank = tree.firstRank[child] + tree.speciesBelow[child];
  }
  const parts = to - from <= room ? starts.length : Math.min(starts.length, MOST_PARTS);
  const cut = (part: number): number => starts[Math.floor((part * starts.length) / parts)] ?? to;
  return Array.from({ length: parts }, (_, part) => [cut(part), cut(part + 1)]);
}

/**
 * Opens one row into about so many, largest clades first. A clade with a name of its own stays whole while others can
 * open, and after that too, unless that leaves very few rows.
 */
export function unfoldRow(
  tree: MajorTree,
  folding: Folding,
  row: number,
  rows: number,
  clades?: Clades,
): Folding {
  const size = ([from, to]: RankRange): number => to - from;
  const entryOf = (run: RankRange): { run: RankRange; turn: number } => ({
    run,
    turn: size(run) === 1 ? 2 : clades?.wholeName(...run) ? 1 : 0,
  });
  const queue = new TinyQueue(
    [entryOf([folding[row], folding[row + 1]])],
    (a, b) => a.turn - b.turn || size(b.run) - size(a.run) || a.run[0] - b.run[0],
  );
  const cuts = [...folding];
  const opensAll = folding[row + 1] - folding[row] <= rows;
  for (let next = queue.pop(); next && next.turn < 2; next = queue.pop()) {
    if (queue.length + 1 >= (next.turn === 1 && !opensAll ? Math.min(rows, FEWEST_NAMED) : rows)) break;
    for (const part of split(tree, next.run, rows - queue.length)) {
      queue.push(entryOf(part));
      cuts.push(part[0]);
    }
  }
  return sortedCuts(cuts);
}

/** The widest clades that have at most so many species. */
export function foldBySize(tree: MajorTree, most: number): Folding {
  const cuts = [0];
  const runs: RankRange[] = [[0, tree.leaves.length]];
  for (let run = runs.pop(); run; run = runs.pop()) {
    if (run[1] - run[0] <= Math.max(most, 1)) cuts.push(run[1]);
    else runs.push(...split(tree, run, 0));
  }
  return sortedCuts(cuts);
}

/** Every species on a row of its own. */
export function unfolded(tree: MajorTree): Folding {
  return Array.from({ length: tree.leaves.length + 1 }, (_, rank) => rank);
}

export function foldTo(tree: MajorTree, rows: number, clades?: Clades): Folding {
  return unfoldRow(tree, [0, tree.leaves.length], 0, rows, clades);
}

/** Opens the rows that hide these nodes, until about `rows` have been added. */
export function reveal(tree: MajorTree, folding: Folding, nodes: Iterable<number>, rows: number): Folding {
  const { firstRank, speciesBelow, ancestry } = tree;
  let cuts = folding;
  for (let node of nodes) {
    if (cuts.length - folding.length >= rows) break;
    const isDeadEnd = speciesBelow[node] === 0;
    const ownRank = firstRank[node];
    while (speciesBelow[node] === 0) node = ancestry.above[node];
    const [from, to] = [firstRank[node], firstRank[node] + speciesBelow[node]];
    // A dead end shows only once the clade that it hangs from is open, and a row starts beside it.
    const hides = ([start, end]: RankRange): boolean =>
      start <= from && to <= end && end - start > (isDeadEnd ? 1 : to - from);
    const row = rowOfRank(cuts, from);
    const added: number[] = [];
    let run = [[cuts[row], cuts[row + 1]] as const].find(hides);
    for (let splits = 0; run && splits < MOST_SPLITS; splits++) {
      const parts = split(tree, run, 0);
      added.push(...parts.map(([start]) => start));
      run = parts.find(hides);
    }
    const needed = [...(run ? [from, to] : added), ...(isDeadEnd ? [ownRank] : [])];
    if (needed.some((cut) => !cuts.includes(cut))) cuts = sortedCuts([...cuts, ...needed]);
  }
  return cuts;
}

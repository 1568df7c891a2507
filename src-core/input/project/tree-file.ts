import type { Draft } from '../networks/draft/draft';
import { chooseEntry, tryRead, type Reading } from '../networks/draft/reading';
import { tipLabels } from '../completion/rename';

/** What the first trees of a file show of it. */
export interface TreeFile {
  /** Whether it holds nothing but trees: no hybrids and no splits. */
  readonly isPlain: boolean;
  readonly count: number;
  /** The tips of its first trees together. */
  readonly tips: readonly string[];
  /** Whether some tree lacks a tip that another has, as genes do and the trees of a posterior sample do not. */
  readonly tipsDiffer: boolean;
  /** Whether the first tree has lengths by which its tips are not level, as in substitutions. */
  readonly isUndated: boolean;
}

const MOST_SAMPLED = 12;
/** Huge trees are slow to read, and are not those of genes. */
const MOST_SAMPLED_NODES = 20_000;
/** Tips are level if their depths differ by less than this share. */
const LEVEL = 0.01;

function hasUnlevelTips({ edges: { parent, child, length } }: Draft): boolean {
  const edgeAbove = new Map(Array.from(child, (node, edge) => [node, edge]));
  const parents = new Set(Array.from(parent));
  const tips = Array.from(child).filter((node) => !parents.has(node));
  const depths = tips.slice(0, 100).map((tip) => {
    let depth = 0;
    for (let edge = edgeAbove.get(tip); edge !== undefined; edge = edgeAbove.get(parent[edge]))
      depth += Number(length[edge]) || 0;
    return depth;
  });
  return Math.min(...depths) < (1 - LEVEL) * Math.max(...depths);
}

/** Throws an `InputError` if the file has no network that can be read. */
export function describeTreeFile(reading: Reading): TreeFile {
  const { entries } = reading;
  const { draft, index } = chooseEntry(reading);
  const isPlain =
    draft.splitSystem === undefined &&
    draft.edges.child.length < draft.labels.length &&
    !entries.some(({ hasTag }) => hasTag);
  const further = isPlain ? Math.min(MOST_SAMPLED, Math.floor(MOST_SAMPLED_NODES / draft.labels.length)) : 0;
  const others = entries.slice(index + 1, index + 1 + further).flatMap((entry) => tryRead(entry).draft ?? []);
  const tipLists = [draft, ...others].map(tipLabels);
  const tips = [...new Set(tipLists.flat())];
  return {
    isPlain,
    count: entries.length,
    tips,
    tipsDiffer: tipLists.some((list) => list.length < tips.length),
    isUndated: isPlain && entries.length > 1 && hasUnlevelTips(draft),
  };
}

export const FEWEST_GENES = 10;

/** Whether the trees of a file are those of genes, whatever network they may belong to. */
export function holdsGeneTrees({ isPlain, count, tipsDiffer, isUndated }: TreeFile): boolean {
  return isPlain && isUndated && count >= (tipsDiffer ? FEWEST_GENES : 1000);
}

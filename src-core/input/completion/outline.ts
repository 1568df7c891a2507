import type { Numeral } from '../../base/arithmetic/numeral';
import type { Notice } from '../../base/notice';
import { countKeys, identity } from '../../model/network/build-graph';
import type { Draft } from '../networks/draft/draft';

/**
 * A network on its way from draft to complete, in columns with a row for each branch. Each step changes it in place
 * and says what it did.
 */
export interface Outline {
  labels: readonly (string | undefined)[];
  root: number;
  parent: Int32Array;
  child: Int32Array;
  length: (Numeral | undefined)[];
  probability: Map<number, Numeral>;
  /**
   * The number that an `EdgeEdit` has for each branch: its place in the draft, or a higher one if rooting made it.
   */
  id: Int32Array;
  /** For each id, the branches that rooting made of it, by cutting or joining. */
  readonly became: Map<number, number[]>;
  /** The notices so far. Their `edges` are ids, which outlive the steps that renumber branches. */
  notices: Notice[];
}

/** One row of the columns. */
export interface Branch {
  readonly parent: number;
  readonly child: number;
  readonly length: Numeral | undefined;
  readonly probability: Numeral | undefined;
  readonly id: number;
}

export const countParents = ({ labels, child }: Pick<Outline, 'labels' | 'child'>): Int32Array =>
  countKeys(child, labels.length);
export const countChildren = ({ labels, parent }: Outline): Int32Array => countKeys(parent, labels.length);

export function outlineOf({ labels, edges, notices }: Draft): Outline {
  return {
    labels,
    root: countKeys(edges.child, labels.length).indexOf(0),
    // These two are shared with the draft: a step that changes them makes new ones.
    parent: edges.parent,
    child: edges.child,
    length: edges.length.slice(),
    probability: new Map(edges.probability),
    id: identity(edges.child.length),
    became: new Map(),
    notices: [...notices],
  };
}

export function branchesWhere({ id }: Outline, holds: (branch: number) => boolean): number[] {
  const found: number[] = [];
  for (let branch = 0; branch < id.length; branch++) if (holds(branch)) found.push(branch);
  return found;
}

export function idsOf({ id }: Outline, branches: readonly number[]): number[] {
  return branches.map((branch) => id[branch]);
}

export function note(outline: Outline, code: string, message: string, branches?: readonly number[]): void {
  outline.notices.push({ code, message, edges: branches && idsOf(outline, branches) });
}

export function branchAt({ parent, child, length, probability, id }: Outline, branch: number): Branch {
  return {
    parent: parent[branch],
    child: child[branch],
    length: length[branch],
    probability: probability.get(branch),
    id: id[branch],
  };
}

/** Puts none, one or more branches in the place of each of some. Nodes that this leaves bare are removed. */
export function replaceBranches(
  outline: Outline,
  replacements: ReadonlyMap<number, readonly Branch[]>,
): void {
  const branches = Array.from(outline.id, (_, at) => replacements.get(at) ?? branchAt(outline, at)).flat();
  const isUsed = new Uint8Array(outline.labels.length);
  for (const { parent, child } of branches) isUsed[parent] = isUsed[child] = 1;
  let kept = 0;
  const renumbered = Int32Array.from(isUsed, (used) => (kept += used) - 1);
  outline.labels = outline.labels.filter((_, node) => isUsed[node]);
  outline.root = renumbered[outline.root];
  outline.parent = Int32Array.from(branches, ({ parent }) => renumbered[parent]);
  outline.child = Int32Array.from(branches, ({ child }) => renumbered[child]);
  outline.id = Int32Array.from(branches, ({ id }) => id);
  outline.length = branches.map(({ length }) => length);
  outline.probability = new Map();
  branches.forEach(({ probability }, at) => probability && outline.probability.set(at, probability));
}

import { groupBy } from '../network/build-graph';
import type { Draft } from '../network/draft';
import type { Notice } from '../notice/notice';
import type { Numeral } from '../number/numeral';
import { shortened } from '../read/wording';

export interface Branch {
  parent: number;
  child: number;
  length: Numeral | undefined;
  probability: Numeral | undefined;
  /** What an `EdgeEdit` calls it: its place in the draft, or a number beyond those if rooting made it. */
  readonly id: number;
  /** The branches that rooting cut or joined to make it. */
  readonly madeFrom?: readonly Branch[];
}

export interface Finding extends Omit<Notice, 'edges'> {
  readonly branches?: readonly Branch[];
}

/** A network on its way from draft to complete. Each step changes it in place and says what it did. */
export interface Outline {
  labels: readonly (string | undefined)[];
  branches: Branch[];
  root: number;
  findings: Finding[];
}

export function countParents({ labels, branches }: Outline): Int32Array {
  const parents = new Int32Array(labels.length);
  for (let i = 0; i < branches.length; i++) parents[branches[i].child]++;
  return parents;
}

export function countChildren({ labels, branches }: Outline): Int32Array {
  const children = new Int32Array(labels.length);
  for (let i = 0; i < branches.length; i++) children[branches[i].parent]++;
  return children;
}

export function outlineOf(draft: Draft): Outline {
  const branches = draft.edges.map(({ parent, child, length, probability }, id) => ({
    parent,
    child,
    length,
    probability,
    id,
  }));
  const findings = draft.notices.map(({ edges, ...notice }) => ({
    ...notice,
    branches: edges?.map((edge) => branches[edge]),
  }));
  const outline = { labels: draft.labels, branches, root: 0, findings };
  outline.root = countParents(outline).indexOf(0);
  return outline;
}

/** Removes nodes that no branch touches any longer, and closes the gaps in the numbering. */
export function dropNodes(outline: Outline, dropped: ReadonlySet<number>): void {
  const renumbered = new Int32Array(outline.labels.length);
  let kept = 0;
  for (let node = 0; node < renumbered.length; node++) if (!dropped.has(node)) renumbered[node] = kept++;
  outline.labels = outline.labels.filter((_, node) => !dropped.has(node));
  outline.root = renumbered[outline.root];
  for (const branch of outline.branches) {
    branch.parent = renumbered[branch.parent];
    branch.child = renumbered[branch.child];
  }
}

/** Names nodes and branches as a user would look for them in the drawing. */
export class Namer {
  private out: ReturnType<typeof groupBy> | undefined;
  private parents: Int32Array | undefined;

  constructor(private readonly outline: Outline) {}

  private below(node: number): number[] {
    const { labels, branches } = this.outline;
    this.out ??= groupBy(
      branches.map((branch) => branch.parent),
      labels.length,
    );
    const first = this.out.start[node];
    const last = Math.min(this.out.start[node + 1], first + 8);
    const children = Array.from(this.out.items.subarray(first, last), (i) => branches[i].child);
    // A species below a hybrid has other ancestors too, so it is a poor landmark.
    return children.sort((a, b) => Number(this.isHybrid(a)) - Number(this.isHybrid(b)));
  }

  private isHybrid(node: number): boolean {
    return (this.parents ??= countParents(this.outline))[node] > 1;
  }

  private speciesBelow(node: number): string {
    let leaf = node;
    for (let [next] = this.below(leaf); next !== undefined; [next] = this.below(leaf)) leaf = next;
    return shortened(this.outline.labels[leaf] ?? '');
  }

  node(node: number): string {
    if (node === this.outline.root) return 'the root';
    const children = this.below(node).slice(0, 2);
    if (children.length === 0) return this.speciesBelow(node);
    const names = [...new Set(children.map((child) => this.speciesBelow(child)))].join(' and ');
    return `the ${this.isHybrid(node) ? 'hybrid ' : ''}ancestor of ${names}`;
  }

  branch({ parent, child }: Branch): string {
    if (!this.isHybrid(child)) return `the branch to ${this.node(child)}`;
    const sibling = this.below(parent).find((other) => other !== child);
    const side = sibling === undefined ? '' : ` from the side of ${this.speciesBelow(sibling)}`;
    return `the branch${side} into ${this.node(child)}`;
  }
}

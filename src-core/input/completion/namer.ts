import { isNumeral } from '../../base/arithmetic/numeral';
import { shortened } from '../../base/words/quoting';
import { groupBy } from '../../model/network/build-graph';
import { countParents, type Outline } from './outline';

/** What naming needs of an outline. A `Network` with `root: 0` has it too. */
type Shape = Pick<Outline, 'labels' | 'root' | 'parent' | 'child'>;

/** Names nodes and branches as a user would look for them in the drawing or the file. */
export class Namer {
  private readonly out: ReturnType<typeof groupBy>;
  private readonly parents: Int32Array;

  constructor(private readonly outline: Shape) {
    this.out = groupBy(outline.parent, outline.labels.length);
    this.parents = countParents(outline);
  }

  private below(node: number): number[] {
    const { start, items } = this.out;
    const some = items.subarray(start[node], Math.min(start[node + 1], start[node] + 8));
    const children = Array.from(some, (branch) => this.outline.child[branch]);
    // A species below a hybrid has other ancestors too, so it is a poor landmark.
    return children.sort((a, b) => Number(this.isHybrid(a)) - Number(this.isHybrid(b)));
  }

  private isHybrid(node: number): boolean {
    return this.parents[node] > 1;
  }

  private speciesBelow(node: number): string {
    let leaf = node;
    for (let [next] = this.below(leaf); next !== undefined; [next] = this.below(leaf)) leaf = next;
    return shortened(this.outline.labels[leaf] ?? '');
  }

  /** The label of an ancestor, unless it is a support value. */
  private ownName(node: number): string | undefined {
    const label = this.outline.labels[node];
    return label === undefined || isNumeral(label) || !/\p{L}/u.test(label) ? undefined : shortened(label);
  }

  node(node: number): string {
    if (node === this.outline.root) return 'the root';
    const children = this.below(node).slice(0, 2);
    if (children.length === 0) return this.speciesBelow(node);
    const names = [...new Set(children.map((child) => this.speciesBelow(child)))].join(' and ');
    const kind = this.isHybrid(node) ? 'hybrid ancestor' : 'ancestor';
    const own = this.ownName(node);
    return own === undefined ? `the ${kind} of ${names}` : `${own} (${kind} of ${names})`;
  }

  branch(branch: number): string {
    const parent = this.outline.parent[branch];
    const child = this.outline.child[branch];
    if (!this.isHybrid(child)) return `the branch to ${this.node(child)}`;
    const sibling = this.below(parent).find((other) => other !== child);
    const side = sibling === undefined ? undefined : `the side of ${this.speciesBelow(sibling)}`;
    const from = this.ownName(parent) ?? side;
    return `the branch ${from === undefined ? '' : `from ${from} `}into ${this.node(child)}`;
  }
}

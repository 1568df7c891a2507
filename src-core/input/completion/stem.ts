import { countChildren, note, replaceBranches, type Outline } from './outline';

/** Removes the branches above the first split: every set would keep them, so they only blur the shares. */
export function dropStem(outline: Outline): void {
  const first = outline.parent.indexOf(outline.root);
  if (first < 0 || outline.parent.lastIndexOf(outline.root) !== first) return;
  const children = countChildren(outline);
  const branchBelow = new Int32Array(children.length);
  outline.parent.forEach((parent, branch) => (branchBelow[parent] = branch));
  const stem = new Map<number, []>();
  let split = outline.root;
  for (; children[split] === 1; split = outline.child[branchBelow[split]]) stem.set(branchBelow[split], []);
  // A lone species has no split, and nothing would be left of it.
  if (children[split] === 0) return;
  outline.root = split;
  replaceBranches(outline, stem);
  outline.notices = outline.notices.filter(({ code }) => code !== 'stem');
  note(outline, 'stem', 'The stem above the first split is not counted.');
}

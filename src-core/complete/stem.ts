import { countChildren, dropNodes, type Outline } from './outline';

/** Removes the branches above the first split: every set would keep them, so they only blur the shares. */
export function dropStem(outline: Outline): void {
  const children = countChildren(outline);
  if (children[outline.root] !== 1) return;
  const onlyChild = new Int32Array(children.length);
  for (const { parent, child } of outline.branches) onlyChild[parent] = child;
  const stem = new Set<number>();
  let split = outline.root;
  for (; children[split] === 1; split = onlyChild[split]) stem.add(split);
  // A lone species has no split, and nothing would be left of it.
  if (children[split] === 0) return;
  outline.root = split;
  outline.branches = outline.branches.filter(({ parent }) => !stem.has(parent));
  dropNodes(outline, stem);
  outline.findings.push({ code: 'stem', message: 'The stem above the first split is not counted.' });
}

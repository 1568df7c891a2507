import { isOne, isZero } from '../../base/arithmetic/judge-numeral';
import { shortened } from '../../base/words/quoting';
import { branchesWhere, countChildren, countParents, note, type Outline } from './outline';

/** One length for all branches into hybrids may be chance if there are fewer of them than this. */
const MANY_HYBRID_BRANCHES = 6;

/** A tree from taxonomy has a true root however many branches leave it, and its own caveat tells of its lengths. */
const isTaxonomy = ({ notices }: Outline): boolean => notices.some(({ code }) => code === 'taxonomy');

function reviewTips(outline: Outline): void {
  const { child, length } = outline;
  // The first branch of a Newick file leads to a tip, which nearly always settles it.
  if (!outline.parent.includes(child[0]) && !isOne(length[0] ?? '0')) return;
  const children = countChildren(outline);
  const isTip = (branch: number): boolean => children[child[branch]] === 0;
  if (!length.every((value, branch) => !isTip(branch) || isOne(value ?? '0'))) return;
  const parents = countParents(outline);
  if (length.some((value) => !Number.isInteger(Number(value ?? '0')))) {
    const message =
      'Every tip has length exactly 1 while other lengths are estimates. PhyloNet writes 1 where the data say nothing, so the result may reflect these placeholders. A calibrated network is safer.';
    note(outline, 'placeholder-tips', message, branchesWhere(outline, isTip));
  } else if (
    length.length > 8 &&
    !isTaxonomy(outline) &&
    length.every((value, branch) => parents[child[branch]] > 1 || isOne(value ?? '1'))
  ) {
    const message =
      'Every branch that leads to no hybrid has length 1, so the score counts branches, not time or change.';
    note(outline, 'unit-lengths', message);
  }
}

function reviewHybridLengths(outline: Outline): void {
  const { child, length, labels } = outline;
  if (child.length < labels.length) return;
  const parents = countParents(outline);
  const branches = branchesWhere(outline, (branch) => parents[child[branch]] > 1);
  const value = length[branches[0]] ?? '0';
  if (branches.length < MANY_HYBRID_BRANCHES || isZero(value) || length.every((other) => other === value))
    return;
  if (branches.some((branch) => length[branch] !== value)) return;
  const message = `Every branch into a hybrid has length ${shortened(value)}, which looks like a placeholder, not an estimate. It is used as written.`;
  note(outline, 'placeholder-hybrid-lengths', message, branches);
}

/** Points out values that are present but probably are not estimates. */
export function reviewValues(outline: Outline): void {
  const { length } = outline;
  if (length.some((value) => value !== undefined) && length.every((value) => isZero(value ?? '0'))) {
    const message = 'Every branch length in the file is 0, so as it stands every set of species scores 0.';
    note(outline, 'all-lengths-zero', message);
    return;
  }
  reviewTips(outline);
  reviewHybridLengths(outline);
}

export function reviewRoot(outline: Outline): void {
  const { parent, root } = outline;
  const fromRoot: number[] = [];
  for (let at = parent.indexOf(root); at >= 0; at = parent.indexOf(root, at + 1)) fromRoot.push(at);
  if (fromRoot.length !== 3 || isTaxonomy(outline)) return;
  const message =
    'The root has three branches, which is how SNaQ and many other programs write a network whose root is arbitrary. Diversity is measured from the root, so root it on an outgroup if you know one.';
  note(outline, 'three-way-root', message, fromRoot);
}

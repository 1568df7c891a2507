import { isOne, isZero } from '../read/numerals';
import { countChildren, countParents, type Outline } from './outline';

/** Points out values that are present but probably are not estimates. */
export function reviewValues(outline: Outline): void {
  const { branches, findings } = outline;
  if (
    branches.some(({ length }) => length !== undefined) &&
    branches.every(({ length }) => isZero(length ?? '0'))
  ) {
    const message = 'Every branch length in the file is 0, so as it stands every set of species scores 0.';
    findings.push({ code: 'all-lengths-zero', message });
    return;
  }
  const children = countChildren(outline);
  const hasUnitTips = branches.every(
    ({ child, length }) => children[child] > 0 || (length !== undefined && isOne(length)),
  );
  if (!hasUnitTips) return;
  const parents = countParents(outline);
  if (branches.some(({ length }) => length !== undefined && !Number.isInteger(Number(length)))) {
    findings.push({
      code: 'placeholder-tips',
      message:
        'Every tip has length exactly 1 while other lengths are estimates. PhyloNet writes 1 where the data say nothing, so the result may reflect these placeholders. A calibrated network is safer.',
      branches: branches.filter(({ child }) => children[child] === 0),
    });
  } else if (
    branches.length > 8 &&
    branches.every(({ child, length }) => parents[child] > 1 || isOne(length ?? '1'))
  ) {
    const message =
      'Every branch that leads to no hybrid has length 1, so the score counts branches, not time or change.';
    findings.push({ code: 'unit-lengths', message });
  }
}

export function reviewRoot({ branches, root, findings }: Outline): void {
  const fromRoot = branches.filter(({ parent }) => parent === root);
  if (fromRoot.length !== 3) return;
  findings.push({
    code: 'three-way-root',
    message:
      'The root has three branches, which is how SNaQ and many other programs write a network whose root is arbitrary. Diversity is measured from the root, so root it on an outgroup if you know one.',
    branches: fromRoot,
  });
}

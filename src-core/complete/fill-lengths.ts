import Fraction from 'fraction.js';
import { countOf } from '../format/words';
import { toFraction, toNumber, toNumeral, type Numeral } from '../number/numeral';
import { isNegative } from '../read/numerals';
import { listed, shortened } from '../read/wording';
import type { MissingLengthRule } from './completion';
import { countChildren, countParents, Namer, type Branch, type Outline } from './outline';
import { graphOf } from './rooting';

/** Which lengths a file lacks. */
export type Gaps = 'none' | 'all' | 'hybrid' | 'other';

export function findGaps(outline: Outline): Gaps {
  const missing = outline.branches.filter(({ length }) => length === undefined);
  if (missing.length === 0) return 'none';
  if (missing.length === outline.branches.length) return 'all';
  const parents = countParents(outline);
  return missing.every(({ child }) => parents[child] > 1) ? 'hybrid' : 'other';
}

/** Sets negative lengths to 0, and returns their branches. */
export function zeroNegatives(outline: Outline): Branch[] {
  const branches = outline.branches.filter(({ length }) => length !== undefined && isNegative(length));
  if (branches.length === 0) return branches;
  const namer = new Namer(outline);
  const names = listed(branches, (branch) => `${namer.branch(branch)} (${shortened(branch.length ?? '')})`);
  const message = `${countOf(branches.length, 'negative length counts', 'negative lengths count')} as 0: ${names}.`;
  outline.findings.push({ code: 'negative-length', message, branches });
  for (const branch of branches) branch.length = '0';
  return branches;
}

/** The depth of a node is its longest path from the root, with the gaps as 0. */
function extendTips(outline: Outline, missing: Branch[]): void {
  const { labels, branches } = outline;
  const { origin } = graphOf(outline);
  let deepest = new Fraction(0);
  const depth = new Array<Fraction>(labels.length).fill(deepest);
  for (const edge of origin) {
    const { parent, child, length } = branches[edge];
    const reached = length === undefined ? depth[parent] : depth[parent].add(toFraction(length));
    if (reached.gt(depth[child])) depth[child] = reached;
    if (reached.gt(deepest)) deepest = reached;
  }
  const children = countChildren(outline);
  for (const branch of missing) {
    branch.length = children[branch.child] > 0 ? '0' : toNumeral(deepest.sub(depth[branch.parent]));
  }
}

/** Something to draw while the choice is open: the mean of the known lengths. */
function standInLength({ branches }: Outline): Numeral {
  const known = branches.flatMap(({ length }) => (length === undefined ? [] : toNumber(length)));
  const mean = known.reduce((sum, length) => sum + length, 0) / known.length;
  return mean > 0 && mean < Infinity ? mean.toPrecision(3) : '1';
}

const OUTCOMES: Record<MissingLengthRule, string> = {
  zero: 'As chosen, each counts 0.',
  one: 'As chosen, each counts 1.',
  extend: 'As chosen, tips among them reach the depth of the deepest node, and any others count 0.',
};

/** Gives every branch a length. `gapsInFile` keeps one edit from changing the rule for all other branches. */
export function fillLengths(
  outline: Outline,
  gapsInFile: Gaps,
  rule: MissingLengthRule | undefined,
): { assumed: Branch[]; pending: Branch[] } {
  const missing = outline.branches.filter(({ length }) => length === undefined);
  if (missing.length === 0) return { assumed: [], pending: [] };
  const namer = new Namer(outline);
  const fill = (code: string, message: string, length?: Numeral): void => {
    outline.findings.push({ code, message, branches: missing });
    if (length === undefined) extendTips(outline, missing);
    else for (const branch of missing) branch.length = length;
  };
  const names = (): string => listed(missing, (branch) => namer.branch(branch));
  const lacking = `${countOf(missing.length, 'branch has', 'branches have')} no length`;
  const unused = rule === undefined ? '' : ` The choice "${rule}" is for files that lack other lengths.`;
  if (gapsInFile === 'all') {
    fill('no-lengths', `The file gives no branch lengths, so each branch counts 1.${unused}`, '1');
  } else if (gapsInFile === 'other' && rule !== undefined) {
    fill(
      'filled-lengths',
      `${lacking}: ${names()}. ${OUTCOMES[rule]}`,
      { zero: '0', one: '1', extend: undefined }[rule],
    );
  } else if (gapsInFile === 'hybrid' || findGaps(outline) === 'hybrid') {
    fill('hybrid-lengths', `${lacking}: ${names()}. A branch into a hybrid then counts 0.${unused}`, '0');
  } else {
    const children = countChildren(outline);
    const tips = missing.filter(({ child }) => children[child] === 0).length;
    const ofTips = tips === 0 || missing.length === 1 ? '' : ` (${countOf(tips, 'is a tip', 'are tips')})`;
    fill('missing-lengths', `${lacking}${ofTips}: ${names()}.`, standInLength(outline));
    return { assumed: [], pending: missing };
  }
  return { assumed: missing, pending: [] };
}

import Fraction from 'fraction.js';
import { isNegative } from '../../base/arithmetic/judge-numeral';
import { toFraction, toNumber, toNumeral, type Numeral } from '../../base/arithmetic/numeral';
import { listed, shortened } from '../../base/words/quoting';
import { countOf } from '../../base/words/words';
import type { MissingLengthRule } from '../../model/completion';
import { Namer } from './namer';
import { branchesWhere, countChildren, countParents, idsOf, note, type Outline } from './outline';
import { graphOf } from './rooting';

/** LengthGaps in fewer tips say nothing of the program that wrote them. */
const FEWEST_TIPS = 5;

type LengthGaps = 'none' | 'all' | 'hybrid' | 'other';

function missingLengths(outline: Outline): number[] {
  return outline.length.includes(undefined)
    ? branchesWhere(outline, (branch) => outline.length[branch] === undefined)
    : [];
}

export function findGaps(outline: Outline): LengthGaps {
  const missing = missingLengths(outline);
  if (missing.length === 0) return 'none';
  if (missing.length === outline.id.length) return 'all';
  const parents = countParents(outline);
  return missing.every((branch) => parents[outline.child[branch]] > 1) ? 'hybrid' : 'other';
}

/** Sets negative lengths to 0, and returns the ids of their branches. */
export function zeroNegatives(outline: Outline): number[] {
  const { length } = outline;
  const branches = branchesWhere(outline, (branch) => isNegative(length[branch] ?? '0'));
  if (branches.length === 0) return [];
  const namer = new Namer(outline);
  const names = listed(branches, (branch) => `${shortened(length[branch] ?? '')} on ${namer.branch(branch)}`);
  const count = countOf(branches.length, 'negative length counts', 'negative lengths count');
  note(outline, 'negative-length', `${count} as 0: ${names}.`, branches);
  for (const branch of branches) length[branch] = '0';
  return idsOf(outline, branches);
}

/** The depth of a node is its longest path from the root, with the gaps as 0. */
function extendTips(outline: Outline, missing: readonly number[]): void {
  const { labels, parent, child, length } = outline;
  let deepest = new Fraction(0);
  const depth = new Array<Fraction>(labels.length).fill(deepest);
  for (const branch of graphOf(outline).origin) {
    const reached = depth[parent[branch]].add(toFraction(length[branch] ?? '0'));
    if (reached.gt(depth[child[branch]])) depth[child[branch]] = reached;
    if (reached.gt(deepest)) deepest = reached;
  }
  const children = countChildren(outline);
  for (const branch of missing) {
    length[branch] = children[child[branch]] > 0 ? '0' : toNumeral(deepest.sub(depth[parent[branch]]));
  }
}

/** A length to draw while the rule is not yet chosen: the mean of the known lengths. */
function standInLength(outline: Outline): Numeral {
  const known = outline.length.filter((length) => length !== undefined).map(toNumber);
  const mean = known.reduce((sum, length) => sum + length, 0) / known.length;
  return mean > 0 && mean < Infinity ? mean.toPrecision(3) : '1';
}

/** SNaQ and ASTRAL estimate inner branches in coalescent units, in which a tip of one individual has no length. */
function reviewUnits(outline: Outline, missing: readonly number[]): void {
  const children = countChildren(outline);
  const tips = children.filter((count) => count === 0).length;
  const bare = missing.filter((branch) => children[outline.child[branch]] === 0).length;
  if (tips < FEWEST_TIPS || 2 * bare <= tips) return;
  const message =
    'Most tips have no length, as in the results of SNaQ and ASTRAL, whose other lengths are in coalescent units.';
  note(outline, 'coalescent-lengths', message);
}

const OUTCOMES: Record<MissingLengthRule, string> = {
  zero: 'As chosen, each counts 0.',
  one: 'As chosen, each counts 1.',
  extend: 'As chosen, tips among them reach the depth of the deepest node, and any others count 0.',
};

/**
 * Gives every branch a length, and returns the ids of those that had none. `gapsInFile` keeps one edit from
 * changing the rule for all other branches.
 */
export function fillLengths(
  outline: Outline,
  gapsInFile: LengthGaps,
  rule: MissingLengthRule | undefined,
): { assumed: number[]; pending: number[] } {
  const missing = missingLengths(outline);
  if (missing.length === 0) return { assumed: [], pending: [] };
  const namer = new Namer(outline);
  const fill = (code: string, message: string, length?: Numeral): void => {
    note(outline, code, message, missing);
    if (length === undefined) extendTips(outline, missing);
    else for (const branch of missing) outline.length[branch] = length;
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
    reviewUnits(outline, missing);
  } else if (gapsInFile === 'hybrid' || findGaps(outline) === 'hybrid') {
    fill('hybrid-lengths', `${lacking}: ${names()}. A branch into a hybrid then counts 0.${unused}`, '0');
  } else {
    const children = countChildren(outline);
    const tips = missing.filter((branch) => children[outline.child[branch]] === 0).length;
    const many = tips === missing.length ? 'all are tips' : countOf(tips, 'is a tip', 'are tips');
    const ofTips = tips === 0 || missing.length === 1 ? '' : ` (${many})`;
    fill('missing-lengths', `${lacking}${ofTips}: ${names()}.`, standInLength(outline));
    return { assumed: [], pending: idsOf(outline, missing) };
  }
  return { assumed: idsOf(outline, missing), pending: [] };
}

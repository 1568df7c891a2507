import Fraction from 'fraction.js';
import { toFraction, toNumber, toNumeral } from '../../base/arithmetic/numeral';
import { groupsByKey } from '../../base/groups';
import { listed } from '../../base/words/quoting';
import { countOf } from '../../base/words/words';
import { Namer } from './namer';
import { branchesWhere, countParents, idsOf, note, type Outline } from './outline';

/** Programs round the probabilities that they print, which is not worth a note. */
const ROUNDING = 1e-5;

/** The branches into each hybrid. */
function hybridGroups(outline: Outline): number[][] {
  const { child, labels } = outline;
  if (child.length < labels.length) return [];
  const parents = countParents(outline);
  const intoHybrids = branchesWhere(outline, (branch) => parents[child[branch]] > 1);
  return [...groupsByKey(intoHybrids, (branch) => child[branch]).values()];
}

function shareTheRest({ probability }: Outline, group: number[], missing: number[]): void {
  const left = group.reduce(
    (rest, branch) => rest.sub(toFraction(probability.get(branch) ?? '0')),
    new Fraction(1),
  );
  const share = left.s < 0n ? '0' : toNumeral(left.div(missing.length));
  for (const branch of missing) probability.set(branch, share);
}

function reviewSums(outline: Outline, groups: number[][]): void {
  const sumOf = (group: number[]): number =>
    group.reduce((sum, branch) => sum + toNumber(outline.probability.get(branch) ?? '0'), 0);
  const odd = groups.filter((group) => Math.abs(sumOf(group) - 1) > ROUNDING);
  if (odd.length === 0) return;
  const namer = new Namer(outline);
  const sums = listed(
    odd,
    (group) => `${Number(sumOf(group).toPrecision(6))} at ${namer.node(outline.child[group[0]])}`,
  );
  const message = `The inheritance probabilities of ${countOf(odd.length, 'hybrid')} do not sum to 1: ${sums}. They are used as written.`;
  note(outline, 'probability-sum', message, odd.flat());
}

/** `#H1:0.3` and `#H1:0.7` give lengths, though their author most likely meant probabilities. */
function lengthsLookLikeShares({ length }: Outline, groups: number[][]): boolean {
  return groups.every((group) => {
    const values = group.map((branch) => toNumber(length[branch] ?? '0'));
    const sum = values.reduce((a, b) => a + b);
    return Math.abs(sum - 1) < ROUNDING && values.some((value) => !Number.isInteger(2 * value));
  });
}

/** Gives every branch into a hybrid a probability, and returns the ids of those for which one was assumed. */
export function fillProbabilities(outline: Outline): number[] {
  const groups = hybridGroups(outline);
  const equal: number[][] = [];
  const rest: number[][] = [];
  for (const group of groups) {
    const missing = group.filter((branch) => !outline.probability.has(branch));
    if (missing.length === 0) continue;
    (missing.length === group.length ? equal : rest).push(missing);
    shareTheRest(outline, group, missing);
  }
  const tell = (code: string, found: number[][], what: string): void => {
    const message = `${countOf(found.length, 'hybrid has', 'hybrids have')} ${what}`;
    if (found.length > 0) note(outline, code, message, found.flat());
  };
  const hint = lengthsLookLikeShares(outline, equal)
    ? ' The lengths into each sum to 1: if they are meant as probabilities, these go third, as in #H1:::0.3.'
    : '';
  tell(
    'equal-probabilities',
    equal,
    `no inheritance probabilities. Each parent is given an equal share.${hint}`,
  );
  tell(
    'completed-probabilities',
    rest,
    'an inheritance probability for only some parents. The others share what is left of 1.',
  );
  reviewSums(outline, groups);
  return idsOf(outline, [...equal, ...rest].flat());
}

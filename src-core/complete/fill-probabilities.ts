import Fraction from 'fraction.js';
import { countOf } from '../format/words';
import { toFraction, toNumber, toNumeral } from '../number/numeral';
import { listed } from '../read/wording';
import { countParents, Namer, type Branch, type Outline } from './outline';

/** Programs round the probabilities that they print, which is not worth a note. */
const ROUNDING = 1e-5;

const sumOf = (group: Branch[]): number =>
  group.reduce((sum, { probability }) => sum + toNumber(probability ?? '0'), 0);

function shareTheRest(group: Branch[], missing: Branch[]): void {
  const left = group.reduce(
    (rest, { probability }) => rest.sub(toFraction(probability ?? '0')),
    new Fraction(1),
  );
  const share = left.s < 0n ? '0' : toNumeral(left.div(missing.length));
  for (const branch of missing) branch.probability = share;
}

/** Gives every branch a probability, and returns those for which one was assumed. */
export function fillProbabilities(outline: Outline): Branch[] {
  const parents = countParents(outline);
  const groups = new Map<number, Branch[]>();
  for (const branch of outline.branches) {
    if (parents[branch.child] === 1) branch.probability = '1';
    else if (groups.get(branch.child)?.push(branch) === undefined) groups.set(branch.child, [branch]);
  }
  const equal: Branch[][] = [];
  const rest: Branch[][] = [];
  for (const group of groups.values()) {
    const missing = group.filter(({ probability }) => probability === undefined);
    if (missing.length === 0) continue;
    (missing.length === group.length ? equal : rest).push(missing);
    shareTheRest(group, missing);
  }
  const note = (code: string, found: Branch[][], message: () => string): void => {
    if (found.length > 0) outline.findings.push({ code, message: message(), branches: found.flat() });
  };
  note(
    'equal-probabilities',
    equal,
    () =>
      `${countOf(equal.length, 'hybrid has', 'hybrids have')} no inheritance probabilities. Each parent is given an equal share.`,
  );
  note(
    'completed-probabilities',
    rest,
    () =>
      `${countOf(rest.length, 'hybrid has', 'hybrids have')} an inheritance probability for only some parents. The others share what is left of 1.`,
  );
  const odd = [...groups.values()].filter((group) => Math.abs(sumOf(group) - 1) > ROUNDING);
  note('probability-sum', odd, () => {
    const namer = new Namer(outline);
    const sums = listed(
      odd,
      (group) => `${Number(sumOf(group).toPrecision(6))} at ${namer.node(group[0].child)}`,
    );
    return `The inheritance probabilities of ${countOf(odd.length, 'hybrid')} do not sum to 1: ${sums}. They are used as written.`;
  });
  return [...equal.flat(), ...rest.flat()];
}

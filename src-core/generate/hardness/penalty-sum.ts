import Fraction from 'fraction.js';
import { gcd } from '../../base/arithmetic/exact-sum';
import { buildNetwork } from '../../model/network/build-network';
import type { NoahsArk } from './noahs-ark';
import { checkK, refuse, type Reduction } from './reduction';

/** Penalty Sum: for some k items, is the sum of rewards less `penalty` times the product of factors at least the target? */
export interface PenaltySum {
  readonly items: readonly { readonly reward: Fraction; readonly factor: Fraction }[];
  readonly penalty: Fraction;
  readonly k: number;
  readonly target: Fraction;
}

const CODE = 'bad-penalty-sum';

export function itemName(item: number): string {
  return `item${item + 1}`;
}

function check({ items, penalty, k }: PenaltySum): void {
  items.forEach(({ reward, factor }, i) => {
    if (reward.lt(0))
      refuse(CODE, `The reward of item ${i + 1} is ${reward.toFraction()}.`, 'Give 0 or more.');
    if (factor.lte(0) || factor.gte(1)) {
      refuse(CODE, `The factor of item ${i + 1} is ${factor.toFraction()}.`, 'Give one above 0 and below 1.');
    }
  });
  if (penalty.lt(0)) refuse(CODE, `The penalty is ${penalty.toFraction()}.`, 'Give 0 or more.');
  checkK(CODE, k, items.length, 'items');
}

/**
 * The items hang from a hub, whose edge is lost with the product of their factors. A dummy species that never
 * survives gives the root its second child. All lengths and the target are scaled to whole numbers.
 */
export function toNoahsArk(sum: PenaltySum): Reduction<NoahsArk> {
  check(sum);
  const { items, penalty, k } = sum;
  const survival = [...items.map(({ factor }) => factor.neg().add(1)), new Fraction(0)];
  const lengths = [penalty, ...items.map(({ reward }, i) => reward.div(survival[i])), new Fraction(1)];
  const target = sum.target.add(penalty);
  const scale = [...lengths, target].reduce((common, { d }) => (common / gcd(common, d)) * d, 1n);
  const whole = ({ s, n, d }: Fraction): bigint => s * n * (scale / d);
  const edges = lengths.map((length, i) => ({
    parent: i === 0 || i > items.length ? 0 : 1,
    child: i + 1,
    length: String(whole(length)),
    probability: '1',
  }));
  const tree = buildNetwork([undefined, undefined, ...items.map((_, i) => itemName(i)), 'dummy'], edges);
  return {
    instance: { tree, survival, k, target: whole(target) },
    back(species) {
      // The ark takes at most k species, and the sum exactly k items. One more item never lowers the sum.
      const chosen = new Set(species.filter((one) => one < items.length));
      for (let item = 0; chosen.size < k; item++) chosen.add(item);
      return [...chosen].sort((a, b) => a - b);
    },
  };
}

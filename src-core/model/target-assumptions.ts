import { toNumber } from '../base/arithmetic/numeral';
import type { Notice } from '../base/notice';
import { formatAmount, formatNumber } from '../base/words/numbers';
import { countOf } from '../base/words/words';
import type { SpeciesRow } from './model';
import {
  asksForRange,
  DEFAULT_SECURITY,
  isShareOfRange,
  numeralOfTarget,
  type RangeTarget,
  type TargetRule,
} from './range-target';
import { reservesOf, type Sites } from './sites';

/** What decides when sites secure a species. */
export interface SecuringSources {
  readonly rule: TargetRule;
  readonly sites: Sites;
  /** The names of the species that are studied. */
  readonly names: readonly string[];
  readonly rows: readonly Pick<SpeciesRow, 'name' | 'target'>[];
  /** Whether the sites come from Marxan's files, read without its targets. */
  readonly skipsMarxanTargets?: boolean;
}

/** "30% of its range", "3 sites" or "an amount of 250". */
export function describeTarget(target: RangeTarget, hasAmounts: boolean): string {
  const numeral = numeralOfTarget(target);
  if (isShareOfRange(target)) return `${formatAmount(numeral)}% of its range`;
  return hasAmounts || !Number.isInteger(toNumber(numeral))
    ? `an amount of ${formatAmount(numeral)}`
    : countOf(toNumber(numeral), 'site');
}

function describeRule(
  { rangeTarget, security = DEFAULT_SECURITY }: TargetRule,
  ownTargets: readonly RangeTarget[],
  speciesCount: number,
  { amounts, presence }: Sites['occurrences'],
): string {
  const counted = amounts ? 'amounts' : presence ? 'chances of presence' : 'sites';
  const general = asksForRange(rangeTarget) && describeTarget(rangeTarget, counted !== 'sites');
  if (!general && !ownTargets.some(asksForRange))
    return `One site secures a species${presence ? ' that is present there' : ''}, however little of its range it holds.`;
  const own = `${countOf(ownTargets.length, 'species')} ${ownTargets.length === 1 ? 'has its own target' : 'have their own targets'}`;
  const whose =
    ownTargets.length === 0
      ? `Each species' target is ${general}.`
      : ownTargets.length === speciesCount
        ? 'Each species has its own target.'
        : `${own}; ${general ? `that of any other is ${general}` : 'one site secures any other'}.`;
  const chance = `${formatNumber(100 * toNumber(security), 6)}%`;
  return `${whose} Ranges are counted in ${counted}. Meeting its target protects a species with a chance of ${chance}.`;
}

/** The rule for what secures a species, which is always stated, and what the reserves are taken to be. */
export function securingAssumptions({
  rule,
  sites,
  names,
  rows,
  skipsMarxanTargets,
}: SecuringSources): (Notice & { isWarning: boolean })[] {
  const { occurrences, fileTargets } = sites;
  const targetOf = new Map(rows.map(({ name, target }) => [name, target]));
  const ownTargets = names.flatMap((name, species) => targetOf.get(name) ?? fileTargets?.[species] ?? []);
  const found = [
    {
      code: 'securing-rule',
      message: describeRule(rule, ownTargets, names.length, occurrences),
      isWarning: false,
    },
  ];
  if (asksForRange(rule.rangeTarget)) {
    const general = describeTarget(rule.rangeTarget, occurrences.amounts !== undefined);
    if (ownTargets.length === names.length) {
      const message = `The general target of ${general} holds for no species, since each has its own.`;
      found.push({ code: 'unused-range-target', message, isWarning: true });
    } else if (skipsMarxanTargets) {
      const message = `The target of ${general} holds in place of any in Marxan's spec.dat, which are read only with its amounts.`;
      found.push({ code: 'marxan-targets-replaced', message, isWarning: false });
    }
  }
  const fraction = [rule.rangeTarget, ...ownTargets].find(
    (target) => asksForRange(target) && !isShareOfRange(target) && toNumber(target) < 1,
  );
  if (fraction !== undefined && !occurrences.amounts) {
    const message = `A target of ${fraction} is an amount, and less than one site. For a share of the range, write ${formatNumber(100 * toNumber(fraction), 6)}%.`;
    found.push({ code: 'target-like-share', message, isWarning: true });
  }
  const { length } = reservesOf(sites.sites);
  if (length > 0) {
    const message = `${countOf(length, 'site')} ${length === 1 ? 'is' : 'are'} already protected, outside the budget.`;
    found.push({ code: 'reserves', message, isWarning: false });
  }
  return found;
}

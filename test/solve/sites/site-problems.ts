import fc from 'fast-check';
import Fraction from 'fraction.js';
import { fractionToNumber, toFraction, toNumber, toNumeral } from '../../../src-core/base/arithmetic/numeral';
import { createModel } from '../../../src-core/model/model';
import { compileSites } from '../../../src-core/model/site-model';
import { sitesOf } from '../../bench/sites/cases';
import { models } from '../../support/random-problems';

const oneOf = (...values) => fc.constantFrom(...values);
const COSTS = ['0', '1', '1', '2', '3', '5', '0.1', '0.2', '1/3', '2.37'];
const EXTREME_COSTS = [
  '1e-30',
  '1',
  '2',
  '1000000000000',
  '1000000000001',
  '1e40',
  '0.10000000000000000000001',
];
const PRESENCES = ['1', '1', '0.5', '0.9', '1/3', '0.05', '1e-29', '0.999999999999'];

/** Awkward species models with sites over every option. The budget is the cost of a few sites and the kept ones. */
export function siteCases({ species = 9, sites = 8, extreme = false } = {}) {
  const site = fc.record({
    held: fc.array(fc.tuple(fc.nat(999), oneOf(...PRESENCES)), { maxLength: 5, size: 'max' }),
    cost: oneOf(...(extreme ? EXTREME_COSTS : COSTS)),
    status: oneOf(...Array(12).fill(undefined), 'keep', 'exclude'),
    isPaidFor: oneOf(true, false, false),
  });
  const stretch = extreme ? oneOf(1, 1, 1e-12, 1e12, 1e30) : oneOf(1);
  return fc
    .tuple(
      models({ species, least: 4 }),
      fc.array(site, { minLength: 1, maxLength: sites, size: 'max' }),
      fc.boolean(),
      oneOf('count', 'money'),
      fc.array(stretch, { minLength: 7, maxLength: 7 }),
    )
    .map(([drawn, list, hasChances, kind, stretches]) => {
      const count = drawn.traits.length;
      const held = list.map((one) => one.held.map(([n, chance]) => [n % count, hasChances ? chance : '1']));
      const length = drawn.given.length.map((value, edge) => value * stretches[edge % 7]);
      const network = extreme
        ? { ...drawn.given, length, exactLength: Array.from(length, String) }
        : drawn.given;
      const rows = drawn.traits.map((traits, one) => ({
        ...traits,
        name: network.species[one],
        status: traits.status === 'keep' && !held.flat().some(([n]) => n === one) ? undefined : traits.status,
      }));
      const given = sitesOf(
        list.map(({ cost, status }, i) => ({ name: `site${i}`, cost, status })),
        held,
      );
      const paid = [...list.keys()].filter((i) => list[i].isPaidFor || list[i].status === 'keep');
      const amount = spend(given, kind, paid);
      const budget = { kind, amount: kind === 'count' ? amount.valueOf() : toNumeral(amount) };
      return { species: createModel(network, rows, drawn.measure), given, budget };
    });
}

const TARGETS = ['30%', '50%', '100%', '100/3%', '1', '2', '3', '0.8', '0'];
const AMOUNTS = ['1', '2', '3', '10', '0.1', '0.7', '0.25', '0.001'];

/** The same with range targets, amounts and reserves. `rules` is what `compileSites` takes last. */
export function targetCases(sizes = {}) {
  const cycleOf = (...values) => fc.array(oneOf(...values), { minLength: 11, maxLength: 11 });
  const rules = fc.record({
    rangeTarget: oneOf(undefined, ...TARGETS),
    security: oneOf(undefined, undefined, '0.3', '0.95', '0.999999'),
    everyTarget: oneOf(false, false, false, false, true),
  });
  const own = cycleOf(...Array(20).fill(undefined), ...TARGETS);
  const isReserve = cycleOf(...Array(7).fill(false), true);
  return fc
    .tuple(siteCases(sizes), rules, own, fc.option(cycleOf(...AMOUNTS), { freq: 2 }), isReserve)
    .map(([{ species, given, budget }, rules, own, amounts, isReserve]) => {
      const rows = species.traits.map((traits, one) => ({
        ...traits,
        name: species.given.species[one],
        target: own[one % 11],
      }));
      const sites = given.sites.map((site, i) =>
        isReserve[i % 11] ? { ...site, status: 'already protected' } : site,
      );
      const { start, species: held } = given.occurrences;
      const occurrences = amounts
        ? { start, species: held, amounts: Float64Array.from(held, (_, i) => Number(amounts[i % 11])) }
        : given.occurrences;
      return {
        species: createModel(species.given, rows, species.measure),
        given: { sites, occurrences },
        budget,
        rules,
      };
    });
}

export const compile = ({ species, given, rules }) => compileSites(species, given, rules);

export const spend = ({ sites }, kind, chosen) =>
  chosen.reduce((sum, site) => sum.add(kind === 'count' ? 1 : toFraction(sites[site].cost)), new Fraction(0));

/** The chance of presence, or 0. */
export function presenceOf({ occurrences: { start, species, presence } }, site, one) {
  const i = species.indexOf(one, start[site]);
  return i >= 0 && i < start[site + 1] ? toNumber(presence?.[i] ?? '1') : 0;
}

const withReserves = ({ sites }, chosen) =>
  [...sites.keys()].filter((site) => chosen.includes(site) || sites[site].status === 'already protected');

/** The sum of a species' amounts over some sites, as a fraction. */
function amountIn({ occurrences: { start, species, presence, amounts } }, sites, one) {
  return sites.reduce((sum, site) => {
    const i = species.indexOf(one, start[site]);
    return i < 0 || i >= start[site + 1]
      ? sum
      : sum.add(toFraction(String(amounts?.[i] ?? presence?.[i] ?? 1)));
  }, new Fraction(0));
}

/** A species' range, its target and what a set holds of it, as fractions. Undefined if it has no target. */
export function targetByDefinition({ species, given, rules }, chosen, one) {
  const { target: asked = rules?.rangeTarget, status } = species.traits[one];
  if (asked === undefined || status === 'exclude') return undefined;
  const range = amountIn(given, [...given.sites.keys()], one);
  const wanted = asked.endsWith('%') ? range.mul(toFraction(asked.slice(0, -1))).div(100) : toFraction(asked);
  const target = wanted.lt(range) ? wanted : range;
  if (target.equals(0)) return undefined;
  const held = amountIn(given, withReserves(given, chosen), one);
  // A target counts as met to eleven digits.
  return { range, target, held, isMet: held.gte(target.mul(99999999999n, 100000000000n)) };
}

function chanceOfProtection(task, chosen, one) {
  const { given, rules } = task;
  const measured = targetByDefinition(task, chosen, one);
  if (!measured) return atLeastOne(withReserves(given, chosen).map((site) => presenceOf(given, site, one)));
  const share = fractionToNumber(measured.held.div(measured.target));
  return -Math.expm1(Math.log(1 - Number(rules.security ?? 0.8)) * share);
}

const atLeastOne = (chances) => -Math.expm1(chances.reduce((sum, chance) => sum + Math.log1p(-chance), 0));

/** The definition, restated on the species' own network. */
export function scoreByDefinition(task, chosen) {
  const { species } = task;
  const { parent, child, length, probability, speciesAt } = species.given;
  const chance = species.traits.map(({ status }, one) => {
    const isProtected = status === 'exclude' ? 0 : chanceOfProtection(task, chosen, one);
    return species.baseline[one] + Math.max(0, species.survival[one] - species.baseline[one]) * isProtected;
  });
  const edges = [...parent.keys()];
  const below = (edge) => edges.filter((other) => parent[other] === child[edge]);
  const [gamma, clade] = [[], []];
  for (const edge of [...edges].reverse()) {
    const leaf = speciesAt[child[edge]];
    clade[edge] = leaf >= 0 ? [leaf] : [...new Set(below(edge).flatMap((other) => clade[other]))];
    gamma[edge] =
      species.measure === 'all-paths'
        ? atLeastOne(clade[edge].map((one) => chance[one]))
        : probability[edge] *
          (leaf >= 0 ? chance[leaf] : atLeastOne(below(edge).map((other) => gamma[other])));
  }
  return edges.reduce((sum, edge) => sum + length[edge] * gamma[edge], 0);
}

export function isAllowed(task, chosen) {
  const { species, given, budget, rules } = task;
  const isCovered = ({ status }, one) => {
    if (status !== 'keep' && !rules?.everyTarget) return true;
    const measured = targetByDefinition(task, chosen, one);
    if (measured) return measured.isMet;
    return status !== 'keep' || withReserves(given, chosen).some((site) => presenceOf(given, site, one) > 0);
  };
  return (
    given.sites.every(({ status }, site) => !status || chosen.includes(site) === (status === 'keep')) &&
    spend(given, budget.kind, chosen).lte(toFraction(String(budget.amount))) &&
    species.traits.every(isCovered)
  );
}

export const subsets = ({ sites }) =>
  Array.from({ length: 2 ** sites.length }, (_, bits) =>
    [...sites.keys()].filter((site) => (bits >> site) & 1),
  );

/** -Infinity if no set is allowed. */
export function optimum(task, isWanted = () => true) {
  const allowed = subsets(task.given).filter((set) => isWanted(set) && isAllowed(task, set));
  return Math.max(...allowed.map((set) => scoreByDefinition(task, set)));
}

export const isClose = (a, b, share = 1e-9) =>
  a === b || Math.abs(a - b) <= share * Math.min(Math.abs(a), Math.abs(b));

import Decimal from 'decimal.js';
import fc from 'fast-check';
import Fraction from 'fraction.js';
import { expect, test } from 'vitest';
import { toSubsetProduct } from '../../../src-core/generate/hardness/exact-cover';
import { floorLog } from '../../../src-core/generate/hardness/logarithm';
import { toLevelOne } from '../../../src-core/generate/hardness/noahs-ark';
import { toNoahsArk } from '../../../src-core/generate/hardness/penalty-sum';
import { toPenaltySum } from '../../../src-core/generate/hardness/subset-product';
import { createModel } from '../../../src-core/model/model';
import { findStructure } from '../../../src-core/model/network/structure';
import { createProblem } from '../../../src-core/model/problem';
import { solveExhaustively } from '../../../src-core/solve/exhaustive';
import { evaluateExactly } from '../../support/exact-score';
import { exactScore, subsets } from '../../support/exhaustive-oracle';
import { parseNetwork } from '../../support/parse-network';
import { networks, seeded } from '../../support/random-problems';
import { exactCovers, productOf, subsetProducts } from './instances';

/** A stage says whether a choice solves an instance, and finds a solution by trying every choice. */
const amongSubsets = (itemsOf, solves) => ({
  solves,
  search: (instance) => subsets([...itemsOf(instance).keys()]).find((set) => solves(instance, set)),
});
const amongSpecies = (modelOf) => {
  const problemOf = (instance) => createProblem(modelOf(instance), { kind: 'count', amount: instance.k });
  const solves = (instance, set) =>
    set.length <= instance.k && exactScore(problemOf(instance), set).gte(instance.target);
  const search = (instance) => {
    const { chosen } = solveExhaustively(problemOf(instance), { timeLimit: Infinity }, true);
    return solves(instance, chosen) ? chosen : undefined;
  };
  return { solves, search };
};
const STAGES = [
  amongSubsets(
    ({ sets }) => sets,
    ({ elements, sets }, set) => String(set.flatMap((i) => sets[i]).sort()) === String([...elements].sort()),
  ),
  amongSubsets(
    ({ values }) => values,
    ({ values, product, k }, set) => set.length === k && productOf(set.map((i) => values[i])) === product,
  ),
  amongSubsets(
    ({ items }) => items,
    ({ items, penalty, k, target }, set) => {
      const rewards = set.reduce((sum, i) => sum.add(items[i].reward), new Fraction(0));
      return (
        set.length === k &&
        rewards.sub(set.reduce((left, i) => left.mul(items[i].factor), penalty)).gte(target)
      );
    },
  ),
  amongSpecies(({ tree, survival }) =>
    createModel(
      tree,
      tree.species.map((name, i) => ({ name, survival: survival[i].toFraction() })),
    ),
  ),
  amongSpecies(({ network }) => createModel(network)),
];
const STEPS = [toSubsetProduct, toPenaltySum, toNoahsArk, toLevelOne];

const fraction = (least, most, d) => fc.integer({ min: least, max: most }).map((n) => new Fraction(n, d));
const penaltySums = fc.record({
  items: fc.array(fc.record({ reward: fraction(0, 4, 2), factor: fraction(1, 5, 6) }), {
    minLength: 3,
    maxLength: 4,
  }),
  penalty: fraction(0, 12, 3),
  k: fc.integer({ min: 1, max: 3 }),
  target: fraction(-12, 24, 6),
});
const arks = networks({ species: 5, reticulations: 0, least: 2 }).chain((shape) =>
  fc.record({
    tree: fc.constant({
      ...shape,
      exactLength: Array.from(shape.length, (length) => String(Math.floor(length / 2))),
    }),
    survival: fc.tuple(...shape.species.map(() => fraction(0, 6, 6))),
    k: fc.integer({ min: 1, max: 2 }),
    target: fc.bigInt({ min: 0n, max: 4n }),
  }),
);

test.each([
  ['an exact cover', 0, exactCovers, 80],
  ['a subset product', 1, subsetProducts(6), 80],
  ['a penalty sum', 2, penaltySums, 150],
  ["a Noah's Ark problem", 3, arks, 150],
])('from %s on, every stage has the same answer, and solutions map back', (_, first, instances, runs) => {
  const answers = [];
  fc.assert(
    fc.property(instances, (start) => {
      const answer = STAGES[first].search(start) !== undefined;
      answers.push(answer);
      for (let stage = first, previous = start; stage < STEPS.length; stage++) {
        const { instance, back } = STEPS[stage](previous);
        const solution = STAGES[stage + 1].search(instance);
        expect(solution !== undefined).toBe(answer);
        if (answer) expect(STAGES[stage].solves(previous, back(solution))).toBe(true);
        previous = instance;
      }
    }),
    seeded(runs),
  );
  for (const answer of [true, false])
    expect(answers.filter((one) => one === answer).length).toBeGreaterThan(10);
});

test("the network has level 1, and the gadget's gamma is exactly the survival", () => {
  fc.assert(
    fc.property(arks, (ark) => {
      const { network } = toLevelOne(ark).instance;
      expect(findStructure(network)).toMatchObject({ level: 1, reticulations: ark.survival.length });
      const above = (node) => network.inEdges[network.inStart[node]];
      ark.tree.species.forEach((name, i) => {
        const { gamma } = evaluateExactly(createModel(network), [network.species.indexOf(name)]);
        const short = network.leafOf[network.species.indexOf(`${name}_short`)];
        const top = network.parent[above(network.parent[above(short)])];
        expect(gamma[above(top)]).toEqual(ark.survival[i]);
      });
    }),
    seeded(100),
  );
});

const Precise = Decimal.clone({ precision: 300 });
const ln = (value) => new Precise(String(value)).ln();

test('logarithms are rounded down, as a decimal library of 300 digits confirms', () => {
  // The logarithms of these two lie within 1e-40 of 100, on either side.
  const near = BigInt(new Precise(100).exp().floor().toFixed());
  expect([near, near + 1n].map((value) => floorLog(value, 0n))).toEqual([99n, 100n]);
  const values = fc.oneof(fc.bigInt({ min: 2n, max: 70n }), fc.bigInt({ min: 2n, max: 10n ** 60n }));
  fc.assert(
    fc.property(values, fc.nat(600), (value, bits) => {
      expect(String(floorLog(value, BigInt(bits)))).toBe(
        ln(value).mul(Precise.pow(2, bits)).floor().toFixed(),
      );
    }),
    seeded(100),
  );
});

test('rewards are rounded up and the target down, to multiples of 2^-H', () => {
  fc.assert(
    fc.property(subsetProducts(4), (subset) => {
      const { items, target } = toPenaltySum(subset).instance;
      const unit = 2n ** BigInt(5 * Math.ceil(Math.log2(Number(subset.product))));
      const offset = Math.ceil(Math.log(Math.max(...subset.values.map(Number)))) + 1;
      const inUnits = (value) => value.mul(String(unit));
      items.forEach(({ reward }, i) => {
        expect(reward.mul(unit).toFraction()).toBe(
          inUnits(ln(subset.values[i]).neg().add(offset)).ceil().toFixed(),
        );
      });
      expect(target.mul(unit).toFraction()).toBe(
        inUnits(
          ln(subset.product)
            .neg()
            .add(subset.k * offset - 1),
        )
          .floor()
          .toFixed(),
      );
    }),
    seeded(30),
  );
});

const half = new Fraction(1, 2);
const sum = { items: [{ reward: half, factor: half }], penalty: half, k: 1, target: half };
const ark = { tree: parseNetwork('(A:1,B:2);'), survival: [half, half], k: 1, target: 1n };
test.each([
  [/reward of item 1 is -1\/2/, () => toNoahsArk({ ...sum, items: [{ reward: half.neg(), factor: half }] })],
  [/factor of item 1 is 1\./, () => toNoahsArk({ ...sum, items: [{ reward: half, factor: half.mul(2) }] })],
  [/penalty is -1\/2/, () => toNoahsArk({ ...sum, penalty: half.neg() })],
  [/k is 2/, () => toNoahsArk({ ...sum, k: 2 })],
  [/length 0.5/, () => toLevelOne({ ...ark, tree: parseNetwork('(A:0.5,B:2);') })],
  [/survival of "B" is 3\/2/, () => toLevelOne({ ...ark, survival: [half, half.mul(3)] })],
  [/has a hybrid/, () => toLevelOne({ ...ark, tree: parseNetwork('((A:1)#H1:1,(#H1:1,B:1):1);') })],
])('a step refuses what it does not allow: %s', (message, step) => {
  expect(step).toThrow(message);
});

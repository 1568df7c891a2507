import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  generateFromExactCover,
  generateFromSubsetProduct,
} from '../../../src-core/generate/hardness/generate';
import { createModel } from '../../../src-core/model/model';
import { findStructure } from '../../../src-core/model/network/structure';
import { createProblem } from '../../../src-core/model/problem';
import { score } from '../../../src-core/score/score';
import { decide } from '../../../src-core/solve/decide';
import { solveExhaustively } from '../../../src-core/solve/exhaustive';
import { solve } from '../../../src-core/solve/solve';
import { exactScore, subsets } from '../../support/exhaustive-oracle';
import { parseNetwork } from '../../support/parse-network';
import { seeded } from '../../support/random-problems';
import { productOf, subsetProducts } from './instances';

const problemOf = ({ text, k }, rows = []) =>
  createProblem(createModel(parseNetwork(text), rows), { kind: 'count', amount: k });
const namesOf = ({ model }, chosen) => chosen.map((species) => model.network.species[species]);
const solveInFractions = (problem) => solve(problem, { exact: true, timeLimit: Infinity });

test('decide and exact solving answer the subset product that a file was written from', () => {
  fc.assert(
    fc.property(subsetProducts(9), ({ values, product, k }) => {
      const generated = generateFromSubsetProduct(values.join(), String(product), k);
      const problem = problemOf(generated);
      expect(findStructure(problem.model.network).level).toBe(1);
      const truth = subsets(values).some((set) => set.length === k && productOf(set) === product);
      const [decision, solution] = [decide(problem, generated.target), solveInFractions(problem)];
      expect(decision.answer).toBe(truth);
      expect(exactScore(problem, solution.chosen).gte(BigInt(generated.target))).toBe(truth);
      for (const { chosen } of truth ? [decision, solution] : []) {
        expect(productOf(generated.solutionOf(namesOf(problem, chosen)).map((i) => values[i]))).toBe(product);
      }
    }),
    seeded(60),
  );
});

test('doubles say yes where the answer is no, and decide does not', () => {
  const generated = generateFromSubsetProduct('999983, 1000003, 1000033', String(999983 * 1000003 + 1), 2);
  const problem = problemOf(generated);
  const inDoubles = score(problem.model, solveExhaustively(problem).chosen);
  expect(inDoubles).toBeLessThan(Infinity);
  expect(inDoubles).toBeGreaterThanOrEqual(Number(generated.target));
  expect(decide(problem, generated.target).answer).toBe(false);
});

const SETS = 'a,b,c; a,d,g; d,e,f; b,e,h; g,h,i; j,k,l; m,n,o; c,j,m; p,q,r; s,t,u; v,w,x; y,z,0';

test('an exact cover is found among lengths beyond the range of doubles, and lost with a table that excludes it', () => {
  const generated = generateFromExactCover(SETS);
  const problem = problemOf(generated);
  expect(problem.model.network.length).toContain(Infinity);
  for (const { chosen } of [decide(problem, generated.target), solveInFractions(problem)]) {
    expect(generated.solutionOf(namesOf(problem, chosen))).toEqual([0, 2, 4, 5, 6, 8, 9, 10, 11]);
  }
  const answerWith = (item, row) =>
    decide(problemOf(generated, [{ name: generated.species[item], ...row }]), generated.target).answer;
  expect(answerWith(0, { status: 'keep' })).toBe(true);
  expect(answerWith(0, { status: 'exclude' })).toBe(false);
  expect(answerWith(1, { status: 'keep' })).toBe(false);
  expect(answerWith(1, { survival: '0.5' })).toBe(true);
});

test('sets may be written with braces or on lines, and the file gives k and the target', () => {
  const { text, target } = generateFromExactCover('a,b,c;d,e,f');
  expect(text).toContain(`k = 2, target = ${target}]`);
  for (const sets of ['{a, b, c}, {d, e, f}', 'a b c\r\nd e f\r\n'])
    expect(generateFromExactCover(sets).text).toBe(text);
});

test.each([
  [/Value 2 is 1\./, () => generateFromSubsetProduct('2,1', '6', 1)],
  [/"2.5" is not a whole number/, () => generateFromSubsetProduct('2.5,3', '6', 1)],
  [/product is 2 and k is 2/, () => generateFromSubsetProduct('2,3', '2', 2)],
  [/k is 3, and the number of values is 2/, () => generateFromSubsetProduct('2,3', '6', 3)],
  [/k is 0/, () => generateFromSubsetProduct('2,3', '6', 0)],
  [/past the limit of 3,000/, () => generateFromSubsetProduct('2,3', '7'.repeat(4000), 1)],
  [/Set 2 is \{a, a, b\}/, () => generateFromExactCover('a,b,c;a,a,b')],
  [/number of elements is 4/, () => generateFromExactCover('a,b,c;a,b,d')],
  [/Set 1 holds "d"/, () => generateFromExactCover('a,b,d', 'a,b,c')],
  [/"a" is listed twice/, () => generateFromExactCover('a,b,c', 'a,b,c,a')],
  [/too few sets/, () => generateFromExactCover('a,b,c', 'a,b,c,d,e,f')],
])('bad input is refused: %s', (message, generate) => {
  expect(generate).toThrow(message);
});

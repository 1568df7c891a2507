import { expect, test } from 'vitest';
import { compareMeasures } from '../../src-core/analyse/measure-comparison';
import { createModel } from '../../src-core/model/model';
import { createProblem } from '../../src-core/model/problem';
import { parseNetwork } from '../support/parse-network';
import { NO_LIMIT } from '../support/scores';

// From the root, a is at 5, and h at 8 with a chance of 0.25 or else at 2.
const network = parseNetwork('((a:4,(h:1)#H1:6::0.25):1,(b:1,#H1:0::0.75):1);');
const [a, h] = ['a', 'h'].map((name) => network.species.indexOf(name));
const oneSpecies = (rows) => createProblem(createModel(network, rows), { kind: 'count', amount: 1 });

test('a set is scored under all five measures, against the best under four', () => {
  const news = [];
  const rows = compareMeasures(oneSpecies([]), [h], { ...NO_LIMIT, onProgress: (soFar) => news.push(soFar) });
  expect(rows.map(({ measure, own, best }) => [measure, own.score, best?.chosen, best?.status])).toEqual([
    ['network', 3.5, [a], 'optimal'],
    ['all-paths', 9, [h], 'optimal'],
    ['max-tree', 8, [h], 'optimal'],
    ['average-tree', 3.5, [a], 'optimal'],
    ['min-tree', 2, undefined, undefined],
  ]);
  expect(rows[2].shortfall).toEqual({ least: 0, most: 0, isEstimate: false });
  expect(rows[3].shortfall).toEqual({ least: 1 - 3.5 / 5, most: 1 - 3.5 / 5, isEstimate: false });
  expect(news[0].every(({ own, best }) => own && !best)).toBe(true);
  expect(news.at(-1)).toEqual(rows);
});

test('with uncertain survival the measures over switchings say why they are missing', () => {
  const rows = compareMeasures(oneSpecies([{ name: 'b', survival: '0.5' }]), [a], NO_LIMIT);
  expect(rows.map(({ best, unavailable }) => best?.status ?? unavailable.code)).toEqual([
    ...Array(2).fill('optimal'),
    ...Array(3).fill('measure-needs-certainty'),
  ]);
});

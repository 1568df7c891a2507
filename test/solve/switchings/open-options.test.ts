import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Clock } from '../../../src-core/base/clock';
import { FOR_SALE } from '../../../src-core/score/switchings/path-assignment';
import { SpeciesCosts } from '../../../src-core/solve/switchings/species-costs';
import { MaxTreeRelaxation } from '../../../src-core/solve/switchings/max-tree-relaxation';
import { lossesOf, openOptions } from '../../../src-core/solve/switchings/open-options';
import { seeded } from '../../support/random-problems';
import { NO_LIMIT } from '../../support/scores';
import { pricedModel } from './oracles';

function everyAssignment({ rowCount, start, column }) {
  let all = [[]];
  for (let row = 0; row < rowCount; row++) {
    const options = Array.from({ length: start[row + 1] - start[row] }, (_, i) => start[row] + i);
    all = all.flatMap((taken) =>
      options
        .filter((one) => taken.every((other) => column[other] !== column[one]))
        .map((one) => [...taken, one]),
    );
  }
  return all;
}

test('an assignment takes only options that are open at the depth of its own loss', () => {
  const property = fc.property(fc.noShrink(fc.nat(1e6)), fc.bigInt(1n, 15n), (seed, room) => {
    const model = pricedModel(3, 2, seed, false);
    const relaxation = new MaxTreeRelaxation(
      model.given,
      new Uint8Array(3).fill(FOR_SALE),
      new SpeciesCosts(model, 'money').costs,
    );
    relaxation.tighten(room, new Clock(NO_LIMIT));
    const { assignment } = relaxation;
    const base = relaxation.bracket(room).tightest;
    const weight = relaxation.weightsAt(base.price);
    const loss = lossesOf(assignment, weight, base.dual);
    const missed = everyAssignment(assignment).filter((taken) => {
      const depth = taken.reduce((left, option) => left - weight[option], base.profit) + 1e-9;
      const open = openOptions(assignment, base, loss, depth).flatMap(({ options }) => options);
      return taken.some((option, row) => option !== base.taken[row] && !open.includes(option));
    });
    expect(missed).toEqual([]);
  });
  fc.assert(property, seeded(40));
});

import Fraction from 'fraction.js';
import { toFraction } from '../../src-core/base/arithmetic/numeral';
import { exactProbability } from '../../src-core/model/model';

/** The definition of Network-PD in fraction.js, apart from the product's scorer. */
export function evaluateExactly(model, chosen) {
  const { nodeCount, edgeCount, parent, child, exactLength, leafOf } = model.network;
  const one = new Fraction(1);
  const inSet = new Set(chosen);
  const lost = Array(nodeCount).fill(one);
  model.traits.forEach(({ survival, baseline }, species) => {
    lost[leafOf[species]] = one.sub(toFraction(inSet.has(species) ? survival : baseline));
  });
  const gamma = Array(edgeCount).fill(new Fraction(0));
  let score = new Fraction(0);
  for (let edge = edgeCount - 1; edge >= 0; edge--) {
    if (lost[child[edge]] === one) continue;
    gamma[edge] = toFraction(exactProbability(model, edge)).mul(one.sub(lost[child[edge]]));
    if (gamma[edge].n === 0n) continue;
    score = score.add(toFraction(exactLength[edge]).mul(gamma[edge]));
    lost[parent[edge]] = lost[parent[edge]].mul(one.sub(gamma[edge]));
  }
  return { score, gamma };
}

import { seededRandom } from '../base/random';
import { MEASURE_SPECS } from '../model/measures';
import { survivalChances, type Model } from '../model/model';
import { evaluateChances } from './score';

/** The mean score of a set over independent extinctions. */
export type Expectation =
  | { readonly method: 'exact'; readonly value: number }
  | {
      readonly method: 'simulated';
      readonly value: number;
      readonly standardError: number;
      readonly draws: number;
    };

/** The most edges to visit in all, which takes some tens of milliseconds. */
const WORK = 6_000_000;
const FEWEST_DRAWS = 50;
const MOST_DRAWS = 20_000;
const SEED = 1;
const ROUNDING = 1e-12;

/** The species that may reach a branch by two paths. Paths that meet only at the root do not count. */
function reachingTwice({ network }: Model): number[] {
  const { nodeCount, edgeCount, parent, child, leafOf } = network;
  const UNSEEN = 0;
  const SEVERAL = -1;
  const TWICE = -2;
  // For each node, the highest node but the root that it descends from, or one of the three above.
  const side = new Int32Array(nodeCount);
  for (let edge = 0; edge < edgeCount; edge++) {
    const above = parent[edge];
    const node = child[edge];
    if (above === 0) continue;
    const ownSide = side[node];
    const parentSide = side[above] === UNSEEN ? above : side[above];
    if (ownSide === UNSEEN) side[node] = parentSide;
    else side[node] = ownSide === parentSide || ownSide < 0 || parentSide < 0 ? TWICE : SEVERAL;
  }
  return [...leafOf.keys()].filter((species) => side[leafOf[species]] === TWICE);
}

/** The score as a function of the chances of a few species, which visits only the edges above them. */
function scorerOf(
  model: Model,
  chance: Float64Array,
  varied: readonly number[],
): { size: number; scoreAt(chances: Float64Array): number } {
  const { nodeCount, edgeCount, parent, child, length, leafOf } = model.network;
  const { gamma } = evaluateChances(model, chance);
  const place = new Int32Array(nodeCount).fill(-1);
  varied.forEach((species, i) => (place[leafOf[species]] = i));
  let count = varied.length;
  const edges: number[] = [];
  const fixedReach = new Float64Array(nodeCount);
  let fixedScore = 0;
  for (let edge = edgeCount - 1; edge >= 0; edge--) {
    if (place[child[edge]] < 0) {
      fixedScore += length[edge] * gamma[edge];
      fixedReach[parent[edge]] += gamma[edge] * (1 - fixedReach[parent[edge]]);
      continue;
    }
    edges.push(edge);
    if (place[parent[edge]] < 0) place[parent[edge]] = count++;
  }
  const start = new Float64Array(count);
  const reach = new Float64Array(count);
  place.forEach((at, node) => at >= 0 && (start[at] = fixedReach[node]));
  return {
    size: edges.length,
    scoreAt(chances) {
      reach.set(start);
      reach.set(chances);
      let score = fixedScore;
      for (const edge of edges) {
        const kept = model.probability[edge] * reach[place[child[edge]]];
        score += length[edge] * kept;
        reach[place[parent[edge]]] += kept * (1 - reach[place[parent[edge]]]);
      }
      return score;
    },
  };
}

type Scorer = ReturnType<typeof scorerOf>;

function enumerate({ scoreAt }: Scorer, chances: Float64Array): Expectation {
  const outcomes = new Float64Array(chances.length);
  let value = 0;
  for (let bits = 0; bits < 2 ** chances.length; bits++) {
    let weight = 1;
    for (let i = 0; i < outcomes.length; i++) {
      outcomes[i] = (bits >> i) & 1;
      weight *= outcomes[i] === 1 ? chances[i] : 1 - chances[i];
    }
    value += weight * scoreAt(outcomes);
  }
  return { method: 'exact', value };
}

/**
 * Estimates the expectation from random extinctions. Each species' own effect is taken off every draw, where there
 * is time to find it: that leaves far less noise.
 */
function simulate({ size, scoreAt }: Scorer, chances: Float64Array): Expectation {
  const draws = Math.round(Math.min(Math.max(WORK / size / 2, FEWEST_DRAWS), MOST_DRAWS));
  const outcomes = chances.slice();
  const knowsEffects = chances.length <= draws;
  const effects = chances.map((chance, i) => {
    if (!knowsEffects) return 0;
    const effect = scoreAt(outcomes.fill(1, i, i + 1)) - scoreAt(outcomes.fill(0, i, i + 1));
    outcomes[i] = chance;
    return effect;
  });
  const random = seededRandom(SEED);
  const rule = scoreAt(chances);
  // As shares of the rule's score, so that no square leaves the range of doubles.
  const shares = Array.from({ length: draws }, () => {
    let luck = 0;
    for (let i = 0; i < outcomes.length; i++) {
      outcomes[i] = Number(random.share() < chances[i]);
      luck += effects[i] * (outcomes[i] - chances[i]);
    }
    return (scoreAt(outcomes) - luck) / rule;
  });
  const mean = shares.reduce((sum, share) => sum + share, 0) / draws;
  const variance = shares.reduce((sum, share) => sum + (share - mean) ** 2, 0) / (draws - 1);
  // Draws that are all alike say only that the other outcomes are rare, not that they do not matter.
  const unseen = knowsEffects ? 1 / draws : Math.abs(1 - mean);
  const error = variance > ROUNDING ** 2 ? Math.sqrt(variance / draws) : unseen;
  // The rule is concave in each chance, so the expectation never exceeds it.
  return {
    method: 'simulated',
    value: rule * Math.min(Math.max(mean, 0), 1),
    standardError: rule * error,
    draws,
  };
}

/**
 * The true expectation of a set's Network-PD, or undefined where that is its score. The paper's rule takes a
 * species that reaches a branch by two paths for two. It is linear in the chance of any other species, so only
 * these need their outcomes drawn.
 */
export function trueExpectation(model: Model, chosen: Iterable<number>): Expectation | undefined {
  const { measure, network } = model;
  if (MEASURE_SPECS[measure].isExpectation || network.edgeCount < network.nodeCount) return undefined;
  const chance = survivalChances(model, chosen);
  const varied = reachingTwice(model).filter((species) => chance[species] > 0 && chance[species] < 1);
  if (varied.length === 0) return undefined;
  const scorer = scorerOf(model, chance, varied);
  const chances = Float64Array.from(varied, (species) => chance[species]);
  const rule = scorer.scoreAt(chances);
  if (!(rule > 0 && rule < Infinity)) return undefined;
  if (2 ** varied.length > Math.max(WORK / scorer.size, FEWEST_DRAWS)) return simulate(scorer, chances);
  const exact = enumerate(scorer, chances);
  return exact.value < rule * (1 - ROUNDING) ? exact : undefined;
}

import Fraction from 'fraction.js';
import { ExactSum } from '../number/exact-sum';
import { toFraction, toRatio } from '../number/numeral';
import { exactProbability, type Model } from '../problem/model';

export interface ExactEvaluation {
  readonly score: Fraction;
  /** By edge. */
  readonly gamma: readonly Fraction[];
}

/** Digits can double with each stacked hybrid, so a result is given as a fraction only up to this many. */
const MAX_EXACT_DIGITS = 1000;
const CEILING = 10n ** BigInt(MAX_EXACT_DIGITS);

const ZERO = new Fraction(0);
const ONE = new Fraction(1);

/** The chance that at least one of two independent things happens. */
function either(a: Fraction, b: Fraction): Fraction {
  if (a.n === 0n || b.n === b.d) return b;
  if (a.n === a.d) return a;
  return new Fraction(a.d * b.d - (a.d - a.n) * (b.d - b.n), a.d * b.d);
}

function evaluateWithin(model: Model, chosen: Iterable<number>): ExactEvaluation;
function evaluateWithin(model: Model, chosen: Iterable<number>, ceiling: bigint): ExactEvaluation | undefined;
function evaluateWithin(
  model: Model,
  chosen: Iterable<number>,
  ceiling?: bigint,
): ExactEvaluation | undefined {
  const { nodeCount, edgeCount, parent, child, exactLength, speciesAt } = model.network;
  const { traits } = model;
  const known = new Map<string, Fraction>();
  const read = (chance: string): Fraction => {
    let value = chance === '0' ? ZERO : chance === '1' ? ONE : known.get(chance);
    if (value === undefined) known.set(chance, (value = toFraction(chance)));
    return value;
  };
  const reach = new Array<Fraction>(nodeCount).fill(ZERO);
  const isChosen = new Uint8Array(traits.length);
  for (const species of chosen) isChosen[species] = 1;
  const chanceOf = (species: number): Fraction =>
    read(traits[species][isChosen[species] ? 'survival' : 'baseline']);

  const gamma = new Array<Fraction>(edgeCount).fill(ZERO);
  const sum = new ExactSum();
  for (let edge = edgeCount - 1; edge >= 0; edge--) {
    const species = speciesAt[child[edge]];
    const below = species < 0 ? reach[child[edge]] : chanceOf(species);
    if (below.n === 0n) continue;
    const probability = read(exactProbability(model, edge));
    const kept = (gamma[edge] = probability === ONE ? below : probability.mul(below));
    if (kept === ONE) sum.addNumeral(exactLength[edge]);
    else {
      const [numerator, denominator] = toRatio(exactLength[edge]);
      sum.add(numerator * kept.n, denominator * kept.d);
    }
    if (parent[edge] > 0) reach[parent[edge]] = either(reach[parent[edge]], kept);
    if (ceiling !== undefined && (sum.outgrows(ceiling) || reach[parent[edge]].d > ceiling)) return undefined;
  }
  return { score: sum.total(), gamma };
}

/** The definition of Network-PD in rational arithmetic, however many digits it takes. */
export function evaluateExactly(model: Model, chosen: Iterable<number>): ExactEvaluation {
  return evaluateWithin(model, chosen);
}

/** The score as text such as `33/5`, or null when working it out passes `MAX_EXACT_DIGITS`. */
export function exactScoreText(model: Model, chosen: Iterable<number>): string | null {
  return evaluateWithin(model, chosen, CEILING)?.score.toFraction() ?? null;
}

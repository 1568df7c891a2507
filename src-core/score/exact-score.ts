import { eitherIn, lowestTerms, ratio, RATIONALS, type Ratio } from '../base/arithmetic/arithmetic';
import { ExactSum } from '../base/arithmetic/exact-sum';
import { toRatio, type Numeral } from '../base/arithmetic/numeral';
import { Stopped, untilStopped, type Clock } from '../base/clock';
import { isSwitching, refuseSwitching } from '../model/measures';
import { exactProbability, type Model } from '../model/model';
import { hasTargets, refuseTargets } from '../model/site-model';

const { zero, one, multiply } = RATIONALS;

const STEPS_PER_EDGE = 100;

/** Digits can double with each stacked hybrid, so a result is given as a fraction only up to this many. */
const MAX_SHOWN_DIGITS = 1000;
const SHOWN_CEILING = 10n ** BigInt(MAX_SHOWN_DIGITS);

interface ScoreOptions {
  readonly clock?: Clock;
  /** A rounding for each chance. The score rises with every chance, so rounding one way gives a true bound. */
  readonly round?: (chance: Ratio) => Ratio;
  /** The largest denominator to work with, where that is less than the arithmetic's own limit. */
  readonly ceiling?: bigint;
}

/** The definition of Network-PD in rational arithmetic. Throws `Stopped` if its fractions grow too long. */
export function rationalScore(
  model: Model,
  chosen: Iterable<number>,
  { clock, round = (chance) => chance, ceiling }: ScoreOptions = {},
): Ratio {
  refuseSwitching(model.measure, 'Exact arithmetic');
  refuseTargets(model, 'Exact arithmetic');
  const { nodeCount, edgeCount, parent, child, exactLength, speciesAt } = model.network;
  const { traits } = model;
  const known = new Map<Numeral, Ratio>();
  const read = (chance: Numeral): Ratio => {
    let value = chance === '0' ? zero : chance === '1' ? one : known.get(chance);
    if (value === undefined) known.set(chance, (value = RATIONALS.read(chance)));
    return value;
  };
  const isChosen = new Uint8Array(traits.length);
  for (const species of chosen) isChosen[species] = 1;
  const chanceOf = (species: number): Ratio =>
    read(isChosen[species] ? traits[species].survival : traits[species].baseline);

  const reach = new Array<Ratio>(nodeCount).fill(zero);
  const sum = new ExactSum();
  for (let edge = edgeCount - 1; edge >= 0; edge--) {
    const species = speciesAt[child[edge]];
    const below = species < 0 ? reach[child[edge]] : chanceOf(species);
    if (below === zero) continue;
    const probability = read(exactProbability(model, edge));
    const above = parent[edge];
    if (below === one && probability === one) {
      // A branch that is surely kept, as all are on a plain tree, needs no fractions.
      clock?.spend(STEPS_PER_EDGE);
      sum.addNumeral(exactLength[edge]);
      reach[above] = one;
      if (ceiling !== undefined && sum.outgrows(ceiling)) throw new Stopped('memory');
      continue;
    }
    const gamma = round(multiply(probability, below));
    if (gamma === zero) continue;
    clock?.spend(STEPS_PER_EDGE);
    if (gamma === one) sum.addNumeral(exactLength[edge]);
    else {
      const [numerator, denominator] = toRatio(exactLength[edge]);
      sum.add(numerator * gamma.n, denominator * gamma.d);
    }
    if (above > 0) reach[above] = round(eitherIn(RATIONALS, reach[above], gamma));
    if (ceiling !== undefined && (sum.outgrows(ceiling) || reach[above].d > ceiling))
      throw new Stopped('memory');
  }
  return ratio(...sum.unreduced());
}

/**
 * The score as text such as `33/5`. It is null for a measure over switchings, under range targets, if the clock runs
 * out, or if the fractions grow too long: too long to show or, if `atLength`, too long to work with.
 */
export function exactScoreText(
  model: Model,
  chosen: Iterable<number>,
  atLength = false,
  clock?: Clock,
): string | null {
  if (isSwitching(model.measure) || hasTargets(model)) return null;
  const options = atLength ? {} : { round: lowestTerms, ceiling: SHOWN_CEILING };
  let text: string | null = null;
  untilStopped(() => {
    const { n, d } = lowestTerms(rationalScore(model, chosen, { ...options, clock }));
    text = d === 1n ? String(n) : `${n}/${d}`;
  });
  return text;
}

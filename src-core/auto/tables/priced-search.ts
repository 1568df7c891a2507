import { TOLERANCE } from '../../solve/solution';
import { highestValues, scoreOfValues, type Circuit } from '../../circuit/circuit';
import type { Clock } from '../../solve/clock';
import type { Incumbent } from '../incumbent';
import { Pass, type Found } from './pass';
import { Overflow } from './table';

/** A set that has the best priced score at this price. */
interface Sample extends Found {
  readonly price: number;
}

const FIRST_PRICE_STEP = 1.08;
/** Relative to the score: far above what rounding loses, and far below the tolerance. */
const ROUNDING = TOLERANCE / 100;
const SLACK_STEPS = [1 / 64, 1 / 16, 1 / 4, 1];

/** Solves a circuit by priced tables. Samples hold for any budget, so the points of a curve share them. */
export class PricedSearch {
  private readonly pass: Pass;
  private readonly samples: Sample[];
  private allowedUntil = 0;

  constructor(
    readonly circuit: Circuit,
    private readonly clock: Clock,
    tilts: Float64Array = new Float64Array(circuit.size).fill(0.75),
  ) {
    this.pass = new Pass(circuit, tilts, (steps) => {
      if (clock.work + steps > this.allowedUntil) throw new Overflow();
      clock.spend(steps);
    });
    const everything = {
      items: [...circuit.cost.keys()],
      score: scoreOfValues(circuit, highestValues(circuit)),
      cost: circuit.cost.reduce((sum, cost) => sum + cost, circuit.baseCost),
    };
    this.samples = [
      { price: Infinity, items: [], score: circuit.baseScore, cost: circuit.baseCost },
      { price: 0, ...everything },
    ];
  }

  /**
   * Proves the incumbent, unless a pass needs more work than `allowance`. The circuit must hold every set that
   * might beat it.
   */
  solve(best: Incumbent, guess: number, allowance: number): void {
    try {
      const { price, bound } = this.findPrice(best, guess, allowance);
      best.capAt(bound);
      const gap = bound - best.score;
      for (const step of SLACK_STEPS) {
        if (best.isProved) return;
        // Only sets within the slack of the bound are searched, so all others score less than bound - slack.
        const slack = Math.min(step * gap, bound - best.score);
        const floor = bound - slack - price * best.budget - best.score * ROUNDING;
        this.allowedUntil = this.clock.work + 4 * allowance;
        const found = this.pass.run({
          price,
          floor,
          noise: this.noise(best),
          gap: { slack, budget: best.budget },
        });
        if (found !== undefined) best.offer(this.circuit, found.items, found.score);
        best.capAt(bound - slack);
      }
    } catch (error) {
      if (!(error instanceof Overflow)) throw error;
    }
  }

  private noise(best: Incumbent): number {
    return Math.max((best.score * TOLERANCE) / (1000 * this.circuit.size), Number.MIN_VALUE);
  }

  /** The price with the least bound: the slope between the nearest samples on the two sides of the budget. */
  private findPrice(best: Incumbent, guess: number, allowance: number): { price: number; bound: number } {
    const { samples, circuit } = this;
    const { budget } = best;
    for (let step = 1, last = guess; ; step = Math.max(step * step, FIRST_PRICE_STEP)) {
      let [under, over] = samples;
      let least = { price: 0, bound: over.score };
      for (const sample of samples) {
        if (sample.cost <= budget ? sample.cost >= under.cost : sample.cost <= over.cost) {
          if (sample.cost <= budget) under = sample;
          else over = sample;
        }
        const bound = sample.score + sample.price * (budget - sample.cost);
        if (bound < least.bound) least = { price: sample.price, bound };
      }
      best.offer(circuit, under.items, under.score);
      best.capAt(least.bound);
      if (least.bound <= best.target || over.cost <= budget) return least;

      const slope = Math.max(0, (over.score - under.score) / (over.cost - under.cost));
      const line = under.score + slope * (budget - under.cost);
      if (least.bound <= line * (1 + ROUNDING)) {
        best.offerFilled(circuit, under.items, this.clock);
        return least;
      }
      // Far from the guess the slope is a poor price, and high prices make the largest tables.
      const isBracketed = under.price < Infinity && over.price > 0;
      const isKnown = samples.some((sample) => sample.price === last);
      const price =
        isBracketed || last === 0
          ? slope
          : step === 1 && !isKnown
            ? last
            : Math.min(Math.max(slope, last / step), last * step);
      if (samples.some((sample) => sample.price === price)) {
        if (price === slope) return least;
        continue;
      }
      this.allowedUntil = this.clock.work + allowance;
      const known = samples.reduce(
        (most, { score, cost }) => Math.max(most, score - price * cost),
        -Infinity,
      );
      const floor = Math.max(known, best.target - price * budget) - best.score * ROUNDING;
      const found = this.pass.run({ price, floor, noise: this.noise(best) });
      if (found === undefined || found.score - price * found.cost < floor)
        return { price, bound: floor + price * budget };
      samples.push({ ...found, price });
      last = price;
    }
  }
}

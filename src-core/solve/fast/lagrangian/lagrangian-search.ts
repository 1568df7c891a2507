import type { Clock } from '../../../base/clock';
import { TOLERANCE } from '../../../model/solution';
import type { Circuit } from '../../../score/circuit/circuit';
import type { Incumbent } from '../incumbent/incumbent';
import type { Relaxation } from '../relaxation/linear-bound';
import { Pass } from './pass';
import { Samples } from './priced-sets';
import { Overflow, type Gap, type Pricing } from './table';

/** A price, the bound that it gives, and a guess at how far the optimum lies below that bound. */
interface Priced {
  readonly price: number;
  readonly bound: number;
  readonly slack?: number;
}

/** The allowance for rounding, as a share of the score: far above what is lost, and far below the tolerance. */
const ROUNDING = TOLERANCE / 100;
const FIRST_PRICE_STEP = 1.08;
/** A gap pass is as quick as a plain one while its slack is under this share of what a chosen item is charged. */
const NARROW_SLACK = 0.02;
/** A set needs more items than this, or the curve is too coarse to guess a slack from. */
const MANY_ITEMS = 50;
/**
 * The most prices to extrapolate. Where the curve is too coarse after all, the slope takes over, which always ends.
 */
const MAX_EXTRAPOLATIONS = 4;
/** The steps from a relaxation's bound down to the incumbent. */
const DEPTHS = 6;

/** Solves a circuit by priced tables. Samples hold for any budget, so the points of a curve share them. */
export class LagrangianSearch {
  private readonly pass: Pass;
  private readonly samples: Samples;
  private allowedUntil = 0;
  /** The least score of the incumbents that share the samples. What a pass takes for a tie must be one for them all. */
  leastScore = Infinity;

  constructor(
    readonly circuit: Circuit,
    private readonly clock: Clock,
    private readonly relaxed: Partial<Relaxation> = {},
  ) {
    this.pass = new Pass(circuit, relaxed, (steps) => {
      if (clock.work + steps > this.allowedUntil) throw new Overflow();
      clock.spend(steps);
    });
    this.samples = new Samples(circuit);
  }

  /**
   * Proves the incumbent, unless a pass needs more work than `allowance`. The circuit must hold every set that
   * might beat it.
   */
  solve(best: Incumbent, guess: number, allowance: number): void {
    try {
      const { points, price = guess, bound = Infinity } = this.relaxed;
      const priced = points
        ? this.deepen(best, { price, bound }, allowance)
        : this.findPrice(best, guess, allowance);
      best.capAt(priced.bound);
      this.closeGap(best, priced, allowance);
    } catch (error) {
      if (!(error instanceof Overflow)) throw error;
    }
  }

  private roomOf(best: Incumbent): number {
    return best.budget - this.circuit.baseCost;
  }

  /** Each pass searches the sets within a slack of the bound, so all others score less than bound - slack. */
  private closeGap(best: Incumbent, { price, bound, slack: guess }: Priced, allowance: number): void {
    const room = this.roomOf(best);
    for (
      let wanted = Math.max(guess ?? (bound - best.score) / 64, Number.MIN_VALUE);
      !best.isProved;
      wanted *= 4
    ) {
      const slack = Math.min(wanted, bound - best.score);
      if (slack === wanted && bound - slack >= best.bound) continue;
      const floor = bound - slack - price * room - best.score * ROUNDING;
      const gap = { slack, room };
      if (this.runPass(best, { price, floor, gap }, 4 * allowance)) this.offerWithin(best, price, gap);
      best.capAt(slack < wanted ? best.score : bound - slack);
    }
  }

  /** Runs one pass of the tables. Returns false if no set reaches the floor. */
  private runPass(best: Incumbent, pricing: Omit<Pricing, 'noise'>, allowance: number): boolean {
    const scale = Math.min(best.score, 50 * this.leastScore);
    const noise = Math.max((scale * TOLERANCE) / (1000 * this.circuit.size), Number.MIN_VALUE);
    this.allowedUntil = this.clock.work + allowance;
    return this.pass.run({ ...pricing, noise });
  }

  private offerWithin(best: Incumbent, price: number, gap: Gap): void {
    const found = this.pass.bestWithin(price, gap);
    if (found !== undefined) best.offer(this.circuit, found.items, found.score);
  }

  /**
   * Tangents are tight only at the price that they were found for, so that price stays. Passes search ever further
   * below its bound for the best priced set, and each that finds none lowers the bound.
   */
  private deepen(best: Incumbent, { price, bound }: Priced, allowance: number): Priced {
    const paid = price * this.roomOf(best);
    for (let step = 1; ; step++) {
      const least = Math.max(best.target, bound - ((bound - best.score) * step) / DEPTHS);
      if (best.isProved) return { price, bound };
      if (least >= best.bound) continue;
      const floor = least - paid - best.score * ROUNDING;
      const found = this.runPass(best, { price, floor }, allowance) ? this.pass.bestPriced(price) : undefined;
      if (found !== undefined && found.score - price * found.cost >= floor) {
        if (found.cost <= this.roomOf(best)) best.offer(this.circuit, found.items, found.score);
        return { price, bound: found.score - price * found.cost + paid };
      }
      best.capAt(least);
    }
  }

  /** Looks for the price with the least bound, which is the slope between the sets on the two sides of the budget. */
  private findPrice(best: Incumbent, guess: number, allowance: number): Priced {
    const { samples, circuit } = this;
    const room = this.roomOf(best);
    let extrapolations = 0;
    for (let step = 1, last = guess; ; step = Math.max(step * step, FIRST_PRICE_STEP)) {
      const { under, over, least, bound } = samples.survey(room);
      const priced = { price: least.price, bound };
      best.offer(circuit, under.items, under.score);
      best.capAt(bound);
      if (best.isProved || over.cost <= room) return priced;

      // The curve of score against cost bends, so missing the budget overstates it by about the square of the miss.
      const miss = (least.cost - room) / room;
      if (
        least.price > 0 &&
        (miss * miss * least.items.length) / 2 < NARROW_SLACK &&
        least.items.length > MANY_ITEMS
      ) {
        return { ...priced, slack: (least.price * miss * (least.cost - room)) / 2 };
      }
      const slope = Math.max(0, (over.score - under.score) / (over.cost - under.cost));
      if (bound <= (under.score + slope * (room - under.cost)) * (1 + ROUNDING)) {
        best.offerFilled(circuit, under.items, this.clock);
        return priced;
      }

      // Far from the guess the slope is a poor price, and high prices make the largest tables.
      const isBracketed = under.price < Infinity && over.price > 0;
      const near =
        step === 1 && !samples.has(last) ? last : Math.min(Math.max(slope, last / step), last * step);
      let price = isBracketed || last === 0 ? slope : near;
      // On a smooth curve the slope only halves the distance to the right price.
      if (least.items.length > MANY_ITEMS && extrapolations++ < MAX_EXTRAPOLATIONS) {
        const aimed = samples.extrapolate(room);
        const isNear = isBracketed || (aimed > last / step ** 2 && aimed < last * step ** 2);
        if (isNear && aimed > over.price && aimed < under.price && !samples.has(aimed)) price = aimed;
      }
      if (samples.has(price) && price === slope) return priced;
      if (samples.has(price)) continue;
      const ceiling = this.sample(best, price, allowance);
      if (ceiling !== undefined) return { price, bound: ceiling };
      last = price;
    }
  }

  /**
   * Adds a sample, or returns a bound if no set at this price can matter to the incumbent. For a large set it
   * searches a narrow gap in the same pass, which at a good price is the whole proof.
   */
  private sample(best: Incumbent, price: number, allowance: number): number | undefined {
    const { pass } = this;
    const room = this.roomOf(best);
    const charge = (price * room) / best.items.length;
    const gap = best.items.length > MANY_ITEMS ? { slack: NARROW_SLACK * charge, room } : undefined;
    const known = this.samples.bestAt(price) - (gap?.slack ?? 0);
    const floor = Math.max(known, best.target - price * room) - best.score * ROUNDING;
    const found = this.runPass(best, { price, floor, gap }, allowance) ? pass.bestPriced(price) : undefined;
    if (found === undefined || found.score - price * found.cost < floor) return floor + price * room;
    this.samples.add({ ...found, price });
    if (gap === undefined) return undefined;
    this.offerWithin(best, price, gap);
    best.capAt(found.score + price * (room - found.cost) - gap.slack);
    return undefined;
  }
}

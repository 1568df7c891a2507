import type { Needs } from './needs';

/** The terms of a penalty: a multiplier for each requirement, and what the lack of one typical site costs. */
export interface PenaltyTerms {
  readonly prices: Float64Array;
  readonly stiffness: number;
}

/**
 * The augmented Lagrangian of the species that must be covered. It is concave in the shares of the sites and never
 * negative for a set that covers them, so a bound on the score plus this holds for every allowed set.
 */
export class NeedPenalty {
  /** The slope in each requirement's share, as of the last `evaluate`. These are also better prices to go on from. */
  readonly slope: Float64Array;
  /** What the open sites bought earn at those slopes, and the size of the parts, for rounding. */
  earned = 0;
  size = 0;
  private readonly lacking: Float64Array;
  private readonly lackingAtStart: Float64Array;
  private readonly curvature: Float64Array;

  constructor(
    private readonly needs: Needs,
    private readonly terms: PenaltyTerms,
    taken: readonly number[],
  ) {
    this.lackingAtStart = needs.leftBy(taken);
    this.lacking = this.lackingAtStart.slice();
    this.slope = new Float64Array(needs.required.length);
    this.curvature = needs.meanShare.map((share) => terms.stiffness / share ** 2);
  }

  add(site: number, share: number): void {
    this.needs.take(site, this.lacking, share);
  }

  evaluate(): number {
    const { slope, lacking, lackingAtStart, curvature } = this;
    const { prices } = this.terms;
    let value = 0;
    this.earned = this.size = 0;
    for (let i = 0; i < slope.length; i++) {
      // Past this surplus the slope is 0.
      const counted = Math.max(lacking[i], -prices[i] / curvature[i]);
      slope[i] = Math.max(0, prices[i] + curvature[i] * counted);
      value -= (counted * (prices[i] + slope[i])) / 2;
      this.earned += slope[i] * (lackingAtStart[i] - lacking[i]);
      this.size += (prices[i] + slope[i]) * (2 + Math.abs(lacking[i]));
    }
    return value;
  }

  slopeOf(site: number): number {
    const { start, place, share } = this.needs;
    let sum = 0;
    for (let i = start[site]; i < start[site + 1]; i++) sum += this.slope[place[i]] * share[i];
    return sum;
  }

  curvatureOf(site: number): number {
    const { start, place, share } = this.needs;
    let sum = 0;
    for (let i = start[site]; i < start[site + 1]; i++)
      if (this.slope[place[i]] > 0) sum += this.curvature[place[i]] * share[i] ** 2;
    return sum;
  }
}

import type { ConcaveScore } from './concave-score';

/**
 * Bounds what a site would add to a growing set, many times faster than `GrowingSet` measures it. Under range targets
 * every site lowers the gain of every other a little, so greedy choice must look at most of them again and again.
 */
export class GainScreen {
  private readonly hazard: Float64Array;
  /** The work done since the slopes were last right. Slopes only fall as a set grows, so old ones still give bounds. */
  private staleFor = Infinity;
  private isStale = true;

  constructor(
    private readonly score: ConcaveScore,
    sites: readonly number[],
  ) {
    this.hazard = score.hazardsOf(sites);
  }

  add(site: number): void {
    this.score.add(site, 1, this.hazard);
    this.isStale = true;
  }

  mostAddedBy(site: number): number {
    const { score } = this;
    this.staleFor += 100 + 10 * (score.start[site + 1] - score.start[site]);
    if (this.isStale && this.staleFor > score.sweepWork) {
      score.evaluate(this.hazard, false);
      this.isStale = false;
      this.staleFor = 0;
    }
    return score.slopeOf(site, score.chance) * (1 + score.rounding);
  }
}

import { TOLERANCE } from '../../model/solution';
import { ScoreAndBound } from '../common/score-and-bound';

/** The best set of sites found so far for one budget. */
export class BestSet extends ScoreAndBound {
  constructor(
    public chosen: readonly number[],
    score: number,
  ) {
    super(score);
  }

  /** The set must be allowed. Says whether it is the new best. */
  offer(chosen: readonly number[], score: number): boolean {
    if (!(score > this.score * (1 + TOLERANCE / 1000))) return false;
    this.chosen = [...chosen];
    this.score = score;
    return true;
  }
}

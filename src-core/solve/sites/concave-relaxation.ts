import type { Clock } from '../../base/clock';
import { BudgetStep } from './budget-step';
import type { ConcaveScore } from './concave-score';
import { Knapsack } from './knapsack';
import { NeedPenalty } from './need-penalty';
import { DROPPED, OPEN, TAKEN } from './restrict';
import type { SharedSites } from './shared-sites';
import type { SiteChoice } from './site-choice';

const FIRST_LENGTH = 0.5;
const LONGEST = 1e4;
/** A step must end above the lowest of this many earlier values, or it is halved. */
const MEMORY = 4;
const MOST_HALVINGS = 12;
/** A step that changes no share by this much is none. */
const LEAST_CHANGE = 1e-10;

/**
 * Climbs the concave score over shares of sites within a budget, by projected gradients with Barzilai-Borwein steps.
 * The score lies below its tangent at any point, so each point gives a true bound: the most that the tangent can
 * reach within the budget, which is a fractional knapsack, as in the method of Frank and Wolfe.
 */
export class ConcaveRelaxation {
  /** The score at the shares reached. */
  value: number;
  /** The lowest bound so far, and each site's slope in the tangent that gave it. */
  bound = Infinity;
  readonly profit: Float64Array;
  readonly curvature: Float64Array;
  private readonly score: ConcaveScore;
  private readonly penalty?: NeedPenalty;
  private readonly knapsack: Knapsack;
  private readonly step: BudgetStep;
  private readonly share: Float64Array;
  private readonly slope: Float64Array;
  private readonly takenHazard: Float64Array;
  private readonly hazard: Float64Array;
  private readonly earlier: number[] = [];
  private readonly roundWork: number;
  private length = FIRST_LENGTH;

  constructor(
    { concaveScore: score, units, needs }: SiteChoice,
    private readonly part: SharedSites,
    private readonly clock: Clock,
  ) {
    const { taken, sites, share, room, penalty } = part;
    this.roundWork = (penalty ? 2 : 1) * score.entriesIn(sites) + 60 * sites.length;
    clock.spend(2000 + score.entriesIn(taken) + 2 * this.roundWork);
    this.score = score;
    this.penalty = penalty && new NeedPenalty(needs, penalty, taken);
    this.knapsack = new Knapsack(sites, units.costs, room);
    this.step = new BudgetStep(this.knapsack);
    this.share = share.slice();
    this.profit = new Float64Array(sites.length);
    this.slope = new Float64Array(sites.length);
    this.takenHazard = score.hazardsOf(taken);
    this.hazard = this.takenHazard.slice();
    this.value = this.move(share, 1);
    this.measure();
    const curvature = Float64Array.from(
      sites,
      (site) => score.curvatureOf(site) + (this.penalty?.curvatureOf(site) ?? 0),
    );
    const least = 1e-6 * curvature.reduce((most, one) => Math.max(most, one), 1e-200);
    this.curvature = curvature.map((one) => one + least);
  }

  /** The part, with the shares and the multipliers to go on from. */
  get reached(): SharedSites {
    const { part, share, penalty } = this;
    return { ...part, share, penalty: part.penalty && penalty && { ...part.penalty, prices: penalty.slope } };
  }

  /** Takes one step. False if it can climb no further. */
  climb(): boolean {
    const { share, slope, curvature, earlier } = this;
    const { direction } = this.step;
    this.step.aim(share, slope, curvature, this.length);
    if (!direction.some((change) => Math.abs(change) > LEAST_CHANGE)) return false;
    // The first step also brings the shares within the budget, which may lower the score.
    const floor = earlier.length > 0 ? Math.min(...earlier.slice(-MEMORY)) : -Infinity;
    let part = 1;
    this.value = this.move(direction, 1);
    for (let halvings = 0; this.value < floor && halvings < MOST_HALVINGS; halvings++)
      this.value = this.move(direction, -(part /= 2));
    earlier.push(this.value);
    let distance = 0;
    let fall = 0;
    for (let place = 0; place < share.length; place++) {
      direction[place] *= part;
      share[place] = Math.min(1, Math.max(0, share[place] + direction[place]));
      distance += curvature[place] * direction[place] ** 2;
      fall += direction[place] * slope[place];
    }
    this.measure();
    for (let place = 0; place < share.length; place++) fall -= direction[place] * slope[place];
    this.length = fall > 0 ? Math.min(LONGEST, distance / fall) : FIRST_LENGTH;
    return true;
  }

  /** The knapsack of the tangent that gave the bound. */
  tangent(): Knapsack {
    this.knapsack.fill(this.profit);
    return this.knapsack;
  }

  /** Takes or drops each site whose other choice would lower the bound to the target. */
  fixingFor(target: number): Uint8Array {
    const tangent = this.tangent();
    return Uint8Array.from(this.profit, (gain, place) => {
      if (this.bound - tangent.lossIfTaken(place, gain) <= target) return DROPPED;
      return this.bound - tangent.lossIfDropped(place, gain) <= target ? TAKEN : OPEN;
    });
  }

  /** Changes the hazards by a multiple of these shares, and gives the score there. */
  private move(shares: Float64Array, times: number): number {
    const { score, penalty, hazard } = this;
    const { sites } = this.part;
    this.clock.spend(score.sweepWork + this.roundWork / 2);
    for (let place = 0; place < sites.length; place++) {
      if (shares[place] === 0) continue;
      score.add(sites[place], times * shares[place], hazard);
      penalty?.add(sites[place], times * shares[place]);
    }
    return score.evaluate(hazard, true) + (penalty?.evaluate() ?? 0);
  }

  /** Works out the slopes after a move, and the bound that they give. It rests on the hazards alone, not the shares. */
  private measure(): void {
    const { score, penalty, slope, hazard, takenHazard } = this;
    const { sites } = this.part;
    for (let place = 0; place < sites.length; place++)
      slope[place] = score.slopeOf(sites[place]) + (penalty ? penalty.slopeOf(sites[place]) : 0);
    let earned = penalty?.earned ?? 0;
    let size = score.ceiling + (penalty?.size ?? 0);
    for (let node = 0; node < hazard.length; node++) {
      earned += score.slope[node] * (hazard[node] - takenHazard[node]);
      size += score.slope[node] * hazard[node];
    }
    const most = this.knapsack.fill(slope);
    const bound = this.value - earned + most + score.rounding * (size + most);
    if (bound < this.bound) {
      this.bound = bound;
      this.profit.set(slope);
    }
    this.clock.spend(this.roundWork);
  }
}

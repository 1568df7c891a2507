import type Fraction from 'fraction.js';
import { Stopped, untilStopped, type Clock, type Limits, type StopReason } from '../../base/clock';
import { survivalChances, type Model } from '../../model/model';
import type { Network } from '../../model/network/network';
import { findStructure } from '../../model/network/structure';
import type { Budget } from '../../model/problem';
import { TOLERANCE, type MeasuredScore } from '../../model/solution';
import { switchingShares } from '../../score/switchings/measures';
import { scoreSwitchings } from '../../score/switchings/score-switchings';
import type { OnSet } from '../common/solver';
import { boundAverage } from './average-bound';
import { AverageCases, isSmallBlob } from './average-cases';
import { SpeciesCosts } from './species-costs';
import { propose, type Proposal } from './propose';

/** The best sets under average-tree PD for amounts in rising order. Returns what stopped it, if any is unproved. */
export function optimiseAverageTree(
  model: Model,
  kind: Budget['kind'],
  amounts: readonly Fraction[],
  clock: Clock,
  onSet: OnSet,
): StopReason | undefined {
  const share = switchingShares(model.given);
  const points = amounts.map((amount, place) => ({
    amount,
    place,
    chosen: [] as readonly number[],
    score: -1,
    bound: Infinity,
  }));
  type Point = (typeof points)[number];
  const measure = (chosen: readonly number[]): MeasuredScore =>
    scoreSwitchings(model, 'average-tree', chosen, clock.left);
  const offer = (
    point: Point,
    chosen: readonly number[],
    bound: number,
    value = measure(chosen).score,
  ): void => {
    if (value > point.score) Object.assign(point, { chosen, score: value });
    point.bound = Math.min(point.bound, bound);
    onSet(point.place, point.chosen, point.bound, point.score);
  };
  const whyOver = (): StopReason => (clock.left.shouldStop?.() ? 'user' : clock.isOver ? 'time' : 'memory');
  let open = points;
  const proposeOn = (network: Network, limits: Limits): Proposal[] =>
    propose(
      model,
      network,
      kind,
      open.map(({ amount }) => amount),
      limits,
    );
  // Network-PD with the same shares is close to the measure, so its good sets are good first sets.
  const close = { ...model.given, probability: share, exactProbability: Array.from(share, String) };

  const hasLargeBlob = !findStructure(model.given).blobs.every(isSmallBlob);
  if (hasLargeBlob) {
    const speciesCosts = new SpeciesCosts(model, kind);
    proposeOn(close, { timeLimit: 0 }).forEach(({ chosen }, i) =>
      offer(
        points[i],
        chosen,
        boundAverage(model.given, share, speciesCosts, speciesCosts.room(amounts[i]), clock),
      ),
    );
  }
  const stoppedBy = untilStopped(() => {
    const cases = new AverageCases(model.given, share, clock);
    while (open.length > 0) {
      if (hasLargeBlob && clock.isOver) throw new Stopped(whyOver());
      const proposals = proposeOn(cases.toNetwork(), clock.left);
      const asked = open;
      open = asked.filter((point, i) => {
        const { chosen, score, upperBound, isOptimal } = proposals[i];
        const truly = hasLargeBlob ? measure(chosen) : { score, lower: score };
        // A set that is best under the bound, and truly scores what the bound gives it, is best.
        const isProved = isOptimal && truly.lower >= score * (1 - TOLERANCE / 100);
        if (isProved) onSet(point.place, chosen, undefined, truly.score);
        else offer(point, chosen, upperBound, truly.score);
        return !isProved;
      });
      const isOver = proposals.some(({ isOptimal }) => !isOptimal);
      if (isOver) throw new Stopped(whyOver());
      const changed = open.filter((point) =>
        cases.refine(survivalChances(model, proposals[asked.indexOf(point)].chosen), clock),
      );
      if (open.length > 0 && changed.length === 0) throw new Stopped('memory');
    }
  });
  if (stoppedBy === 'memory')
    proposeOn(close, clock.left).forEach(({ chosen }, i) => offer(open[i], chosen, Infinity));
  return stoppedBy;
}

import type Fraction from 'fraction.js';
import { Clock, Stopped, untilStopped, type StopReason } from '../../base/clock';
import type { Model } from '../../model/model';
import type { Budget } from '../../model/problem';
import type { OnSet } from '../common/solver';
import { branchOnSpecies } from './branch-on-species';
import { BudgetSearch } from './budget-search';
import { limitCount } from './limit-count';
import { SpeciesCosts } from './species-costs';
import { MaxTreeRelaxation } from './max-tree-relaxation';

const FIRST_TURN = 2e6;
const FIRST_TURN_PER_NODE = 500;
const GROWTH = 4;
/** The nodes that may still be visited to improve sets once time is up. */
const LATE_NODES = 500_000;

/** Runs a search until it ends, has used these steps or has no more room. Any other stop ends the caller too. */
function takeTurn(clock: Clock, steps: number, search: (turn: Clock) => void): void {
  const end = clock.work + steps;
  const turn = new Clock();
  turn.spend = (spent) => {
    clock.spend(spent);
    if (clock.work > end) throw new Stopped('memory');
  };
  const stoppedBy = untilStopped(() => search(turn));
  if (stoppedBy !== undefined && stoppedBy !== 'memory') throw new Stopped(stoppedBy);
}

/** The best sets under max-tree PD for amounts in rising order. Returns what stopped it, if any is unproved. */
export function optimiseMaxTree(
  model: Model,
  kind: Budget['kind'],
  amounts: readonly Fraction[],
  clock: Clock,
  onSet: OnSet,
): StopReason | undefined {
  const { nodeCount } = model.given;
  const speciesCosts = new SpeciesCosts(model, kind);
  const points = amounts.map((amount) => new BudgetSearch(speciesCosts.room(amount)));
  const tell = (place: number): void => {
    const { best, bound, isProved } = points[place];
    onSet(place, [...speciesCosts.kept, ...best.bought], isProved ? undefined : bound, best.value);
  };
  let shared: MaxTreeRelaxation | undefined;
  const relaxationFor = (room: bigint): MaxTreeRelaxation => {
    const supply = speciesCosts.supply(room);
    if (shared?.supply.every((one, species) => one === supply[species])) return shared;
    return (shared = new MaxTreeRelaxation(model.given, supply, speciesCosts.costs));
  };

  // Every budget gets a set and a bound before any gets a search.
  let stoppedBy: StopReason | undefined;
  points.forEach((point, place) => {
    const relaxation = relaxationFor(point.room);
    stoppedBy ??= untilStopped(() => relaxation.tighten(point.room, clock));
    point.read(relaxation, stoppedBy === undefined || (points.length - place) * nodeCount < LATE_NODES);
    tell(place);
  });
  points.forEach((point, place) => {
    if (point.isProved || stoppedBy !== undefined) return;
    stoppedBy = untilStopped(() => {
      const relaxation = relaxationFor(point.room);
      if (points.length > 1) relaxation.tighten(point.room, clock);
      const limited = limitCount(relaxation, speciesCosts.costs, point, clock);
      const onProgress = (): void => tell(place);
      // Tables win with many species, and branching in a dense blob. They take turns, with more work each round.
      for (let steps = FIRST_TURN + FIRST_TURN_PER_NODE * nodeCount; !point.isProved; steps *= GROWTH) {
        takeTurn(clock, steps, (turn) => point.close(limited, turn, onProgress));
        takeTurn(clock, steps, (turn) => branchOnSpecies(model.given, speciesCosts, point, turn, onProgress));
      }
    });
    tell(place);
  });
  return points.every(({ isProved }) => isProved) ? undefined : stoppedBy;
}

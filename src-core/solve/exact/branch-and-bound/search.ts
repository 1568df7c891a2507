import { RATIONALS, type Ratio } from '../../../base/arithmetic/arithmetic';
import { rationalScore } from '../../../score/exact-score';
import type { ExactTask } from '../../common/best';
import { FixedScore } from './fixed-score';

interface Candidate {
  readonly species: number;
  readonly cost: bigint;
  /** An upper bound on what the species adds to the current set, or to any larger one. */
  readonly gain: bigint;
}

const STEPS_PER_CANDIDATE = 100;

function byRate(a: Candidate, b: Candidate): number {
  const [left, right] = a.cost === b.cost ? [a.gain, b.gain] : [a.gain * b.cost, b.gain * a.cost];
  return left > right ? -1 : left < right ? 1 : a.species - b.species;
}

/** The most that the candidates from `first` on can add, if one of them could be bought in part. */
function mostGain(candidates: readonly Candidate[], first: number, room: bigint): bigint {
  let sum = 0n;
  for (let i = first; i < candidates.length && room > 0n; i++) {
    const { cost, gain } = candidates[i];
    sum += cost <= room ? gain : (gain * room) / cost + 1n;
    room -= cost;
  }
  return sum;
}

/**
 * Whether no set reaches the target, as shown by the score of `start` plus the most gain that the budget can add.
 */
export function isOutOfReach(
  { model, reduced, clock, start }: Omit<ExactTask, 'best'>,
  target: Ratio,
): boolean {
  const fixed = new FixedScore(model, start, clock);
  const { score, error } = fixed;
  const inStart = new Set(start);
  const candidates = reduced.open
    .filter((species) => !inStart.has(species))
    .map((species) => {
      const undo = fixed.add(species);
      const gain = fixed.score - score + 2n * error;
      undo();
      clock.spend(STEPS_PER_CANDIDATE);
      return { species, cost: reduced.costs[species], gain };
    });
  return score + mostGain(candidates.sort(byRate), 0, reduced.room) + 2n * error < fixed.inUnits(target);
}

/**
 * Branch and bound over species. Gains only fall as a set grows, so a set's score plus its largest gains bounds
 * all sets that hold it. Fractions are needed only where rounded scores are too close to tell apart. It recurses
 * once for each species of a set, so it is for small budgets.
 */
export function searchByBounding(
  { model, reduced, best, clock, start }: ExactTask,
  onShare?: (share: number) => void,
): void {
  const fixed = new FixedScore(model, reduced.taken, clock);
  const { error } = fixed;
  const chosen = [...reduced.taken];
  const { target } = best;
  if (target === undefined && best.chosen === undefined) best.adopt(start);
  /** The score to reach or to beat, to within `error`. */
  let bar =
    target === undefined ? new FixedScore(model, best.chosen ?? start, clock).score : fixed.inUnits(target);

  const consider = (): void => {
    if (fixed.score + 2n * error < bar) return;
    const known = best.chosen ?? [];
    if (fixed.score - 2n * error > bar) best.adopt(chosen);
    else if (
      target !== undefined ||
      known.length !== chosen.length ||
      !known.every((one) => chosen.includes(one))
    ) {
      const score = rationalScore(reduced.problem.model, chosen, { clock });
      if (target === undefined) best.score ??= rationalScore(reduced.problem.model, known, { clock });
      if (!best.wants(score)) return;
      best.offer(score, () => chosen);
    }
    bar = fixed.score;
  };
  const isHopeless = (gain: bigint): boolean => best.isFinal || fixed.score + gain + 2n * error < bar;

  const extend = (earlier: readonly Candidate[], room: bigint, isTop: boolean): void => {
    consider();
    const before = fixed.score;
    const affordable = earlier.filter(({ cost }) => cost <= room);
    const candidates: Candidate[] = [];
    // A candidate that falls short even with the best of the others, by their earlier gains, needs no measuring.
    for (const { species, cost, gain } of affordable) {
      if (isHopeless(gain + mostGain(affordable, 0, room - cost))) continue;
      const undo = fixed.add(species);
      candidates.push({ species, cost, gain: fixed.score - before + 2n * error });
      undo();
      clock.spend(STEPS_PER_CANDIDATE);
    }
    candidates.sort(byRate);
    for (let i = 0; i < candidates.length && !isHopeless(mostGain(candidates, i, room)); i++) {
      const { species, cost, gain } = candidates[i];
      if (isTop) onShare?.(i / candidates.length);
      if (isHopeless(gain + mostGain(candidates, i + 1, room - cost))) continue;
      const undo = fixed.add(species);
      chosen.push(species);
      extend(cost < room ? candidates.slice(i + 1) : [], room - cost, false);
      chosen.pop();
      undo();
    }
  };
  const any = fixed.inUnits(model.length.reduce(RATIONALS.add)) + error;
  const all = reduced.open.map((species) => ({ species, cost: reduced.costs[species], gain: any }));
  extend(all.sort(byRate), reduced.room, true);
}

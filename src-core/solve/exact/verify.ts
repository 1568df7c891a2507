import { approximate, divide, RATIONALS, roundDown, type Ratio } from '../../base/arithmetic/arithmetic';
import { untilStopped, type Limits, type StopReason } from '../../base/clock';
import { Throttle } from '../../base/throttle';
import { formatNumber, formatSeconds } from '../../base/words/numbers';
import type { Problem } from '../../model/problem';
import { refuseTargets } from '../../model/site-model';
import { TOLERANCE } from '../../model/solution';
import { exactScoreText, rationalScore } from '../../score/exact-score';
import { BestSoFar } from '../common/best';
import { lazySolverOf } from '../common/loaded-solvers';
import { searchExactly, type ExactMethod } from './exact-search';

export interface VerifyProgress {
  /** The stage in words, such as "Branching on hybrids". */
  readonly stage: string;
  /** How much of that stage is done, from 0 to 1. */
  readonly share: number;
}

interface VerifyOptions extends Limits {
  /** Receives progress, at most about ten times a second. */
  readonly onProgress?: (progress: VerifyProgress) => void;
}

export interface Verification {
  /** `confirmed` if no set scores more than the share `TOLERANCE` above it, which is what `optimal` claims. */
  readonly verdict: 'confirmed' | 'beaten' | 'too-large' | 'stopped';
  readonly message: string;
  /** The score of the set that was checked; null if it is too long to show. */
  readonly exactScore: string | null;
  /** The best set found, if that scores more by however little. Dated trees have many such near ties. */
  readonly better?: readonly number[];
  readonly seconds: number;
}

const DEFAULT_SECONDS = 120;
/** Scores whose fractions are too long are compared to 30 digits, which leaves no doubt of a lead this large. */
const LEAST_ROUNDED_LEAD = 1e-15;
const METHODS: Record<ExactMethod, { stage: string; name: string }> = {
  branching: { stage: 'Branching on hybrids', name: 'the branching algorithm of van Iersel and colleagues' },
  tables: { stage: 'Working up from the tips', name: 'a second solver that works up from the tips' },
  bounding: { stage: 'Trying sets of species', name: 'a second solver that tries or rules out every set' },
};

/** The share by which one set outscores another; it may be too small for a double. */
function leadOf(
  problem: Problem,
  better: readonly number[],
  claimed: readonly number[],
): number | 'none' | 'unknown' {
  const { model } = problem;
  let lead: ReturnType<typeof leadOf> = 'unknown';
  const measure = (round?: (chance: Ratio) => Ratio): void => {
    const [high, low] = [better, claimed].map((set) => rationalScore(model, set, { round }));
    const isAhead = RATIONALS.compare(high, low) > 0;
    const share = isAhead ? approximate(divide(RATIONALS.subtract(high, low), high)) : 0;
    if (round === undefined || share > LEAST_ROUNDED_LEAD) lead = isAhead ? share : 'none';
  };
  if (untilStopped(measure) !== undefined) untilStopped(() => measure(roundDown));
  return lead;
}

function describeLead(share: number): string {
  return share > 0 ? `${formatNumber(100 * share, 2)}%` : 'less than 1e-300%';
}

function describeStop(stoppedBy: StopReason, seconds: number): Pick<Verification, 'verdict' | 'message'> {
  if (stoppedBy === 'user')
    return { verdict: 'stopped', message: 'The check was cancelled before it finished.' };
  const cause =
    stoppedBy === 'time'
      ? `it had not finished after ${formatSeconds(seconds)}`
      : 'the fractions or their tables outgrew the memory set aside';
  const message = `This network is too large to verify exactly at this budget: ${cause}. Nothing was found against the answer.`;
  return { verdict: 'too-large', message };
}

/** Proves again that an affordable set is optimal, in rational arithmetic and apart from the fast solver. */
export function verifyExactly(
  problem: Problem,
  chosen: readonly number[],
  options: VerifyOptions = {},
): Verification {
  refuseTargets(problem.model, 'Verifying in exact arithmetic');
  const started = performance.now();
  const { timeLimit = DEFAULT_SECONDS, shouldStop } = options;
  const updates = new Throttle(options.onProgress);
  const onProgress = (method: ExactMethod, share: number): void =>
    updates.offer(() => ({ stage: METHODS[method].stage, share }));

  const best = new BestSoFar(RATIONALS);
  const { model } =
    lazySolverOf(problem.model)?.restate(problem.model, 'Verifying in exact arithmetic') ?? problem;
  const { method, stoppedBy } = searchExactly({ ...problem, model }, best, {
    timeLimit,
    shouldStop,
    onProgress,
    start: chosen,
  });
  const better = best.chosen ?? chosen;
  const lead = String(better) === String(chosen) ? 'none' : leadOf(problem, better, chosen);
  const facts = {
    exactScore: exactScoreText(problem.model, chosen),
    seconds: (performance.now() - started) / 1000,
  };
  if (typeof lead === 'number' && lead > TOLERANCE) {
    const message = `In exact arithmetic another set scores more, by ${describeLead(lead)}.`;
    return { ...facts, verdict: 'beaten', message, better };
  }
  if (stoppedBy !== undefined || lead === 'unknown') {
    return { ...facts, ...describeStop(stoppedBy ?? 'memory', facts.seconds) };
  }
  const proof = `Proved again in exact arithmetic, by ${METHODS[method].name}.`;
  if (lead === 'none')
    return { ...facts, verdict: 'confirmed', message: `No set within the budget scores more. ${proof}` };
  const message =
    `This set is optimal to nine digits. ${proof} ` +
    `Counting every digit in the file, another set is ahead by ${describeLead(lead)}.`;
  return { ...facts, verdict: 'confirmed', message, better };
}

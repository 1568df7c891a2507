import { formatNumber, formatSeconds } from '../format/numbers';
import type { Problem } from '../problem/problem';
import { exactScoreText } from '../score/exact-score';
import { untilStopped } from '../solve/clock';
import { TOLERANCE, type Limits } from '../solve/solution';
import { approximate, divide, RATIONALS, type Ratio } from './arithmetic';
import { Best, type Stop } from './best';
import { searchExactly, type ExactProgress } from './exact-search';
import { rationalModel, rationalScore } from './rational-model';

export interface VerifyProgress {
  /** In words, such as "Exact tables, pass 2". */
  readonly stage: string;
  /** How much of that stage is done, from 0 to 1. */
  readonly share: number;
}

export interface VerifyOptions extends Limits {
  /** Called at most about ten times a second. */
  readonly onProgress?: (progress: VerifyProgress) => void;
}

export interface Verification {
  readonly verdict: 'confirmed' | 'beaten' | 'too-large' | 'stopped';
  /** The finding, in plain sentences. */
  readonly message: string;
  /** Of the set that was checked; null if it is too long to show. */
  readonly exactScore: string | null;
  /** If `beaten`, the best set found. */
  readonly better?: readonly number[];
  readonly seconds: number;
}

const DEFAULT_SECONDS = 120;
const MILLISECONDS_BETWEEN_REPORTS = 100;
const METHOD_NAMES = {
  branching: 'the branching algorithm of van Iersel and colleagues',
  tables: 'a second solver, which shares no search code with the first',
};

function describeLead(lead: Ratio, best: Ratio): string {
  const share = approximate(divide(lead, best));
  const size = share > 0 ? `${formatNumber(100 * share, 2)}%` : 'less than 1e-300%';
  const cause =
    share <= TOLERANCE ? ' That is below the precision of the usual search, and of any measured branch.' : '';
  return `In exact fractions another set scores more, by ${size}.${cause}`;
}

function describeStop(stoppedBy: Stop, seconds: number): Pick<Verification, 'verdict' | 'message'> {
  if (stoppedBy === 'user')
    return { verdict: 'stopped', message: 'The check was cancelled before it finished.' };
  const cause =
    stoppedBy === 'time'
      ? `it had not finished after ${formatSeconds(seconds)}`
      : 'the fractions or their tables outgrew the memory set aside';
  const message = `This network is too large to verify exactly at this budget: ${cause}. Nothing was found against the answer.`;
  return { verdict: 'too-large', message };
}

/** Proves again that an affordable set is optimal, in rational arithmetic and apart from the method `auto`. */
export function verifyExactly(
  problem: Problem,
  chosen: readonly number[],
  options: VerifyOptions = {},
): Verification {
  const started = performance.now();
  const { timeLimit = DEFAULT_SECONDS, shouldStop } = options;
  let nextReport = 0;
  const onProgress = ({ method, pass, share }: ExactProgress): void => {
    if (performance.now() < nextReport) return;
    nextReport = performance.now() + MILLISECONDS_BETWEEN_REPORTS;
    options.onProgress?.({
      stage: method === 'tables' ? `Exact tables, pass ${pass}` : 'Exact branching',
      share,
    });
  };

  const best = new Best(RATIONALS);
  const tooLong = untilStopped(() =>
    best.offer(rationalScore(rationalModel(problem.model), chosen), () => chosen),
  );
  const claimed = best.score ?? RATIONALS.zero;
  const { method, stoppedBy } = tooLong
    ? { method: 'tables' as const, stoppedBy: tooLong }
    : searchExactly(problem, best, { timeLimit, shouldStop, onProgress, start: chosen });

  const facts = {
    exactScore: exactScoreText(problem.model, chosen),
    seconds: (performance.now() - started) / 1000,
  };
  if (best.score !== undefined && best.score !== claimed) {
    const message = describeLead(RATIONALS.subtract(best.score, claimed), best.score);
    return { ...facts, verdict: 'beaten', message, better: best.chosen };
  }
  if (stoppedBy !== undefined) return { ...facts, ...describeStop(stoppedBy, facts.seconds) };
  const message = `No set within the budget scores more. Proved again in exact fractions, by ${METHOD_NAMES[method]}.`;
  return { ...facts, verdict: 'confirmed', message };
}

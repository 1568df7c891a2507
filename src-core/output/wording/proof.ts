import { floorOf, type DiversityScale } from '../../analyse/scale';
import { formatGap, formatScore } from '../../base/words/numbers';
import { capitalise } from '../../base/words/words';
import { TOLERANCE, type Progress, type Solution } from '../../model/solution';

export interface ProofWording {
  /** "Proved optimal" or "Within 0.4% of the best possible". */
  readonly headline: string;
  /** The first sentence of `detail`, which holds no number. */
  readonly reason: string;
  readonly detail: string;
}

const WHY_UNPROVED: Record<NonNullable<Solution['stoppedBy']>, string> = {
  time: 'The search reached its time limit before it could prove this set optimal.',
  memory: 'The search reached its memory limit before it could prove this set optimal.',
  user: 'The search was stopped before it could prove this set optimal.',
  heuristic: 'This method gives no proof that its set is optimal.',
};

/**
 * "within 0.4% of the best possible". An unproved set never reads as within 0%.
 * On a scale that leads with loss averted, the gap is a share of that, since what survives anyway would flatter it.
 */
export function describeGap(
  { score, upperBound }: Pick<Progress, 'score' | 'upperBound'>,
  scale?: DiversityScale,
): string {
  const floor = scale ? floorOf(scale) : 0;
  const best = upperBound - floor;
  const gap = Number.isFinite(best) ? (best > 0 ? 1 - Math.max(0, score - floor) / best : 0) : 1;
  return `within ${formatGap(Math.max(gap, 1e-6))} of the best possible`;
}

export function describeMargin({ exact }: Pick<Solution, 'exact'>): string {
  return exact
    ? 'Every comparison was made in exact arithmetic.'
    : `The proof holds to a relative ${TOLERANCE}, the margin left for rounding.`;
}

export function describeProof(
  solution: Pick<Solution, 'status' | 'stoppedBy' | 'exact' | 'score' | 'upperBound'>,
  scale?: DiversityScale,
): ProofWording {
  if (solution.status === 'optimal') {
    const reason = 'No set within the budget keeps more.';
    return { headline: 'Proved optimal', reason, detail: `${reason} ${describeMargin(solution)}` };
  }
  const bound = formatScore(solution.upperBound * (1 + TOLERANCE));
  const reason = WHY_UNPROVED[solution.stoppedBy ?? 'user'];
  return {
    headline: capitalise(describeGap(solution, scale)),
    reason,
    detail: `${reason} No set within the budget scores more than ${bound}.`,
  };
}

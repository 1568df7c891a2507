import { shareOf } from '../base/words/numbers';
import type { Model } from '../model/model';
import { speciesModelOf } from '../model/site-model';
import { goalWhole, type Study } from '../model/study';
import { score, totalDiversity } from '../score/score';

/** What the scores of one study are held against. */
export interface DiversityScale {
  /** All diversity: the score if every species survived. */
  readonly total: number;
  /** The score if nothing is protected, not even the reserves. */
  readonly unprotected: number;
  /** Whether a goal asks for a share of all diversity, so that results are told in its terms whatever survives anyway. */
  readonly hasDiversityGoal?: boolean;
}

export interface AvertedLoss {
  readonly expectedLoss: number;
  /** The score of the set, less that when nothing is protected. */
  readonly averted: number;
  /** The share of the expected loss that is averted; 0 where none is expected. */
  readonly share: number;
}

export function scaleOf(model: Model): DiversityScale {
  const withoutReserves = model.reserves.length > 0 ? speciesModelOf(model) : model;
  return { total: totalDiversity(model), unprotected: score(withoutReserves, []) };
}

/** The scale on which the answer to this budget or goal is told. */
export function scaleFor(model: Model, asked: Study['budget']): DiversityScale {
  const hasDiversityGoal = asked.kind === 'goal' && goalWhole(asked) === 'diversity';
  return { ...scaleOf(model), ...(hasDiversityGoal && { hasDiversityGoal }) };
}

export function avertedLoss({ total, unprotected }: DiversityScale, kept: number): AvertedLoss {
  const expectedLoss = Math.max(0, total - unprotected);
  const averted = kept - unprotected;
  return { expectedLoss, averted, share: expectedLoss > 0 ? averted / expectedLoss : 0 };
}

/** Whether some diversity, but not all, survives unprotected. Loss averted and diversity kept are then different shares. */
export function hasBaseline({ total, unprotected }: DiversityScale): boolean {
  return unprotected > 0 && total > unprotected && Number.isFinite(total);
}

/** Whether results are told as loss averted, and not as diversity kept. */
export function leadsWithLoss(scale: DiversityScale): boolean {
  return hasBaseline(scale) && !scale.hasDiversityGoal;
}

/** The words that go with the share that results lead with. */
export function leadingWords(scale: DiversityScale): Record<'verb' | 'done' | 'whole', string> {
  return leadsWithLoss(scale)
    ? { verb: 'avert', done: 'averted', whole: 'the expected loss' }
    : { verb: 'keep', done: 'kept', whole: 'the diversity' };
}

/** The score that counts as 0% in the share that results lead with. */
export function floorOf(scale: DiversityScale): number {
  return leadsWithLoss(scale) ? scale.unprotected : 0;
}

/** The expected loss or all diversity, whichever results are told as a share of. */
export function leadingWhole(scale: DiversityScale): number {
  return scale.total - floorOf(scale);
}

/** The share of the expected loss that a score averts, or else the share of all diversity that it keeps. */
export function leadingShare(scale: DiversityScale, kept: number): number {
  return shareOf(Math.max(0, kept - floorOf(scale)), leadingWhole(scale));
}

import { formatShare, shareOf } from '../../src-core/base/words/numbers';
import { countOf } from '../../src-core/base/words/words';
import { MEASURE_NAMES } from '../../src-core/model/measures';
import type { Model } from '../../src-core/model/model';
import { nounOf } from '../../src-core/model/problem';
import { isSiteModel } from '../../src-core/model/site-model';
import { describeExpectation } from '../../src-core/output/wording/expectation';
import { showFullScore } from '../../src-core/output/wording/scores';
import { trueExpectation, type Expectation } from '../../src-core/score/expectation';
import { totalDiversity } from '../../src-core/score/score';
import { namesOf } from './names';
import type { OpenStudy } from './study/open-study';

/** How a set is told, which differs between species and sites. */
export interface SetWording {
  /** The fields that name it. */
  json(chosen: readonly number[]): object;
  /** Follows "3 sites chosen". */
  effect(chosen: readonly number[]): string;
  lines(chosen: readonly number[]): string[];
  expectation(chosen: readonly number[]): Expectation | undefined;
}

/** All that is said of a set, in any command. */
export interface Showing extends SetWording {
  /** "Network-PD 6.6, 73.3% of all diversity". */
  describeScore(score: number): string;
  /** With the Red List, a line on the loss that the set averts. */
  averted(chosen: readonly number[]): string[];
  expectationText(chosen: readonly number[]): string[];
}

export const measureName = (model: Model): string =>
  MEASURE_NAMES[(isSiteModel(model) ? model.speciesModel : model).measure];

function speciesWording(model: Model): SetWording {
  return {
    json: (chosen) => ({ taxa: namesOf(model, chosen) }),
    effect: () => '',
    lines: (chosen) => namesOf(model, chosen).map((name) => `  ${name}`),
    expectation: (chosen) => trueExpectation(model, chosen),
  };
}

export async function showingOf({ model, study: { unit, redList } }: OpenStudy): Promise<Showing> {
  const wording = isSiteModel(model)
    ? (await import('./site-wording')).siteWording(model, unit)
    : speciesWording(model);
  const { avertedLoss } = redList ? await import('../../src-core/analyse/ranking/top-of-list') : {};
  return {
    ...wording,
    json(chosen) {
      const loss = avertedLoss?.(model, chosen);
      return {
        ...wording.json(chosen),
        ...(loss && { expectedLoss: loss.expectedLoss, averted: loss.averted, avertedShare: loss.share }),
      };
    },
    describeScore(score) {
      const share = shareOf(score, totalDiversity(model));
      const ofAll = Number.isFinite(share) ? `, ${formatShare(share)} of all diversity` : '';
      return `${measureName(model)} ${showFullScore(score, unit)}${ofAll}`;
    },
    averted(chosen) {
      if (avertedLoss === undefined) return [];
      const { expectedLoss, averted, share } = avertedLoss(model, chosen);
      const subject = `${countOf(chosen.length, nounOf(model))} ${chosen.length === 1 ? 'averts' : 'avert'}`;
      return [
        `${subject} ${formatShare(share)} of the expected loss: ${showFullScore(averted)} of ${showFullScore(expectedLoss, unit)}.`,
      ];
    },
    expectationText(chosen) {
      const expectation = wording.expectation(chosen);
      return expectation === undefined ? [] : [describeExpectation(expectation, totalDiversity(model))];
    },
  };
}

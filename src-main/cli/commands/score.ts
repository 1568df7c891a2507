import { fractionToNumber } from '../../../src-core/base/arithmetic/numeral';
import { InputError } from '../../../src-core/base/input-error';
import type { Notice } from '../../../src-core/base/notice';
import { shareOf } from '../../../src-core/base/words/numbers';
import { listed } from '../../../src-core/base/words/quoting';
import { countOf } from '../../../src-core/base/words/words';
import { decode } from '../../../src-core/input/text/decode';
import type { Model } from '../../../src-core/model/model';
import { costOf, keptSpecies } from '../../../src-core/model/problem';
import { exactScoreText } from '../../../src-core/score/exact-score';
import { trueExpectation } from '../../../src-core/score/expectation';
import { score, totalDiversity } from '../../../src-core/score/score';
import { readSourceFile } from '../../files/read-source';
import { describeScore, expectationText } from '../answer';
import type { Flags } from '../flags';
import { namesOf, openStudy, speciesIn, type OpenStudy } from '../open-study';
import type { Result } from '../output';

const EMPTY: Notice = {
  code: 'no-species',
  message: 'The list names no species, so this is the score of protecting none.',
};
const TOO_LONG: Notice = {
  code: 'exact-score-too-long',
  message: 'The exact score is not given: working it out takes fractions of over 50,000 digits.',
};

async function listsOf({ work }: OpenStudy, { taxa, taxaFile }: Flags): Promise<readonly string[]> {
  if (taxaFile !== undefined) return [...(taxa ?? []), decode((await readSourceFile(taxaFile)).bytes).text];
  if (taxa !== undefined) return taxa;
  if (work !== undefined && work.study.selection.length > 0) return [work.study.selection.join('\n')];
  throw new InputError({ code: 'usage', problem: 'No species were given.', remedy: 'Add --taxa A,B.' });
}

/** A set is scored as it is given, even against the table's statuses. */
function reviewStatus(model: Model, chosen: readonly number[]): Notice[] {
  const given = new Set(chosen);
  const lacking = namesOf(
    model,
    keptSpecies(model).filter((one) => !given.has(one)),
  );
  const excluded = namesOf(
    model,
    chosen.filter((one) => model.traits[one].status === 'exclude'),
  );
  const faults = [
    lacking.length > 0 && `lacks ${listed(lacking)}, marked "keep"`,
    excluded.length > 0 && `holds ${listed(excluded)}, marked "exclude"`,
  ].filter(Boolean);
  const message = `The set is scored as given, although it ${faults.join(', and ')}.`;
  return faults.length === 0 ? [] : [{ code: 'status-ignored', message }];
}

export async function scoreTaxa(path: string, flags: Flags): Promise<Result> {
  const opened = await openStudy(path, flags);
  const { model } = opened;
  const chosen = speciesIn(opened, await listsOf(opened, flags));
  const value = score(model, chosen);
  const exactScore =
    exactScoreText(model, chosen) ?? (flags.exact ? exactScoreText(model, chosen, true) : null);
  const showsExact =
    exactScore !== null && (flags.exact || exactScore.length <= 20 || !Number.isFinite(value));
  const total = totalDiversity(model);
  return {
    notices: [
      ...opened.notices,
      ...(chosen.length === 0 ? [EMPTY] : []),
      ...reviewStatus(model, chosen),
      ...(flags.exact && exactScore === null ? [TOO_LONG] : []),
    ],
    // Only the JSON gives the cost of the set.
    assumptions: flags.json ? opened.assumptions : undefined,
    json: () => ({
      score: value,
      exactScore,
      taxa: namesOf(model, chosen),
      cost: fractionToNumber(costOf(model, 'money', chosen)),
      totalDiversity: total,
      share: shareOf(value, total),
      expectation: trueExpectation(model, chosen),
    }),
    text: () => [
      `${describeScore(model, value)}, for ${countOf(chosen.length, 'species')} and their paths to the root`,
      ...(showsExact ? [`Exactly ${exactScore}`] : []),
      ...expectationText(model, chosen),
    ],
  };
}

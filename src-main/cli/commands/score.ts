import { explainSet } from '../../../src-core/analyse/answer/explain';
import { toNumber } from '../../../src-core/base/arithmetic/numeral';
import type { Notice } from '../../../src-core/base/notice';
import { listed } from '../../../src-core/base/words/quoting';
import { countOf } from '../../../src-core/base/words/words';
import { decode } from '../../../src-core/input/text/decode';
import { CANDIDATE_KINDS } from '../../../src-core/model/candidate-kinds';
import { refuseSwitching } from '../../../src-core/model/measures';
import type { Model } from '../../../src-core/model/model';
import { costOf, keptCandidates, namesOf, toBudget } from '../../../src-core/model/problem';
import { isSiteModel, refuseTargets } from '../../../src-core/model/site-model';
import { explanationJson } from '../../../src-core/output/report/json-shapes';
import { exactScoreText } from '../../../src-core/score/exact-score';
import { measureScore, measureTotal } from '../../../src-core/score/score';
import { rescalingNotices } from '../../../src-core/score/switchings/measures';
import { accuracyNotices } from '../../../src-core/solve/notices';
import { readSourceFile } from '../../files/read-source';
import { calibrationJson } from '../calibration';
import { usageError } from '../flags/check-flags';
import type { Flags } from '../flags/flags';
import { withParts, type Result } from '../output';
import {
  expectationLines,
  gainLines,
  protectingClause,
  redListJson,
  scoreLine,
  targetLines,
} from '../set-text';
import { openStudy, setIn, type OpenStudy } from '../study/open-study';

const EMPTY: Notice = {
  code: 'no-species',
  message: 'The list names no species or site, so this is the score of protecting none.',
};
const TOO_LONG: Notice = {
  code: 'exact-score-too-long',
  message: 'The exact score is not given: working it out takes fractions of over 50,000 digits.',
};

async function listsOf(
  { model, study }: OpenStudy,
  { taxa, taxaFile, chosen }: Flags,
): Promise<readonly string[]> {
  if (taxaFile !== undefined) return [...(taxa ?? []), decode((await readSourceFile(taxaFile)).bytes).text];
  const given = taxa ?? chosen;
  if (given !== undefined) return given;
  const saved = study[CANDIDATE_KINDS[model.noun].selectionKey] ?? [];
  if (saved.length > 0) return [saved.join('\n')];
  throw isSiteModel(model)
    ? usageError('No sites were given to score.', 'Add --chosen S1,S2.')
    : usageError('No species were given.', 'Add --taxa A,B.');
}

/** The flag that names the set also says what it is a set of. */
function chosenBy({ taxa, taxaFile, chosen, sites, onlyListed, choose }: Flags): Flags['choose'] {
  if ((taxa ?? taxaFile) === undefined) return choose ?? (chosen && 'sites');
  if (choose !== 'sites' && (sites === undefined || onlyListed)) return 'species';
  throw usageError('--taxa names species, but sites are chosen.', 'Name the sites with --chosen S1,S2.');
}

/** A set is scored as it is given, even against the table's statuses. */
function reviewStatus(model: Model, chosen: readonly number[]): Notice[] {
  const given = new Set(chosen);
  const lacking = namesOf(
    model,
    keptCandidates(model).filter((one) => !given.has(one)),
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

export async function scoreSet(path: string, flags: Flags): Promise<Result> {
  const opened = await openStudy(path, flags, { choose: chosenBy(flags), toSolve: false });
  const { model } = opened;
  if (flags.exact) refuseSwitching(model.measure, 'Exact arithmetic');
  if (flags.exact) refuseTargets(model, 'Exact arithmetic');
  const chosen = setIn(opened, await listsOf(opened, flags));
  const measured = measureScore(model, chosen, { timeLimit: flags.timeLimit });
  const value = measured.score;
  const exactScore =
    exactScoreText(model, chosen) ?? (flags.exact ? exactScoreText(model, chosen, true) : null);
  const showsExact =
    exactScore !== null && (flags.exact || exactScore.length <= 20 || !Number.isFinite(value));
  const set = explainSet(model, { chosen, score: value });
  const result: Result = {
    notices: [
      ...opened.notices,
      ...(chosen.length === 0 && !set.reserves ? [EMPTY] : []),
      ...reviewStatus(model, chosen),
      ...rescalingNotices(model),
      ...accuracyNotices(measured),
      ...accuracyNotices(measureTotal(model), 'All diversity'),
      ...(flags.exact && exactScore === null ? [TOO_LONG] : []),
    ],
    // Only the JSON gives the cost of the set.
    assumptions: opened.assumptions.filter(({ code }) => flags.json || code !== 'missing-costs'),
    json: () => ({
      ...explanationJson(model, set),
      ...redListJson(opened, value),
      exactScore,
      estimate: measured.accuracy === 'exact' ? undefined : measured,
      cost: toNumber(set.price),
      ...calibrationJson(opened),
    }),
    text: () => [
      ...gainLines(opened, set),
      `${scoreLine(opened, { score: value, chosen })}, for ${countOf(chosen.length, model.noun)}${protectingClause(model, set) || ' and their paths to the root'}`,
      ...(showsExact ? [`Exactly ${exactScore}`] : []),
      ...targetLines(model, set),
      ...expectationLines(set),
    ],
  };
  if (!flags.allMeasures) return result;
  const budget = toBudget(opened.spend, costOf(model, opened.spend, chosen));
  return withParts(result, [
    (await import('./all-measures')).underAllMeasures(opened, { budget, chosen }, flags),
  ]);
}

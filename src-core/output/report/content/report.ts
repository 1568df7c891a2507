import { candidatesOf } from '../../../analyse/answer/candidates-of';
import { gammaOf } from '../../../analyse/answer/explain';
import { explainSolution, type Answer } from '../../../analyse/answer/find-answer';
import { securedSpecies } from '../../../analyse/answer/secured';
import { blobShares, type BlobShare } from '../../../analyse/blob-shares';
import { boundedByAnswer } from '../../../analyse/bounded-by-answer';
import type { RuleComparison } from '../../../analyse/compare-length-rules';
import { Deadline } from '../../../analyse/deadline';
import { compareMeasures, type MeasureRow } from '../../../analyse/measure-comparison';
import type { Ranking } from '../../../analyse/ranking/rank';
import { compareWithList, type TopOfList } from '../../../analyse/ranking/top-of-list';
import { scaleFor } from '../../../analyse/scale';
import { reviewSelection, type SelectionReview } from '../../../analyse/selection';
import { hashFile, type FileHash } from '../../../base/file-hash';
import { distinctNotices, updateNotices } from '../../../base/notice';
import { CANDIDATE_KINDS, hasCheck, type Noun } from '../../../model/candidate-kinds';
import { isSwitching } from '../../../model/measures';
import type { Model } from '../../../model/model';
import { findHybridStructure, type Structure } from '../../../model/network/structure';
import { speciesModelOf } from '../../../model/site-model';
import { measureTotal } from '../../../score/score';
import { accuracyNotices } from '../../../solve/notices';
import { cladeShares, type CladeShare } from '../../figure/clade-shares';
import {
  canExplain,
  gatherMembers,
  gatherSites,
  gatherStability,
  redListRanking,
  type SetMember,
  type SiteResults,
} from './choice';
import { repeatCommand, type RepeatCommand } from './command';
import { gatherCurves, type Curves } from './curves';
import type { ReportFormat, ReportInput } from './report-input';
import { gatherSpecies, type SpeciesResult } from './species-results';

/** `unprotected` is what the clade keeps with nothing protected. */
export type CladeResult = CladeShare & { readonly unprotected: number };

/** Everything that a report says, in any format. */
export interface Report extends Omit<ReportInput, 'curve'>, Answer {
  /** What the budget buys. */
  readonly noun: Noun;
  readonly speciesModel: Model;
  readonly members: readonly SetMember[];
  readonly species: readonly SpeciesResult[];
  readonly sites?: SiteResults;
  readonly ranking?: Ranking;
  /** What the same budget buys from the top of the EDGE2 list. */
  readonly topOfList?: TopOfList;
  /** The curves, which are absent where lengths lie beyond the range of doubles. */
  readonly curves?: Curves;
  readonly selection?: SelectionReview;
  /** Whether the answer rests on the rule for missing lengths. */
  readonly rules?: RuleComparison;
  /** The set under each measure, for a choice of species on a network with hybrids. */
  readonly measures?: readonly MeasureRow[];
  readonly clades: readonly CladeResult[];
  readonly structure: Structure;
  readonly blobs: readonly BlobShare[];
  /** Every file that the study was made from, starting with the network. */
  readonly files: readonly FileHash[];
  readonly command: RepeatCommand;
  /** When the report was made, in ISO 8601. */
  readonly created: string;
}

function gatherSelection({ study, problem }: ReportInput, deadline: Deadline): Report['selection'] {
  const { model, budget } = problem;
  const names = new Set(study[CANDIDATE_KINDS[model.noun].selectionKey]);
  const selection = model.names.flatMap((name, candidate) => (names.has(name) ? candidate : []));
  if (selection.length === 0) return undefined;
  return reviewSelection(model, budget.kind, selection, deadline.slice(deadline.secondsLeft * 0.3));
}

/** The checks of the length rule and of the measure share a time limit of their own. */
async function gatherChecks(
  input: ReportInput,
  hasHybrids: boolean,
): Promise<Pick<Report, 'rules' | 'measures'>> {
  const { problem, solution } = input;
  const deadline = new Deadline(input);
  const rules = await input.compareRules?.(deadline.slice(deadline.secondsLeft / 2));
  if (!hasHybrids || !hasCheck(problem.model.noun, 'measures')) return { rules };
  const rows = compareMeasures(problem, solution.chosen, deadline.slice());
  return { rules, measures: boundedByAnswer(rows, problem.model.measure, solution) };
}

function gatherClades({ study, problem: { model } }: ReportInput, answer: Answer): CladeResult[] {
  const { chosen, unprotected } = answer;
  const speciesModel = speciesModelOf(model);
  const before = unprotected > 0 ? cladeShares(speciesModel, [], study.species) : [];
  return cladeShares(speciesModel, securedSpecies(answer), study.species, gammaOf(model, chosen)).map(
    (clade, i) => ({
      ...clade,
      unprotected: before[i]?.kept ?? 0,
    }),
  );
}

/** A study keeps the values of its tables and not the files, so their hashes were taken when they were read. */
function filesUsed({ source, attachments = [], study }: ReportInput): FileHash[] {
  const { names } = study.completion;
  const tables = [...(study.tables ?? []).map(({ file }) => file), names?.table && names.tableFile];
  return [...[...source, ...attachments].map(hashFile), ...tables.filter((file) => file !== undefined)];
}

export async function gatherReport(input: ReportInput, format: ReportFormat): Promise<Report> {
  const { problem, solution, study } = input;
  const { model } = problem;
  const estimates = [
    ...(solution.estimate ? accuracyNotices(solution.estimate) : []),
    ...accuracyNotices(measureTotal(model), 'All diversity'),
  ];
  const assumptions = [...input.assumptions, ...estimates.map((notice) => ({ ...notice, isWarning: true }))];
  const deadline = new Deadline(input);
  const answer = { ...explainSolution(problem, solution), ...scaleFor(model, study.budget) };
  const speciesModel = speciesModelOf(model);
  const canExplore = Number.isFinite(answer.total);
  const structure = findHybridStructure(speciesModel.given);
  const ranking = redListRanking(input);
  const curves = canExplore ? gatherCurves(input, deadline, format) : undefined;
  const selection = canExplore ? gatherSelection(input, deadline) : undefined;
  const stability = gatherStability(input, deadline);
  const members = gatherMembers(input, deadline.slice());
  const asSpecies = candidatesOf(model).asSpecies(solution.chosen);
  return {
    ...input,
    ...answer,
    noun: model.noun,
    speciesModel,
    assumptions,
    notices: distinctNotices([...assumptions, ...updateNotices(input.notices, solution.notices)]),
    ranking,
    topOfList:
      ranking && hasCheck(model.noun, 'red-list')
        ? compareWithList(problem, ranking, solution.chosen)
        : undefined,
    curves,
    selection,
    members,
    species: gatherSpecies(input, members, ranking, stability),
    sites: gatherSites(input),
    ...(canExplore && (await gatherChecks(input, structure.reticulations > 0))),
    clades: canExplain(model) ? gatherClades(input, answer) : [],
    structure,
    // Only an inheritance measure is a sum over branches that can be shared out among blobs.
    blobs: isSwitching(model.measure) ? [] : blobShares(asSpecies.model, structure, asSpecies.chosen),
    files: filesUsed(input),
    command: repeatCommand(input, format),
    created: new Date().toISOString().replace(/\.\d+/, ''),
  };
}

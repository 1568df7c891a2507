import { sha256 } from '@noble/hashes/sha2';
import { bytesToHex } from '@noble/hashes/utils';
import { Deadline } from '../../../analyse/deadline';
import { blobShares, type BlobShare } from '../../../analyse/blob-shares';
import type { Ranking } from '../../../analyse/ranking/rank';
import {
  avertedLoss,
  compareWithList,
  type AvertedLoss,
  type TopOfList,
} from '../../../analyse/ranking/top-of-list';
import { reviewSelection, type SelectionReview } from '../../../analyse/selection';
import { updateNotices, type Notice } from '../../../base/notice';
import { isSwitching } from '../../../model/measures';
import { findStructure, type Structure } from '../../../model/network/structure';
import { isSiteModel } from '../../../model/site-model';
import { trueExpectation, type Expectation } from '../../../score/expectation';
import { measureTotal, score, totalDiversity } from '../../../score/score';
import { accuracyNotices } from '../../../solve/notices';
import { cladeShares, type CladeShare } from '../../figure/clade-shares';
import { gatherChecks, type Checks } from './checks';
import { gatherSpeciesChoice, redListRanking } from './choice';
import { repeatCommand, type Command } from './command';
import { gatherCurves, type Curves } from './curves';
import { findOutcome, type Outcome } from './outcome';
import type { ReportFormat, ReportInput } from './report-input';
import type { SiteResults } from './site-results';
import type { SpeciesResult } from './species-results';

/** `unprotected` is what the clade keeps with nothing protected. */
export type CladeResult = CladeShare & { readonly unprotected: number };

/** Everything that a report says, in any format. */
export interface Report extends Omit<ReportInput, 'curve'>, Outcome, Checks {
  readonly species: readonly SpeciesResult[];
  readonly sites?: SiteResults;
  readonly total: number;
  /** The score if no species is protected. */
  readonly unprotected: number;
  /** Where some species may survive unprotected, and some loss is expected. */
  readonly averted?: AvertedLoss;
  /** Only where it differs from the score. */
  readonly expectation?: Expectation;
  readonly ranking?: Ranking;
  /** What the same budget buys from the top of the EDGE2 list. */
  readonly topOfList?: TopOfList;
  /** Absent where lengths lie beyond the range of doubles. */
  readonly curves?: Curves;
  /** With sites, `species` are sites. */
  readonly selection?: SelectionReview & { readonly species: readonly number[] };
  readonly clades: readonly CladeResult[];
  readonly structure: Structure;
  /** `kept` is unknown where presence in a site is only a chance. */
  readonly blobs: readonly (Omit<BlobShare, 'kept'> & { readonly kept?: number })[];
  readonly files: readonly { readonly name: string; readonly sha256: string }[];
  readonly command: Command;
  /** In ISO 8601. */
  readonly created: string;
}

function gatherSelection({ study, problem }: ReportInput, deadline: Deadline): Report['selection'] {
  const { model, budget } = problem;
  const names = new Set(isSiteModel(model) ? study.siteSelection : study.selection);
  const species = [...model.network.species.keys()].filter((one) => names.has(model.network.species[one]));
  if (species.length === 0) return undefined;
  const limits = deadline.slice(deadline.secondsLeft * 0.3);
  return { ...reviewSelection(model, budget.kind, species, limits), species };
}

function gatherClades({ study }: ReportInput, outcome: Outcome, hasBaselines: boolean): CladeResult[] {
  const { speciesModel, protectedSpecies, gamma } = outcome;
  const before = hasBaselines ? cladeShares(speciesModel, [], study.species) : [];
  return cladeShares(speciesModel, protectedSpecies, study.species, gamma).map((clade, i) => ({
    ...clade,
    unprotected: before[i]?.kept ?? 0,
  }));
}

function withoutRepeats(notices: readonly Notice[]): Notice[] {
  return [...new Map(notices.map((notice) => [notice.message, notice])).values()];
}

export async function gatherReport(input: ReportInput, format: ReportFormat): Promise<Report> {
  const { problem, solution, source, attachments = [] } = input;
  const { model } = problem;
  const estimates = [
    ...(solution.estimate ? accuracyNotices(solution.estimate) : []),
    ...accuracyNotices(measureTotal(model), 'All diversity'),
  ];
  const assumptions = [...input.assumptions, ...estimates.map((notice) => ({ ...notice, isWarning: true }))];
  const deadline = new Deadline(input);
  const outcome = await findOutcome(input);
  const { speciesModel, protectedSpecies } = outcome;
  const [total, unprotected] = [totalDiversity(model), score(model, [])];
  const canExplore = Number.isFinite(total);
  const structure = findStructure(speciesModel.given);
  const ranking = redListRanking(input);
  const averted = canExplore && unprotected > 0 ? avertedLoss(model, solution.chosen) : undefined;
  const isPresenceCertain = !isSiteModel(model) || model.occurrences.presence === undefined;
  // Only an inheritance measure is a sum over branches that can be shared out among clades and blobs.
  const isByBranch = !isSwitching(model.measure);
  return {
    ...input,
    ...outcome,
    total,
    unprotected,
    averted: averted?.expectedLoss ? averted : undefined,
    expectation: isPresenceCertain ? trueExpectation(speciesModel, protectedSpecies) : undefined,
    assumptions,
    notices: withoutRepeats([...assumptions, ...updateNotices(input.notices, solution.notices)]),
    ranking,
    topOfList:
      ranking && !isSiteModel(model) ? compareWithList(problem, ranking, solution.chosen) : undefined,
    curves: canExplore ? await gatherCurves(input, ranking, deadline) : undefined,
    selection: canExplore ? gatherSelection(input, deadline) : undefined,
    species: gatherSpeciesChoice(input, outcome, ranking, deadline),
    sites: isSiteModel(model)
      ? (await import('./site-results')).gatherSites(model, input, deadline.slice())
      : undefined,
    ...(canExplore && (await gatherChecks(input, structure.reticulations > 0))),
    clades: canExplore && isByBranch ? gatherClades(input, outcome, unprotected > 0) : [],
    structure,
    blobs: (isByBranch ? blobShares(speciesModel, structure, protectedSpecies) : []).map((blob) =>
      isPresenceCertain ? blob : { ...blob, kept: undefined },
    ),
    files: [...source, ...attachments].map(({ name, bytes }) => ({
      name,
      sha256: bytesToHex(sha256(bytes)),
    })),
    command: repeatCommand(input, format),
    created: new Date().toISOString().replace(/\.\d+/, ''),
  };
}

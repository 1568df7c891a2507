import { sha256 } from '@noble/hashes/sha2';
import { bytesToHex } from '@noble/hashes/utils';
import { Allowance } from '../../../analyse/allowance';
import { blobShares, type BlobShare } from '../../../analyse/blob-shares';
import {
  comparisonCurves,
  type ComparisonCurves,
  type ComparisonPoint,
} from '../../../analyse/comparison-curves';
import { reviewSelection, type SelectionReview } from '../../../analyse/selection';
import { toNumber } from '../../../base/arithmetic/numeral';
import { updateNotices, type Notice } from '../../../base/notice';
import { findAssumptions, type Assumption } from '../../../model/assumptions';
import { findStructure, type Structure } from '../../../model/network/structure';
import type { Solution } from '../../../model/solution';
import { trueExpectation, type Expectation } from '../../../score/expectation';
import { score, totalDiversity } from '../../../score/score';
import { curve, type Curve } from '../../../solve/curve';
import { repeatCommand, type Command } from './command';
import type { ReportFormat, ReportInput } from './report-input';
import { gatherSpecies, type SpeciesResult } from './species-results';

/** Everything that a report says, in any format. */
export interface Report extends Omit<ReportInput, 'curve'> {
  readonly total: number;
  /** The score if no species is protected. */
  readonly unprotected: number;
  /** Only where it differs from the score. */
  readonly expectation?: Expectation;
  /** They are among the notices too. */
  readonly assumptions: readonly Assumption[];
  readonly species: readonly SpeciesResult[];
  /** Absent where lengths lie beyond the range of doubles. */
  readonly curves?: {
    readonly best: Curve;
    readonly others: ComparisonCurves;
    /** Greedy and random choice at the budget of the report. */
    readonly atBudget?: ComparisonPoint;
  };
  readonly selection?: SelectionReview & { readonly species: readonly number[] };
  readonly structure: Structure;
  readonly blobs: readonly BlobShare[];
  readonly files: readonly { readonly name: string; readonly sha256: string }[];
  readonly command: Command;
  /** In ISO 8601. */
  readonly created: string;
}

/** The answer had more time than any one point of the curve, and must not be contradicted by it. */
function withAnswer(found: Curve, budget: string, { score, upperBound, status }: Solution): Curve {
  const own = toNumber(budget);
  const points = found.points.map((point) => {
    if (point.status === 'optimal') return point;
    return {
      ...point,
      score: point.budget > own || point.exactBudget === budget ? Math.max(point.score, score) : point.score,
      upperBound:
        point.budget < own || point.exactBudget === budget
          ? Math.min(point.upperBound, upperBound)
          : point.upperBound,
      status: point.exactBudget === budget ? status : point.status,
    };
  });
  return { ...found, points };
}

function gatherCurves(
  { problem, solution, curve: given }: ReportInput,
  allowance: Allowance,
): Report['curves'] {
  const { model, budget } = problem;
  const own = String(budget.amount);
  const found = given ?? curve(model, budget.kind, allowance.slice(allowance.secondsLeft * 0.4));
  const best = withAnswer(found, own, solution);
  const budgets = [...best.points.map((point) => point.exactBudget).filter((one) => one !== own), own];
  budgets.sort((a, b) => toNumber(a) - toNumber(b));
  const all = comparisonCurves(model, budget.kind, budgets, allowance.slice(allowance.secondsLeft * 0.2));
  const isOnCurve = best.points.some((point) => point.exactBudget === own);
  const points = all.points.filter((_, i) => isOnCurve || budgets[i] !== own);
  return { best, others: { ...all, points }, atBudget: all.points[budgets.indexOf(own)] };
}

function gatherSelection({ study, problem }: ReportInput, allowance: Allowance): Report['selection'] {
  const { model, budget } = problem;
  const names = new Set(study.selection);
  const species = [...model.network.species.keys()].filter((one) => names.has(model.network.species[one]));
  if (species.length === 0) return undefined;
  const limits = allowance.slice(allowance.secondsLeft * 0.3);
  return { ...reviewSelection(model, budget.kind, species, limits), species };
}

function withoutRepeats(notices: readonly Notice[]): Notice[] {
  return [...new Map(notices.map((notice) => [notice.message, notice])).values()];
}

export function gatherReport(input: ReportInput, format: ReportFormat): Report {
  const { problem, solution, source } = input;
  const { model } = problem;
  const allowance = new Allowance(input);
  const total = totalDiversity(model);
  const canExplore = Number.isFinite(total);
  const structure = findStructure(model.given);
  const assumptions = findAssumptions({
    ...input.study,
    names: model.given.species,
    spend: problem.budget.kind,
  });
  return {
    ...input,
    assumptions,
    expectation: trueExpectation(model, solution.chosen),
    notices: withoutRepeats([...assumptions, ...updateNotices(input.notices, solution.notices)]),
    total,
    unprotected: score(model, []),
    curves: canExplore ? gatherCurves(input, allowance) : undefined,
    selection: canExplore ? gatherSelection(input, allowance) : undefined,
    species: gatherSpecies(problem, solution, allowance.slice()),
    structure,
    blobs: blobShares(model, structure, solution.chosen),
    files: source.map(({ name, bytes }) => ({ name, sha256: bytesToHex(sha256(bytes)) })),
    command: repeatCommand(input, format),
    created: new Date().toISOString().replace(/\.\d+/, ''),
  };
}

import { isOne } from '../../../src-core/base/arithmetic/judge-numeral';
import type { Numeral } from '../../../src-core/base/arithmetic/numeral';
import type { Notice } from '../../../src-core/base/notice';
import { requireSolvable } from '../../../src-core/input/completion/complete';
import type { ModelSpec } from '../../../src-core/input/project/pipeline';
import type { Assumption } from '../../../src-core/model/assumptions';
import { isSwitching } from '../../../src-core/model/measures';
import type { Model } from '../../../src-core/model/model';
import type { Budget } from '../../../src-core/model/problem';
import { hasTargets, isSiteModel, withoutReserves } from '../../../src-core/model/site-model';
import {
  asksForEveryTarget,
  chosenSites,
  missingCostsChange,
  modelSettingsOf,
  spendOf as spendOfBudget,
  type Study,
} from '../../../src-core/model/study';
import { usageError } from '../flags/check-flags';
import type { Flags } from '../flags/flags';
import { namesIn, requireSites, requireStudied, tipsIn } from '../names';
import { openFile, SOURCE } from './open-file';
import { openNetwork, type OpenNetwork, type Purpose } from './open-network';

export interface OpenStudy extends OpenNetwork {
  /** The costs that are given for the species or sites that are chosen among. */
  readonly costs: readonly Numeral[];
  /** What the budget, the goal or the curve counts. */
  readonly spend: Budget['kind'];
  readonly modelSpec: ModelSpec;
  /** The model of whichever is chosen, species or sites. */
  readonly model: Model;
  readonly assumptions: readonly Assumption[];
}

interface StudyPurpose extends Purpose {
  readonly isCurve?: boolean;
  /** The kind of budget, for a command that spends nothing. */
  readonly spend?: Budget['kind'];
  readonly toSolve?: boolean;
}

export const hasCosts = (costs: readonly Numeral[]): boolean => costs.some((cost) => !isOne(cost));

/** --spend is for a goal or a curve: it does not change a project's own count or amount. */
function spendOf(
  costs: readonly Numeral[],
  saved: Study | undefined,
  flags: Flags,
  isCurve = false,
): Budget['kind'] {
  if (flags.k !== undefined) return 'count';
  if (flags.budget !== undefined) return 'money';
  const isPlainBudget =
    !isCurve && flags.goal === undefined && saved !== undefined && saved.budget.kind !== 'goal';
  if (isPlainBudget) return spendOfBudget(saved.budget);
  return flags.spend ?? (saved && spendOfBudget(saved.budget)) ?? (hasCosts(costs) ? 'money' : 'count');
}

/** A project's goal gives way to a budget or goal in the flags, and does not bind a curve. */
function isGoalEveryTarget(
  saved: Study | undefined,
  { k, budget, goal }: Flags,
  { isCurve }: StudyPurpose,
): boolean {
  if ((k ?? budget ?? goal) !== undefined) return goal === 'targets';
  return !isCurve && saved !== undefined && asksForEveryTarget(saved.budget);
}

function withChoices(study: Study, flags: Flags): Study {
  const { measure = study.measure } = flags;
  // --missing-site-costs is refused unless sites are chosen.
  const missingCosts = flags.missingSiteCosts ?? flags.missingCosts;
  return {
    ...study,
    // A study holds only the measures that the app offers.
    measure: isSwitching(measure) ? study.measure : measure,
    ...(missingCosts !== undefined && missingCostsChange(study, missingCosts)),
  };
}

/** The app shows these guesses in a preview, where the user settles them. Here nobody has been asked. */
function isGuess({ code }: Notice, { sites, grid, presence }: Flags): boolean {
  const isOpen =
    (code === 'grid' && grid === undefined) || (code === 'amounts-like-chances' && presence === undefined);
  return isOpen && sites !== undefined;
}

/** Everything that a score depends on: a project's settings, if FILE is one, with the flags laid over them. */
export async function openStudy(path: string, flags: Flags, purpose: StudyPurpose = {}): Promise<OpenStudy> {
  const opened = await openNetwork(await openFile(path, flags), flags, {
    isOfAllNetworks: flags.allNetworks,
    ...purpose,
  });
  const { pipeline, completed, saved } = opened;
  const { species } = requireSolvable(
    completed,
    'Estimate them from gene trees with --calibrate, or add --missing-lengths zero, one or extend (tips then reach the deepest node).',
  );
  const study = withChoices(opened.study, flags);
  const sites = chosenSites(study);
  const joined = sites && (await pipeline.sites({ ...study, source: SOURCE, sites }));
  const studied = new Set(
    study.species.length === 0 ? [] : flags.allNetworks ? opened.renaming.tips : species,
  );
  const costs = (joined?.sites.sites ?? study.species.filter(({ name }) => studied.has(name))).flatMap(
    ({ cost }) => cost ?? [],
  );
  const spend = purpose.spend ?? spendOf(costs, saved, flags, purpose.isCurve);
  const modelSpec = {
    ...modelSettingsOf(study, spend),
    source: SOURCE,
    measure: flags.measure ?? study.measure,
    everyTarget: isGoalEveryTarget(saved, flags, purpose) || undefined,
  };
  const model = await pipeline.model(modelSpec, purpose);
  if (flags.security !== undefined && !hasTargets(model))
    throw usageError('--security needs range targets.', 'Add --range-target 30%.');
  const ofSites = [...(joined?.notices ?? []), ...model.notices];
  const guesses = ofSites.filter((notice) => isGuess(notice, flags));
  return {
    ...opened,
    study,
    costs,
    spend,
    modelSpec,
    model,
    assumptions: [
      ...(await pipeline.assumptions(modelSpec, spend, study)),
      ...guesses.map((guess) => ({ ...guess, isWarning: true })),
    ],
    notices: [...opened.notices, ...ofSites],
  };
}

export function budgetOf({ saved, spend }: OpenStudy, flags: Flags): Study['budget'] {
  if (flags.k !== undefined) return { kind: 'count', amount: flags.k };
  if (flags.budget !== undefined) return { kind: 'money', amount: flags.budget };
  if (flags.goal === 'targets') return { kind: 'goal', percent: 100, everyTarget: true, spend };
  const savedGoal = saved?.budget.kind === 'goal' ? saved.budget : undefined;
  const of = flags.goalOf ?? (savedGoal?.everyTarget ? undefined : savedGoal?.of);
  if (flags.goal !== undefined) return { kind: 'goal', percent: flags.goal, of, spend };
  if (savedGoal !== undefined) return { ...savedGoal, of, spend };
  if (saved !== undefined) return saved.budget;
  throw usageError(
    'No budget was given.',
    'Add -k N for a number of species or sites, or --budget B for money.',
  );
}

/** The species or sites in the values of a list flag, but for reserves. Throws an `InputError` for any unknown. */
export function setIn({ model, renaming }: OpenStudy, values: readonly string[]): number[] {
  if (!isSiteModel(model)) return requireStudied(tipsIn(values, renaming), model.names, renaming);
  const sites = model.names;
  return withoutReserves(model, requireSites(namesIn(values, sites), sites));
}

import { isOne } from '../../src-core/base/arithmetic/judge-numeral';
import { InputError } from '../../src-core/base/input-error';
import { requireSolvable } from '../../src-core/input/completion/complete';
import { requireSpecies } from '../../src-core/input/names/name-lists';
import { findAssumptions, type Assumption } from '../../src-core/model/assumptions';
import { fillCosts, type MissingCosts } from '../../src-core/model/missing-costs';
import { createModel, type Model, type SpeciesRow } from '../../src-core/model/model';
import type { Budget } from '../../src-core/model/problem';
import { spendOf as spendOfBudget, type Study } from '../../src-core/model/study';
import type { Flags } from './flags';
import { chooseNetwork, namesIn, openFile, speciesOfAll, type OpenNetwork } from './open-network';
import { speciesRows } from './species-rows';

export interface OpenStudy extends OpenNetwork {
  /** As given, with no cost filled in. */
  readonly rows: readonly SpeciesRow[];
  /** What the budget, the goal or the curve counts. */
  readonly spend: Budget['kind'];
  /** Absent unless money is spent. */
  readonly missingCosts?: MissingCosts;
  readonly model: Model;
  readonly assumptions: readonly Assumption[];
}

/** Everything that a score depends on: a project's settings, if FILE is one, with the flags laid over them. */
export async function openStudy(path: string, flags: Flags, { isCurve = false } = {}): Promise<OpenStudy> {
  const opened = chooseNetwork(await openFile(path), flags);
  const network = requireSolvable(
    opened.completed,
    'Add --missing-lengths zero, one or extend (tips then reach the deepest node).',
  );
  const { rows, notices } = await speciesRows(
    opened,
    flags,
    flags.allNetworks ? speciesOfAll(opened) : network.species,
  );
  const saved = opened.work?.study;
  const spend = spendOf(rows, saved, flags, isCurve);
  const missingCosts = spend === 'money' ? (flags.missingCosts ?? saved?.missingCosts) : undefined;
  const filled = fillCosts(network.species, rows, missingCosts);
  return {
    ...opened,
    rows,
    spend,
    missingCosts,
    model: createModel(network, filled, flags.measure ?? saved?.measure),
    assumptions: findAssumptions({ names: network.species, species: rows, missingCosts, spend }),
    notices: [...opened.notices, ...notices],
  };
}

export function hasCosts(rows: readonly SpeciesRow[]): boolean {
  return rows.some(({ cost }) => cost !== undefined && !isOne(cost));
}

/** --spend is for a goal or a curve: it does not change a project's own count or amount. */
function spendOf(
  rows: readonly SpeciesRow[],
  saved: Study | undefined,
  flags: Flags,
  isCurve: boolean,
): Budget['kind'] {
  if (flags.k !== undefined) return 'count';
  if (flags.budget !== undefined) return 'money';
  const isPlainBudget =
    !isCurve && flags.goal === undefined && saved !== undefined && saved.budget.kind !== 'goal';
  if (isPlainBudget) return spendOfBudget(saved.budget);
  return flags.spend ?? (saved && spendOfBudget(saved.budget)) ?? (hasCosts(rows) ? 'money' : 'count');
}

export function budgetOf(opened: OpenStudy, flags: Flags): Study['budget'] {
  if (flags.k !== undefined) return { kind: 'count', amount: flags.k };
  if (flags.budget !== undefined) return { kind: 'money', amount: flags.budget };
  if (flags.goal !== undefined) return { kind: 'goal', percent: flags.goal, spend: opened.spend };
  const saved = opened.work?.study.budget;
  if (saved !== undefined) return saved.kind === 'goal' ? { ...saved, spend: opened.spend } : saved;
  throw new InputError({
    code: 'usage',
    problem: 'No budget was given.',
    remedy: 'Add -k N for a number of species, or --budget B for money.',
  });
}

/** The species in the values of a list flag. Throws an `InputError` that suggests names for any unknown. */
export function speciesIn({ model }: OpenStudy, values: readonly string[]): number[] {
  return requireSpecies(namesIn(values, model.network.species), model.network.species);
}

export function namesOf({ network }: Model, species: readonly number[]): string[] {
  return species.map((one) => network.species[one]);
}

/** "My selection", by name. */
export function selectionOf(opened: OpenStudy, { selection }: Flags): readonly string[] {
  if (selection === undefined) return opened.work?.study.selection ?? [];
  return namesOf(opened.model, speciesIn(opened, selection));
}

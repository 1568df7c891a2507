import { requireSolvable } from '../../src-core/complete/complete';
import { InputError } from '../../src-core/notice/input-error';
import { createModel, type Model, type SpeciesRow } from '../../src-core/problem/model';
import type { Budget } from '../../src-core/problem/problem';
import { isOne } from '../../src-core/number/judge-numeral';
import { requireSpecies } from '../../src-core/species/name-lists';
import type { Study } from '../../src-core/study/study';
import type { Flags } from './flags';
import { chooseNetwork, namesIn, openFile, speciesOfAll, type OpenNetwork } from './open-network';
import { speciesRows } from './species-rows';

export interface OpenStudy extends OpenNetwork {
  readonly rows: readonly SpeciesRow[];
  readonly model: Model;
}

/** Everything that a score depends on: a project's settings, if FILE is one, with the flags laid over them. */
export async function openStudy(path: string, flags: Flags): Promise<OpenStudy> {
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
  const model = createModel(network, rows, flags.measure ?? opened.work?.study.measure);
  return { ...opened, rows, model, notices: [...opened.notices, ...notices] };
}

export function hasCosts({ rows }: OpenStudy): boolean {
  return rows.some(({ cost }) => cost !== undefined && !isOne(cost));
}

/** What a curve or a goal counts. */
export function spendOf(opened: OpenStudy, flags: Flags): Budget['kind'] {
  const saved = opened.work?.study.budget;
  return (
    flags.spend ??
    (saved?.kind === 'goal' ? saved.spend : saved?.kind) ??
    (hasCosts(opened) ? 'money' : 'count')
  );
}

export function budgetOf(opened: OpenStudy, flags: Flags): Study['budget'] {
  if (flags.k !== undefined) return { kind: 'count', amount: flags.k };
  if (flags.budget !== undefined) return { kind: 'money', amount: flags.budget };
  if (flags.goal !== undefined) return { kind: 'goal', percent: flags.goal, spend: spendOf(opened, flags) };
  const saved = opened.work?.study.budget;
  if (saved !== undefined) return saved.kind === 'goal' ? { ...saved, spend: spendOf(opened, flags) } : saved;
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

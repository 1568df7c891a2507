import { InputError } from '../../src-core/base/input-error';
import type { Notice } from '../../src-core/base/notice';
import { quoted } from '../../src-core/base/words/quoting';
import { requireSpecies } from '../../src-core/input/names/name-lists';
import { readCell } from '../../src-core/input/species/cells';
import type { SpeciesRow } from '../../src-core/model/model';
import type { Traits } from '../../src-core/model/species-fields';
import { speciesNotices } from '../../src-core/model/species-notices';
import { LIST_FLAGS, SET_FLAGS } from './field-flags';
import type { Flags } from './flags';
import { namesIn, type OpenFile } from './open-network';

export interface SpeciesRows {
  readonly rows: readonly SpeciesRow[];
  readonly notices: readonly Notice[];
}

/** What --keep, --exclude and the --set flags say of each species. */
export function traitsFromFlags(flags: Flags, species: readonly string[]): Map<string, Partial<Traits>> {
  const traits = new Map<string, Partial<Traits>>();
  const set = (names: readonly string[], value: Partial<Traits>): void => {
    for (const name of requireSpecies(names, species).map((one) => species[one])) {
      if (value.status === 'exclude' && traits.get(name)?.status === 'keep') {
        const problem = `${quoted(name)} is both kept and excluded.`;
        throw new InputError({
          code: 'bad-status',
          problem,
          remedy: 'Name it in only one of the two flags.',
        });
      }
      traits.set(name, { ...traits.get(name), ...value });
    }
  };
  for (const { field, word } of LIST_FLAGS) set(namesIn(flags[word] ?? [], species), { [field]: word });
  for (const { field, key } of SET_FLAGS) {
    for (const [name, text] of flags[key] ?? []) set([name], { [field]: readCell(field, text) });
  }
  return traits;
}

/** The rows of the table or else of the project, with the flags laid over them. */
export async function speciesRows(
  { work }: OpenFile,
  flags: Flags,
  species: readonly string[],
): Promise<SpeciesRows> {
  if (flags.species === undefined && (flags.sheet ?? flags.column ?? flags.decimal) !== undefined) {
    const problem = '--sheet, --column and --decimal say how to read a species table.';
    throw new InputError({ code: 'usage', problem, remedy: 'Give the table with --species.' });
  }
  const base: SpeciesRows =
    flags.species === undefined
      ? {
          rows: work?.study.species ?? [],
          notices: work === undefined ? [] : speciesNotices(work.study, species),
        }
      : await (await import('./species-table')).readTable(flags.species, flags, species);
  const rows = new Map(base.rows.map((row) => [row.name, row]));
  for (const [name, traits] of traitsFromFlags(flags, species))
    rows.set(name, { ...rows.get(name), ...traits, name });
  const ordered = rows.size === 0 ? [] : species.flatMap((name) => rows.get(name) ?? []);
  return { rows: ordered, notices: base.notices };
}

import { InputError } from '../../../src-core/base/input-error';
import { quoted } from '../../../src-core/base/words/quoting';
import type { Renaming } from '../../../src-core/input/names/renaming';
import { readCell } from '../../../src-core/input/species/cells';
import type { Traits } from '../../../src-core/model/species-fields';
import type { Study } from '../../../src-core/model/study';
import { LIST_FLAGS, SET_FLAGS } from '../flags/field-flags';
import type { Flags } from '../flags/flags';
import { asTips, requireStudied, tipsIn } from '../names';

export function keptAndExcluded(name: string): InputError {
  const problem = `${quoted(name)} is both kept and excluded.`;
  return new InputError({ code: 'bad-status', problem, remedy: 'Name it in only one of the two flags.' });
}

/** Lays --keep, --exclude and the --set flags over the rows. They may name only `species`. */
export function withTraits(
  study: Study,
  flags: Flags,
  renaming: Renaming,
  species: readonly string[],
): Study {
  const traits = new Map<string, Partial<Traits>>();
  const set = (names: readonly string[], value: Partial<Traits>): void => {
    for (const name of requireStudied(names, species, renaming).map((one) => species[one])) {
      if (value.status === 'exclude' && traits.get(name)?.status === 'keep') throw keptAndExcluded(name);
      traits.set(name, { ...traits.get(name), ...value });
    }
  };
  for (const { field, word } of LIST_FLAGS) {
    if (flags[word] !== undefined) set(tipsIn(flags[word], renaming), { [field]: word });
  }
  for (const { field, key } of SET_FLAGS) {
    for (const [name, text] of flags[key] ?? [])
      set(asTips([name], renaming), { [field]: readCell(field, text) });
  }
  if (traits.size === 0) return study;
  const rows = new Map(study.species.map((row) => [row.name, row]));
  for (const [name, values] of traits) rows.set(name, { ...rows.get(name), ...values, name });
  return { ...study, species: [...rows.values()] };
}

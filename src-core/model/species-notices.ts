import type { Notice } from '../base/notice';
import { countOf, listOf } from '../base/words/words';
import type { Study } from './study';

const MOST_NAMED = 20;

/** The notes on the species data. The networks of one file need not all have the same species. `names` are all its tips. */
export function speciesNotices(
  study: Pick<Study, 'species' | 'speciesNotices' | 'onlyListed'>,
  names: readonly string[],
): readonly Notice[] {
  const notices = (study.speciesNotices ?? []).filter(
    ({ code }) => !study.onlyListed || code !== 'species-without-row',
  );
  if (study.species.length === 0) return notices;
  const present = new Set(names);
  const absent = study.species
    .filter(({ name }) => !present.has(name))
    .map(({ name, status }) => (status === 'keep' ? `${name} (must keep)` : name));
  if (absent.length === 0) return notices;
  const message = `This network lacks ${countOf(absent.length, 'species')} for which you gave data, and is solved without: ${listOf(absent, MOST_NAMED)}.`;
  return [...notices, { code: 'species-not-in-network', message }];
}

import { InputError } from '../../src-core/base/input-error';
import { NameIndex } from '../../src-core/input/names/match-names';
import { joinSites } from '../../src-core/input/sites/join-sites';
import { readOccurrences } from '../../src-core/input/sites/read-occurrences';
import { isReadingWarning } from '../../src-core/model/reading-assumptions';

export const OUTCOMES = [
  'right',
  'right, with a warning',
  'wrong, with a warning',
  'refused',
  'wrong, with no warning',
];

/** Reads a simulated sheet with no help, and holds its sites and their species against the truth. */
export async function judgeMessySheet({ layout, text, tips, truth }) {
  const index = new NameIndex(tips);
  try {
    const file = { name: 'sheet.csv', bytes: new TextEncoder().encode(text) };
    const occurrences = await readOccurrences([file], tips, layout === 'points' ? { grid: 1 } : {});
    const { sites, notices } = joinSites({ occurrences }, tips, (name) => [index.find(name) ?? []].flat());
    const { start, species } = sites.occurrences;
    const found = sites.sites.map(({ name }, site) => ({
      name,
      tips: [...species.slice(start[site], start[site + 1])],
    }));
    const describe = (some) =>
      some
        .filter((site) => site.tips.length > 0)
        .map((site) => `${truth[0].name === undefined ? '' : site.name}: ${site.tips}`)
        .sort()
        .join('\n');
    const warnings = notices.filter(isReadingWarning).map(({ code }) => code);
    const isRight = describe(found) === describe(truth);
    const outcome = warnings.length > 0 ? OUTCOMES[isRight ? 1 : 2] : OUTCOMES[isRight ? 0 : 4];
    return { outcome, codes: warnings, reading: notices.find(({ code }) => code === 'site-layout')?.message };
  } catch (error) {
    if (error instanceof InputError)
      return { outcome: 'refused', codes: [error.fault.code], reading: error.message };
    throw error;
  }
}

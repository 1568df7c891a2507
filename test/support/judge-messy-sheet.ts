import { InputError } from '../../src-core/base/input-error';
import { NameIndex } from '../../src-core/input/names/match-names';
import { joinSites } from '../../src-core/input/sites/join-sites';
import { readOccurrences } from '../../src-core/input/sites/read-occurrences';
import { previewTable } from '../../src-core/input/species/preview-table';
import { isReadingWarning, unreadCostWarnings } from '../../src-core/model/reading-assumptions';

export const OUTCOMES = [
  'right',
  'right, with a warning',
  'wrong, with a warning',
  'refused',
  'wrong, with no warning',
];

const outcomeOf = (isRight, warnings) =>
  warnings.length > 0 ? OUTCOMES[isRight ? 1 : 2] : OUTCOMES[isRight ? 0 : 4];

/** Reads a simulated species table for a budget of money, and holds each tip's cost and category against the truth. */
export async function judgeSpeciesTable({ text, tips, truth, categories }) {
  const file = { name: 'species.csv', bytes: new TextEncoder().encode(text) };
  const { rows, faults, notices, statement, mapping } = await previewTable(
    file,
    tips,
    { categories },
    { withCategories: true },
  );
  // A study with the Red List refuses a table with no column of categories.
  const refusal = faults[0]?.code ?? (mapping.columns.category === undefined ? 'no-categories' : undefined);
  if (refusal !== undefined) return { outcome: 'refused', codes: [refusal], reading: faults[0]?.problem };
  const describe = (some) =>
    some
      .map(({ name, cost, category }) => `${name} ${Number(cost)} ${category}`)
      .sort()
      .join();
  const warnings = [...notices.filter(isReadingWarning), ...unreadCostWarnings(rows)].map(({ code }) => code);
  return {
    outcome: outcomeOf(describe(rows) === describe(truth), warnings),
    codes: warnings,
    reading: statement,
  };
}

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
        .map((site) => `${truth[0].name === undefined ? '' : site.name.toLowerCase()}: ${site.tips}`)
        .sort()
        .join('\n');
    const warnings = notices.filter(isReadingWarning).map(({ code }) => code);
    const outcome = outcomeOf(describe(found) === describe(truth), warnings);
    return { outcome, codes: warnings, reading: notices.find(({ code }) => code === 'site-layout')?.message };
  } catch (error) {
    if (error instanceof InputError)
      return { outcome: 'refused', codes: [error.fault.code], reading: error.message };
    throw error;
  }
}

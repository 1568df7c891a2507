import { toFraction, toNumeral } from '../base/arithmetic/numeral';
import { formatCount } from '../base/words/numbers';
import { countOf, listOf } from '../base/words/words';
import type { SpeciesRow } from './model';
import {
  CATEGORIES,
  COUNTS_AS,
  EXTINCTION,
  riskOf,
  RISKS,
  type Category,
  type RedListSettings,
  type Risk,
} from './red-list';

interface RedListCounts {
  /** The species whose baseline came from their category; `none` is a blank or no row. */
  readonly byCategory: Record<Category | 'none', number>;
  /** How many of those are DD, NE, NA or `none`. */
  unassessed: number;
  ownBaseline: number;
  /** The species whose survival was below the baseline of their category, and was raised to it. */
  raisedSurvival: number;
  /** EX species that were marked "keep". */
  keptExtinct: number;
}

interface RedListChances {
  /** A row for every species, each with a baseline. */
  readonly rows: readonly SpeciesRow[];

  /** Which table was used and what was assumed, in sentences. */
  readonly statement: string;
}

function describe({ table, unassessed = 'VU' }: RedListSettings, counts: RedListCounts): string {
  const { byCategory } = counts;
  const say = (count: number, one: string, many: string): string =>
    count === 0 ? '' : `${countOf(count, 'species')} ${count === 1 ? one : many}.`;
  const counted = (count: number, which: string, risk: Risk): string =>
    say(count, `${which} counts as ${risk}`, `${which} count as ${risk}`);
  const kinds = (['DD', 'NE', 'NA', 'none'] as const)
    .filter((kind) => byCategory[kind] > 0)
    .map((kind) => `${formatCount(byCategory[kind])} ${kind === 'none' ? 'with no category' : kind}`);
  const extinct = 'extinct (EX), lost for certain, and cannot be chosen';
  const raised = 'a survival below the baseline of the category, so protection changes nothing there';
  return [
    `Chances of extinction follow the ${table.toUpperCase()} table.`,
    counted(counts.unassessed, `of unknown risk (${listOf(kinds)})`, unassessed),
    ...CATEGORIES.map(
      (one) => COUNTS_AS[one] && counted(byCategory[one], `listed as ${one}`, COUNTS_AS[one]),
    ),
    say(byCategory.EX, `is ${extinct}`, `are ${extinct}`),
    say(counts.keptExtinct, 'among them loses its mark "keep"', 'among them lose their mark "keep"'),
    say(counts.ownBaseline, 'keeps the baseline given for it', 'keep the baselines given for them'),
    say(counts.raisedSurvival, `has ${raised}`, `have ${raised}`),
  ]
    .filter(Boolean)
    .join(' ');
}

/** The baseline, survival and status of every one of `species`. Rows of other species are ignored. */
export function applyRedList(
  species: readonly string[],
  given: readonly SpeciesRow[],
  settings: RedListSettings,
): RedListChances {
  const chances = RISKS.map((risk) => toFraction(EXTINCTION[settings.table][risk]).neg().add(1));
  const baselines = chances.map(toNumeral);
  const byCategory = Object.fromEntries([...CATEGORIES, 'none'].map((one) => [one, 0]));
  const counts = {
    byCategory,
    unassessed: 0,
    ownBaseline: 0,
    raisedSurvival: 0,
    keptExtinct: 0,
  } as RedListCounts;
  const rowOf = new Map<string, SpeciesRow>();
  for (const row of given) rowOf.set(row.name, row);

  const rows = species.map((name): SpeciesRow => {
    const row = rowOf.get(name) ?? { name };
    if (row.category === 'EX') {
      byCategory.EX++;
      if (row.status === 'keep') counts.keptExtinct++;
      return { ...row, baseline: '0', survival: '0', status: 'exclude' };
    }
    if (row.baseline !== undefined) {
      counts.ownBaseline++;
      return row;
    }
    byCategory[row.category ?? 'none']++;
    const risk = riskOf(row.category);
    if (risk === undefined) counts.unassessed++;
    const level = RISKS.indexOf(risk ?? settings.unassessed ?? 'VU');
    const baseline = baselines[level];
    if (row.survival === undefined || toFraction(row.survival).gte(chances[level]))
      return { ...row, baseline };
    counts.raisedSurvival++;
    return { ...row, baseline, survival: baseline };
  });
  return { rows, statement: describe(settings, counts) };
}

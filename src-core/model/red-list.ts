import { toFraction, toNumeral, type Numeral } from '../base/arithmetic/numeral';
import { formatCount } from '../base/words/numbers';
import { countOf, listOf } from '../base/words/words';
import type { SpeciesRow } from './model';

/** The categories that have a chance of extinction, from the safest. A place here is EDGE1's weight. */
export const RISKS = ['LC', 'NT', 'VU', 'EN', 'CR'] as const;
export type Risk = (typeof RISKS)[number];

export const CATEGORIES = [...RISKS, 'EW', 'RE', 'EX', 'LR/cd', 'DD', 'NE', 'NA'] as const;
export type Category = (typeof CATEGORIES)[number];

export const CATEGORY_NAMES: Record<Category, string> = {
  LC: 'Least Concern',
  NT: 'Near Threatened',
  VU: 'Vulnerable',
  EN: 'Endangered',
  CR: 'Critically Endangered',
  EW: 'Extinct in the Wild',
  RE: 'Regionally Extinct',
  EX: 'Extinct',
  'LR/cd': 'Conservation Dependent',
  DD: 'Data Deficient',
  NE: 'Not Evaluated',
  NA: 'Not Applicable',
};

export const RED_LIST_TABLES = ['edge2', 'iucn50', 'iucn100', 'iucn500'] as const;
export type RedListTable = (typeof RED_LIST_TABLES)[number];

/** Chances of extinction: the medians of the EDGE2 protocol, and those of Mooers et al. (2008) for 50 to 500 years. */
export const EXTINCTION: Record<RedListTable, Record<Risk, Numeral>> = {
  edge2: { LC: '0.060625', NT: '0.12125', VU: '0.2425', EN: '0.485', CR: '0.97' },
  iucn50: { LC: '0.00005', NT: '0.004', VU: '0.05', EN: '0.42', CR: '0.97' },
  iucn100: { LC: '0.0001', NT: '0.01', VU: '0.1', EN: '0.667', CR: '0.999' },
  iucn500: { LC: '0.0005', NT: '0.02', VU: '0.39', EN: '0.996', CR: '1' },
};

export interface RedListSettings {
  readonly table: RedListTable;
  /** What DD, NE, NA, a blank and a species with no row count as: VU unless given. */
  readonly unassessed?: Risk;
}

export type AssessedRow = SpeciesRow;

/** RE is to a region what EW is to the wild: gone from it, but alive elsewhere. */
const COUNTS_AS: Partial<Record<Category, Risk>> = { EW: 'CR', RE: 'CR', 'LR/cd': 'NT' };

/** Undefined for a species that is extinct or unassessed. */
export function riskOf(category: Category | undefined): Risk | undefined {
  return category && (COUNTS_AS[category] ?? RISKS.find((risk) => risk === category));
}

export interface RedListCounts {
  /** The species whose baseline came from their category; `none` is a blank or no row. */
  readonly byCategory: Record<Category | 'none', number>;
  /** Those of them that are DD, NE, NA or `none`. */
  unassessed: number;
  ownBaseline: number;
  /** Those whose survival was below the baseline of their category, and was raised to it. */
  raisedSurvival: number;
  /** EX species that were marked "keep". */
  keptExtinct: number;
}

export interface RedListChances {
  /** By species, each with a baseline: give them to `createModel`. */
  readonly rows: readonly AssessedRow[];
  readonly counts: RedListCounts;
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
  given: readonly AssessedRow[],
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
  const rowOf = new Map<string, AssessedRow>();
  for (const row of given) rowOf.set(row.name, row);

  const rows = species.map((name): AssessedRow => {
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
  return { rows, counts, statement: describe(settings, counts) };
}

/** The rows as scores use them: as given, unless there are Red List settings. */
export function effectiveRows(
  species: readonly string[],
  rows: readonly SpeciesRow[],
  settings: RedListSettings | undefined,
): readonly SpeciesRow[] {
  return settings === undefined ? rows : applyRedList(species, rows, settings).rows;
}

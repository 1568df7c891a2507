import { headingOf } from '../../tables/sheet';
import { isAbsence } from '../records/amounts';
import { isTotal } from '../records/headings';
import { countDistinct, follows, holdsAmounts, MOST_COLUMNS, type ColumnFacts } from './column-facts';
import { isPlainlyBeside } from './matrix-edges';
import { matrixColumns, type Plan } from './plan';

// The columns that describe the species, in a matrix with a row for each.

const MOST_LEADING_TRAITS = 3;

const TRAIT =
  /^(?:is )?(?:endemi\w+|native|alien|exotic|invasive|introduced|threatened|migra\w+|nocturnal|woody|annual|perennial|red ?list\w*|cites|frequency)$/;

const isSparse = ({ hasZeros, blankShare }: ColumnFacts): boolean => hasZeros || blankShare > 0;
const presences = ({ cells }: ColumnFacts): boolean[] => cells.map((text) => text !== '' && !isAbsence(text));
const countPresent = (facts: ColumnFacts): number => presences(facts).filter(Boolean).length;
const amountsOf = ({ values }: ColumnFacts): number[] =>
  values.map((text) => Number(text.replace(',', '.')) || 0);

const columnsOf = (plan: Plan): ColumnFacts[] =>
  matrixColumns(plan).slice(0, MOST_COLUMNS).map(plan.evidence.factsOf);

/** Makes a test for measurements: decimals among ticks or counts, or a full column of larger numbers than any site has. */
function measurementTest(numeric: readonly ColumnFacts[]): (facts: ColumnFacts) => boolean {
  const sites = numeric.filter(isSparse);
  if (sites.length < 2) return () => false;
  const haveDecimals = sites.some(({ kind }) => kind === 'decimals');
  const largest = Math.max(1, ...sites.map((facts) => Math.max(...amountsOf(facts))));
  return (facts) =>
    facts.cells.length > 3 &&
    ((facts.kind === 'decimals' && !haveDecimals) ||
      (!isSparse(facts) && Math.min(...amountsOf(facts)) > largest));
}

/** The columns of numbers that are taken for traits: by their values, their heading, or their place before other traits. */
export function traitColumns(plan: Plan): number[] {
  if (plan.layout !== 'species-in-rows') return [];
  const all = columnsOf({ ...plan, ignored: [] });
  const numeric = all.filter((facts) => !isPlainlyBeside(facts, plan));
  const isMeasurement = measurementTest(numeric);
  const isTrait = (facts: ColumnFacts): boolean =>
    isMeasurement(facts) || TRAIT.test(headingOf(facts.heading));
  const sites = numeric.filter((facts) => !isTrait(facts));
  // Words with many blanks may be a site in a code of its own.
  const descriptive = all.filter(
    (facts) => isTrait(facts) || (!holdsAmounts(facts) && !isSparse(facts) && !isTotal(facts.heading)),
  );
  const leadingCount = Math.min(MOST_LEADING_TRAITS, Math.floor((sites.length - 1) / 2));
  const firstSure = sites.at(leadingCount)?.column ?? 0;
  const lastLeading = Math.max(
    -1,
    ...descriptive.map(({ column }) => column).filter((one) => one < firstSure),
  );
  const traits = numeric.filter((facts) => isTrait(facts) || facts.column < lastLeading);
  return traits.length < numeric.length ? traits.map(({ column }) => column) : [];
}

/** Whether a column is the same throughout each genus, among enough genera of several species to rule out chance. */
function followsGenus(facts: ColumnFacts, names: readonly string[]): boolean {
  const genera = names.map((name) => name.split(/[ _]/)[0]);
  const share = countPresent(facts) / names.length;
  const chance = (share ** 2 + (1 - share) ** 2) ** (names.length - countDistinct(genera));
  return chance < 0.002 && follows(presences(facts).map(String), genera);
}

/** The first or last site, if it holds only yes and no, and is far fuller than the rest or alone follows the genus. */
export function doubtfulTraitColumns(plan: Plan): number[] {
  const { names = [] } = plan.evidence;
  const sites = columnsOf(plan);
  if (sites.length < 4 || sites.length === MOST_COLUMNS || names.length < 12) return [];
  const isLikeTrait = (facts: ColumnFacts): boolean => {
    if (facts.values.length > 2 || /\d/.test(facts.heading)) return false;
    const others = sites.filter((other) => other !== facts);
    const count = countPresent(facts);
    const isFuller = count >= 0.6 * names.length && count >= 1.8 * Math.max(...others.map(countPresent));
    return isFuller || (followsGenus(facts, names) && !others.some((other) => followsGenus(other, names)));
  };
  return [sites[0], sites[sites.length - 1]].filter(isLikeTrait).map(({ column }) => column);
}

import { headingOf } from '../../tables/sheet';
import { GONE } from '../records/amounts';
import { describesRecord, isAside, rankOf } from '../records/headings';
import type { RoleColumns } from '../records/options';
import {
  countDistinct,
  distinct,
  filledDown,
  follows,
  hasRepeats,
  holdsAmounts,
  isInRuns,
  keysOf,
  MOST_COLUMNS,
  type ColumnFacts,
} from './column-facts';
import { freeColumns, hasFixedColumns, hasNoHeader, matrixColumns, type Plan } from './plan';

// What the further columns of a list may be: absences, or part of a site's name.

/** The site of each sampled row, or its place where there are only coordinates. */
export function sitesOfRows({ columns: { site, x, y }, siteParts, fillDown, evidence }: Plan): string[] {
  const parts = (site === undefined ? [x, y] : [site, ...siteParts]).flatMap((column) =>
    column === undefined ? [] : [evidence.factsOf(column).cells],
  );
  return parts.length === 0 ? [] : keysOf(...(fillDown ? parts.map(filledDown) : parts));
}

const unreadFacts = (plan: Plan): ColumnFacts[] =>
  freeColumns(plan).slice(0, MOST_COLUMNS).map(plan.evidence.factsOf);

const saysPresence = (heading: string): boolean =>
  /\b(?:status|presen|detect|observed|occur|seen|found)/.test(headingOf(heading));

/** Whether every site lists every species, so that some column must say which of them were found. */
export function isZeroFilled(plan: Plan): boolean {
  const { names = [] } = plan.evidence;
  const sites = sitesOfRows(plan);
  const speciesCount = countDistinct(names);
  const rowsOf = (name: string): number => names.filter((other) => other === name).length;
  const areEquallyCommon = distinct(names).every((name) => rowsOf(name) === names.length / speciesCount);
  if (speciesCount > 3 && names.length > 2 * speciesCount && areEquallyCommon) return true;
  if (!hasRepeats(names) || !hasRepeats(sites)) return false;
  // The sample may end within a site.
  const allowed = sites.length < 1000 ? 1 : 0.8;
  return countDistinct(sites, names) >= allowed * countDistinct(sites) * speciesCount;
}

/** Whether a column with zeros, or with true and false, may say which records are absences. */
export function mayHoldAbsences(facts: ColumnFacts, plan: Plan): boolean {
  const { heading, cells } = facts;
  if (!facts.hasZeros || facts.hasNegatives || !holdsAmounts(facts)) return false;
  if (isAside(heading) || describesRecord(heading) || rankOf(heading, 'cost') < Infinity) return false;
  const describes = (keys: readonly string[]): boolean =>
    countDistinct(keys) <= keys.length / 2 && keys.length > 8 && follows(cells, keys);
  return !describes(sitesOfRows(plan)) && !describes(plan.evidence.names ?? []);
}

export const unreadAbsences = (plan: Plan): ColumnFacts[] =>
  unreadFacts(plan).filter((facts) => mayHoldAbsences(facts, plan));

/** Whether a column may be a block or a subplot: a label under which the names of sites come again. */
function isSecondKey(facts: ColumnFacts, plan: Plan): boolean {
  const { cells, values, kind, heading, column } = facts;
  const { names, found } = plan.evidence;
  const isSiteWord = rankOf(heading, 'site') < Infinity;
  const isLabel = kind === 'words' || (kind === 'whole-numbers' && !facts.hasNegatives) || isSiteWord;
  if (!isLabel || facts.isDates || values.length < 2 || column === found.amount) return false;
  if ((isAside(heading) && !isSiteWord) || describesRecord(heading)) return false;
  const sites = sitesOfRows(plan);
  const parts = keysOf(sites, facts.blankShare > 0 ? filledDown(cells) : cells);
  const added = countDistinct(parts) - countDistinct(sites);
  if (added === 0) return false;
  if (names === undefined) return kind === 'words' || (!facts.hasZeros && column < firstSpeciesColumn(plan));
  // In a small survey the blocks may follow the species by chance, but their rows stand together.
  const isOfSpecies = hasRepeats(names) && follows(cells, names) && !(isInRuns(cells) && isInRuns(parts));
  if (values.length === cells.length || isOfSpecies) return false;
  if (kind === 'words' || isSiteWord) return facts.blankShare < 0.5 || isInRuns(parts);
  // A species listed twice in a site may be in two plots. Where no heading vouches for the site, a few such will do.
  const isHeaded = rankOf(plan.body.headings[plan.columns.site ?? -1] ?? '', 'site') < Infinity;
  const pairs = countDistinct(parts, names);
  const partsRepeats = pairs > countDistinct(sites, names) && (pairs === cells.length || !isHeaded);
  const isCount = facts.hasZeros && !isInRuns(parts);
  return !isCount && (column < (plan.columns.species ?? 0) || isInRuns(parts) || partsRepeats);
}

function firstSpeciesColumn(plan: Plan): number {
  return matrixColumns(plan).find((column) => plan.evidence.isName(plan.body.headings[column])) ?? 0;
}

export function secondKeys(plan: Plan, candidates: readonly number[]): ColumnFacts[] {
  const sites = sitesOfRows(plan);
  if (countDistinct(sites) === sites.length) return [];
  return candidates.map(plan.evidence.factsOf).filter((facts) => isSecondKey(facts, plan));
}

/** The columns that say how many and whether present, where no heading or profile has named them. */
export function guessAmounts(plan: Plan): RoleColumns {
  const { body, layout, columns, evidence } = plan;
  const unread = freeColumns(plan);
  const status = unread.find(
    (column) =>
      saysPresence(body.headings[column]) &&
      evidence.factsOf(column).values.some((text) => GONE.test(text) || /^(?:present|detected)$/i.test(text)),
  );
  const occurrence = columns.occurrence ?? status;
  if (hasFixedColumns(evidence)) return { amount: columns.amount, occurrence };
  const absences = unreadAbsences(plan).filter(({ column }) => column !== status);
  const headed = absences.find(({ kind, heading }) => kind === 'ticks' && saysPresence(heading));
  if ((columns.amount ?? occurrence ?? headed) !== undefined)
    return { amount: columns.amount, occurrence: occurrence ?? headed?.column };
  if (absences.length === 1 && isZeroFilled(plan))
    return absences[0].kind === 'ticks' ? { occurrence: absences[0].column } : { amount: absences[0].column };
  if (layout !== 'list' || unread.length !== 1) return {};
  // Whatever it is called, the one further column of a list says how many, if it can.
  const spare = evidence.factsOf(unread[0]);
  const { heading } = spare;
  const isAmount =
    holdsAmounts(spare) &&
    !spare.hasNegatives &&
    !spare.isDates &&
    (heading === '' ? hasNoHeader(body) : !isAside(heading) && rankOf(heading, 'cost') === Infinity) &&
    secondKeys(plan, unread).length === 0;
  return isAmount ? { amount: spare.column } : {};
}

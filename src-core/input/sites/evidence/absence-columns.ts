import { headingOf } from '../../tables/sheet';
import { GONE, isAbsence } from '../records/amounts';
import { isAside, namesPlace, rankOf } from '../records/headings';
import type { RoleColumns } from '../records/options';
import { countDistinct, distinct, follows, hasRepeats, holdsAmounts, type ColumnFacts } from './column-facts';
import { freeColumns, hasFixedColumns, hasNoHeader, sitesOfRows, type Plan } from './plan';
import { secondKeys } from './second-keys';
import { mayMatter, unreadColumns } from './unread-columns';

// Which further columns of a list may say that a record is an absence.

const unreadFacts = (plan: Plan): ColumnFacts[] => unreadColumns(plan).map(plan.evidence.factsOf);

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

/** Whether a column differs from record to record, and so describes neither the site nor the species. */
function isOfRecords({ column, cells, heading }: ColumnFacts, plan: Plan): boolean {
  if (!mayMatter(heading) || isAside(heading) || rankOf(heading, 'cost') < Infinity) return false;
  const spread = plan.evidence.spreadOf?.(column);
  const describes = (keys: readonly string[]): boolean =>
    countDistinct(keys) <= keys.length / 2 && keys.length > 8 && follows(cells, keys);
  return (
    (spread?.variesInSite === true || !describes(sitesOfRows(plan))) &&
    (spread?.variesInSpecies === true || !describes(plan.evidence.names ?? []))
  );
}

/** Whether whole numbers count the rows from 0, through the table or within each site. */
function isSerial({ kind, cells }: ColumnFacts): boolean {
  const steps = cells.filter((text, row) => Number(text) === Number(cells[row - 1]) + 1).length;
  return kind === 'whole-numbers' && cells.length > 12 && steps > 0.75 * cells.length;
}

/** The unread columns with zeros, or with true and false, that may say which records are absences. */
export function unreadAbsences(plan: Plan): ColumnFacts[] {
  return unreadFacts(plan).filter((facts) => {
    const hasZeros = facts.hasZeros || plan.evidence.spreadOf?.(facts.column)?.hasZeros === true;
    return (
      hasZeros && !facts.hasNegatives && holdsAmounts(facts) && !isSerial(facts) && isOfRecords(facts, plan)
    );
  });
}

const DEAD = /^(?:dead|tot|mort|muerto|morto|dood)$/i;

export const holdsDead = ({ values }: ColumnFacts): boolean => values.some((text) => DEAD.test(text));
export const livingWords = ({ values }: ColumnFacts): string[] => values.filter((text) => !DEAD.test(text));

/** The unread columns of a few words that may say "present" and "absent" in a language that is not known. */
export function unreadWords(plan: Plan): ColumnFacts[] {
  const { names = [] } = plan.evidence;
  const sites = sitesOfRows(plan);
  const { amount, occurrence } = plan.columns;
  const areAbsencesRead =
    occurrence !== undefined || (amount !== undefined && plan.evidence.factsOf(amount).hasZeros);
  return unreadFacts(plan).filter((facts) => {
    const { kind, values, column, heading } = facts;
    if (kind !== 'words' || values.length < 2 || values.length > 3 || namesPlace(heading)) return false;
    if (!isOfRecords(facts, plan)) return false;
    if (holdsDead(facts) || values.some(isAbsence)) return true;
    if (areAbsencesRead) return false;
    const pairs = countDistinct(sites, names);
    // Words that tell the repeats of a species in a site apart are blocks or visits.
    if (pairs < names.length && countDistinct(sites, names, facts.cells) === names.length) return false;
    if (isZeroFilled(plan)) return true;
    if (plan.evidence.profiles.length > 0 || names.length <= 8) return false;
    return (
      values.length === 2 &&
      pairs === names.length &&
      hasRepeats(sites) &&
      column > (plan.columns.species ?? 0)
    );
  });
}

/** Whether columns are headed as repeat visits are: v1, v2, v3. */
export function areNumberedAlike(columns: readonly ColumnFacts[]): boolean {
  const stems = columns.map(({ heading }) => heading.replace(/\d+/g, '#'));
  return columns.length > 1 && stems[0].includes('#') && countDistinct(stems) === 1;
}

const zeroShare = ({ cells }: ColumnFacts): number => cells.filter(isAbsence).length / cells.length;

/** Whether the one column with zeros has so many that it can hardly be anything but the amount. */
function isLikelyAmount(facts: ColumnFacts, plan: Plan): boolean {
  const isCounted = facts.kind !== 'ticks' && facts.values.length > 2;
  return (
    isCounted && facts.cells.length > 8 && zeroShare(facts) >= 0.15 && plan.columns.species !== undefined
  );
}

/** Whatever it is called, the one further column of a list says how many, if it can. */
function findSpareAmount(plan: Plan): number | undefined {
  const unread = freeColumns(plan);
  if (plan.layout !== 'list' || unread.length !== 1) return undefined;
  const spare = plan.evidence.factsOf(unread[0]);
  const { heading } = spare;
  const isAmount =
    holdsAmounts(spare) &&
    !spare.hasNegatives &&
    !spare.isDates &&
    !isSerial(spare) &&
    (heading === '' ? hasNoHeader(plan.body) : !isAside(heading) && rankOf(heading, 'cost') === Infinity) &&
    // A block that is the same in all the first rows may change further down.
    !namesPlace(heading) &&
    secondKeys(plan, unread).length === 0;
  return isAmount ? spare.column : undefined;
}

/** The columns that say how many and whether present, where no heading or profile has named them. */
export function guessAmounts(plan: Plan): RoleColumns & { amountParts?: number[] } {
  const { body, columns, evidence } = plan;
  const status = freeColumns(plan).find(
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
  const [first, ...others] = absences;
  if (areNumberedAlike(absences))
    return { amount: first.column, amountParts: others.map(({ column }) => column) };
  if (absences.length === 1 && isZeroFilled(plan))
    return first.kind === 'ticks' ? { occurrence: first.column } : { amount: first.column };
  if (absences.length === 1 && isLikelyAmount(first, plan)) return { amount: first.column };
  const spare = findSpareAmount(plan);
  return spare === undefined ? {} : { amount: spare };
}

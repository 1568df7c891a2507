import type { Notice } from '../base/notice';
import { formatCount } from '../base/words/numbers';
import { quoted } from '../base/words/quoting';
import { countOf } from '../base/words/words';
import type { ImportedTable } from './imported-table';

/** The notices of reading a table that stand beside the answer, by code, and whether each is a warning there. */
const IS_WARNING: Readonly<Record<string, boolean>> = {
  'sites-read': false,
  'species-read': false,
  'marked-records': false,
  'marked-records-kept': false,
  'marxan-chances': false,
  'marxan-targets-read': false,
  'unknown-reserves': true,
  'own-categories': false,
  'filled-down': false,
  'sums-left-out': false,
  'present-word': false,
  'layer-read': false,
  'proposed-reserves': false,
  'marks-carried': false,
  'records-outside': false,
  'layer-carried': true,
  'assumed-crs': true,
  'negative-cells': true,
  'rival-layout': true,
  'rival-site-column': true,
  'rival-name-column': true,
  'second-site-key': true,
  'nested-sites': true,
  'alike-sites': true,
  'guessed-coordinates': true,
  'unread-words': true,
  'unread-absences': true,
  'guessed-amounts': true,
  'ignored-amounts': true,
  'present-with-zero': true,
  'doubtful-header': true,
  'doubtful-sites': true,
  'measurement-columns': true,
  'odd-sites': true,
  'blank-sites': true,
  'single-site': true,
  'identical-sites': true,
  'not-wild': true,
  'vague-records': true,
  'marxan-chances-unread': true,
};

/** Whether a notice is the one line that says what was read from a table. */
export const saysWhatWasRead = ({ code }: Notice): boolean =>
  code === 'sites-read' || code === 'species-read';

export const isReadingWarning = ({ code }: Notice): boolean => IS_WARNING[code] === true;

export const standsBesideAnswer = ({ code }: Notice): boolean => IS_WARNING[code] !== undefined;

const describeMatched = (matched: number, names: number): string =>
  `${formatCount(matched)} of ${countOf(names, 'name')} matched`;

/** `30 sites from the column "Site"; 14,413 records; 212 of 260 names matched.` */
export function describeSitesRead(
  read: { sites: readonly unknown[]; siteSource: string; recordCount: number; names: readonly string[] },
  matched: number,
): Notice {
  const sites = `${countOf(read.sites.length, 'site')} ${read.siteSource}`;
  const message = `${sites}; ${countOf(read.recordCount, 'record')}; ${describeMatched(matched, read.names.length)}.`;
  const counts = {
    sites: read.sites.length,
    records: read.recordCount,
    namesMatched: matched,
    names: read.names.length,
  };
  return { code: 'sites-read', message, counts };
}

/** `Species from the column "Taxon" of costs.csv; 212 of 260 names matched.` */
export function describeSpeciesRead({ name, nameHeading, names, unmatched }: ImportedTable): Notice {
  const source = [nameHeading && `the column ${quoted(nameHeading)}`, name].filter(Boolean).join(' of ');
  const message = `Species from ${source || 'the table'}; ${describeMatched(names.length - unmatched.length, names.length)}.`;
  const counts = { namesMatched: names.length - unmatched.length, names: names.length };
  return { code: 'species-read', message, counts };
}

/** The warning for spending money when a species table gave no costs, perhaps for having them under an unknown heading. */
export function unreadCostWarnings(rows: readonly { readonly cost?: unknown }[]): Notice[] {
  const message = 'No column of the species table is read as cost, so each species costs 1.';
  return rows.some(({ cost }) => cost !== undefined) ? [] : [{ code: 'unread-costs', message }];
}

/** The fields of JSON that say what was read: `read` for the sites or else the first table, `alsoRead` for any others. */
export function readingForJson(notices: readonly Notice[]): { read?: object; alsoRead?: object[] } {
  const [read, ...others] = notices
    .filter(saysWhatWasRead)
    .map(({ counts, message }) => ({ ...counts, statement: message }));
  return { read, alsoRead: others.length > 0 ? others : undefined };
}

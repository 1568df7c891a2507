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
  return { code: 'sites-read', message };
}

/** `Species from the column "Taxon" of costs.csv; 212 of 260 names matched.` */
export function describeSpeciesRead({ name, nameHeading, names, unmatched }: ImportedTable): Notice {
  const source = [nameHeading && `the column ${quoted(nameHeading)}`, name].filter(Boolean).join(' of ');
  const message = `Species from ${source || 'the table'}; ${describeMatched(names.length - unmatched.length, names.length)}.`;
  return { code: 'species-read', message };
}

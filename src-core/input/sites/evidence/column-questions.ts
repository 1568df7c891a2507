import type { SiteQuestion } from '../../../model/site-options';
import { unreadWords } from './absence-columns';
import { askAboutGuessedAmounts, askAboutUnreadZeros, askAboutWords } from './absence-questions';
import { MOST_OFFERS } from './answers';
import { askAboutBlankSites, askAboutKey, askAboutNesting } from './key-questions';
import { askAboutMatrix } from './matrix-questions';
import { hasFixedColumns, hasNoHeader, isMatrix, type Plan } from './plan';
import { askAboutAxes, askAboutReading, askAboutUnreadAxes } from './reading-questions';
import { secondKeys } from './second-keys';
import { unreadColumns } from './unread-columns';

const NO_HEADER: SiteQuestion = {
  code: 'doubtful-header',
  topic: 'header',
  message: 'No row is read as headings, so the use of every column is a guess.',
  answers: [],
};

/** Asks wherever another use of a column is nearly as likely, and would change the answer. */
export function askAboutColumns(plan: Plan, confirmed: readonly string[] = []): SiteQuestion[] {
  const { body, layout, columns, evidence } = plan;
  if (hasFixedColumns(evidence) && (layout === 'points' || columns.site === evidence.found.site)) return [];
  const hasRecords = layout === 'list' || layout === 'points';
  const worded = hasRecords ? unreadWords(plan).slice(0, MOST_OFFERS) : [];
  const isKeyed =
    columns.site !== undefined && columns.site !== body.table.siteColumn && layout !== 'sites-in-cell';
  const mayBeKey = (column: number): boolean =>
    !confirmed.includes(`column ${column}`) && !worded.some((facts) => facts.column === column);
  const keys = isKeyed ? secondKeys(plan, unreadColumns(plan).filter(mayBeKey)).slice(0, MOST_OFFERS) : [];
  return [
    ...askAboutReading(plan, [...keys, ...worded]),
    ...askAboutAxes(plan),
    ...askAboutUnreadAxes(plan),
    ...askAboutNesting(plan, confirmed),
    ...keys.map((facts) => askAboutKey(facts, plan)),
    ...worded.map((facts) => askAboutWords(facts, plan)),
    ...(hasRecords ? [...askAboutGuessedAmounts(plan), ...askAboutUnreadZeros(plan)] : []),
    ...(isMatrix(layout) ? askAboutMatrix(plan, confirmed) : []),
    ...askAboutBlankSites(plan),
    ...(hasNoHeader(body) && body.headings.length > 3 ? [NO_HEADER] : []),
  ];
}

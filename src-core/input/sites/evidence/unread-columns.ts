import { ColumnWatch } from '../records/column-watch';
import { describesRecord, isAside, namesPlace } from '../records/headings';
import { MOST_COLUMNS, sampleSizeOf } from './column-facts';
import {
  firstSpeciesColumn,
  freeColumns,
  hasFixedColumns,
  matrixColumns,
  siteColumns,
  type Plan,
} from './plan';

const MOST_WATCHED = 40;

/** The columns that give the reading nothing, and that the user has not left out of a list. */
export function unreadColumns(plan: Plan): number[] {
  const { body, layout, ignored, evidence } = plan;
  const unread =
    layout === 'sites-in-rows'
      ? [...ignored, ...matrixColumns(plan).filter((column) => !evidence.isName(body.headings[column]))]
      : freeColumns(plan);
  return unread.slice(0, MOST_COLUMNS);
}

const NUMBERED_VISIT = /(?:visit|season|time|observer|method)\W*_?\d/i;

/** Whether a heading leaves open that its column names places or marks absences. */
export const mayMatter = (heading: string): boolean =>
  (!describesRecord(heading) || NUMBERED_VISIT.test(heading)) && (!isAside(heading) || namesPlace(heading));

/** A watch on the unread columns that could change the answer. */
export function watchUnreadColumns(plan: Plan): ColumnWatch {
  const { body, layout, columns, ignored, evidence } = plan;
  const firstSpecies = layout === 'sites-in-rows' ? firstSpeciesColumn(plan) : Infinity;
  const watched = (hasFixedColumns(evidence) ? [] : unreadColumns(plan)).filter(
    (column) => mayMatter(body.headings[column]) && (column < firstSpecies || ignored.includes(column)),
  );
  const speciesColumns = [columns.genus ?? [], columns.species ?? []].flat();
  return new ColumnWatch(watched.slice(0, MOST_WATCHED), siteColumns(plan), speciesColumns);
}

/** The plan with what the watch saw among its evidence, if the table goes on below the rows that were sampled. */
export function withLaterRows(plan: Plan, watch: ColumnWatch | undefined): Plan {
  if (watch === undefined || watch.rowCount <= sampleSizeOf(plan.body)) return plan;
  return { ...plan, evidence: { ...plan.evidence, spreadOf: (column) => watch.spreadOf(column) } };
}

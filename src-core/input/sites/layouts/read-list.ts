import { meansMissing } from '../../../base/arithmetic/judge-numeral';
import type { Numeral } from '../../../base/arithmetic/numeral';
import type { OccurrenceOptions } from '../../../model/site-options';
import { scanBody } from '../../tables/body';
import { cleanCell, textOf, type Row } from '../../tables/sheet';
import type { Plan } from '../evidence/plan';
import { watchUnreadColumns } from '../evidence/unread-columns';
import { splitList } from '../records/likely-names';
import type { Records } from '../records/records';
import { scanRecords } from './scan-records';
import { SiteRows } from './site-rows';

/** A row for each record, or for each species or site with a list of the other in one cell. */
export async function readList(plan: Plan, records: Records, given: OccurrenceOptions): Promise<void> {
  const { body, layout, columns, separator = ',' } = plan;
  const siteRows = new SiteRows(body, columns, records, plan);
  const add = (site: number, name: string, amount: Numeral): void => {
    const species = site < 0 ? -1 : records.species.numberOf(name);
    if (species >= 0 && amount !== '0') records.add(site, species, amount);
  };
  const itemsIn = (row: Row, column?: number): string[] =>
    splitList(cleanCell(textOf(row, column)), separator);
  if (layout === 'species-in-cell') {
    const watch = (records.watch = watchUnreadColumns(plan));
    const onRow = (row: Row): void => {
      watch.see(row);
      const site = siteRows.read(row);
      for (const name of itemsIn(row, columns.species)) if (!meansMissing(name)) add(site, name, '1');
    };
    records.notices.push(...(await scanBody(body, onRow)));
  } else {
    await scanRecords(plan, records, given, (row, name, amount) => {
      const places = layout === 'sites-in-cell' ? itemsIn(row, columns.site) : [];
      if (places.length === 0) add(siteRows.read(row), name, amount);
      for (const place of places) add(siteRows.read(row, place), name, amount);
    });
  }
  siteRows.finish(given.degrees);
}

import type { Study } from '../../model/study';
import { noticePrefix, RowStore } from './add-table';

/** The study without the species table at this place: its columns, its notes, and any scope that followed its list. */
export function removeTable(study: Study, place: number): Study {
  const table = study.tables?.[place];
  if (table === undefined) return study;
  const tables = study.tables?.filter((other) => other !== table) ?? [];
  const store = new RowStore(study.species);
  for (const { name } of study.species) store.write(name, table);
  const isOwn = (message: string): boolean => message.startsWith(noticePrefix(table.name));
  const gaveScope = tables.length === 0 || table.fields.length === 0;
  return {
    ...study,
    tables,
    species: store.all,
    speciesNotices: study.speciesNotices?.filter(({ message }) => !isOwn(message)),
    onlyListed: gaveScope ? undefined : study.onlyListed,
    redList: table.fields.includes('category') ? undefined : study.redList,
    missingCosts: table.fields.includes('cost') ? undefined : study.missingCosts,
  };
}

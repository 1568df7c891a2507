import type { Source } from '../../model/study';
import { NameIndex } from '../names/match-names';
import { recogniseSiteFiles } from '../sites/recognise';
import { guessMapping } from '../species/guess-mapping';
import { prepareSheets } from '../species/preview-table';
import { tablesIn } from './read-taxonomy';

/** What the file of a tree from taxonomy holds beside its ranks. */
export interface FurtherData {
  readonly hasSites: boolean;
  readonly hasCategories: boolean;
  /** Whether it gives the species costs, chances or marks. */
  readonly hasOtherFields: boolean;
}

/** Judges by the first rows alone, as a file of records may have millions. */
export async function findFurtherData(source: Source, tips: readonly string[]): Promise<FurtherData> {
  const index = new NameIndex(tips);
  const sheets = prepareSheets(await tablesIn(source), index);
  const { headerRow, columns } = guessMapping(sheets, index, {}, { withCategories: true });
  const { category, cost, survival, baseline, extinction, status } = columns;
  const hasSites = (await recogniseSiteFiles(source, tips))?.kind === 'occurrences';
  return {
    hasSites,
    hasCategories: category !== undefined,
    // Beside records, a cost is that of the site.
    hasOtherFields:
      !hasSites &&
      headerRow >= 0 &&
      [cost, survival, baseline, extinction, status].some((one) => one !== undefined),
  };
}

import { InputError } from '../notice/input-error';
import type { SourceFile } from '../study/study';
import type { Mapping } from './mapping';
import { previewTable, type Preview } from './preview-table';

/** Reads a table for use, not for review: its first fault is thrown. */
export async function readSpeciesTable(
  file: SourceFile,
  species: readonly string[],
  given?: Partial<Mapping>,
): Promise<Pick<Preview, 'rows' | 'notices'>> {
  const { rows, notices, faults } = await previewTable(file, species, given);
  if (faults.length > 0) throw new InputError(faults[0]);
  return { rows, notices };
}
